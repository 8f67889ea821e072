"""Tuning an algorithm's parameters by iterated racing (López-Ibáñez and others, 2016)."""

load("@pstt/library-checks.star", "check_count")
load("@pstt/tuning-race.star", "race", "runs_done")
load("@pstt/tuning-space.star", "NARROWEST", "WIDEST", "checked_space", "draw_candidates", "favour_own_categories")

# The most that `stats.friedman` ranks.
_MOST_CANDIDATES = 1000

def integer(low, high, log = False, when = None):
    """Returns a parameter that takes whole numbers.

    Args:
        low: the least value.
        high: the greatest.
        log: whether to draw on a logarithmic scale, where 1 to 10 is as likely as 10 to 100.
        when: a condition, as in `categorical`.

    Example:
        integer(2, 200, log = True)
    """
    _check_range(low, high, log)
    if low % 1 or high % 1:
        fail("got the bounds %r and %r, want whole numbers; `real` takes others" % (low, high))
    return struct(kind = "integer", low = int(low), high = int(high), log = log, when = _condition(when))

def real(low, high, log = False, when = None):
    """Returns a parameter that takes real numbers, which are rounded to about four digits.

    Args:
        low: the least value.
        high: the greatest.
        log: whether to draw on a logarithmic scale.
        when: a condition, as in `categorical`.

    Example:
        real(0.001, 0.5, log = True, when = {"population": lambda size: size > 10})
    """
    _check_range(low, high, log)
    return struct(kind = "real", low = float(low), high = float(high), log = log, when = _condition(when))

def categorical(values, when = None):
    """Returns a parameter that takes one of some values, which have no order.

    Args:
        values: a list, or a dict that names them.
        when: a dict of other parameters of the space, which must all fit for this one to be set. For a categorical one
            it has a value or a list of values, by name if they have names. For a number it has a function that says
            whether the number fits.

    Example:
        categorical({"none": None, "VDHC": climb.vdhc()}, when = {"replacement": ["generational"]})
    """
    if type(values) not in ("list", "tuple", "dict") or not values:
        fail("values: got %r, want a list or a dict with at least one value" % (values,))
    labels = [str(choice) for choice in values]
    for at, label in enumerate(labels):
        if label in labels[:at]:
            fail("values: two are called %s; list each once, or name them with a dict" % label)
    return struct(
        kind = "categorical",
        choices = list(values),
        labels = labels,
        values = values.values() if type(values) == "dict" else list(values),
        when = _condition(when),
    )

def _check_range(low, high, log):
    """Fails unless two bounds make a range."""
    for name, bound in [("low", low), ("high", high)]:
        if type(bound) not in ("int", "float") or not abs(bound) <= 1e18:
            fail("%s: got %r, want a number from -1e18 to 1e18" % (name, bound))
    if low >= high:
        fail("got the bounds %r and %r, want low below high; `configure` fixes a parameter" % (low, high))
    if type(log) != "bool":
        fail("log: got %r, want True or False" % (log,))
    if log and low <= 0:
        fail("low: got %r, want more than 0 on a logarithmic scale" % low)

def _condition(when):
    """Returns a condition as a dict, in which a tuple of values has become a list."""
    if when != None and type(when) != "dict":
        fail("when: got %r, want a dict, such as {\"selection\": [\"tournament\"]}" % (when,))
    return {name: list(wanted) if type(wanted) == "tuple" else wanted for name, wanted in (when or {}).items()}

