"""Memes that also carry an improvement strategy and a probability of being applied."""

load("@pstt/multimeme.star", "multimeme")

runs = flag.int("runs", 10, "runs of each algorithm")

def pool(school):
    """Returns a meme for each climber, strategy and probability."""
    return [
        struct(
            name = "%s %s %s" % (type, strategy, chance),
            climber = climb.of(type, strategy),
            max_failures = 5,
            chance = chance,
        )
        for type in school.types
        for strategy in ["random", "first", "best"]
        for chance in [0.25, 0.5, 1.0]
    ]

def by_chance(run, solution):
    """Applies each of the solution's memes with its own probability."""
    return [meme for meme in solution.memes if run.random.chance(meme.chance)]

algorithm = multimeme(memes_per_member = 3, pool = pool, schedule = by_chance)

def main():
    """Compares it with the thesis's memes for the same number of evaluations."""
    algorithms = {"thesis": multimeme(memes_per_member = 3), "strategies": algorithm}
    results = experiment(algorithms, ["t1"], runs, budget(evaluations = 50000)).run()
    print(results.summary())
    print(results.compare(baseline = "thesis"))
