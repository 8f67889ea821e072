"""Simulated annealing on the edge of feasibility, and the parts that it is made of."""

_DIRECTED = 0.3

MIX = [
    neighbours.shift(1, _DIRECTED),
    neighbours.swap(1, _DIRECTED),
    neighbours.kempe(1, _DIRECTED),
    neighbours.wide_kempe(0.5, _DIRECTED),
    neighbours.block_swap(0.3, _DIRECTED),
    neighbours.eject(0.3, _DIRECTED),
    neighbours.displace(0.3, _DIRECTED),
    neighbours.resplit(0.2, _DIRECTED),
    neighbours.reassign(0.3, _DIRECTED),
    neighbours.swap_resources(0.3, _DIRECTED),
]

def anneal(run, solution, mix = MIX, hot = None, cold = None, replicas = 1, **stretch):
    """Anneals a solution, and returns the best that it saw.

    Args:
        run: the run.
        solution: where to begin.
        mix: the neighbourhoods.
        hot: the first temperature, in units of the penalty; by default that of `temperatures`.
        cold: the last one.
        replicas: how many timetables may cool together, if the budget is long for the school.
        **stretch: `share`, `evaluations` or `effort`, as for `run.stretch`.

    Returns:
        A solution that is no worse.

    Example:
        anneal(run, solution, evaluations = 20000) < solution  # => True
    """
    scale = run.school.scale
    hot = hot or temperatures(scale)[0]
    cold = cold or temperatures(scale)[1]
    walk = run.walk(solution, mix)
    moves = min(8 * max(walk.size, 50), 2000)
    take_turns = replicas_in_turns(walk, replicas)
    weigh_hard = edge_of_feasibility(walk, hot)
    press = pressure(walk)
    adapt_mix = adaptive_mix(walk)
    best = walk.best
    for progress in run.stretch(**stretch):
        temperature = hot * math.pow(cold / hot, progress)
        take_turns(progress)

        # With nothing to trade hard violations against, heat alone does better.
        if scale.most_soft:
            weigh_hard(progress, temperature, not best.hard)
            press(progress, not best.hard)
        adapt_mix(walk.go(moves, temperature = temperature))
        best = min(best, walk.best)
    return best

def strongest_mix(run, solution):
    """Returns a mix of `neighbours.bulk` alone if that applies to the school, and else `MIX`.

    Example:
        strongest_mix(run, solution) == MIX  # => True
    """
    bulk = [neighbours.bulk()]
    return bulk if run.walk(solution, bulk).shares[0] else MIX

def temperatures(scale):
    """Returns a first and a last temperature that suit the `scale` of a school.

    Example:
        hot, cold = temperatures(school.scale)
    """
    if not scale.most_soft:
        return 0.2 * scale.least_hard, 0.14 * scale.least_hard
    return max(0.4 * scale.most_soft, 0.55 * scale.least_soft), 0.1 * scale.least_soft

def edge_of_feasibility(walk, hot):
    """Returns a function `(progress, temperature, ever_feasible)` that sets a walk's weight of hard violations.

    The weight grows while there are any, and else shrinks, so that the walk can cross from one feasible timetable to
    another. Until it has found one, the weight grows only slowly, so that hard violations are annealed out too.

    Example:
        edge_of_feasibility(run.walk(solution), 0.01)(0.5, 0.005, False)
    """
    scale = walk.run.school.scale
    first = hot / 0.35
    last = {"progress": 0.0, "weight": first}

    def weigh_hard(progress, temperature, ever_feasible):
        """Sets what the lightest hard violation weighs."""
        growth = math.exp((10 if walk.hard else -10) * (progress - last["progress"]))
        ceiling = max(10 * temperature, 1000 * scale.most_soft)
        if not ever_feasible:
            ceiling = min(ceiling, first * math.pow(10 * (scale.most_soft or hot) / first, progress / 0.4))
        last["weight"] = max(temperature / 0.35, min(last["weight"] * growth, ceiling))
        last["progress"] = progress
        walk.hard_weight = last["weight"] / scale.least_hard

    return weigh_hard

def pressure(walk):
    """Returns a function `(progress, ever_feasible)` that presses on the hard violations that persist in a walk.

    It presses once in 8 moves for each meeting, and eases about 200 times in all, so a long search has a long memory.

    Example:
        pressure(run.walk(solution))(0.5, False)
    """
    run = walk.run
    last = {"due": run.evaluations, "presses": 0, "eased": 0.0}

    def press(progress, ever_feasible):
        """Presses if that is due. Where no feasible timetable turns up, the end is spent on the true weights."""
        if progress > 0.8 and not ever_feasible:
            walk.relax()
        elif run.evaluations >= last["due"]:
            presses = last["presses"] + 1
            ease = presses >= 56 or presses >= 8 and progress >= last["eased"] + 0.005
            walk.press(ease)
            last["due"] = max(last["due"] + 8 * walk.size, run.evaluations)
            last["presses"] = 0 if ease else presses
            last["eased"] = progress if ease else last["eased"]

    return press

def adaptive_mix(walk, every = 50000):
    """Returns a function that takes each batch of a walk, and favours the neighbourhoods that pay for their effort.

    Example:
        walk = run.walk(solution, MIX)
        adaptive_mix(walk, every = 1000)(walk.go(1000))
    """
    weights = walk.shares
    rewards = [0.0 for _ in weights]
    efforts = [0.0 for _ in weights]
    recent = []

    def adapt_mix(batch):
        """Adds up batches, and sets the shares once they have enough moves."""
        recent.append(recent.pop() + batch if recent else batch)
        if recent[0].tried < every:
            return
        for i, tally in enumerate(recent.pop()):
            neutral = tally.accepted - tally.improved - tally.worsened
            rewards[i] = 0.9 * rewards[i] + tally.improved + 0.02 * neutral
            efforts[i] = 0.9 * efforts[i] + tally.effort
        yields = [reward / (effort + 1) for reward, effort in zip(rewards, efforts)]
        highest = max(yields)
        if highest:
            walk.shares = [weight * (0.1 + own / highest) for weight, own in zip(weights, yields)]

    return adapt_mix

def replicas_in_turns(walk, most):
    """Returns a function of the progress that lets replicas take turns in a walk, twenty times each.

    A small school freezes into one of many shapes however slowly it cools. It gains more from a choice among several.
    There are at `most` so many, and only as many as the first hundredth of the progress shows the budget to suit.
    Each turn restarts the walk, so read `walk.best` before each call.

    Example:
        replicas_in_turns(run.walk(solution, MIX), 8)(0.5)
    """
    begun = walk.run.evaluations
    replicas = []
    state = {"turns": 0}

    def take_turns(progress):
        """After each round of turns, copies of the best quarter replace the worst."""
        if not replicas and progress > 0.01:
            affordable = (walk.run.evaluations - begun) / progress / (100 * max(1, walk.size * walk.size))
            replicas.extend([(walk.best, walk.solution())] * max(1, min(most, int(affordable))))
        count = len(replicas)
        if count < 2 or (progress - 0.01) / 0.99 * 20 * count < state["turns"] + 1:
            return
        replicas[state["turns"] % count] = (walk.best, walk.solution())
        state["turns"] += 1
        if state["turns"] % count == 0:
            ranked = sorted(replicas, key = lambda replica: replica[0])
            replaced = max(1, count // 4)
            replicas.clear()
            replicas.extend(ranked[:-replaced] + ranked[:replaced])
        walk.restart(replicas[state["turns"] % count][1])

    return take_turns
