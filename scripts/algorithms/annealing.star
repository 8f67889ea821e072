"""Annealing on the edge of feasibility, with its temperatures, weights, mix and replicas in Starlark."""

load("@pstt/anneal.star", "MIX", "anneal")
load("@pstt/start.star", "constructed")

def algorithm(run, mix = MIX, hot = None, cold = None, replicas = 24):
    """Builds a timetable and anneals it for the whole budget.

    Args:
        run: the run.
        mix: the neighbourhoods.
        hot: the first temperature, in units of the penalty; by default it comes from the school's weights.
        cold: the last one.
        replicas: how many timetables may cool together, if the budget is long for the school.
    """
    anneal(run, constructed(run), mix, hot, cold, replicas)
