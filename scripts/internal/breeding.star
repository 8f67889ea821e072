"""What the memetic and the multimeme loop share. Only the library should load it, since it may change."""

load("@pstt/library-checks.star", "check_members", "check_probability", "check_span")

def unchanged(_run, solution):
    """Stands in for a mutation or an improver that is left out."""
    return solution

def mating(crossover, rate):
    """Returns the crossover that the settings `crossover` and `crossover_rate` describe."""
    check_probability("crossover_rate", rate)
    mate = cross.named(crossover or "none")
    if rate == 1:
        return mate
    return lambda run, a, b: mate(run, a, b) if run.random.chance(rate) else (a, b)

def first_members(run, initial, size, learn, prepare):
    """Returns the first population that the setting `initial` describes."""
    if initial == None:
        return learn(run, run.initial(size), prepare)
    if type(initial) in ("function", "builtin_function_or_method"):
        return learn(run, check_members("the result of initial", initial(run, size)), prepare)
    return [prepare(run, member) for member in check_members("initial", initial)]

def shown(run, members, each_generation, prepare):
    """Shows the members to the function `each_generation`, if there is one, and returns those to go on with."""
    others = each_generation(run, members) if each_generation else None
    if others == None:
        return members
    return [prepare(run, member) for member in check_members("the result of each_generation", others)]

def note_span(run, span):
    """Leaves the setting `span` where `overall_progress` finds it, unless it is the whole way."""
    check_span(span)
    if tuple(span) != (0, 1):
        run.state["span"] = span
