"""The thesis's multimeme algorithm (chapter 8), in which you can replace each part."""

load("@pstt/breeding.star", "first_members", "mating", "note_span", "shown", "unchanged")
load("@pstt/learning.star", "learning")
load(
    "@pstt/library-checks.star",
    "check_climbers",
    "check_functions",
    "check_inheritance",
    "check_inherited",
    "check_multimeme_count",
    "check_pool",
    "check_probability",
)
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
        record_every = None,
        crossover_rate = 1,
        initial = None,
        each_generation = None,
        improve_rate = 1,
        baldwinian = False,
        parallel = False,
        span = (0, 1)):
    """Evolves timetables together with the memes that improve them, until the run is done.

    Args:
        run: the run.
        population: the number of members.
        memes_per_member: the number of memes that each member carries; 0 if `schedule` supplies them.
        pool: all memes, as a list or dict for `memes_of`, or a function (school) that returns that.
        inheritance: "random", "SIM" (or "sim"), "longitudinal", or a function (run, a, b, population)
            that returns the memeplexes of two children.
        innovation_rate: the chance that an inherited meme is replaced by a random one.
        meme_mutation: a function (run, memes, pool, innovation_rate) that returns a memeplex.
        schedule: a function (run, solution) that returns the memes to apply; by default, the solution's own.
        express: a function (run, solution, meme) that returns the improved solution.
        credit: a function (run, meme, gain, evaluations) that is called after each application of a meme.
            It is told by how much the penalty fell, and how many evaluations that took.
        selection: a selection, or its name in `select`.
        crossover: a crossover, or its name in `cross`; None for none.
        mutation: a mutation, or its name in `mutate`; None for none.
        replacement: a replacement, or its name in `replace`.
        record_every: the number of generations between records of the memes' concentrations, which are recorded
            under the name "memes"; 0 for no records. By default it is 1 up to generation 10, 5 up to generation 50,
            and then 50. The first population and the last are recorded too.
        crossover_rate: the chance that two parents are crossed. Otherwise the children begin as their copies.
        initial: a function (run, size) that returns the first population, which is then improved; by default
            `run.initial`. A list of solutions is taken as it is, to go on from an earlier population.
        each_generation: a function (run, members) that sees the first population and each later one. If it returns
            a list, those solutions become the members.
        improve_rate: the chance that a new member is improved.
        baldwinian: whether members are judged as they were improved, but pass on the genes that they were born with.
        parallel: whether new members are improved on all threads, by `run.map`. That gives other results, which are
            the same on any number of threads. Then `express` gets a run of its own, while `schedule` is called
            before all of a generation's memes are applied, and `credit` after.
        span: the part of a longer search, from 0 to 1, that this call covers, as on an island. Replacements read it
            through `overall_progress`.

    Returns:
        The last members, as a list.

    Example:
        evolve(trial_run(budget = budget(generations = 3)), population = 10, memes_per_member = 2)
    """
    check_inheritance(inheritance, INHERITANCES)
    check_multimeme_count("population", population, least = 1)
    check_multimeme_count("memes_per_member", memes_per_member, least = 0 if schedule else 1)
    check_multimeme_count("record_every", record_every or 0, least = 0)
    check_probability("innovation_rate", innovation_rate)
    check_functions(meme_mutation = meme_mutation, schedule = schedule, express = express, credit = credit)
    check_functions(each_generation = each_generation)
    note_span(run, span)

    improve, improve_all = _improvers(schedule, express, credit)
    local_search = learning(improve, improve_rate, baldwinian, improve_all if parallel else None)
    pick = local_search.inheritable(select.named(selection))
    mate = mating(crossover, crossover_rate)
    vary = mutate.named(mutation or unchanged)
    renew = replace.named(replacement)
    inherit = _inheritance_for(inheritance)
    pool = _pool_for(run.school, pool, express)

    def breed(parents, count):
        """Returns `count` children, whose genes and memes have both been crossed and mutated."""

        # A compiled selection need not look for changes in a tuple.
        mates = tuple(parents) if type(pick) == "selection" else parents
        children = []
        for _ in range(0, count, 2):
            a, b = pick(run, mates), pick(run, mates)
            for child, inherited in zip(mate(run, a, b), inherit(run, a, b, parents)):
                mutant = vary(run, child)
                memes = meme_mutation(run, inherited, pool, innovation_rate)
                children.append(mutant.with_memes(memes))
        return local_search.learn(run, children[:count], unchanged)

    def equip(run, member):
        """Gives random memes to a member that has none."""
        if member.memes != None:
            return member
        return member.with_memes(tuple([run.random.choice(pool) for _ in range(int(memes_per_member)) if pool]))

    def record(members):
        """Records the concentrations, if they are wanted."""
        if record_every != 0:
            run.record("memes", concentration(members, pool))

    members = first_members(run, initial, population, local_search.learn, equip)
    members = shown(run, members, each_generation, equip)
    record(members)
    recorded = True
    for generation in run.generations():
        run.observe(members)
        members = renew(run, members, breed)
        members = shown(run, members, each_generation, equip)
        local_search.keep_only(members)
        recorded = generation % (record_every or _usual_interval(generation)) == 0
        if recorded:
            record(members)
    if not recorded:
        record(members)
    return members

