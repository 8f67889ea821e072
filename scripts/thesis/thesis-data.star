"""Table 10.1: the analysis of the test data."""

load("@pstt/replication.star", "SCHOOLS", "publish")

FIGURES = {
    "Meetings": "meetings",
    "Course sections": "course_sections",
    "Sections": "section_count",
    "Divisions": "divisions",
    "Grades": "grades",
    "Branches": "branches",
    "Instructors": "instructor_count",
    "Conflict density": "conflict_density",
    "ρ (sections)": "section_occupancy",
    "ρ (instructors)": "instructor_occupancy",
    "Most hours of a section": "section_max_hours",
    "Most hours of an instructor": "instructor_max_hours",
    "Sections with workload limits (%)": "section_workload_percent",
    "Instructors with workload limits (%)": "instructor_workload_percent",
}

def section():
    """Returns the table."""
    analyses = [school.analyze() for school in SCHOOLS]
    rows = [[label] + [analysis.get(key) for analysis in analyses] for label, key in FIGURES.items()]
    columns = ["figure"] + [school.name for school in SCHOOLS]
    return ["# The schools", table(rows, columns, title = "Table 10.1: The test data", digits = 2)]

def main():
    """Analyses the schools."""
    publish("thesis-data", [], [section])
