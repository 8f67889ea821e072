"""Tutorial, step 3: write a meme strategy."""

load("@pstt/multimeme.star", "multimeme")

def credit(run, meme, gain, _evaluations):
    """Keeps a fading average of what each meme has gained."""
    run.state[meme.name] = 0.8 * run.state.get(meme.name, gain) + 0.2 * gain

def best_two(run, solution):
    """Applies only the solution's two most promising memes, and untried ones first."""
    return sorted(solution.memes, key = lambda meme: -run.state.get(meme.name, math.inf))[:2]

algorithm = multimeme(memes_per_member = 6, schedule = best_two, credit = credit)

def main():
    """Compares it with applying all six."""
    algorithms = {"all six": multimeme(memes_per_member = 6), "best two": algorithm}
    results = experiment(algorithms, ["t1"], 8, budget(evaluations = 30000)).run()
    print(results.summary())
    print(results.compare(baseline = "all six"))
