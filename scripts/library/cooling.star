"""A small population whose members take turns in one walk, and so share its cooling and its weights."""

load("@pstt/anneal.star", "MIX", "adaptive_mix", "edge_of_feasibility", "pressure", "temperatures")
load("@pstt/breeding.star", "mating")
load("@pstt/library-checks.star", "check_count", "check_members", "check_span")
load("@pstt/memes.star", "concentration", "inherit_randomly")
load("@pstt/start.star", "constructed")

# Each acceptance rule makes a batch of a walk's moves at the temperature that the cooling has reached.
_RULES = {
    "annealing": lambda walk, moves, temperature: walk.go(moves, temperature = temperature),
    "threshold": lambda walk, moves, temperature: walk.go(moves, threshold = temperature),
    "descent": lambda walk, moves, _temperature: walk.go(moves),
}

# A sweep is one move for each meeting.
_SWEEPS_OF_A_TURN = 100
_TURNS_BETWEEN_BIRTHS = 4
_SWEEPS_BETWEEN_STEERING = 4
_FEWEST_MOVES_OF_A_SWEEP = 10
_RECORDS = 50

def cooled_walk(run, solution, mix = MIX, span = (0, 1)):
    """Returns a walk that cools over what is left of the budget, with the weights and the pressure of `anneal`.

    The result is a struct of `run`, `walk`, `mix`, the first `shares` of the mix, and these functions:

    - `go(sweeps, level = None, neighbourhood = None, rule = "annealing")` makes a batch of so many moves for each
      meeting of the level, and returns it. It draws on one neighbourhood of the mix, or else on all, in shares that
      adapt. The rule is `annealing`, `threshold` or `descent`.
    - `attempt(neighbourhood, meeting)` makes one move from a meeting, and keeps it as annealing would.
    - `progress()` says how far the cooling has come, and `temperature()` how hot it is.

    Args:
        run: the run.
        solution: where to begin.
        mix: the neighbourhoods.
        span: the part of the whole cooling, from 0 to 1, that this walk covers.

    Returns:
        That struct.

    Example:
        cooling = cooled_walk(run, solution)
        cooling.go(2).tried == 2 * cooling.walk.size  # => True
    """
    check_span(span)
    first, last = span
    mix = list(mix)
    scale, whole = run.school.scale, run.school.whole
    hot, cold = temperatures(scale)
    walk = run.walk(solution, mix)
    begun = run.progress
    shares = walk.shares
    between_steering = _SWEEPS_BETWEEN_STEERING * max(walk.size, _FEWEST_MOVES_OF_A_SWEEP)
    now = {"temperature": hot * math.pow(cold / hot, first), "due": 0, "feasible": False, "shares": shares}

    # A walk that takes up a cooling midway begins with heavy hard weights, or it would lose its feasibility.
    heavy = 3.5 * (scale.most_soft or hot)
    weigh_hard = edge_of_feasibility(walk, hot * math.pow(heavy / hot, min(1, first / 0.4)))
    press = pressure(walk)
    adapt_mix = adaptive_mix(walk)

    def own_progress():
        """Returns the share of this walk's budget that is spent."""
        return (run.progress - begun) / (1 - begun) if begun < 1 else 1.0

    def progress():
        """Returns the share of the whole cooling that lies behind."""
        return first + (last - first) * own_progress()

    def enter(level):
        """Confines the walk to a level. Assigning one takes time, even if it is the same."""
        if walk.level != level:
            walk.level = level

    def steer():
        """Sets the temperature, the weight of hard violations and the pressure."""
        now["due"] = run.evaluations + between_steering
        now["temperature"] = hot * math.pow(cold / hot, progress())
        now["feasible"] = now["feasible"] or not walk.best.hard
        if scale.most_soft:
            enter(whole)
            weigh_hard(own_progress(), now["temperature"], now["feasible"])
            press(progress(), now["feasible"])

    def go(sweeps, level = None, neighbourhood = None, rule = "annealing"):
        """Makes a batch, and returns it."""
        if rule not in _RULES:
            fail("rule: got %r, want one of %s" % (rule, ", ".join(_RULES)))
        if run.evaluations >= now["due"]:
            steer()
        enter(level or whole)
        walk.shares = _only(mix, neighbourhood) if neighbourhood else now["shares"]
        moves = math.ceil(sweeps * max(walk.size, _FEWEST_MOVES_OF_A_SWEEP))
        batch = _RULES[rule](walk, moves, now["temperature"])
        if walk.level == whole and not neighbourhood:
            adapt_mix(batch)
            now["shares"] = walk.shares
        return batch

    def attempt(neighbourhood, meeting):
        """Makes one move, which may reach any gene, and keeps or undoes it."""
        rise = walk.propose(neighbourhood, meeting, level = whole) / now["temperature"]
        if rise <= 0 or rise < 10 and run.random.chance(math.exp(-rise)):
            walk.keep()
        else:
            walk.undo()

    steer()
    return struct(
        run = run,
        walk = walk,
        mix = mix,
        shares = shares,
        go = go,
        attempt = attempt,
        progress = progress,
        temperature = lambda: now["temperature"],
    )

def _only(mix, neighbourhood):
    """Returns the shares that draw only one neighbourhood of a mix."""
    if neighbourhood not in mix:
        fail("neighbourhood: got %s, want one of those in the mix" % neighbourhood)
    shares = [0] * len(mix)
    shares[mix.index(neighbourhood)] = 1
    return shares

