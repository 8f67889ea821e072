"""run.map, and the unit of effort."""

def _spend(run, solution):
    """Walks until its share is spent."""
    walk = run.walk(solution, [neighbours.swap()])
    for _ in run.stretch():
        walk.go(100)
    run.record("spent", run.evaluations)
    return walk.best

def test_the_items_divide_a_share_of_the_budget():
    """What they spend, find and record is the run's afterwards."""
    run = trial_run("t2", budget(evaluations = 20003))
    results = run.map(_spend, run.initial(3), share = 0.5)
    assert.eq([entry["value"] for entry in run.recorded("spent")], [3334, 3333, 3333])
    assert.eq((run.evaluations, run.best), (10003, min(results)))
    run.map(_spend, results)
    assert.true(run.done and run.evaluations == 20003)
    assert.eq(run.map(_spend, results[:2])[0].hard, run.map(lambda _, s: s, results[:1])[0].hard)
    assert.eq(run.evaluations, 20003)

def test_a_stream_depends_only_on_the_position():
    """Not on what other items draw."""

    def draw(run, count):
        """Returns the first of so many numbers."""
        return [run.random.float() for _ in range(count)][0]

    first = trial_run().map(draw, [1, 1, 1])
    assert.eq(trial_run().map(draw, [500, 20, 1, 7])[:3], first)
    assert.eq(len(set(first)), 3)

def test_generations_and_effort_are_divided_too():
    """An item that gets no generation makes none."""
    run = trial_run("t2", budget(generations = 2))
    assert.eq(run.map(lambda run, _: len([g for g in run.generations()]), range(3)), [1, 1, 0])
    run = trial_run("t2", budget(effort = 2e7))
    run.map(_spend, run.initial(4))
    assert.true(run.done and run.effort < 2.1e7)

def test_an_unpriced_result_is_priced_by_the_run(run):
    """Its own run has ended by then."""
    made = run.map(lambda run, _: run.random_solution(), range(2))
    assert.eq(run.evaluations, 0)
    assert.eq((min(made), run.evaluations), (run.best, 2))

def test_shared_state_is_frozen_only_meanwhile(run):
    """Whatever belongs to the outer run is refused."""
    log = []
    solution = run.random_solution()
    walk = run.walk(solution, [neighbours.swap()])
    random = run.random
    assert.fails(lambda: run.map(lambda _, item: log.append(item), [1]), "frozen list")
    assert.fails(lambda: run.map(lambda _, item: item.append(1), [log]), "frozen list")
    outside = "cannot use a run, a random stream, a workspace or a walk from outside"
    for use in [run.random_solution, random.float, lambda: walk.go(1), lambda: climb.vdhc()(run, solution)]:
        assert.fails(lambda: run.map(lambda _, __: use(), [1, 2]), outside)
    assert.fails(lambda: run.map(lambda _, given: given.hard, [walk]), outside)
    assert.eq(run.map(lambda _, __: run.school.name, [1]), ["t1"])
    log.append(walk.go(10).tried)
    stale = run.map(lambda run, start: run.walk(start), [solution])[0]
    assert.fails(lambda: stale.best, "an item of a run.map that has ended")

def test_the_first_error_is_that_of_the_first_item(run):
    """Whichever thread meets one first."""
    assert.fails(lambda: run.map(lambda _, i: fail("item", sum(range(100000 * (5 - i))) and i), range(5)), "item 0")

def test_effort_counts_the_script_and_the_core(run):
    """It is the same each time."""
    before = run.effort
    for _ in range(10000):
        pass
    assert.true(run.effort - before > 100000)

    def effort_of_vdhc():
        """Returns what a fresh run spends on it."""
        fresh = trial_run()
        climb.vdhc()(fresh, fresh.random_solution())
        return fresh.effort

    assert.eq(effort_of_vdhc(), effort_of_vdhc())
    short = trial_run(budget = budget(effort = 1e6))
    assert.true(len([None for _ in short.generations()]) < 100000 and short.done)
