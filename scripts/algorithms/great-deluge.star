"""Dueck's great deluge: a move is kept if it ends below a level that sinks over the budget."""

load("@pstt/anneal.star", "MIX", "adaptive_mix")
load("@pstt/start.star", "constructed")

def algorithm(run, mix = MIX, hard_weight = 3):
    """Walks below a ceiling that sinks from the first local optimum to just under the best energy so far.

    Args:
        run: the run.
        mix: the neighbourhoods.
        hard_weight: how many times the heaviest soft violation the lightest hard one weighs.
    """
    scale = run.school.scale
    walk = run.walk(constructed(run), mix)
    walk.hard_weight = hard_weight * (scale.most_soft or scale.least_hard) / scale.least_hard
    adapt_mix = adaptive_mix(walk)
    walk.go(20 * walk.size)
    first = 1.5 * walk.energy
    lowest = walk.energy
    for progress in run.stretch():
        ceiling = lowest + (first - lowest) * math.pow(1 - progress, 3)
        adapt_mix(walk.go(2000, ceiling = ceiling))
        lowest = min(lowest, walk.energy)
