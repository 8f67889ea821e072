"""The generational loop of the thesis's memetic algorithm (chapter 7)."""

load("@pstt/library-checks.star", "check_count", "check_improver")

def evolve(
        run,
        population = 50,
        selection = "tournament",
        crossover = "COURSESECTION_UX",
        mutation = "COURSESECTION_MT",
        improve = climb.vdhc(),
        replacement = "generational"):
    """Evolves a population until the run is done.

    Args:
        run: the run.
        population: the number of members.
        selection: a selection, or its name in `select`.
        crossover: a crossover, or its name in `cross`; None for none.
        mutation: a mutation, or its name in `mutate`; None for none.
        improve: the improver that each new member goes through; None for a pure genetic algorithm.
        replacement: a replacement, or its name in `replace`.

    Example:
        evolve(trial_run(budget = budget(generations = 3)), population = 10, mutation = "VD_GRADE_MT")
    """
    check_count("population", population, least = 1)
    check_improver(improve)

    pick = select.named(selection)
    mate = cross.named(crossover or "none")
    vary = mutate.named(mutation or _unchanged)
    improve = improve or _unchanged
    renew = replace.named(replacement)

    def breed(parents, count):
        """Returns `count` children of the parents."""

        # A compiled selection need not look for changes in a tuple.
        mates = tuple(parents) if type(pick) == "selection" else parents
        children = []
        for _ in range(0, count, 2):
            children.extend(mate(run, pick(run, mates), pick(run, mates)))
        return [improve(run, vary(run, child)) for child in children[:count]]

    members = [improve(run, member) for member in run.initial(population)]
    for _ in run.generations():
        members = renew(run, members, breed)

def _unchanged(_run, solution):
    """Stands in for a mutation or an improver that is left out."""
    return solution

def memetic(**settings):
    """Returns the memetic algorithm with some of the parameters of `evolve` set.

    Example:
        memetic(population = 100, mutation = "VD_GRADE_MT")
    """
    return configure(evolve, **settings)

# Results call the algorithm by this name, since other files have an `evolve` too.
_algorithm_names = {evolve: "memetic"}  # buildifier: disable=unused-variable
