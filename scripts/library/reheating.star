"""Thermal cycling: an improver that warms a good timetable just enough to change it, and cools it again."""

load("@pstt/anneal.star", "MIX", "adaptive_mix", "anneal", "pressure", "temperatures")

# In one cycle, the weight of hard violations can change by a factor of e to this power.
_SWING = 5

# What a cycle finds before this progress does not count, or it would often return the timetable that it began at.
_WARMING = 0.3

_STEP_OF_HEAT = 1.4

# Rules of different weights melt at different heats, so each cycle draws its own, with this deviation of the logarithm.
_SPREAD_OF_HEAT = 0.5

def thermal_cycles(run, solution, mix = MIX):
    """Returns a struct of two functions, which share one walk and what it has learnt about the school.

    - `cycle(solution, **stretch)` anneals a solution from about the present heat, with a budget as for `run.stretch`.
      It returns the best timetable of the cooler part, which may be worse. Meanwhile the weight of hard violations
      rises while there are any and else falls, so the walk often leaves the feasible timetables and comes back.
    - `adapt(before, after)` takes a cycle's solution and result. It lowers the heat if the cost rose much, and raises
      it if the cost rose little or stayed the same. It returns the new heat.

    Args:
        run: the run.
        solution: any solution, to set up the walk. If its memes are a number, that is the first heat.
        mix: the neighbourhoods.

    Returns:
        The struct.

    Example:
        cycles = thermal_cycles(run, solution)
        cycles.cycle(solution, evaluations = 10000) < solution  # => True
    """
    scale = run.school.scale
    hot, cold = temperatures(scale)
    walk = run.walk(solution, mix)
    moves = min(4 * max(walk.size, 50), 2000)
    adapt_mix = adaptive_mix(walk)
    heat = solution.memes if type(solution.memes) == "float" else math.sqrt(hot * cold)
    now = {"heat": heat, "weight": 3 * hot}

    def weigh_hard(step, temperature):
        """Sets what the lightest hard violation weighs, after a step of progress."""
        weight = now["weight"] * math.exp(_SWING * (step if walk.hard else -step))
        now["weight"] = max(3 * temperature, min(weight, 1000 * scale.most_soft))
        walk.hard_weight = now["weight"] / scale.least_hard

    def cycle(solution, **stretch):
        """Warms and cools a solution."""
        walk.restart(solution)
        press = pressure(walk)
        last = 0
        first = max(cold, now["heat"] * math.exp(run.random.gauss(0, _SPREAD_OF_HEAT)))
        for progress in run.stretch(**stretch):
            if last < _WARMING and progress >= _WARMING:
                walk.restart(walk.solution())
            temperature = first * math.pow(cold / first, progress)
            if scale.most_soft:
                weigh_hard(progress - last, temperature)
                press(progress, True)
            adapt_mix(walk.go(moves, temperature = temperature))
            last = progress
        return walk.best

    def adapt(before, after):
        """Seeks the heat at which a timetable just begins to melt."""
        if after.hard > before.hard:
            factor = 1 / _STEP_OF_HEAT
        elif after < before:
            factor = 1
        else:
            # A loss of about 7% leaves the heat as it is. Smaller ones are mere noise.
            factor = max(1 / 3, _STEP_OF_HEAT * math.pow((before.soft + 1) / (after.soft + 1), 5))
        now["heat"] = min(max(now["heat"] * factor, 2.5 * cold), hot)
        return now["heat"]

    return struct(cycle = cycle, adapt = adapt)

def affordable_cycles(run, solution, mix = MIX):
    """Estimates how many cycles the rest of the budget has room for, by spending a hundredth of it on moves.

    A cycle that can improve a well annealed timetable takes about 4 n moves for each of n meetings, up to 1,500.

    Args:
        run: the run.
        solution: where to try the moves.
        mix: the neighbourhoods.

    Returns:
        A number, which is below 1 if the budget is short for the school.

    Example:
        affordable_cycles(run, solution) > 0  # => True
    """

    def count_moves(part, solution):
        """Returns the number of moves that a part of the run makes."""
        anneal(part, solution, mix)
        return part.evaluations

    size = max(run.walk(solution, mix).size, 50)
    return 99 * run.map(count_moves, [solution], share = 0.01)[0] / (size * min(4 * size, 1500))
