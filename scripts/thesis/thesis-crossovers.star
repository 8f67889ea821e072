"""Table 10.3: thirteen crossovers, with VD_GRADE_MT."""

load("@pstt/replication.star", "SCHOOLS", "operator_table", "perform", "publish", "study")
load("@pstt/thesis-shared.star", "NEW_CROSSOVERS", "crossover_variants")

CROSSOVERS = ["COURSESECTION_UX", "COURSESECTION_1PTX"] + NEW_CROSSOVERS

TRIALS = [study(crossover_variants(school, CROSSOVERS), runs = 30, schools = [school])[0] for school in SCHOOLS]

def section():
    """Returns the table."""
    rows = [(name, {"": name}) for name in CROSSOVERS]
    costs = operator_table("Table 10.3: Crossovers, with VD_GRADE_MT", perform(TRIALS), rows, deviations = True)
    return ["# Crossovers", costs.with_notes(costs.notes + ["X: the crossover cannot work on one branch."])]

def main():
    """Compares the crossovers."""
    publish("thesis-crossovers", TRIALS, [section])
