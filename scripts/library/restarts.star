"""Restarts, which renew a population that has stopped improving."""

load("@pstt/library-checks.star", "check_count", "check_functions")

def restarting(replacement = "generational", patience = 20, keep = 1, fresh = None):
    """Returns a replacement that acts as another does, but starts anew when the best member stops improving.

    A restart keeps the best members, and breeds all others from fresh solutions, so they go through the improver.

    Args:
        replacement: a replacement, or its name in `replace`.
        patience: the generations without a better best member after which it restarts.
        keep: how many members survive a restart. At least one does not.
        fresh: a function (run, member) that returns a solution to take a member's place, such as a heavy mutation.
            By default that is a random one. It gets the member's memes.

    Returns:
        The replacement.

    Example:
        restarting("steady-state", patience = 50)(run, population, lambda _, count: run.initial(count))
    """
    check_count("patience", patience, least = 1)
    check_count("keep", keep, least = 0)
    check_functions(fresh = fresh)
    renew = replace.named(replacement)
    fresh = fresh or (lambda run, _member: run.random_solution())

    def renew_or_restart(run, members, breed):
        """Returns the next members."""

        # The count is the run's, since many runs may share one replacement.
        best, stalled = run.state.pop(renew_or_restart, (None, 0))
        if not best or min(members) < best:
            best, stalled = min(members), 0
        if stalled < patience:
            run.state[renew_or_restart] = (best, stalled + 1)
            return renew(run, members, breed)
        kept = sorted(members)[:min(int(keep), len(members) - 1)]
        strangers = [fresh(run, member).with_memes(member.memes) for member in members]
        return kept + list(breed(strangers, len(members) - len(kept)))

    return renew_or_restart
