"""Dueck's great deluge: a move is kept if it ends below a level that sinks over the budget."""

load("@pstt/anneal.star", "MIX", "adaptive_mix", "pressure")
load("@pstt/start.star", "constructed")

def algorithm(run, mix = MIX, hard_weight = 10):
    """Descends to a feasible timetable, and then walks below a level that begins one hard violation above it.

    Args:
        run: the run.
        mix: the neighbourhoods.
        hard_weight: how many times the heaviest soft violation the lightest hard one weighs.
    """
    scale = run.school.scale
    violation = hard_weight * (scale.most_soft or scale.least_hard)
    walk = run.walk(constructed(run), mix)
    walk.hard_weight = violation / scale.least_hard
    adapt_mix = adaptive_mix(walk)
    press = pressure(walk)
    walk.go(20 * walk.size)
    first = 0
    for progress in run.stretch():
        press(progress, not walk.best.hard)
        if not first and not walk.hard:
            first = walk.energy + violation
        level = first * math.pow(1 - progress, 3) + 0.9 * progress * min(first, walk.best.penalty)
        adapt_mix(walk.go(min(8 * max(walk.size, 50), 2000), ceiling = level))
