"""Table 10.2 and Figure 10.1: sixteen mutations, with uniform and one-point crossover."""

load("@pstt/replication.star", "featured", "operator_table", "perform", "publish", "study", "variant")
load("@pstt/thesis-shared.star", "fitness_figure")

UNITS = ["SECTION", "DIVISION", "GRADE", "BRANCH", "INSTRUCTOR"]
MUTATIONS = ["COURSESECTION_MT"] + ["%s_%s_MT" % (choice, unit) for choice in ["RAND", "ALL", "VD"] for unit in UNITS]
BEST_OF_GROUPS = ["VD_GRADE_MT", "RAND_BRANCH_MT", "COURSESECTION_MT", "ALL_BRANCH_MT"]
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
    best_of_groups = {name + " UX": name for name in BEST_OF_GROUPS}
    shown = results.where(best_of_groups.keys(), featured("test6").name).renamed(best_of_groups)
    return [
        "# Mutations",
        operator_table("Table 10.2: Mutations, with the traditional crossovers", results, rows, deviations = True),
        fitness_figure("10.1", "One mutation of each group, with uniform crossover,", shown),
    ]

def main():
    """Compares the mutations."""
    publish("thesis-mutations", TRIALS, [section])
