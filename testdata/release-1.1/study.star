"""An experiment and its reports, as they were written against release 1.1.0."""

load("@pstt/tuning.star", "categorical", "integer", "tune")
load("algorithms.star", "ALGORITHMS", "with_rules")

source = flag.string("school", "school.fet", "the school")
tuning = flag.bool("tune", False, "tune an algorithm instead")

def main():
    """Runs the experiment, and writes a file of each kind."""
    school = with_rules(load_school(source))
    if tuning:
        space = {"population": integer(2, 8), "selection": categorical(["tournament", "rank"])}
        tuned = tune("ga", space, [school], [], runs = 100, budget = budget(evaluations = 20))
        print("tuned", sorted(tuned.settings))
        return
    results = experiment(ALGORITHMS, [school], 2, budget(evaluations = 600, effort = 1e9), observe = True).run()
    print(results.summary("effort"))
    print(results.ranking(metric = "penalty"))
    print("seeds", [record.seed for record in results.where("policy")])
    steered = results.where("steered", batch = 40)
    print(steered.summary(recorded_metric("energy", "mean")))
    print("sizes", steered[0].recorded("sizes", clocks = True)[0]["value"])
    steered.plot("shares", "shares").save("shares.svg")
    results.plot("convergence", x = "effort").save("convergence.pdf")
    results.best.solution.save("best.fet")
    print("stored", len(load_results(where = {"algorithm": "policy"}, latest = True)))
