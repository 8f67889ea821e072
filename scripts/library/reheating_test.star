"""Tests of thermal cycling, and of `ma-diverse`, which is built on it."""

load("@pstt/anneal.star", "temperatures")
load("@pstt/reheating.star", "affordable_cycles", "thermal_cycles")

_MA_DIVERSE = load_algorithm("ma-diverse")

def test_the_heat_falls_after_harm_and_rises_after_nothing(run):
    """It stays within the temperatures of annealing."""
    better, worse = sorted(run.initial(2))
    hot, cold = temperatures(run.school.scale)
    cycles = thermal_cycles(run, better.with_memes(3 * cold))
    assert.eq(cycles.adapt(worse, better), 3 * cold)
    assert.lt(cycles.adapt(better, worse), 3 * cold)
    assert.eq([cycles.adapt(better, better) for _ in range(50)][-1], hot)
    assert.eq([cycles.adapt(better, worse) for _ in range(50)][-1], 2.5 * cold)

def test_the_room_for_cycles_grows_with_the_budget():
    """Finding out takes a hundredth of it."""
    rooms = []
    for evaluations in (100000, 400000):
        run = trial_run("t5", budget(evaluations = evaluations))
        rooms.append(affordable_cycles(run, run.random_solution()))
        assert.le(run.evaluations, evaluations / 100 + 1)
    assert.near(rooms[1] / rooms[0], 4, tolerance = 0.1)

def test_a_short_budget_goes_to_one_member():
    """There is no room for a child."""
    run = trial_run("t5", budget(evaluations = 20000))
    assert.eq(_MA_DIVERSE(run), [run.best])
    assert.eq(run.evaluations, 20000)

def test_given_members_breed_and_the_best_survives():
    """The child of a random timetable is far better than its mother."""
    run = trial_run("t5", budget(evaluations = 20000))
    first = run.initial(3)
    last = _MA_DIVERSE(run, initial = first)
    assert.eq(len(last), 3)
    assert.lt(last[0], min(first))
    assert.contains(last, min(first))
