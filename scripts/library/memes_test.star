"""Tests of memes and their inheritance."""

load(
    "@pstt/memes.star",
    "concentration",
    "inherit_from_fitter",
    "inherit_longitudinally",
    "inherit_randomly",
    "innovate",
    "meme",
    "memes_of",
    "repeat_climber",
    "thesis_pool",
)

DRAWS = 2000

def _poor_and_good(run):
    """Returns two solutions whose memes say which is which."""
    poor = run.random_solution()
    return poor.with_memes(("poor",)), climb.vdhc()(run, poor).with_memes(("good",))

def _share(draw):
    """Returns how often a function returns True."""
    return len([1 for _ in range(DRAWS) if draw()]) / DRAWS

def test_the_pool_has_72_different_memes(run):
    """They are twelve climbers with six limits each."""
    pool = thesis_pool(run.school)
    assert.eq(len(pool), 72)
    assert.eq(len(set([each.name for each in pool])), 72)
    assert.eq(sorted(set([each.max_failures for each in pool])), [5, 6, 7, 8, 9, 10])

def test_sim_hands_on_the_memes_of_the_fitter(run):
    """The order of the parents does not matter."""
    poor, good = _poor_and_good(run)
    assert.eq(inherit_from_fitter(run, poor, good, []), (("good",), ("good",)))
    assert.eq(inherit_from_fitter(run, good, poor, []), (("good",), ("good",)))

def test_sim_breaks_a_tie_evenly(run):
    """Either parent gives its memes half the time."""
    solution = run.random_solution()
    a, b = solution.with_memes(("a",)), solution.with_memes(("b",))
    assert.near(_share(lambda: inherit_from_fitter(run, a, b, [])[0] == ("a",)), 0.5, 0.05)

def test_random_inheritance_trades_each_meme_alone(run):
    """No meme is lost or changes its place, and fitness plays no part."""
    poor, good = _poor_and_good(run)
    a, b = poor.with_memes(("a1", "a2")), good.with_memes(("b1", "b2"))
    for _ in range(20):
        assert.eq([sorted(pair) for pair in zip(*inherit_randomly(run, a, b, []))], [["a1", "b1"], ["a2", "b2"]])
    assert.near(_share(lambda: inherit_randomly(run, a, b, [])[0] == ("a1", "b2")), 0.25, 0.05)

def test_longitudinal_inheritance_learns_from_the_population(run):
    """The better of two members wins three of four tournaments, and the parents none."""
    poor, good = _poor_and_good(run)
    parent = good.with_memes(("parent",))
    assert.near(_share(lambda: inherit_longitudinally(run, parent, parent, [poor, good])[0] == ("good",)), 0.75, 0.05)

def test_innovation_has_its_rate(run):
    """The rate holds for each meme."""
    for rate in [0, 0.2, 1]:
        memes = innovate(run, ("old",) * DRAWS, ["new"], rate)
        assert.near(len([each for each in memes if each == "new"]) / DRAWS, rate, 0.04 if rate == 0.2 else 0)

def test_a_meme_stops_at_its_failures(run):
    """Its climber may be a function of the script."""
    solution, calls = run.random_solution(), []
    idle = meme(lambda _work, level: calls.append(level), 7)
    assert.eq(repeat_climber(run, solution, idle), solution)
    assert.eq(calls, [run.school.whole] * 7)
    assert.lt(repeat_climber(run, solution, meme("EC1", 5)).penalty, solution.penalty)

def test_concentration_is_the_share_of_all_memes(run):
    """Memes of the pool that nobody carries have a share of zero."""
    a, b, c = thesis_pool(run.school)[:3]
    solution = run.random_solution()
    shares = concentration([solution.with_memes((a, a)), solution.with_memes((a, b))], [a, b, c])
    assert.eq(shares, {a.name: 0.75, b.name: 0.25, c.name: 0})
    assert.eq(concentration([solution.with_memes(())]), {})

def test_different_memes_may_not_share_a_name():
    """A dict tells them apart, and one meme may be listed twice."""
    small, large = neighbours.ruin(size = 2), neighbours.ruin(size = 9)
    assert.fails(lambda: memes_of([small, large]), 'called "descend by ruin"; name them with a dict')
    assert.fails(lambda: memes_of([lambda _work, _level: 1, lambda _work, _level: 2]), 'called "lambda"')
    assert.eq(
        [(each.name, each.climber) for each in memes_of({"small": small, "large": large})],
        [("small", small), ("large", large)],
    )
    assert.eq(len(memes_of([small, small, "EC1", "EC1"])), 4)

def test_an_improver_is_a_meme_that_is_applied_once():
    """It does what it does alone."""
    direct, as_meme = trial_run(), trial_run()
    assert.eq(
        repeat_climber(as_meme, as_meme.random_solution(), meme(climb.vdhc())),
        climb.vdhc()(direct, direct.random_solution()),
    )
    assert.fails(lambda: meme(climb.vdhc(), 3), "applied once")