def evolve_cooled(
        run,
        improve,
        population = 16,
        crossover = None,
        crossover_rate = 0.25,
        first_memes = None,
        inheritance = inherit_randomly,
        mix = MIX,
        initial = None,
        span = (0, 1)):
    """Evolves a small population in a `cooled_walk` until the run is done.

    In a generation the best members each walk on for a turn, and are judged by the best timetable of that turn. They
    are as many as the budget suits, and any others serve only as parents. Then one child is born and has a turn. It
    replaces the worst member, unless it is worse still. A turn has 100 moves for each meeting, but those of fewer than
    four members are longer, so that children take at most a fifth of the moves.

    Args:
        run: the run.
        improve: a function (cooling, memes) that moves the walk on, and returns the member's memes. It is called until
            the turn is over.
        population: the most members. The population grows from one to two, and further if the budget is long for
            the school.
        crossover: a crossover, or its name in `cross`; None for none.
        crossover_rate: the chance that a child is crossed. Otherwise it begins as a copy of a parent.
        first_memes: a function (cooling, carried) that returns a first member's memes, given any that it carries. With
            it, the shares of the memes are recorded as `memes`.
        inheritance: how memes are passed on, as in `multimeme`.
        mix: the neighbourhoods.
        initial: a list of solutions to go on from; by default one is constructed.
        span: the part of the whole cooling, from 0 to 1, that this call covers.

    Returns:
        The best timetable of each member's last turn, with its memes, as a list.

    Example:
        def plain(cooling, _memes):
            cooling.go(8)

        min(evolve_cooled(run, plain)) < solution  # => True
    """
    check_count("population", population, least = 1)
    check_span(span)
    mate = mating(crossover, crossover_rate)
    starts = [constructed(run)] if initial == None else check_members("initial", initial)
    cooling = cooled_walk(run, min(starts), mix, span)
    walk = cooling.walk
    sweep = max(walk.size, _FEWEST_MOVES_OF_A_SWEEP)
    begun = struct(evaluations = run.evaluations, progress = cooling.progress())

    def live(solution, turns = 1):
        """Gives a solution a turn, and returns it as a member."""
        memes = solution.memes
        walk.restart(solution)
        for _ in run.stretch(evaluations = int(turns * _SWEEPS_OF_A_TURN * sweep)):
            before = run.evaluations
            memes = improve(cooling, memes)
            if run.evaluations == before:
                break
        return struct(current = walk.solution().with_memes(memes), best = walk.best.with_memes(memes))

    def born(members):
        """Returns the child of the better of two members and of any other."""
        mother = run.random.tournament(members, lowest = lambda member: member.best)
        father = run.random.choice([member for member in members if member != mother] or members)
        child = mate(run, mother.current, father.current)[0]
        if first_memes:
            return child.with_memes(inheritance(run, mother.best, father.best, _bests(members))[0])
        return child

    def affordable():
        """Returns how many members the budget suits. A member needs about 100 sweeps for each meeting."""
        cooled = cooling.progress() - begun.progress
        sweeps = (run.evaluations - begun.evaluations) / sweep / cooled if cooled > 0 else 0
        return min(int(population), max(1, int(sweeps / (100 * sweep))))

    if first_memes:
        starts = [start.with_memes(first_memes(cooling, start.memes)) for start in starts]
    members = [struct(current = start, best = start) for start in sorted(starts)]
    recorded = -1
    for _ in run.generations():
        walkers = min(len(members), affordable())
        turns = max(1, _TURNS_BETWEEN_BIRTHS / walkers)
        for i in range(walkers):
            if not run.done:
                members[i] = live(members[i].current, turns)
        if not run.done:
            size = max(len(members), affordable(), 2 if population > 1 else 1)
            members = sorted([live(born(members))] + members, key = lambda member: member.best)[:size]
        if first_memes and int(_RECORDS * cooling.progress()) > recorded:
            recorded = int(_RECORDS * cooling.progress())
            run.record("memes", concentration(_bests(members)))
    return _bests(members)

def _bests(members):
    """Returns the best timetable of each member's last turn."""
    return [member.best for member in members]

def renew_memes(run, memes, batches, newcomer):
    """Returns a memeplex in which the less useful of two random memes has made way for a newcomer.

    A meme is useful if it makes many improving moves for its effort. A move that changes no cost counts a fiftieth.

    Args:
        run: the run.
        memes: the memeplex.
        batches: what each of its memes has just done.
        newcomer: a function that gets the more useful of two random memes, and returns a new meme.

    Returns:
        The memeplex, as a tuple.

    Example:
        batch = cooled_walk(run, solution).go(1)
        renew_memes(run, ("old",), [batch], lambda model: model + "er")  # => ("older",)
    """

    def usefulness(place):
        """Rates the meme at a place of the memeplex."""
        batch = batches[place]
        neutral = batch.accepted - batch.improved - batch.worsened
        return (batch.improved + 0.02 * neutral) / (batch.effort + 1)

    places = range(len(memes))
    model = memes[run.random.tournament(places, highest = usefulness)]
    renewed = list(memes)
    renewed[run.random.tournament(places, lowest = usefulness)] = newcomer(model)
    return tuple(renewed)
