"""A hill climber that judges each move in the script."""

load("@pstt/start.star", "constructed")

def algorithm(run, neighbourhood = "swap"):
    """Keeps the moves of one neighbourhood that raise nothing.

    Args:
        run: the run.
        neighbourhood: its name in `neighbours`.
    """
    work = run.edit(constructed(run))
    move = getattr(neighbours, neighbourhood)()
    for _ in run.stretch():
        if work.propose(move) <= 0.0:
            work.keep()
        else:
            work.undo()
