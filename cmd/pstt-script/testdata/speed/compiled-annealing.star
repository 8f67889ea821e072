"""The annealer that is steered from Go, with the start, the mix and the replicas of `annealing`."""

load("@pstt/anneal.star", "MIX")
load("@pstt/start.star", "constructed")

def algorithm(run):
    """Builds a timetable and anneals it."""
    search.anneal(MIX, replicas = 24)(run, constructed(run))
