"""Annealing in which a scripted neighbourhood has a fixed share of the draws."""

load("@pstt/anneal.star", "MIX", "temperatures")
load("@pstt/start.star", "constructed")

def earlier(work, meeting):
    """Sends a meeting to the hour before."""
    return bool(meeting.hour) and work.place(meeting, meeting.start - 1)

def algorithm(run, share = 0.02):
    """Anneals with that neighbourhood beside the usual ones.

    Args:
        run: the run.
        share: the part of the draws that it has.
    """
    hot, cold = temperatures(run.school.scale)
    walk = run.walk(constructed(run), [neighbours.custom(earlier)] + MIX)
    others = walk.shares[1:]
    walk.shares = (sum(others) * share / (1 - share),) + others
    for progress in run.stretch():
        walk.go(2000, temperature = hot * math.pow(cold / hot, progress))
