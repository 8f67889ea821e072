"""Tests of the choosers."""

load("@pstt/anneal.star", "MIX")
load("@pstt/choice.star", "adaptive_pursuit", "choice_function", "probability_matching", "random_choice", "ucb")
load("@pstt/memes.star", "thesis_pool")

LEARNERS = [probability_matching, adaptive_pursuit, ucb, choice_function]

def _play(chooser, arms, rounds = 300):
    """Plays a dict of options and their (gain, effort), and returns the share of each in the second half."""
    chosen = []
    for _ in range(rounds):
        chosen.append(chooser.choose(arms.keys()))
        chooser.credit(chosen[-1], *arms[chosen[-1]])
    late = chosen[rounds // 2:]
    return {option: sum([each == option for each in late]) / len(late) for option in arms}

def test_learners_favour_what_pays_at_any_scale(run):
    """They also follow when another option begins to pay."""
    for make in LEARNERS:
        for unit in [1e-6, 1e6]:
            chooser = make(run)
            assert.gt(_play(chooser, {"a": (unit, 1), "b": (0, 1), "c": (-unit, 1)})["a"], 0.7, str(make))
            assert.gt(_play(chooser, {"a": (0, 1), "b": (unit, 1), "c": (0, 1)})["b"], 0.7, str(make))

def test_a_costly_option_does_not_win_by_spending_more(run):
    """It does when credit is for each use."""
    arms = {"cheap": (1, 10), "costly": (10, 1000)}
    for make in LEARNERS:
        assert.gt(_play(make(run), arms)["cheap"], 0.7, str(make))
        assert.gt(_play(make(run, per_effort = False), arms)["costly"], 0.7, str(make))

def test_effort_is_measured_unless_it_is_given(run):
    """The same gain is worth less after a long walk."""
    walk = run.walk(run.random_solution(), MIX)
    chooser = probability_matching(run, exploration = 0)
    for moves in [100, 10000]:
        walk.go(chooser.choose([moves]))
        chooser.credit(moves, 1)
    assert.gt(chooser.shares([100, 10000])[0], 0.9)

def test_the_baseline_learns_nothing(run):
    """Each option keeps its even share."""
    assert.near(_play(random_choice(run), {"a": (1, 1), "b": (0, 1)}, 2000)["a"], 0.5, 0.06)

def test_no_option_is_given_up(run):
    """That holds too where nothing gains."""
    for make in LEARNERS:
        assert.gt(_play(make(run), {"a": (1, 1), "b": (0, 1)}, 2000)["b"], 0, str(make))
        assert.gt(min(_play(make(run), {"a": (0, 1), "b": (0, 1)}).values()), 0.3, str(make))

def test_ucb_weighs_doubt_as_its_formula_says(run):
    """The bounds are 1 + c sqrt(2 ln 5 / 4) and c sqrt(2 ln 5), which meet at c = 1.115."""
    for exploration, want in [(1.1, "often"), (1.13, "once")]:
        chooser = ucb(run, exploration, memory = 1)
        for option, gain in [("often", 1)] * 4 + [("once", 0)]:
            chooser.credit(option, gain, 1)
        assert.eq(chooser.choose(["often", "once"]), want)

def test_the_choice_function_learns_a_sequence(run):
    """Each option pays only after the one before it in a ring."""
    chooser = choice_function(run, sequence = 2)
    last, gains = 0, []
    for _ in range(300):
        option = chooser.choose([0, 1, 2])
        gains.append(1 if option == (last + 1) % 3 else 0)
        chooser.credit(option, gains[-1], 1)
        last = option
    assert.gt(stats.mean(gains[150:]), 0.9)

def test_one_chooser_takes_memes_levels_and_neighbourhoods(run):
    """The options may change from call to call."""
    for make in LEARNERS + [random_choice]:
        chooser = make(run)
        for options in [thesis_pool(run.school), run.school.levels("section"), MIX, MIX[:1]] * 2:
            option = chooser.choose(options)
            assert.contains(options, option)
            chooser.credit(option, 1)
            assert.near(sum(chooser.shares(options)), 1)
        assert.eq(chooser.shares([]), [])

def test_mistakes_are_named(run):
    """Each message names the argument."""
    assert.fails(lambda: ucb(run).choose([]), "options: got \\[\\], want at least one")
    assert.fails(lambda: ucb(run, exploration = -1), "exploration: got -1")
    assert.fails(lambda: adaptive_pursuit(run, rate = 2), "rate: got 2")
    assert.fails(lambda: probability_matching(run, memory = "long"), "memory: got \"long\"")
