"""ma-vdhc with VDHC itself written in Starlark. The same seed gives the same timetable."""

load("@pstt/memetic.star", "memetic")

MAX_FAILURES = 10

def vdhc(run, solution):
    """Violation-directed hierarchical hill climbing (Tables 7.4 to 7.6).

    Args:
        run: the run.
        solution: the solution to improve.

    Returns:
        A solution that is no worse.
    """
    school = run.school
    work = run.edit(solution)
    max_successes = len(school.genes)
    level = school.whole
    successes, failures = 0, 0

    def violations(type):
        """Counts the violations of one type at the present level."""
        return work.count(type, level)

    def all_violations(other):
        """Counts the violations of all types at a level."""
        return work.count(None, other)

    for _ in range(max_successes + MAX_FAILURES):
        # Table 7.4: choose the more violated of two types, at a level that has violations.
        types = work.violated(level)
        if not types:
            level = school.whole
            types = work.violated(level)
            if not types:
                break
        chosen = run.random.tournament(types, highest = violations)

        # Table 7.5: keep what the type's climber did only if the penalty fell.
        if work.climb(chosen, level) < 0.0:
            work.keep()
            successes += 1
            if successes == max_successes:
                break
        else:
            work.undo()
            failures += 1

            # Table 7.6: go to the more violated of two levels just below, or to the whole school after a gene.
            below = level.children(school.family(chosen))
            level = run.random.tournament(below, highest = all_violations) if below else school.whole
            if failures == MAX_FAILURES:
                break
    return work.solution()

algorithm = memetic(improve = vdhc)
