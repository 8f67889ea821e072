"""Memes, and the ways in which the thesis hands them on (chapters 6 and 8).

A meme is a struct with a `name`. Those of `meme` also have a `climber` and its `max_failures`.
A memeplex is a tuple of memes, which a solution carries as `solution.memes`.
"""

_USUAL_FAILURES = 10
_CLIMBERS = ("string", "function", "climber", "search", "neighbourhood", "improver")

def meme(climber, max_failures = 10, name = None):
    """Returns the meme that repeats a climber until it has failed so many times, as `climb.repeat` does.

    A search is repeated too, and spends its `evaluations` each time: with ten failures that is often
    thirty times as many in all, so give it `max_failures = 1`. An improver such as `climb.vdhc()` is applied once.

    Example:
        meme("EC1", 5).name  # => "HC_EC1 x5"
    """
    if type(climber) == "improver":
        if max_failures != _USUAL_FAILURES:
            fail("max_failures: an improver is applied once, and has its own limits")
        return struct(name = name or str(climber), climber = climber, max_failures = None)
    return struct(name = name or "%s x%d" % (climb.custom(climber).name, max_failures), climber = climber, max_failures = max_failures)

def thesis_pool(school):
    """Returns a meme for each climber of a school and each limit from 5 to 10 failures.

    Example:
        len(thesis_pool(school))  # => 72
    """
    return [meme(type, failures) for type in school.types for failures in range(5, 11)]

def memes_of(pool):
    """Returns the memes of a list, or of a dict that names them. Different memes must have different names.

    Each entry is what `meme` takes as a climber, or a struct, which keeps its fields and gains those that it lacks.

    Example:
        [each.name for each in memes_of(["EC1", struct(climber = "EC2", max_failures = 3)])]  # => ["EC1", "HC_EC2 x3"]
        memes_of({"small": neighbours.ruin(size = 2)})[0].name  # => "small"
    """
    if type(pool) == "dict":
        memes = [_completed(entry) + struct(name = str(name)) for name, entry in pool.items()]
    else:
        memes = [_completed(entry) for entry in pool]
    first = {}
    for each in memes:
        if first.setdefault(each.name, each) != each:
            fail("two different memes are called %r; name them with a dict, as in {\"small\": a, \"large\": b}, or with meme(climber, name = \"small\")" % each.name)
    return memes

def _completed(entry):
    """Returns an entry of a pool as a meme."""
    if type(entry) in _CLIMBERS:
        return meme(entry, name = str(entry) if type(entry) in ("string", "improver") else climb.custom(entry).name)
    if type(entry) != "struct":
        fail("a meme: got %s, want a climber, an improver, or a struct such as struct(name = \"mine\", size = 3)" % type(entry))
    if hasattr(entry, "climber") and not (hasattr(entry, "name") and hasattr(entry, "max_failures")):
        return meme(entry.climber, getattr(entry, "max_failures", _USUAL_FAILURES)) + entry
    return entry if hasattr(entry, "name") else struct(name = str(entry)) + entry

def repeat_climber(run, solution, meme):
    """Applies a meme as Table 8.1 does.

    Example:
        better = repeat_climber(run, solution, meme("EC2", 5))
    """
    if type(meme.climber) == "improver":
        return meme.climber(run, solution)
    return climb.repeat(meme.climber, meme.max_failures)(run, solution)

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
    "SIM": inherit_from_fitter,
    "longitudinal": inherit_longitudinally,
}

def innovate(run, memes, pool, rate):
    """Returns a memeplex in which each meme is, with probability `rate`, a random one of the pool.

    Example:
        innovate(run, ("old", "old"), ["new"], 1)  # => ("new", "new")
    """
    random = run.random
    return tuple([random.choice(pool) if random.chance(rate) else kept for kept in memes])

def concentration(population, pool = ()):
    """Returns each meme's share of all that a population carries, by name. Those of `pool` are listed even if nobody does.

    Example:
        a, b, c = memes_of(["EC1", "EC2", "EC3"])
        concentration([solution.with_memes((a, a, a, b))], pool = [c])  # => {"EC3": 0.0, "EC1": 0.75, "EC2": 0.25}
    """
    carried = [each.name for member in population for each in member.memes]
    counts = {each.name: 0 for each in pool}
    for name in carried:
        counts[name] = counts.get(name, 0) + 1
    return {name: count / max(1, len(carried)) for name, count in counts.items()}
