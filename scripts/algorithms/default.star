"""The strongest algorithm: a constructive start, then three ever longer coolings on the edge of feasibility."""

load("@pstt/anneal.star", "replicas_in_turns")
load("@pstt/library-checks.star", "check_count", "check_positive", "check_probability")
load("@pstt/start.star", "fitted", "suits_fitting")

DIRECTED = 0.3

MIX = [
    neighbours.shift(1, DIRECTED),
    neighbours.swap(1, DIRECTED),
    neighbours.kempe(1, DIRECTED),
    neighbours.wide_kempe(0.5, DIRECTED),
    neighbours.block_swap(0.3, DIRECTED),
    neighbours.eject(0.3, DIRECTED),
    neighbours.displace(0.3, DIRECTED),
    neighbours.resplit(0.2, DIRECTED),
    neighbours.reassign(0.3, DIRECTED),
    neighbours.swap_resources(0.3, DIRECTED),
]

# Each cooling takes this share of what is left of the budget. The short ones give a good timetable early.
COOLINGS = [0.01, 0.09, 1]

def algorithm(
        run,
        mix = MIX,
        construct = True,
        pack = True,
        replicas = 24,
        adapt_mix = True,
        adapt_weights = True,
        bulk = True,
        hot = 0.71,
        cold = 0.055,
        least_weight = 2.2,
        feasible_share = 0.14,
        memory = 550):
    """Builds a timetable, and anneals it three times.

    Args:
        run: the run.
        mix: the neighbourhoods of the compiled `search.anneal`. Any other mix than this turns `bulk` off.
        construct: whether to build the first timetable, or draw it at random.
        pack: whether a school without soft rules is first rid of clashes by a search that is made for it.
        replicas: how many timetables may cool together, if the budget is long for the school.
        adapt_mix: whether to favour the neighbourhoods that pay for their time.
        adapt_weights: whether to adapt the weights of hard violations.
        bulk: whether to cool by moves in bulk, where they apply. The parameters below have no effect elsewhere.
        hot: the first temperature, as a multiple of the heaviest soft rule.
        cold: the last temperature, as a multiple of the lightest.
        least_weight: the least weight of a hard violation, as a multiple of the temperature.
        feasible_share: the share of the time that the walk is to be feasible.
        memory: how many presses lie between two easings of the pressure.
    """
    check_count("memory", memory, least = 1)
    check_probability("feasible_share", feasible_share)
    check_positive(hot = hot, cold = cold, least_weight = least_weight)
    scale = run.school.scale
    fit = construct and suits_fitting(run.school)
    best = fitted(run) if fit else run.initial(1)[0]
    if construct and not fit:
        best = search.construct()(run, best)
    if pack and not fit and all([run.school.is_hard(type) for type in run.school.types]):
        best = search.pack(share = 0.8)(run, best)

    if not (bulk and scale.most_soft and mix == MIX and run.walk(best, [neighbours.bulk()]).shares[0]):
        for share in COOLINGS:
            best = search.anneal(
                mix,
                replicas = replicas,
                adapt_mix = adapt_mix,
                adapt_weights = adapt_weights,
                share = share,
            )(run, best)
        return

    coldest = cold * scale.least_soft
    hottest = max(hot * scale.most_soft, 5 * coldest)

    def cool(run, before):
        """Anneals the best timetable of the cooling before, and says between which temperatures this one took shape."""
        walk = run.walk(before.best, [neighbours.bulk()])
        take_turns = replicas_in_turns(walk, 1 if before.best.hard else replicas)
        weigh_hard = _hard_weights(walk, least_weight, feasible_share, memory)
        knots = [(0, hottest), (0.12, before.melting), (0.96, before.freezing), (1, coldest)]
        best = walk.best
        costs = {}
        for progress in run.stretch():
            temperature = _between(knots, progress)
            take_turns(progress)
            if adapt_weights:
                weigh_hard(progress, temperature, not best.hard)
            walk.go(max(2000, (5 if best.hard else 8) * walk.size), temperature = temperature)
            best = min(best, walk.best)
            costs[int(50 * progress)] = (temperature, walk.soft)

        melting = _hottest_within(costs, 2 * walk.soft + 0.15 * walk.size * scale.least_soft, 4 * coldest)
        freezing = 0.7 * _hottest_within(costs, 1.05 * walk.soft + scale.least_soft, coldest / 0.7)
        return struct(best = best, melting = melting, freezing = min(freezing, 4 * coldest, melting / 3))

    cooled = struct(best = best, melting = hottest, freezing = coldest)
    for share in COOLINGS:
        cooled = min(run.map(cool, [cooled] * run.threads, share), key = lambda one: one.best)

def _hottest_within(costs, limit, least):
    """Returns the highest temperature at which the soft cost was within a limit, or else the least."""
    return max([least] + [temperature for temperature, soft in costs.values() if soft <= limit])

def _between(knots, progress):
    """Interpolates geometrically between pairs of a progress and a temperature."""
    for (begin, high), (end, low) in zip(knots, knots[1:]):
        if progress < end:
            return high * math.pow(low / high, (progress - begin) / (end - begin))
    return knots[-1][1]

def _hard_weights(walk, least_weight, feasible_share, memory):
    """Returns a function `(progress, temperature, ever_feasible)` that sets a walk's weights of hard violations.

    Their common weight stays low, so that the walk crosses from one feasible timetable to another. The pressure, which
    has a long memory, learns the few places where that is too low.
    """
    scale = walk.run.school.scale
    last = {"progress": 0.0, "ratio": least_weight, "presses": 0}

    def weigh_hard(progress, temperature, ever_feasible):
        """Sets the weight as a ratio to the temperature, and presses."""
        if ever_feasible:
            growth = 100 * (progress - last["progress"]) * (feasible_share if walk.hard else feasible_share - 1)
            ratio = max(least_weight, min(last["ratio"] * math.exp(growth), 30 * scale.most_soft / temperature))
        else:
            # Large blocks of lessons find their places only while hard violations are light, and the rest only later.
            ratio = 0.8 * scale.most_soft * math.pow(20, progress) / temperature
        walk.hard_weight = ratio * temperature / scale.least_hard
        last.update(progress = progress, ratio = ratio, presses = last["presses"] + 1)
        if ever_feasible or progress < 0.97:
            walk.press(ease = last["presses"] % (memory if ever_feasible else 25) == 0)
        else:
            walk.relax()

    return weigh_hard
