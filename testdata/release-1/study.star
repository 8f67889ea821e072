"""An experiment and its reports, as they were written against the first release."""

load("algorithms.star", "ALGORITHMS", "with_late_rule")

source = flag.string("school", "school.json", "the school")
runs = flag.int("runs", 2, "runs of each algorithm")

def main():
    """Runs the experiment, and writes a file of each kind."""
    school = with_late_rule(load_school(source))
    results = experiment(ALGORITHMS, [school], runs, budget(generations = 3)).run()
    print(results.summary().select(["school", "algorithm", "mean"]))
    print(results.compare(baseline = "policy"))
    print(results.ranking())
    print("seeds", [record.seed for record in results.where("policy")])
    results.matrix().save("matrix.tex")
    results.where("anneal").recorded("penalty").save("penalty.csv")
    results.plot("convergence").save("convergence.svg")
    results.best.solution.save("best.json")
    results.report("report.html")
