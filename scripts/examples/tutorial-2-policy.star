"""Tutorial, step 2: write a level policy."""

load("@pstt/memetic.star", "memetic")

def worst_below(step):
    """Goes to the most violated of all levels below, or from a gene back to the whole school."""
    below = step.children()
    return max(below, key = lambda level: step.work.count(level = level)) if below else step.run.school.whole

algorithm = memetic(improve = climb.vdhc(on_failure = worst_below))

def main():
    """Compares it with the thesis's policy."""
    results = experiment({"thesis": memetic(), "worst below": algorithm}, ["t1"], 8, budget(evaluations = 20000)).run()
    print(results.summary())
    print(results.compare(baseline = "thesis"))
