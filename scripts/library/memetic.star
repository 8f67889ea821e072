"""The generational loop of the thesis's memetic algorithm (chapter 7)."""

load("@pstt/breeding.star", "first_members", "mating", "note_span", "shown", "unchanged")
load("@pstt/learning.star", "learning")
load("@pstt/library-checks.star", "check_count", "check_functions", "check_improver")

def evolve(
        run,
        population = 50,
        selection = "tournament",
        crossover = "COURSESECTION_UX",
        mutation = "COURSESECTION_MT",
        improve = climb.vdhc(),
        replacement = "generational",
        crossover_rate = 1,
        initial = None,
        each_generation = None,
        improve_rate = 1,
        baldwinian = False,
        parallel = False,
        span = (0, 1)):
    """Evolves a population until the run is done.

    Args:
        run: the run.
        population: the number of members.
        selection: a selection, or its name in `select`.
        crossover: a crossover, or its name in `cross`; None for none.
        mutation: a mutation, or its name in `mutate`; None for none.
        improve: the improver that each new member goes through; None for a pure genetic algorithm.
        replacement: a replacement, or its name in `replace`.
        crossover_rate: the chance that two parents are crossed. Otherwise the children begin as their copies.
        initial: a function (run, size) that returns the first population, which is then improved; by default
            `run.initial`. A list of solutions is taken as it is, to go on from an earlier population.
        each_generation: a function (run, members) that sees the first population and each later one. If it returns
            a list, those solutions become the members.
        improve_rate: the chance that a new member is improved.
        baldwinian: whether members are judged as they were improved, but pass on the genes that they were born with.
        parallel: whether new members are improved on all threads, by `run.map`. That gives other results, which are
            the same on any number of threads. The improver then gets a run of its own, with its own
            `progress` and `state`.
        span: the part of a longer search, from 0 to 1, that this call covers, as on an island. Replacements read it
            through `overall_progress`.

    Returns:
        The last members, as a list.

    Example:
        evolve(trial_run(budget = budget(generations = 3)), population = 10, mutation = "VD_GRADE_MT")
    """
    check_count("population", population, least = 1)
    check_improver(improve)
    check_functions(each_generation = each_generation)
    note_span(run, span)

    improve = improve or unchanged
    improve_all = (lambda run, solutions: run.map(improve, solutions)) if parallel else None
    local_search = learning(improve, improve_rate, baldwinian, improve_all)
    pick = local_search.inheritable(select.named(selection))
    mate = mating(crossover, crossover_rate)
    vary = mutate.named(mutation or unchanged)
    renew = replace.named(replacement)

    def breed(parents, count):
        """Returns `count` children of the parents."""

        # A compiled selection need not look for changes in a tuple.
        mates = tuple(parents) if type(pick) == "selection" else parents
        children = []
        for _ in range(0, count, 2):
            children.extend(mate(run, pick(run, mates), pick(run, mates)))
        return local_search.learn(run, children[:count], vary)

    members = first_members(run, initial, population, local_search.learn, unchanged)
    members = shown(run, members, each_generation, unchanged)
    for _ in run.generations():
        run.observe(members)
        members = renew(run, members, breed)
        members = shown(run, members, each_generation, unchanged)
        local_search.keep_only(members)
    return members

def memetic(**settings):
    """Returns the memetic algorithm with some of the parameters of `evolve` set.

    Example:
        memetic(population = 100, mutation = "VD_GRADE_MT")
    """
    return configure(evolve, **settings)

# Results call the algorithm by this name, since other files have an `evolve` too.
_algorithm_names = {evolve: "memetic"}  # buildifier: disable=unused-variable
