"""Tests of the tuner's space and of its checks. The transcript `tuning.txtar` tests whole tunings."""

load("@pstt/tuning-space.star", "WIDEST", "checked_space", "draw_candidates", "favour_own_categories")
load("@pstt/tuning.star", "categorical", "integer", "real", "tune")

def _algorithm(_run, a = 1, b = 1, c = 1, switch = False):
    """Fails, to show that a mistake is found before any run."""
    fail("a run began with", a, b, c, switch)

def _drawn(space, count, elites = [], spread = WIDEST):
    """Returns new candidates of a space."""
    return draw_candidates(trial_run().random, checked_space(space, _algorithm), elites, count, spread, {})

def _values(candidates, name):
    """Returns one setting of each candidate."""
    return [candidate.settings[name] for candidate in candidates]

def test_numbers_fill_their_range_on_their_scale():
    """Half of a logarithmic range lies below its geometric middle."""
    drawn = _drawn({"a": real(0.001, 1000, log = True), "b": real(-1, 3), "c": integer(1, 9999, log = True)}, 400)
    for name, low, middle, high in [("a", 0.001, 1, 1000), ("b", -1, 1, 3), ("c", 1, 100, 9999)]:
        values = _values(drawn, name)
        assert.ge(min(values), low)
        assert.le(max(values), high)
        assert.near(len([value for value in values if value < middle]) / 400, 0.5, tolerance = 0.08)

def test_a_small_space_is_drawn_whole_and_once():
    """Both ends of an integer are among its values."""
    assert.eq(sorted(_values(_drawn({"a": integer(-1, 2)}, 50), "a")), [-1, 0, 1, 2])

def test_a_narrow_range_keeps_its_digits():
    """Four digits would leave only one value."""
    assert.eq(len(_drawn({"a": real(1000, 1000.01)}, 50)), 50)

def test_a_parameter_is_set_only_if_its_condition_holds():
    """Conditions may form a chain, in any order, and use the names of values."""
    space = {
        "c": categorical([7], when = {"b": lambda b: b > 1}),
        "b": integer(1, 2, when = {"a": "on"}),
        "a": categorical({"off": None, "on": 5}),
    }
    assert.eq({candidate.name: candidate.settings for candidate in _drawn(space, 50)}, {
        "a=off": {"a": None},
        "a=on, b=1": {"a": 5, "b": 1},
        "a=on, b=2, c=7": {"a": 5, "b": 2, "c": 7},
    })

def test_children_stay_near_their_parent():
    """Numbers keep to the spread, and the parent's category is the likeliest without being certain."""
    space = {"a": real(0, 100), "b": categorical(["w", "x", "y", "z"]), "c": real(0, 1)}
    parent = _drawn(space, 1)[0]
    favour_own_categories(space, parent, pull = 0.9)
    children = _drawn(space, 200, [parent], spread = 0.02)
    assert.lt(max([abs(a - parent.settings["a"]) for a in _values(children, "a")]), 10)
    alike = len([b for b in _values(children, "b") if b == parent.settings["b"]])
    assert.gt(alike, 150)
    assert.lt(alike, 200)

def test_a_bad_parameter_is_refused():
    """The message names the argument."""
    assert.fails(lambda: integer(5, 5), "want low below high")
    assert.fails(lambda: integer(0.5, 5), "want whole numbers")
    assert.fails(lambda: real("0", 5), "low: got \"0\"")
    assert.fails(lambda: real(0, float("inf")), "high: got")
    assert.fails(lambda: real(float("nan"), 1), "low: got")
    assert.fails(lambda: real(0, 1, log = True), "more than 0 on a logarithmic scale")
    assert.fails(lambda: real(1, 2, log = "no"), "log: got")
    assert.fails(lambda: real(1, 2, when = "a"), "when: got")
    assert.fails(lambda: categorical([]), "at least one value")
    assert.fails(lambda: categorical("ab"), "want a list or a dict")
    assert.fails(lambda: categorical([1, 2, 1]), "two are called 1")

def _refused(pattern, space = {"a": integer(1, 9)}, **changes):
    """Checks that a tuning fails in a certain way."""
    arguments = {"training": ["t4"], "test": ["t1"], "runs": 500, "budget": budget(evaluations = 1)} | changes
    assert.fails(lambda: tune(_algorithm, space, **arguments), pattern)

def test_a_bad_space_is_refused():
    """No run begins."""
    kinds = categorical(["x", "y"])
    _refused("space: got", {})
    _refused("want integer", {"a": (1, 2)})
    _refused("no parameter \"swich\" .did you mean \"switch\"", {"swich": kinds})
    _refused("want True or False", {"switch": kinds})
    _refused("unknown parameter \"c\"", {"a": kinds, "b": integer(1, 2, when = {"c": 1})})
    _refused("a is never \"z\"", {"a": kinds, "b": integer(1, 2, when = {"a": ("x", "z")})})
    _refused("no values of a", {"a": kinds, "b": integer(1, 2, when = {"a": []})})
    _refused("want a function", {"a": integer(1, 2), "b": integer(1, 2, when = {"a": 1})})
    _refused("a, b go round", {"a": categorical([1], when = {"b": 1}), "b": categorical([1], when = {"a": 1})})

def test_bad_arguments_are_refused():
    """No run begins."""
    _refused("runs: got 55, want at least 56 .* the test takes 20", runs = 55)
    _refused("test: t4 is a training school already", test = ["t4"])
    _refused("training: got \"t4\", want a list", training = "t4")
    _refused("training: got ..", training = [])
    _refused("test: got 3, want a school", test = [3])
    _refused("alpha: got 5", alpha = 5)
    _refused("min_blocks: got 1", min_blocks = 1)
    _refused("budget: got 100", budget = 100)
