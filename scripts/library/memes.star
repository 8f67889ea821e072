"""Memes, and the thesis's ways of passing them from parents to children (chapters 6 and 8).

A meme is a struct with a `name`. The memes that the function `meme` makes also have a `climber` and `max_failures`.
A memeplex is a tuple of memes, which a solution carries as `solution.memes`.
"""

load("@pstt/library-checks.star", "check_distinct_names", "check_struct_meme")

_USUAL_FAILURES = 10
_CLIMBERS = ("function", "climber", "search", "neighbourhood")

def meme(climber, max_failures = 10, name = None):
    """Returns the meme that repeats a climber until it has failed `max_failures` times, as `climb.repeat` does.

    A search is repeated too, and spends its `evaluations` each time. With ten failures it often runs thirty times,
    so give a search `max_failures = 1`. An improver such as `climb.vdhc()` is applied only once.

    Example:
        meme("EC1", 5).name  # => "HC_EC1 x5"
    """
    if type(climber) == "improver":
        if max_failures != _USUAL_FAILURES:
            fail("max_failures: an improver is applied once, and has its own limits")
        return struct(name = name or str(climber), climber = climber, max_failures = None)
    name = name or "%s x%d" % (climb.custom(climber).name, max_failures)
    return struct(name = name, climber = climber, max_failures = max_failures)

def thesis_pool(school):
    """Returns a meme for each climber of a school and each limit from 5 to 10 failures.

    Example:
        len(thesis_pool(school))  # => 72
    """
    return [meme(type, failures) for type in school.types for failures in range(5, 11)]

def memes_of(pool):
    """Returns the memes of a list, or of a dict that names them. Different memes must have different names.

    An entry may be anything that `meme` takes as a climber. It may also be a struct, which keeps its own fields and
    is given those of a meme that it lacks.

    Example:
        memes = memes_of(["EC1", struct(climber = "EC2", max_failures = 3)])
        [each.name for each in memes]  # => ["EC1", "HC_EC2 x3"]
        memes_of({"small": neighbours.ruin(size = 2)})[0].name  # => "small"
    """
    if type(pool) == "dict":
        memes = [_completed(entry) + struct(name = str(name)) for name, entry in pool.items()]
    else:
        memes = [_completed(entry) for entry in pool]
    check_distinct_names(memes)
    return memes

def _completed(entry):
    """Returns an entry of a pool as a meme."""
    if type(entry) in ("string", "improver"):
        return meme(entry, name = str(entry))
    if type(entry) in _CLIMBERS:
        return meme(entry, name = climb.custom(entry).name)
    check_struct_meme(entry)
    if hasattr(entry, "climber") and not (hasattr(entry, "name") and hasattr(entry, "max_failures")):
        return meme(entry.climber, getattr(entry, "max_failures", _USUAL_FAILURES)) + entry
    if hasattr(entry, "name"):
        return entry
    return struct(name = str(entry)) + entry

def repeat_climber(run, solution, meme):
    """Applies a meme as Table 8.1 does: repeats its climber until that has failed `max_failures` times.

    Example:
        better = repeat_climber(run, solution, meme("EC2", 5))
    """
    if type(meme.climber) == "improver":
        return meme.climber(run, solution)
    return climb.repeat(meme.climber, meme.max_failures)(run, solution)

def inherit_randomly(run, a, b, _population):
    """Returns the parents' memeplexes, with the memes at each position swapped with probability one half.

    Example:
        inherit_randomly(run, solution.with_memes((1,)), solution.with_memes((1,)), population)  # => ((1,), (1,))
    """
    chance = run.random.chance
    pairs = [pair[::-1] if chance(0.5) else pair for pair in zip(a.memes, b.memes)]
    first, second = zip(*pairs) if pairs else ((), ())
    return first, second

def inherit_from_fitter(run, a, b, _population):
    """Returns the fitter parent's memeplex for both children, which is SIM (Table 6.1). A coin settles a tie.

    Example:
        fitter = climb.vdhc()(run, solution).with_memes(("good",))
        inherit_from_fitter(run, solution.with_memes(("poor",)), fitter, population)[0]  # => ("good",)
    """
    donor = a if a.penalty < b.penalty else b
    if a.penalty == b.penalty and run.random.chance(0.5):
        donor = a
    return donor.memes, donor.memes

def inherit_longitudinally(run, _a, _b, population):
    """Returns the memeplexes of two members that each won a tournament, and need not be the parents (section 6.1).

    Example:
        carriers = [member.with_memes(("same",)) for member in population]
        inherit_longitudinally(run, carriers[0], carriers[1], carriers)[1]  # => ("same",)
    """
    teacher = select.tournament(size = 2)
    return teacher(run, population).memes, teacher(run, population).memes

INHERITANCES = {
    "random": inherit_randomly,
    "sim": inherit_from_fitter,
    "SIM": inherit_from_fitter,
    "longitudinal": inherit_longitudinally,
}

def innovate(run, memes, pool, rate):
    """Returns a memeplex in which each meme is replaced, with probability `rate`, by a random one of the pool.

    Example:
        innovate(run, ("old", "old"), ["new"], 1)  # => ("new", "new")
    """
    random = run.random
    return tuple([random.choice(pool) if random.chance(rate) else kept for kept in memes])

def concentration(population, pool = ()):
    """Returns a dict from each meme's name to its share of all the memes that a population carries.

    The memes of `pool` are listed even if no member carries them.

    Example:
        a, b, c = memes_of(["EC1", "EC2", "EC3"])
        carrier = solution.with_memes((a, a, a, b))
        concentration([carrier], pool = [c])  # => {"EC3": 0.0, "EC1": 0.75, "EC2": 0.25}
    """
    carried = [each.name for member in population for each in member.memes]
    counts = {each.name: 0 for each in pool}
    for name in carried:
        counts[name] = counts.get(name, 0) + 1
    return {name: count / max(1, len(carried)) for name, count in counts.items()}
