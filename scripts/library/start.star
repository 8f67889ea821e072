"""First timetables for a search to begin at."""

def constructed(run, pack_share = 0.8):
    """Returns a timetable that is built with the most constrained lessons first.

    A school without soft rules is then rid of clashes by a search that is made for that.

    Args:
        run: the run.
        pack_share: the most that this search may take of what is left of the budget.

    Returns:
        A solution.

    Example:
        constructed(run) < solution  # => True
    """
    start = search.construct()(run, run.initial(1)[0])
    if pack_share and not run.school.scale.most_soft:
        start = search.pack(share = pack_share)(run, start)
    return start
