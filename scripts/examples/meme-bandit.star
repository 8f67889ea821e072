"""A bandit chooses the meme, and is rewarded by the improvement per evaluation."""

load("@pstt/memes.star", "meme")
load("@pstt/multimeme.star", "multimeme")

runs = flag.int("runs", 10, "runs of each algorithm")
EXPLORATION = 0.2
MEMORY = 0.9

def choose(run, _solution):
    """Returns the meme of the highest reward so far, or now and then a random one."""
    if not run.state or run.random.chance(EXPLORATION):
        return [meme(run.random.choice(run.school.types), 5)]
    return [max(run.state, key = run.state.get)]

def reward(run, applied, gain, evaluations):
    """Keeps a moving average of each meme's gain per evaluation."""
    run.state[applied] = MEMORY * run.state.get(applied, 0) + (1 - MEMORY) * gain / evaluations

algorithm = multimeme(memes_per_member = 0, schedule = choose, credit = reward)

def main():
    """Compares it with inherited memes, and shows what each climber achieved."""
    algorithms = {"inherited": multimeme(memes_per_member = 1), "bandit": algorithm}
    results = experiment(algorithms, ["t1"], runs, budget(evaluations = 50000)).run()
    print(results.summary())
    print(results.compare(baseline = "inherited"))
    print(results.where(algorithm = "bandit").climbers())
