"""The thesis's multimeme algorithm (chapter 8), with each of its parts open to replacement."""

load("@pstt/memes.star", "INHERITANCES", "concentration", "innovate", "memes_of", "repeat_climber", "thesis_pool")

def evolve(
        run,
        population = 50,
        memes_per_member = 1,
        pool = thesis_pool,
        inheritance = "sim",
        innovation_rate = 0.1,
        meme_mutation = innovate,
        schedule = None,
        express = repeat_climber,
        credit = None,
        selection = "tournament",
        crossover = "COURSESECTION_UX",
        mutation = "COURSESECTION_MT",
        replacement = "generational",
        record_every = None):
    """Evolves timetables together with the memes that improve them, until the run is done.

    Args:
        run: the run.
        population: the number of members.
        memes_per_member: the number of memes that each carries; 0 if `schedule` supplies them.
        pool: all memes, as a list or dict for `memes_of`, or a function (school) that returns that.
        inheritance: "random", "SIM" (or "sim"), "longitudinal", or a function (run, a, b, population)
            that returns the memeplexes of two children.
        innovation_rate: the chance that an inherited meme gives way to a random one.
        meme_mutation: a function (run, memes, pool, innovation_rate) that returns a memeplex.
        schedule: a function (run, solution) that returns the memes to apply; by default its own.
        express: a function (run, solution, meme) that returns the improved solution.
        credit: a function (run, meme, gain, evaluations) that hears by how much each
            application lowered the penalty, and what it cost.
        selection: a selection, or its name in `select`.
        crossover: a crossover, or its name in `cross`; None for none.
        mutation: a mutation, or its name in `mutate`; None for none.
        replacement: a replacement, or its name in `replace`.
        record_every: how many generations lie between records of the concentrations,
            under the name "memes"; 0 for none. By default 1 up to the tenth, 5 up to the fiftieth, and then 50.
            The first population and the last are recorded too.

    Example:
        evolve(trial_run(budget = budget(generations = 3)), population = 10, memes_per_member = 2)
    """
    pick, renew = select.named(selection), replace.named(replacement)
    mate, vary = cross.named(crossover or "none"), mutate.named(mutation or (lambda _, solution: solution))
    if type(inheritance) == "string" and inheritance not in INHERITANCES:
        fail("unknown inheritance %r (known: %s)" % (inheritance, ", ".join(INHERITANCES)))
    _demand_count("population", population, 1)
    _demand_count("memes_per_member", memes_per_member, 0 if schedule else 1)
    _demand_count("record_every", record_every or 0, 0)
    if type(innovation_rate) not in ("int", "float") or not (0 <= innovation_rate and innovation_rate <= 1):
        fail("innovation_rate: got %r, want a number from 0 to 1" % (innovation_rate,))
    for name, part in dict(meme_mutation = meme_mutation, schedule = schedule, express = express, credit = credit).items():
        if type(part) in _NO_FUNCTIONS:
            fail("%s: got %r, want a function" % (name, part))
    inherit = INHERITANCES[inheritance] if type(inheritance) == "string" else _checked(inheritance)
    pool = _pool_for(run.school, pool, climbing = express == repeat_climber)

    def improve(solution):
        """Applies the memes in turn (Table 8.1), until the run is done."""
        carried = solution.memes
        for meme in memes_of(schedule(run, solution)) if schedule and not run.done else carried:
            penalty, evaluations = solution.penalty, run.evaluations
            if run.done:
                break
            solution = express(run, solution, meme)
            if solution.memes == None:
                solution = solution.with_memes(carried)
            if credit:
                gain, cost = penalty - solution.penalty, run.evaluations - evaluations
                if cost or not run.done:
                    credit(run, meme, gain, cost)
        return solution

    def breed(parents, count):
        """Returns so many children, whose genes and memes have both been crossed and mutated."""
        children = []
        for _ in range(0, count, 2):
            a, b = pick(run, parents), pick(run, parents)
            for child, inherited in zip(mate(run, a, b), inherit(run, a, b, parents)):
                children.append(vary(run, child).with_memes(meme_mutation(run, inherited, pool, innovation_rate)))
        return [improve(child) for child in children[:count]]

    def record(members):
        """Records the concentrations, if they are wanted."""
        if record_every != 0:
            run.record("memes", concentration(members, pool))

    members = [
        improve(member.with_memes(tuple([run.random.choice(pool) for _ in range(int(memes_per_member)) if pool])))
        for member in run.initial(population)
    ]
    record(members)
    recorded = True
    for generation in run.generations():
        members = renew(run, members, breed)
        recorded = generation % (record_every or _usual_interval(generation)) == 0
        if recorded:
            record(members)
    if not recorded:
        record(members)

_SEQUENCES = ("list", "tuple")
_NO_FUNCTIONS = _SEQUENCES + ("string", "int", "float", "bool", "dict")

def _demand_count(name, count, least):
    """Fails unless a setting is a whole number that is large enough."""
    if type(count) in _SEQUENCES + ("dict",):
        fail("%s: got %s, want how many; the memes to draw from go in pool" % (name, type(count)))
    if type(count) not in ("int", "float") or count % 1 or count < least:
        fail("%s: got %r, want a whole number of at least %d" % (name, count, least))

def _pool_for(school, pool, climbing):
    """Returns the memes of a pool. If they are for `repeat_climber`, each must have a climber that the school knows."""
    entries = pool(school) if type(pool) == "function" else pool

    # A school without constraints has no climbers, and so no memes.
    if type(entries) not in _SEQUENCES + ("dict",) or not entries and school.types:
        fail("%spool: got %r, want a list of memes, such as [\"EC1\", \"EC2\"]" % ("the result of " if type(pool) == "function" else "", entries))
    memes = memes_of(entries)
    for meme in memes if climbing else []:
        if not hasattr(meme, "climber"):
            fail("pool: the meme %s has no climber; give it one, or apply it with your own `express`" % meme.name)
        if type(meme.climber) == "string" and meme.climber not in school.types:
            fail("pool: got the constraint type %r, want one of %s" % (meme.climber, ", ".join(school.types)))
    return memes

def _checked(inheritance):
    """Returns a script's own inheritance, with a check of what it returns."""

    def inherit(run, a, b, population):
        both = inheritance(run, a, b, population)
        if type(both) not in _SEQUENCES or len(both) != 2 or any([type(memes) not in _SEQUENCES for memes in both]):
            fail("the result of inheritance: got %r, want a tuple of memes for each of two children, such as (a.memes, b.memes)" % (both,))
        return tuple(memes_of(both[0])), tuple(memes_of(both[1]))

    return inherit

def _usual_interval(generation):
    """Returns an interval between records that shows how a short run went, and keeps a long one small."""
    if generation <= 10:
        return 1
    return 5 if generation <= 50 else 50

def multimeme(**settings):
    """Returns the multimeme algorithm with some of the parameters of `evolve` set.

    Example:
        multimeme(memes_per_member = 12, inheritance = "random")
    """
    return configure(evolve, **settings)
