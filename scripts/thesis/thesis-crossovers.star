"""Table 10.3: thirteen crossovers, with VD_GRADE_MT."""

load("@pstt/replication.star", "SCHOOLS", "operator_table", "perform", "publish", "study", "variant")

UNITS = ["COURSESECTION", "SECTION", "DIVISION", "GRADE", "BRANCH", "I"]
CROSSOVERS = [unit + "_UX" for unit in UNITS] + ["COURSESECTION_1PTX"] + ["VD_%s_1PTX" % unit for unit in UNITS]

def trials_on(school):
    """Returns the study of the crossovers that can work on a school."""
    has_branches = school.analyze().get("branches", 0) > 1
    usable = [name for name in CROSSOVERS if has_branches or "BRANCH" not in name]
    variants = {name: variant("ma-vdhc", mutation = "VD_GRADE_MT", crossover = name) for name in usable}
    return study(variants, runs = 30, schools = [school])

TRIALS = [trial for school in SCHOOLS for trial in trials_on(school)]

def section():
    """Returns the table."""
    rows = [(name, {"": name}) for name in CROSSOVERS]
    costs = operator_table("Table 10.3: Crossovers, with VD_GRADE_MT", perform(TRIALS), rows)
    return ["# Crossovers", costs.with_notes(["X: the crossover cannot work on one branch."])]

def main():
    """Compares the crossovers."""
    publish("thesis-crossovers", TRIALS, [section])
