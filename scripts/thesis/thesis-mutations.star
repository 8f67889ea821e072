"""Table 10.2 and Figure 10.1: sixteen mutations, with uniform and one-point crossover."""

load("@pstt/replication.star", "featured", "fitness_plot", "operator_table", "perform", "publish", "study", "variant")

UNITS = ["SECTION", "DIVISION", "GRADE", "BRANCH", "INSTRUCTOR"]
MUTATIONS = ["COURSESECTION_MT"] + ["%s_%s_MT" % (choice, unit) for choice in ["RAND", "ALL", "VD"] for unit in UNITS]
CUTS = ["UX", "1PTX"]

TRIALS = study({
    mutation + " " + cut: variant("ma-vdhc", mutation = mutation, crossover = "COURSESECTION_" + cut)
    for mutation in MUTATIONS
    for cut in CUTS
}, runs = 30)

def section():
    """Returns the table, and the figure of the thesis's best mutation of each group."""
    results = perform(TRIALS)
    rows = [(mutation, {" " + cut: mutation + " " + cut for cut in CUTS}) for mutation in MUTATIONS]
    best_of_groups = ["VD_GRADE_MT UX", "RAND_BRANCH_MT UX", "COURSESECTION_MT UX", "ALL_BRANCH_MT UX"]
    shown = results.where(best_of_groups, featured("t6").name)
    return [
        "# Mutations",
        operator_table("Table 10.2: Mutations, with the traditional crossovers", results, rows),
        ("10.1", fitness_plot("Figure 10.1: One mutation of each group", shown)),
    ]

def main():
    """Compares the mutations."""
    publish("thesis-mutations", TRIALS, [section])
