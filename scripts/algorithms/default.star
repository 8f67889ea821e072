"""The strongest algorithm: simulated annealing on moves, swaps and re-splits."""

def algorithm(run):
    """Anneals one solution for the whole budget."""
    search.anneal()(run, run.initial(1)[0])
