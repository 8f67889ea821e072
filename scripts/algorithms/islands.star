"""A population algorithm on islands, which use all threads and send each other their best members."""

load("@pstt/migration.star", "evolve_on_islands", "ring")

NAMES = [
    "ga",
    "ma-diverse",
    "ma-no-crossover",
    "ma-random-hc",
    "ma-vdhc",
    "ma-vdhc-strong",
    "multimeme-1",
    "multimeme-12",
    "multimeme-strong",
    "self-generating",
]

# A run cannot load files, so the names are looked up here.
NAMED = {name: load_algorithm(name) for name in NAMES}

def algorithm(run, method = "multimeme-strong", islands = 2, epochs = 4, migrants = 1, migration = ring):
    """Runs an algorithm on islands. Unless the budget is in seconds, the result is the same on any number of threads.

    Args:
        run: the run.
        method: one of `NAMES`, or an algorithm that has the parameters `initial` and `span` and returns its last
            members, as those of `memetic` and `multimeme` do.
        islands: the number of islands, which divide the budget.
        epochs: the number of equal parts of the budget, between which members migrate.
        migrants: how many members an island sends.
        migration: a function (run, populations, migrants) that returns the islands' new populations.

    Returns:
        The last members of all islands, as one list.
    """
    if type(method) == "string":
        if method not in NAMED:
            fail("method: got %r, want a function or one of %s" % (method, ", ".join(NAMES)))
        method = NAMED[method]
    return evolve_on_islands(run, method, islands, epochs, migrants, migration)
