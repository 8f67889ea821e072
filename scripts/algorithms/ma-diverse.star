"""A memetic algorithm with few members, a long walk for each child, and a least distance that shrinks."""

load("@pstt/anneal.star", "MIX", "anneal")
load("@pstt/breeding.star", "mating")
load("@pstt/crossovers.star", "by_days")
load("@pstt/library-checks.star", "check_count", "check_members", "check_probability", "check_span")
load("@pstt/reheating.star", "affordable_cycles", "thermal_cycles")
load("@pstt/replacements.star", "spaced")
load("@pstt/start.star", "constructed")

# Later children seldom gain what the same time gains in the first cooling.
MOST_CHILDREN = 40
CHILDREN_FOR_A_MEMBER = 8

def algorithm(
        run,
        population = 6,
        crossover = by_days,
        crossover_rate = 0.4,
        distance = 0.4,
        mix = MIX,
        initial = None,
        span = (0, 1)):
    """Anneals one timetable, and breeds a population from it. The shorter the budget, the more goes to the first.

    Args:
        run: the run.
        population: the most members. There are fewer if the budget has room for few children.
        crossover: a crossover, or its name in `cross`; None for none.
        crossover_rate: the chance that a child is crossed. Otherwise it begins as a copy of a parent.
        distance: the least distance between members at first, as a share of the meetings. It shrinks to nothing.
        mix: the neighbourhoods.
        initial: a list of solutions to go on from.
        span: the part of a longer search, from 0 to 1, that this call covers.

    Returns:
        The last members, as a list. Their memes are the heat that the children's walks had come to.
    """
    check_count("population", population, least = 1)
    check_probability("crossover_rate", crossover_rate)
    check_probability("distance", distance)
    check_span(span)
    mate = mating(crossover, 1)
    members = [constructed(run)] if initial == None else list(check_members("initial", initial))
    room = affordable_cycles(run, min(members), mix)
    if initial == None:
        share = 0.7 + 0.3 * 8 / (8 + room) if room > 10 else 1
        members = [anneal(run, members[0], mix, replicas = 24, share = share)]
        room *= 1 - share
    children = min(math.ceil(room), MOST_CHILDREN) if initial == None else max(1, min(int(room), MOST_CHILDREN))
    size = min(int(population), max(len(members), 2 + children // CHILDREN_FOR_A_MEMBER))

    walks = thermal_cycles(run, members[0], mix)
    heat = members[0].memes
    for born in range(children):
        if run.done:
            break
        mother = min(run.random.choice(members), run.random.choice(members))
        others = [member for member in members if member != mother]
        crossed = crossover and others and run.random.chance(crossover_rate)
        child = mate(run, mother, run.random.choice(others))[0] if crossed else mother
        child = walks.cycle(child, share = 1 / (children - born))
        if not crossed:
            heat = walks.adapt(mother, child)
        progress = span[0] + (span[1] - span[0]) * born / children
        members = spaced([child] + members, size, max(1, distance * len(child.meetings()) * (1 - progress)))
        run.observe(members)
    return [member.with_memes(heat) for member in members]
