"""The island model: populations that evolve apart on all threads, and now and then send each other members."""

load("@pstt/library-checks.star", "check_count", "check_functions", "check_members")

def ring(_run, populations, migrants):
    """Sends copies of each island's best members to the next island, where they replace the worst if they are better.

    Example:
        ranked = sorted(population)
        ring(run, [ranked[:2], ranked[2:4]], 1) == [ranked[:2], [ranked[0], ranked[2]]]  # => True
    """
    return [_settled(members, sorted(populations[i - 1])[:migrants]) for i, members in enumerate(populations)]

def broadcast(_run, populations, migrants):
    """Sends copies of the best members of all to every island, which makes the islands alike sooner than `ring` does.

    Example:
        ranked = sorted(population)
        broadcast(run, [[member] for member in ranked[:3]], 1) == [ranked[:1]] * 3  # => True
    """
    best = sorted([member for members in populations for member in members])[:migrants]
    return [_settled(members, best) for members in populations]

def _settled(members, arrivals):
    """Returns an island's members after some have arrived, the best first. It has as many as before."""
    return sorted(list(members) + [arrival for arrival in arrivals if arrival not in members])[:len(members)]

def evolve_on_islands(run, algorithm, islands = 4, epochs = 10, migrants = 1, migration = ring):
    """Runs an algorithm on islands until the run is done, with a migration between every two epochs.

    The islands divide the budget. Unless that is in seconds, the result is the same on any number of threads.

    Args:
        run: the run.
        algorithm: an algorithm that returns its last members, and has the parameters `initial` and `span`. In each
            epoch it gets its island's members, at first None, and the epoch's part of the way from 0 to 1.
        islands: the number of islands.
        epochs: the number of equal parts of the budget.
        migrants: how many members an island sends.
        migration: a function (run, populations, migrants) that returns the islands' new populations.

    Returns:
        The last members of all islands, as one list.

    Example:
        len(evolve_on_islands(run, configure(load_algorithm("ga"), population = 5), islands = 2))  # => 10
    """
    check_count("islands", islands, least = 1)
    check_count("epochs", epochs, least = 1)
    check_count("migrants", migrants, least = 0)
    check_functions(algorithm = algorithm, migration = migration)

    def live(run, task):
        """Gives one island one epoch."""
        members, span = task
        return check_members("the result of algorithm", configure(algorithm, initial = members, span = span)(run))

    populations = [None] * int(islands)
    for epoch in range(int(epochs)):
        span = (epoch / epochs, (epoch + 1) / epochs)
        populations = run.map(live, [(members, span) for members in populations], share = 1 / (epochs - epoch))
        if run.done or epoch + 1 == epochs:
            break
        populations = migration(run, populations, int(migrants))
    return [member for members in populations for member in members]

def overall_progress(run):
    """Returns `run.progress`, or on an island of `memetic` or `multimeme` how far all epochs have come.

    Example:
        overall_progress(run) == run.progress  # => True
    """
    first, last = run.state.get("span", (0, 1))
    return first + (last - first) * run.progress
