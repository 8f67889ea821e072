"""Table 10.3: thirteen crossovers, with VD_GRADE_MT."""

load("@pstt/replication.star", "SCHOOLS", "operator_table", "perform", "publish", "study", "variant")

UNITS = ["COURSESECTION", "SECTION", "DIVISION", "GRADE", "BRANCH", "I"]
CROSSOVERS = [unit + "_UX" for unit in UNITS] + ["COURSESECTION_1PTX"] + ["VD_%s_1PTX" % unit for unit in UNITS]

def trials_on(school):
    """Returns the study of the crossovers that can work on a school."""
    usable = [name for name in CROSSOVERS if "BRANCH" not in name or school.analyze().get("branches", 0) > 1]
    return study({name: variant("ma-vdhc", mutation = "VD_GRADE_MT", crossover = name) for name in usable}, runs = 30, schools = [school])

TRIALS = [trial for school in SCHOOLS for trial in trials_on(school)]

def section():
    """Returns the table."""
    costs = operator_table("", perform(TRIALS), [(name, {"": name}) for name in CROSSOVERS])
    return ["# Crossovers", costs.with_title("Table 10.3: Crossovers, with VD_GRADE_MT").with_notes(["X: the crossover cannot work on one branch."])]

def main():
    """Compares the crossovers."""
    publish("thesis-crossovers", TRIALS, [section])
