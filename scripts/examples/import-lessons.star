"""Turns a CSV file of lessons into a school. Copy it, and change the week and the columns to suit.

The file has a row for each course section. Room and Difficulty may be empty or left out:

    Class,Subject,Teacher,Lessons,Room,Difficulty
    7A,Science,T1,2+1,Lab,2
    7A+7B,Choir,T2+T3,1,,
"""

lessons = flag.string("lessons", "lessons.csv", "the CSV file of lessons")
output = flag.string("output", "school.json", "the file to write the school to")

WEEK = {"days": 5, "day_names": ["Mon", "Tue", "Wed", "Thu", "Fri"], "hours": 8, "breaks": [4]}

def parts(row, column):
    """Returns what a cell lists, such as ["7A", "7B"] for 7A+7B."""
    return [part.strip() for part in row[column].split("+")]

def number(text, where):
    """Returns the whole number in a cell, or fails and says where the cell is."""
    if not text.isdigit():
        fail("%s: %s: got %r, want a whole number" % (lessons, where, text))
    return int(text)

def course_section(row):
    """Returns a row as an entry of course_sections."""
    name = row["Subject"] + " " + row["Class"]
    sections, instructors = parts(row, "Class"), parts(row, "Teacher")
    difficulty = row.get("Difficulty")
    return {
        "name": name,
        "course": row["Subject"],
        "section": sections[0],
        "with_sections": sections[1:] or None,
        "instructor": instructors[0],
        "with_instructors": instructors[1:] or None,
        "meetings": [number(part, "Lessons of " + name) for part in parts(row, "Lessons")],
        "room": row.get("Room"),
        "difficulty": number(difficulty, "Difficulty of " + name) if difficulty else None,
    }

def named_in(rows, column):
    """Returns an entry for each name in a column."""
    return [{"name": name} for name in set([name for row in rows for name in parts(row, column)])]

def main():
    """Reads the lessons and writes the school."""
    rows = read_csv(lessons, numbers = False)
    build_school(WEEK | {
        "sections": named_in(rows, "Class"),
        "instructors": named_in(rows, "Teacher"),
        "course_sections": [course_section(row) for row in rows],
    }).save(output)
    print("Wrote %d course sections to %s." % (len(rows), output))
