"""Which new members go through local search, on how many threads, and whether they pass on what it taught them.

Only the library should load it, since it may change.
"""

load("@pstt/breeding.star", "unchanged")
load("@pstt/library-checks.star", "check_probability")

def learning(improve, rate = 1, baldwinian = False, improve_all = None):
    """Returns the local search of one population, as a struct of three functions.

    - `learn(run, solutions, prepare)` puts each solution through `prepare(run, solution)`, such as a mutation, and
      then through the improver. It returns the results.
    - `inheritable(pick)` turns a selection into one that returns what the selected member passes on.
    - `keep_only(members)` forgets all other solutions.

    Args:
        improve: an improver.
        rate: the chance that a solution is improved.
        baldwinian: whether a member is judged by its improved timetable, but passes on the one that it was born with.
            Otherwise learning is Lamarckian: the member passes on the improved timetable.
        improve_all: a function (run, solutions) that takes the improver's place, and improves them all at once.

    Returns:
        The struct.
    """
    check_probability("improve_rate", rate)
    born_as = {}

    def learn(run, solutions, prepare):
        """Returns the solutions, prepared and improved."""
        if rate == 1 and not baldwinian and not improve_all:
            if unchanged in (prepare, improve):
                change = improve if prepare == unchanged else prepare
                return [change(run, solution) for solution in solutions]
            return [improve(run, prepare(run, solution)) for solution in solutions]
        born = [prepare(run, solution) for solution in solutions]
        chosen = [i for i in range(len(born)) if rate == 1 or run.random.chance(rate)]
        pupils = [born[i] for i in chosen]
        taught = improve_all(run, pupils) if improve_all and pupils else [improve(run, pupil) for pupil in pupils]
        grown = list(born)
        for i, solution in zip(chosen, taught):
            grown[i] = solution
            if baldwinian:
                born_as[solution] = born[i]
        return grown

    def inheritable(pick):
        """Returns a selection of what members pass on."""

        def pick_as_born(run, members):
            """Returns the timetable that the selected member was born with, and the memes that it has now."""
            member = pick(run, members)
            return born_as.get(member, member).with_memes(member.memes)

        return pick_as_born if baldwinian else pick

    def keep_only(members):
        """Forgets how those who are no longer members were born."""
        if born_as:
            living = {member: born_as[member] for member in members if member in born_as}
            born_as.clear()
            born_as.update(living)

    return struct(learn = learn, inheritable = inheritable, keep_only = keep_only)
