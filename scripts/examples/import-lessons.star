"""Turns a CSV file of lessons into a school. Copy it, and change the week and the columns to suit.

The file has a row for each course section. Room and Difficulty may be empty or left out:

    Class,Subject,Teacher,Lessons,Room,Difficulty
    7A,Science,T1,2+1,Lab,2
    7A+7B,Choir,T2+T3,1,,

Names that differ only in their spaces or their case are one class, teacher or room.
"""

lessons = flag.string("lessons", "lessons.csv", "the CSV file of lessons")
output = flag.string("output", "school.json", "the file to write the school to")

WEEK = {"days": 5, "day_names": ["Mon", "Tue", "Wed", "Thu", "Fri"], "hours": 8, "breaks": [4]}
COLUMNS = ["Class", "Subject", "Teacher", "Lessons"]
OPTIONAL_COLUMNS = ["Room", "Difficulty"]

def parts(row, column):
    """Returns what a cell lists, such as ["7A", "7B"] for 7A+7B."""
    found = [part.strip() for part in row[column].split("+")]
    if "" in found:
        cells = ", ".join([cell for cell in row.values() if cell])
        fail("%s: %s is missing or incomplete in the row %r" % (lessons, column, cells))
    return found

def number(text, where):
    """Returns the whole number in a cell, such as 2 for 2.0, or fails and says where the cell is."""
    whole, _, decimals = text.replace(",", ".").partition(".")

    # 2.000 may mean two thousand.
    if not whole.isdigit() or decimals.strip("0") or len(decimals) == 3:
        fail("%s: %s: got %r, want a whole number" % (lessons, where, text))
    return int(whole)

def plain(name):
    """Returns a name without its case and spaces. A space stays between digits, as 1 11 is not 11 1."""
    result = ""

    # Going through capitals makes the Turkish dotless i equal to its capital.
    for word in name.upper().lower().split():
        if result[-1:].isdigit() and word[:1].isdigit():
            result += " "
        result += word
    return result

def spellings(column, names):
    """Returns a dict from each name to the first spelling of it, and tells the user of the others."""
    first = {}
    meant = {}
    for name in set(names):
        meant[name] = first.setdefault(plain(name), name)
        if meant[name] != name:
            print("%s %r is taken to be %r. If they are two, give them names that differ more." %
                  (column, name, meant[name]))
    return meant

def course_section(row, classes, teachers, rooms):
    """Returns a row as an entry of course_sections, with its names spelt as the three dicts say."""
    sections = [classes[name] for name in parts(row, "Class")]
    instructors = [teachers[name] for name in parts(row, "Teacher")]
    name = row["Subject"] + " " + "+".join(sections)
    difficulty = row.get("Difficulty")
    return {
        "name": name,
        "course": row["Subject"],
        "section": sections[0],
        "with_sections": sections[1:] or None,
        "instructor": instructors[0],
        "with_instructors": instructors[1:] or None,
        "meetings": [number(part, "Lessons of " + name) for part in parts(row, "Lessons")],
        "room": rooms[row.get("Room", "")],
        "difficulty": number(difficulty, "Difficulty of " + name) if difficulty else None,
    }

def main():
    """Reads the lessons and writes the school."""
    rows = read_csv(lessons, numbers = False, columns = COLUMNS, optional = OPTIONAL_COLUMNS, tidy = True)
    classes = spellings("Class", [name for row in rows for name in parts(row, "Class")])
    teachers = spellings("Teacher", [name for row in rows for name in parts(row, "Teacher")])
    rooms = spellings("Room", [row.get("Room", "") for row in rows])
    build_school(WEEK | {
        "sections": [{"name": name} for name in set(classes.values())],
        "instructors": [{"name": name} for name in set(teachers.values())],
        "course_sections": [course_section(row, classes, teachers, rooms) for row in rows],
    }).save(output)
    print("Wrote %d course sections to %s." % (len(rows), output))
