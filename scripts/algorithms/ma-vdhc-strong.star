"""The thesis's VDHC, a violated type and a narrowing level, with directed chains and short walks as its climbers."""

load("@pstt/anneal.star", "MIX")
load("@pstt/cooling.star", "evolve_cooled")
load("@pstt/crossovers.star", "by_days")
load("@pstt/library-checks.star", "check_count")

CHAINS = [neighbours.kempe(), neighbours.eject()]

def algorithm(
        run,
        population = 16,
        crossover = by_days,
        crossover_rate = 0.25,
        by_violation = True,
        narrowing = True,
        on_failure = None,
        max_failures = 10,
        chains = 30,
        sweeps = 8,
        mix = MIX,
        initial = None,
        span = (0, 1)):
    """Evolves a few timetables that cool together, and improves each by VDHC.

    Args:
        run: the run.
        population: the most members.
        crossover: a crossover, or its name in `cross`; None for none.
        crossover_rate: the chance that a child is crossed.
        by_violation: whether a step takes the more violated of two violated types, or any type at random.
        narrowing: whether a failure leads to another level. Otherwise every step is on the whole school.
        on_failure: a level policy, which is a function of a step that returns the next level, as in `climb.vdhc`.
            Its step has no `climber`, `directed` or `state`; keep what it learns in `step.run.state`.
        max_failures: the failures, or the successes, after which VDHC begins again at the whole school.
        chains: the chains of a step.
        sweeps: the length of a step's walk, in moves for each meeting of the level.
        mix: the neighbourhoods of a step's walk.
        initial: a list of solutions to go on from.
        span: the part of the whole cooling, from 0 to 1, that this call covers.

    Returns:
        The last members, as a list.
    """
    check_count("max_failures", max_failures, least = 1)
    check_count("chains", chains, least = 0)
    school = run.school
    random = run.random

    def choose_type(walk, level):
        """Table 7.4: takes the more violated of two types."""
        violated = walk.violated(level)
        if by_violation and violated:
            return random.tournament(violated, highest = lambda type: walk.count(type, level))
        return random.choice(school.types)

    def climb_on(cooling, type, level):
        """Starts chains at the level's genes that are to blame, walks within the level, and returns the change."""
        walk = cooling.walk
        before = walk.energy
        chain = random.choice(CHAINS)
        blamed = walk.blamed(type, level) or level.genes
        for _ in range(int(chains) if blamed else 0):
            cooling.attempt(chain, random.choice(walk.meetings(random.choice(blamed))))
        cooling.go(sweeps, level)
        return walk.energy - before

    def next_level(walk, last_type, level, **counts):
        """Table 7.6: takes the more violated of two levels just below, or the whole school after a gene."""
        below = level.children(school.family(last_type) if level == school.whole else None)

        def narrower():
            """Draws that level."""
            return random.tournament(below, highest = lambda child: walk.count(None, child)) if below else school.whole

        if not on_failure:
            return narrower()
        step = struct(run = run, work = walk, level = level, children = lambda: below, narrower = narrower, **counts)
        chosen = on_failure(step)
        if type(chosen) != "level":
            fail("the result of on_failure: got %s, want a level" % type(chosen))
        return chosen

    def vdhc(cooling, _memes):
        """Table 7.5, except that the cooling judges each move, so a step that fails is not undone."""
        walk = cooling.walk
        level = school.whole
        successes, failures = 0, 0
        for _ in range(2 * int(max_failures)):
            if max(successes, failures) == max_failures or run.done:
                break
            if not walk.violated(level):
                level = school.whole
            type = choose_type(walk, level)
            delta = climb_on(cooling, type, level)
            if delta < 0:
                successes += 1
                continue
            failures += 1
            if narrowing:
                level = next_level(walk, type, level, successes = successes, failures = failures, delta = delta)

    return evolve_cooled(run, vdhc, population, crossover, crossover_rate, mix = mix, initial = initial, span = span)
