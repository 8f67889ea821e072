"""Path relinking (Glover), which looks for good timetables on the way from one to another."""

load("@pstt/library-checks.star", "check_count", "check_probability")

def path_relinking(nearest = 0.25, farthest = 0.5, candidates = 3):
    """Returns a crossover that goes from each parent towards the other, as `relink` does with these settings.

    Example:
        daughter, son = path_relinking(candidates = 1)(run, population[0], population[1])
    """
    _check(nearest, farthest, candidates)

    def relink_both(run, a, b):
        """Returns a child that is nearer to `a`, and one that is nearer to `b`."""
        return relink(run, a, b, nearest, farthest, candidates), relink(run, b, a, nearest, farthest, candidates)

    return relink_both

def relink(run, solution, guide, nearest = 0.25, farthest = 0.5, candidates = 3):
    """Goes from a solution towards a guide, and returns the timetable of the lowest penalty on a part of the path.

    Each step gives one gene the guide's allele. Kempe chains first clear the way, so a step seldom adds a clash.

    Args:
        run: the run.
        solution: where the path begins.
        guide: where it leads.
        nearest: where the part begins, as a share of the genes in which the two differ.
        farthest: where it ends.
        candidates: each step is the cheapest of so many random ones.

    Returns:
        A solution, which may be worse than both.

    Example:
        relink(run, solution, population[1]).distance(population[1]) < solution.distance(population[1])  # => True
    """
    _check(nearest, farthest, candidates)
    waiting = run.random.sample(solution.differences(guide))
    first, last = math.ceil(nearest * len(waiting)), math.ceil(farthest * len(waiting))
    work = run.edit(solution)

    def price(gene):
        """Returns how a gene's step would change the penalty."""
        _step(work, gene, guide)
        change = work.change
        work.undo()
        return change

    best = solution if first == 0 else None
    for steps in range(1, last + 1):
        if run.done:
            break
        gene = run.random.tournament(waiting, candidates, lowest = price) if candidates > 1 else waiting[0]
        waiting.remove(gene)
        _step(work, gene, guide)
        work.keep()
        if steps >= first and (not best or work.penalty < best.penalty):
            best = work.solution()
    return best or solution

def _step(work, gene, guide):
    """Gives a gene the guide's allele, after moving what is in the way to the places that it leaves."""
    models = guide.meetings(gene)
    wanted = [model.start for model in models]
    present = [meeting.start for meeting in work.meetings(gene)]
    for model in [model for model in models if model.start not in present]:
        for meeting in work.meetings(gene):
            if meeting.length == model.length and meeting.start not in wanted and model.start in work.starts(meeting):
                work.propose(neighbours.kempe(), meeting, model.start)
                break
    work.take(gene, guide)

def _check(nearest, farthest, candidates):
    """Fails unless the settings describe a part of a path."""
    check_probability("nearest", nearest)
    check_probability("farthest", farthest)
    check_count("candidates", candidates, least = 1)
    if nearest > farthest:
        fail("nearest: got %r, want no more than farthest, which is %r" % (nearest, farthest))
