"""Replacements that keep a population diverse, or renew one that has stopped improving.

Their distance counts meetings, so it ignores interchangeable ones.
"""

load("@pstt/library-checks.star", "check_count", "check_functions", "check_probability")
load("@pstt/migration.star", "overall_progress")

def crowding(children = None):
    """Returns a replacement in which each child competes only with the member that is most like it (De Jong).

    The child takes that member's place unless it is worse.

    Args:
        children: the number of children in a generation; by default as many as there are members.

    Returns:
        The replacement.

    Example:
        len(crowding()(run, population, lambda _, count: run.initial(count))) == len(population)  # => True
    """
    _check_children(children)

    def crowd(_run, members, breed):
        """Returns the next members."""
        survivors = list(members)
        for child in breed(members, children or len(members)):
            distances = _distances(child, survivors)
            rival = distances.index(min(distances))
            if child <= survivors[rival]:
                survivors[rival] = child
        return survivors

    return crowd

def biased_fitness(elites = 2, closest = 3, children = None):
    """Returns a replacement that ranks members and children by both cost and distance, as Vidal's HGS does.

    It removes one at a time: a copy of another if there is one, or else the one with the worst sum of both ranks.

    Args:
        elites: about so many of the best are safe, however alike they are. The very best always is.
        closest: a solution's distance is the mean of those to so many of its nearest neighbours.
        children: the number of children in a generation; by default as many as there are members.

    Returns:
        The replacement.

    Example:
        min(population) in biased_fitness()(run, population, lambda parents, count: [max(parents)] * count)  # => True
    """
    check_count("elites", elites, least = 0)
    check_count("closest", closest, least = 1)
    _check_children(children)

    def thin_out(_run, members, breed):
        """Returns the next members, the best first."""
        ranked = sorted(list(members) + list(breed(members, children or len(members))))

        # Each solution has a list of pairs of a distance and another's rank, the nearest first.
        others = {i: [] for i in range(len(ranked))}
        for i, solution in enumerate(ranked):
            for j, distance in enumerate(_distances(solution, ranked[:i])):
                others[i].append((distance, j))
                others[j].append((distance, i))
        others = {i: sorted(pairs) for i, pairs in others.items()}
        for _ in range(len(ranked) - len(members)):
            loser = _least_fit(others, elites, int(closest))
            for distance, i in others.pop(loser):
                others[i].remove((distance, loser))
        return [ranked[i] for i in others]

    return thin_out

def _least_fit(others, elites, closest):
    """Returns the rank of the solution of the worst biased fitness."""
    living = others.keys()
    copies = [i for i in living if others[i][0][0] == 0]
    if copies:
        return copies[-1]
    most_remote_first = sorted(living, key = lambda i: -sum([distance for distance, _ in others[i][:closest]]))
    weight = max(0, 1 - elites / len(living))
    scores = {i: weight * place for place, i in enumerate(most_remote_first)}
    return max([(place + scores[i], i) for place, i in enumerate(living) if place > 0])[1]

def shrinking_distance(distance = 0.5, children = None):
    """Returns a replacement whose survivors keep a least distance, which shrinks to 0 over the budget (Segura).

    The population thus explores at first and converges at the end, however long the budget is.

    Args:
        distance: the least distance at the beginning, as a share of the school's meetings.
        children: the number of children in a generation; by default as many as there are members.

    Returns:
        The replacement.

    Example:
        min(population) in shrinking_distance()(run, population, lambda parents, _: parents)  # => True
    """
    check_probability("distance", distance)
    _check_children(children)

    def space_out(run, members, breed):
        """Returns the next members."""
        candidates = list(breed(members, children or len(members))) + list(members)
        return spaced(candidates, len(members), distance * len(members[0].meetings()) * (1 - overall_progress(run)))

    return space_out

def restarting(replacement = "generational", patience = 20, elites = 1, fresh = None):
    """Returns a replacement that acts as another does, but starts anew when the best member stops improving.

    A restart keeps the best members, and breeds all others from fresh solutions, so they go through the improver.

    Args:
        replacement: a replacement, or its name in `replace`.
        patience: the generations without a better best member after which it restarts.
        elites: how many members survive a restart. At least one does not.
        fresh: a function (run, member) that returns a solution to take a member's place, such as a heavy mutation.
            By default that is a random one. It gets the member's memes.

    Returns:
        The replacement.

    Example:
        restarting("steady-state", patience = 50)(run, population, lambda _, count: run.initial(count))
    """
    check_count("patience", patience, least = 1)
    check_count("elites", elites, least = 0)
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
        kept = sorted(members)[:min(int(elites), len(members) - 1)]
        strangers = [fresh(run, member).with_memes(member.memes) for member in members]
        return kept + list(breed(strangers, len(members) - len(kept)))

    return renew_or_restart

def spaced(candidates, count, least):
    """Chooses the best solutions that are at least some distance from all that were chosen before them.

    When none is that far away, it chooses the farthest. Of two that cost the same, it prefers the earlier.

    Args:
        candidates: solutions.
        count: how many to choose.
        least: the distance, in meetings.

    Returns:
        A list that begins with the best candidate.

    Example:
        best, worst = min(population), max(population)
        spaced([best, best, worst], 2, least = 1) == [best, worst]  # => True
    """
    waiting = sorted(candidates)
    gaps = [math.inf for _ in waiting]
    chosen = []
    for _ in range(min(count, len(waiting))):
        far_enough = [i for i, gap in enumerate(gaps) if gap >= least]
        i = far_enough[0] if far_enough else gaps.index(max(gaps))
        chosen.append(waiting.pop(i))
        gaps.pop(i)
        gaps = [min(pair) for pair in zip(gaps, _distances(chosen[-1], waiting))]
    return chosen

def _distances(solution, others):
    """Returns a solution's distance from each of some others."""
    return [solution.distance(other, by = "meetings") for other in others]

def _check_children(children):
    """Fails unless the setting `children` is None or a count."""
    if children != None:
        check_count("children", children, least = 1)
