"""The thesis's multimeme algorithm (chapter 8), with each of its parts open to replacement."""

load("@pstt/memes.star", "INHERITANCES", "concentration", "innovate", "repeat_climber", "thesis_pool")

def evolve(
        run,
        population = 50,
        memes = 1,
        pool = thesis_pool,
        inheritance = "sim",
        innovation = 0.1,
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
        memes: the number of memes that each carries.
        pool: a list of all memes, or a function (school) that returns one. A climber will do as a meme.
        inheritance: "random", "sim", "longitudinal", or a function (run, a, b, population)
            that returns the memeplexes of two children.
        innovation: the innovation rate.
        meme_mutation: a function (run, memes, pool, innovation) that returns a memeplex.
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

    Example:
        evolve(trial_run(budget = budget(generations = 3)), population = 10, memes = 2)
    """
    pick, renew = select.named(selection), replace.named(replacement)
    mate, vary = cross.named(crossover or "none"), mutate.named(mutation or (lambda _, solution: solution))
    if type(memes) != "int":
        fail("memes: got %s, want how many each member carries; the memes to draw from go in pool" % type(memes))
    if type(inheritance) == "string" and inheritance not in INHERITANCES:
        fail("unknown inheritance %r (known: %s)" % (inheritance, ", ".join(INHERITANCES)))
    inherit = INHERITANCES.get(inheritance, inheritance)
    pool = pool if type(pool) in ("list", "tuple") else pool(run.school)

    def improve(solution):
        """Applies the memes in turn (Table 8.1)."""
        for meme in schedule(run, solution) if schedule else solution.memes:
            penalty, evaluations = solution.penalty, run.evaluations
            solution = express(run, solution, meme)
            if credit:
                credit(run, meme, penalty - solution.penalty, run.evaluations - evaluations)
        return solution

    def breed(parents, count):
        """Returns so many children, whose genes and memes have both been crossed and mutated."""
        children = []
        for _ in range(0, count, 2):
            a, b = pick(run, parents), pick(run, parents)
            for child, inherited in zip(mate(run, a, b), inherit(run, a, b, parents)):
                children.append(vary(run, child).with_memes(meme_mutation(run, inherited, pool, innovation)))
        return [improve(child) for child in children[:count]]

    # A school without constraints has no climbers, and so no memes.
    members = [
        improve(member.with_memes(tuple([run.random.choice(pool) for _ in range(memes) if pool])))
        for member in run.initial(population)
    ]
    for generation in run.generations():
        interval = _usual_interval(generation) if record_every == None else record_every
        if interval and (generation == 1 or generation % interval == 0):
            run.record("memes", concentration(members, pool))
        members = renew(run, members, breed)

def _usual_interval(generation):
    """Returns an interval between records that shows how a short run went, and keeps a long one small."""
    if generation <= 10:
        return 1
    return 5 if generation <= 50 else 50

def multimeme(**settings):
    """Returns the multimeme algorithm with some of the parameters of `evolve` set.

    Example:
        multimeme(memes = 12, inheritance = "random")
    """
    return configure(evolve, **settings)
