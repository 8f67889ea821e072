"""First timetables for a search to begin at."""

def constructed(run, pack_share = 0.8, fit_share = 0.95, refit_share = 0.6):
    """Returns a timetable that is built with the most constrained lessons first.

    A school without soft rules is then rid of clashes by a search that is made for that. One that
    `suits_fitting` is `fitted` instead.

    Args:
        run: the run.
        pack_share: the most that this search may take of what is left of the budget.
        fit_share: the `share` of `fitted`, or 0 never to fit.
        refit_share: as for `fitted`.

    Returns:
        A solution.

    Example:
        constructed(run) < solution  # => True
    """
    if fit_share and suits_fitting(run.school):
        return fitted(run, fit_share, refit_share)
    start = search.construct()(run, run.initial(1)[0])
    if pack_share and not run.school.scale.most_soft:
        start = search.pack(share = pack_share)(run, start)
    return start

def suits_fitting(school):
    """Says whether hard rules tie a school's meetings to each other, while every split is given.

    Construction looks only at clashes and closed hours, and leaves such rules for a search to mend. Fitting keeps
    them from the start, but cannot change a split. Nearly all schools from FET are of this sort.

    Args:
        school: a school.

    Returns:
        True or False.

    Example:
        suits_fitting(school)  # => False
        suits_fitting(school.with_week_rule("DAYS", any, "instructor", most = 4, hard = True))  # => True
    """
    shapes = [school.shape_of(type) for type in school.types if school.is_hard(type)]
    tied = any([shape in ("day", "week", "pair", "slots") for shape in shapes])
    return tied and all([len(gene.splits) == 1 for gene in school.genes])

def fitted(run, share = 0.95, refit_share = 0.6):
    """Returns a timetable that is built one meeting at a time without breaking a hard rule, if that succeeds.

    Args:
        run: the run.
        share: the most that this may take of what is left of the budget.
        refit_share: the most of what is left then that goes to fitting in again the meetings that break soft rules.

    Returns:
        A solution.

    Example:
        fitted(run, refit_share = 0).hard  # => 0
    """
    start = search.fit(share = share)(run, run.initial(1)[0])
    if refit_share and start.soft and not start.hard:
        start = search.fit(also_soft = True, share = refit_share)(run, start)
    return start