def tune(algorithm, space, training, test, runs, budget, test_runs = 10, alpha = 0.05, min_blocks = 5, round_size = 32):
    """Looks for the settings that give the lowest hard and then soft cost. Only `main` may call it.

    Args:
        algorithm: an algorithm, or what `load_algorithm` takes.
        space: a dict from some of its parameters to an `integer`, a `real` or a `categorical`.
        training: the schools that choose the winner, as `experiment` takes them.
        test: other schools, on which the winner is then compared with the algorithm as it was given; may be empty.
        runs: the most runs in all, including those on the test schools.
        budget: the budget of each run.
        test_runs: the runs of each of the two on each test school.
        alpha: the level of each test that drops candidates.
        min_blocks: the runs of a candidate before it can be dropped.
        round_size: the least runs in a batch, where the race has room for them.

    Returns:
        A struct. `algorithm` is the winner, and `settings` is a dict of its values. `elites` lists the best candidates,
        the winner first, each with a `name`, an `algorithm` and `settings`. `history` is a table with a row for each
        race. `training` is the results of all races. `test` is the results of `defaults` and `tuned` on the test
        schools, or None. `runs` is the number of runs in all.

    Example:
        tuned = tune("ga", {"population": integer(2, 20)}, ["t4"], [], runs = 40, budget = budget(evaluations = 50))
        tuned.settings.keys()  # => ["population"]
    """
    if type(algorithm) == "string":
        algorithm = load_algorithm(algorithm)
    space = checked_space(space, algorithm)
    training, test = _checked_schools(training, test)
    check_count("runs", runs, least = 1)
    check_count("test_runs", test_runs, least = 1)
    check_count("min_blocks", min_blocks, least = 2)
    check_count("round_size", round_size, least = 1)
    if type(budget) != "budget":
        fail("budget: got %r, want the budget of one run, such as budget(evaluations = 5000)" % (budget,))
    if type(alpha) != "float" or not (0 < alpha and alpha < 1):
        fail("alpha: got %r, want a number between 0 and 1" % (alpha,))

    # This is 2 + log2 of the number of parameters, and serves as the number of planned races and of elites.
    size = 1 + len([power for power in range(32) if 1 << power <= len(space)])
    for_test = 2 * int(test_runs) * len(test)
    least = size * (size + 1) * (min_blocks + 1) + for_test
    if runs < least:
        fail("runs: got %d, want at least %d for this space, of which the test takes %d" % (runs, least, for_test))

    # The defaults go first, so that a failure of theirs does not come after all the races.
    defaults = experiment({"defaults": algorithm}, test, test_runs, budget, "test").run() if test else None
    random = random_stream("tuning")
    track = struct(
        algorithm = algorithm,
        schools = random.sample(training),
        budget = budget,
        alpha = alpha,
        min_blocks = int(min_blocks),
        round_size = round_size,
        elites = size,
        random = random,
        blocks = [],
        costs = {},
        batches = [],
    )
    best, rows = _iterate(track, space, int(runs) - for_test, planned = size)
    elites = [
        struct(name = elite.name, algorithm = configure(algorithm, **elite.settings), settings = elite.settings)
        for elite in best
    ]
    winner = elites[0]
    tuned = experiment({"tuned": winner.algorithm}, test, test_runs, budget, "test").run() if test else None
    done = runs_done(track) + for_test
    note = "%d of at most %d runs were done, %d of them on the test schools." % (done, runs, for_test)
    return struct(
        algorithm = winner.algorithm,
        settings = winner.settings,
        elites = elites,
        history = table(rows, title = "Races", notes = [note]),
        training = _joined(track.batches),
        test = defaults + tuned if test else None,
        runs = done,
    )

def _joined(batches):
    """Returns the results of all batches as one."""
    results = batches[0]
    for batch in batches[1:]:
        results += batch
    return results

def _checked_schools(training, test):
    """Returns both lists with their schools loaded, and fails if a school is there twice."""
    loaded = []
    names = {}
    for role, schools in [("training", training), ("test", test)]:
        if type(schools) not in ("list", "tuple") or (role == "training" and not schools):
            fail("%s: got %r, want a list of schools, such as [\"t1\", \"t2\"]" % (role, schools))
        loaded.append([load_school(school) if type(school) == "string" else school for school in schools])
        for school in loaded[-1]:
            if type(school) != "school":
                fail("%s: got %r, want a school or its name" % (role, school))
            if school.name in names:
                fail("%s: %s is a %s school already; give each school once" % (role, school.name, names[school.name]))
            names[school.name] = role
    return loaded

def _iterate(track, space, runs, planned):
    """Draws candidates and races them until the runs are spent. Returns the elites and the rows of the history."""
    elites = []
    rows = []
    spread = WIDEST
    for number in range(1, runs):
        # What the planned races have saved goes to further ones.
        left = runs - runs_done(track)
        share = left // max(1, planned - number + 1)
        count = _room_for_newcomers(track, elites, share, number)
        if count < 1:
            share = left
            count = _room_for_newcomers(track, elites, share, number)
        if elites and count > 0:
            spread = max(NARROWEST, spread * math.pow(count, -1 / len(space)))
            for elite in elites:
                favour_own_categories(space, elite, pull = (number - 1) / max(planned, number))
        newcomers = draw_candidates(track.random, space, elites, count, spread, track.costs)
        if not newcomers and (len(elites) == 1 or left < len(elites)):
            break

        survivors = race(track, elites, newcomers, share if newcomers else left, "race %d" % number)
        rows.append({
            "race": number,
            "candidates": len(elites) + len(newcomers),
            "survivors": len(survivors),
            "blocks": len(track.blocks),
            "runs": runs_done(track),
            "best": survivors[0].name,
        })
        elites = survivors[:track.elites]
        if not newcomers:
            break
    return elites, rows

def _room_for_newcomers(track, elites, runs, number):
    """Returns how many can join the elites in a race of so many runs. Later races plan more blocks for each."""
    earlier = len(track.blocks)
    blocks = max(track.min_blocks + min(number, 5), earlier + 1)
    return min((runs + len(elites) * earlier) // blocks, _MOST_CANDIDATES) - len(elites)