def _improvers(schedule, express, credit):
    """Returns a function that improves one solution by memes, and one that improves many on all threads."""

    def memes_for(run, solution):
        """Returns the memes to apply."""
        return memes_of(schedule(run, solution)) if schedule and not run.done else solution.memes

    def improve(run, solution):
        """Improves one solution."""
        return _apply_memes(run, solution, memes_for(run, solution), express, credit)

    def repeat_own_memes(run, solution):
        """Is `improve` for the thesis's way of applying memes, which keeps them and stops when the run is done."""
        for meme in solution.memes:
            solution = repeat_climber(run, solution, meme)
        return solution

    def improve_apart(run, task):
        """Improves a solution on a thread, which can only note the credits, since what they change is frozen."""
        earned = []
        note = (lambda _run, *credited: earned.append(credited)) if credit else None
        return _apply_memes(run, task[0], task[1], express, note), earned

    def improve_all(run, solutions):
        """Improves many solutions, and then gives credit in their order."""
        outcomes = run.map(improve_apart, [(solution, memes_for(run, solution)) for solution in solutions])
        for _, earned in outcomes:
            for meme, gain, spent in earned:
                credit(run, meme, gain, spent)
        return [solution for solution, _ in outcomes]

    is_plain = express == repeat_climber and not schedule and not credit
    return repeat_own_memes if is_plain else improve, improve_all

def _apply_memes(run, solution, memes, express, credit):
    """Applies the memes in turn (Table 8.1), until the run is done."""
    carried = solution.memes
    for meme in memes:
        penalty, evaluations = solution.penalty, run.evaluations
        if run.done:
            break
        solution = express(run, solution, meme)
        if solution.memes == None:
            solution = solution.with_memes(carried)
        if credit:
            gain = penalty - solution.penalty
            spent = run.evaluations - evaluations

            # A meme that the end of the budget kept from doing anything is not judged.
            if spent or not run.done:
                credit(run, meme, gain, spent)
    return solution

def _pool_for(school, pool, express):
    """Returns the memes that the setting `pool` gives for a school."""
    from_function = type(pool) == "function"
    entries = pool(school) if from_function else pool
    check_pool(entries, school, from_function)
    memes = memes_of(entries)
    if express == repeat_climber:
        check_climbers(memes, school)
    return memes

def _inheritance_for(inheritance):
    """Returns the inheritance that has a name, or wraps a script's own so that it may return climbers as memes."""
    if type(inheritance) == "string":
        return INHERITANCES[inheritance]

    def inherit(run, a, b, population):
        """Returns the memeplexes of two children."""
        both = inheritance(run, a, b, population)
        check_inherited(both)
        return tuple(memes_of(both[0])), tuple(memes_of(both[1]))

    return inherit

def _usual_interval(generation):
    """Returns the interval between records. It grows, so that short runs have detail and long runs stay small."""
    if generation <= 10:
        return 1
    return 5 if generation <= 50 else 50

def multimeme(**settings):
    """Returns the multimeme algorithm with some of the parameters of `evolve` set.

    Example:
        multimeme(memes_per_member = 12, inheritance = "random")
    """
    return configure(evolve, **settings)

# Results call the algorithm by this name, since other files have an `evolve` too.
_algorithm_names = {evolve: "multimeme"}  # buildifier: disable=unused-variable
