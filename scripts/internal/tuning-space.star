"""The tuner's space: its checks, and the drawing of candidates. Only the library should load it, since it may change.

A candidate has a position for each parameter that it or an ancestor has used. That of a number lies from 0 to 1 along
its range, and that of a category is the index of its value.
"""

# The deviation of the first normal distribution, and the least of any, as shares of a range.
WIDEST = 0.5
NARROWEST = 0.02

# A model that has drawn only known candidates so many times is taken to have no others.
_TRIES = 100

def checked_space(space, algorithm):
    """Fails at a mistake in a space.

    Args:
        space: what the user gave.
        algorithm: the algorithm that is to be tuned.

    Returns:
        The space, with each parameter after those that its condition names.
    """
    if type(space) != "dict" or not space:
        fail("space: got %r, want a dict of parameters, such as {\"population\": integer(2, 100)}" % (space,))
    for name, parameter in space.items():
        if type(name) != "string" or type(parameter) != "struct" or not hasattr(parameter, "when"):
            fail("space[%r]: got %r, want integer(…), real(…) or categorical(…)" % (name, parameter))
        for value in parameter.values if parameter.kind == "categorical" else [parameter.low]:
            configure(algorithm, **{name: value})
    for name, parameter in space.items():
        for other, wanted in parameter.when.items():
            _check_condition(space, name, other, wanted)

    ordered = {}
    for _ in space:
        for name, parameter in space.items():
            if all([other in ordered for other in parameter.when]):
                ordered[name] = parameter
    if len(ordered) < len(space):
        fail("space: the conditions of %s go round in a circle" % ", ".join([n for n in space if n not in ordered]))
    return ordered

def _check_condition(space, name, other, wanted):
    """Fails unless the parameter `name` can depend on `other` in that way."""
    place = "space[%r]: when" % name
    if other not in space:
        fail("%s: unknown parameter %r (known: %s)" % (place, other, ", ".join(space)))
    if space[other].kind != "categorical":
        if type(wanted) != "function":
            fail("%s: got %r for the number %s, want a function, such as lambda x: x > 1" % (place, wanted, other))
        return
    if wanted == []:
        fail("%s: got no values of %s, want at least one" % (place, other))
    for choice in _listed(wanted):
        if choice not in space[other].choices:
            fail("%s: %s is never %r (its values: %s)" % (place, other, choice, ", ".join(space[other].labels)))

def _listed(wanted):
    """Returns the choices that a condition on a category allows."""
    return wanted if type(wanted) == "list" else [wanted]

def _is_active(space, parameter, chosen):
    """Says whether the choices so far meet a parameter's condition."""
    for other, wanted in parameter.when.items():
        if other not in chosen:
            return False
        is_met = chosen[other] in _listed(wanted) if space[other].kind == "categorical" else wanted(chosen[other])
        if not is_met:
            return False
    return True

def _number_at(parameter, position):
    """Returns the value of a numeric parameter at a position."""
    low = parameter.low

    # Each whole number owns the stretch up to the next, so the ends are as likely as their neighbours.
    end = parameter.high + 1 if parameter.kind == "integer" else parameter.high
    if parameter.log:
        value = math.exp(math.log(low) + position * (math.log(end) - math.log(low)))
    else:
        value = low + position * (end - low)
    if parameter.kind == "integer":
        value = int(math.floor(value))
    else:
        # A range that is narrow for its size needs more than four digits.
        size = max(abs(low), abs(end)) / (end - low)
        digits = 4 + max(0, int(math.log(size) / math.log(10)))
        value = float(format(value, ".%dg" % digits))
    return min(max(value, low), parameter.high)

def _near(random, centre, spread):
    """Draws a position from a normal distribution that is cut off at the ends, or evenly if there is no centre."""
    if centre != None:
        for _ in range(_TRIES):
            position = random.gauss(centre, spread)
            if 0 <= position and position <= 1:
                return position
    return random.float()

def _draw(random, space, parent, spread, doubt):
    """Draws a candidate near a parent. `doubt` is the chance that a parameter is drawn evenly instead."""
    positions = dict(parent.positions)
    chosen = {}
    settings = {}
    labels = []
    for name, parameter in space.items():
        if not _is_active(space, parameter, chosen):
            continue
        evenly = random.chance(doubt)
        if parameter.kind == "categorical":
            indices = list(range(len(parameter.values)))
            at = random.choice(indices) if evenly else random.weighted(indices, parent.chances[name])
            chosen[name] = parameter.choices[at]
            settings[name] = parameter.values[at]
            labels.append("%s=%s" % (name, parameter.labels[at]))
        else:
            at = _near(random, None if evenly else positions.get(name), spread)
            chosen[name] = _number_at(parameter, at)
            settings[name] = chosen[name]
            labels.append("%s=%s" % (name, chosen[name]))
        positions[name] = at
    return struct(name = ", ".join(labels), settings = settings, positions = positions, chances = dict(parent.chances))

def draw_candidates(random, space, elites, count, spread, known):
    """Draws new candidates near the elites, or evenly if there are none.

    Args:
        random: the stream.
        space: a checked space.
        elites: the parents, best first. The better ones have more children.
        count: how many candidates are wanted.
        spread: the deviation of a number from its parent's, as a share of its range.
        known: a dict whose keys are the names of all earlier candidates.

    Returns:
        A list of candidates, which is shorter than `count` if the space has run out.
    """
    even = {name: [1.0 / len(p.values)] * len(p.values) for name, p in space.items() if p.kind == "categorical"}
    parents = elites or [struct(positions = {}, chances = even)]
    weights = list(range(len(parents), 0, -1))
    drawn = {}
    for place in range(count):
        # Each repeat widens the model, so that one which has narrowed to a point goes on finding candidates.
        for repeats in range(_TRIES):
            candidate = _draw(random, space, random.weighted(parents, weights), spread, repeats / _TRIES)
            if candidate.name not in known and candidate.name not in drawn:
                drawn[candidate.name] = candidate
                break
        if len(drawn) == place:
            break
    return drawn.values()

def favour_own_categories(space, elite, pull):
    """Moves the share `pull` of an elite's chances to its own values, which its children then draw more often.

    Args:
        space: a checked space.
        elite: the candidate, whose chances are replaced.
        pull: a number from 0 to 1.
    """

    # With this cap, a child seldom repeats all of its parent's categories.
    cap = math.pow(0.2, 1 / len(space))
    for name in [name for name in elite.chances if name in elite.settings]:
        chances = [chance * (1 - pull) for chance in elite.chances[name]]
        chances[elite.positions[name]] += pull
        capped = [min(chance, cap) for chance in chances]
        total = sum(capped)
        elite.chances[name] = [chance / total for chance in capped]
