"""ma-vdhc with VDHC itself in Starlark: the same seed gives the same timetable."""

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
    school, work = run.school, run.edit(solution)
    whole, max_successes = school.whole, len(school.genes)
    count, violated, climb_on, keep, undo = work.count, work.violated, work.climb, work.keep, work.undo
    tournament, family = run.random.tournament, school.family
    level, successes, failures = whole, 0, 0

    def violations(type):
        """Counts a type at the present level."""
        return count(type, level)

    def all_violations(other):
        """Counts all types at a level."""
        return count(None, other)

    for _ in range(max_successes + MAX_FAILURES):
        # Table 7.4: the more violated of two types, at a level that has violations.
        types = violated(level)
        if not types:
            level = whole
            types = violated(level)
            if not types:
                break
        at_top = level == whole
        chosen = tournament(types, highest = count if at_top else violations)

        # Table 7.5: keep what the type's climber did only if the penalty fell.
        if climb_on(chosen, level) < 0.0:
            keep()
            successes += 1
            if successes == max_successes:
                break
        else:
            undo()
            failures += 1

            # Table 7.6: the more violated of two levels just below, or the whole school after a gene.
            below = level.children(family(chosen) if at_top else None)
            level = tournament(below, highest = all_violations) if below else whole
            if failures == MAX_FAILURES:
                break
    return work.solution()

algorithm = memetic(improve = vdhc)
