"""Eight walks that `run.map` shares out among the threads."""

load("@pstt/anneal.star", "anneal")

def algorithm(run):
    """Anneals each from a random timetable."""
    return min(run.map(anneal, run.initial(8)))
