"""A meme schedule that changes with the generation: hard types first, then more and more memes."""

load("@pstt/multimeme.star", "multimeme")

runs = flag.int("runs", 10, "runs of each algorithm")

def hard_first(run, solution):
    """Applies only the memes of hard types for 20 generations, and then one more of all every 20."""
    if run.generation < 20:
        return [meme for meme in solution.memes if run.school.is_hard(meme.climber)]
    return solution.memes[:run.generation // 20]

algorithm = multimeme(memes_per_member = 6, schedule = hard_first)

def main():
    """Compares it with applying all memes, for the same number of evaluations."""
    algorithms = {"always all": multimeme(memes_per_member = 6), "hard first": algorithm}
    results = experiment(algorithms, ["t1"], runs, budget(evaluations = 100000)).run()
    print(results.summary())
    print(results.compare(baseline = "always all"))
