"""Memes, and the ways in which the thesis hands them on (chapters 6 and 8).

A meme is any value; the thesis's is a struct of a climber and a number of failures, and a climber alone will do too.
A memeplex is a tuple of memes, which a solution carries as `solution.memes`.
"""

def thesis_meme(type, failures):
    """Returns the meme that repeats a climber, or that of a type, until it has failed so many times.

    Example:
        thesis_meme("EC1", 5).name  # => "HC_EC1 x5"
    """
    return struct(name = "%s x%d" % (climb.custom(type).name, failures), climber = type, failures = failures)

def thesis_pool(school):
    """Returns a meme for each climber of a school and each limit from 5 to 10 failures.

    Example:
        len(thesis_pool(school))  # => 72
    """
    return [thesis_meme(type, failures) for type in school.types for failures in range(5, 11)]

def repeat_climber(run, solution, meme):
    """Applies a meme as Table 8.1 does: its `climber` is repeated until it has had its `failures`.

    A meme that is itself a climber, or the name of a constraint type, has ten failures.

    Example:
        better = repeat_climber(run, solution, thesis_meme("EC2", 5))
    """
    if type(meme) != "struct":
        return climb.repeat(meme)(run, solution)
    return climb.repeat(meme.climber, meme.failures)(run, solution)

def inherit_randomly(run, a, b, _population):
    """Returns two memeplexes that trade each meme of the parents' with probability one half.

    Example:
        inherit_randomly(run, solution.with_memes((1,)), solution.with_memes((1,)), population)  # => ((1,), (1,))
    """
    pairs = [pair[::-1] if run.random.chance(0.5) else pair for pair in zip(a.memes, b.memes)]
    return tuple([pair[0] for pair in pairs]), tuple([pair[1] for pair in pairs])

def inherit_from_fitter(run, a, b, _population):
    """Returns the fitter parent's memeplex for both children, or either's in a tie: SIM (Table 6.1).

    Example:
        fitter = climb.vdhc()(run, solution).with_memes(("good",))
        inherit_from_fitter(run, solution.with_memes(("poor",)), fitter, population)[0]  # => ("good",)
    """
    donor = a if a.penalty < b.penalty else b
    if a.penalty == b.penalty and run.random.chance(0.5):
        donor = a
    return donor.memes, donor.memes

def inherit_longitudinally(run, _a, _b, population):
    """Returns the memeplexes of two members that won a tournament, parents or not (6.1).

    Example:
        carriers = [member.with_memes(("same",)) for member in population]
        inherit_longitudinally(run, carriers[0], carriers[1], carriers)[1]  # => ("same",)
    """
    teacher = select.tournament(size = 2)
    return teacher(run, population).memes, teacher(run, population).memes

INHERITANCES = {
    "random": inherit_randomly,
    "sim": inherit_from_fitter,
    "longitudinal": inherit_longitudinally,
}

def innovate(run, memes, pool, rate):
    """Returns a memeplex in which each meme is, with probability `rate`, a random one of the pool.

    Example:
        innovate(run, ("old", "old"), ["new"], 1)  # => ("new", "new")
    """
    random = run.random
    return tuple([random.choice(pool) if random.chance(rate) else meme for meme in memes])

def concentration(population, pool = ()):
    """Returns each meme's share of all that a population carries, by its `name` or its text.

    Example:
        concentration([solution.with_memes(("a", "a", "a", "b"))], pool = ["c"])  # => {"c": 0.0, "a": 0.75, "b": 0.25}
    """
    carried = [_name(meme) for member in population for meme in member.memes]
    counts = {_name(meme): 0 for meme in pool}
    for name in carried:
        counts[name] = counts.get(name, 0) + 1
    return {name: count / max(1, len(carried)) for name, count in counts.items()}

def _name(meme):
    """Returns what a meme is called in plots."""
    if type(meme) == "function":
        return climb.custom(meme).name
    return meme.name if hasattr(meme, "name") else str(meme)
