"""A selection hyper-heuristic that learns which raw move to make after which (after Kheiri and Keedwell)."""

load("@pstt/anneal.star", "MIX", "edge_of_feasibility", "pressure", "temperatures")
load("@pstt/start.star", "constructed")

ROUND = 1000

def algorithm(run, mix = MIX, memory = 0.99):
    """Makes single moves in a learned sequence, and keeps those that stay within a random threshold.

    Args:
        run: the run.
        mix: the low-level heuristics: neighbourhoods, or functions of your own.
        memory: the share of what it has learned that it keeps from one round to the next.
    """
    hot, cold = temperatures(run.school.scale)
    walk = run.walk(constructed(run), mix)
    weigh_hard = edge_of_feasibility(walk, hot)
    press = pressure(walk)

    # A heuristic that applies to no meeting of this school has no share.
    heuristics = [heuristic for heuristic, share in zip(mix, walk.shares) if share]
    numbers = range(len(heuristics))

    # scores[a][b] says how often b has paid lately when it followed a.
    scores = [[1.0 for _ in numbers] for _ in numbers]
    last = 0
    for progress in run.stretch() if heuristics else []:
        tolerance = hot * math.pow(cold / hot, progress)
        weigh_hard(progress, tolerance, not walk.best.hard)
        press(progress, not walk.best.hard)
        for _ in range(ROUND):
            chosen = run.random.weighted(numbers, scores[last])
            change = walk.propose(heuristics[chosen])
            if change <= 0.0 or change < 10.0 * tolerance and run.random.chance(math.exp(-change / tolerance)):
                walk.keep()
                scores[last][chosen] += 1.0 if change < 0.0 else 0.02
            else:
                walk.undo()
            last = chosen
        scores = [[0.01 + memory * score for score in row] for row in scores]
