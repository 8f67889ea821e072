"""An operator written in Starlark works wherever a compiled one does."""

load("@pstt/memetic.star", "memetic")

def redraw(run, solution):
    """A mutation."""
    work = run.edit(solution)
    work.redraw(run.random.sample(run.school.genes, 3))
    return work.solution()

def halves(run, a, b):
    """A crossover."""
    children = []
    for base, donor in [(a, b), (b, a)]:
        work = run.edit(base)
        work.take(run.school.genes[::2], donor)
        children.append(work.solution())
    return children

def slide(work, level):
    """A climber."""
    move = work.best(work.moves(work.run.random.choice(level.genes)))
    if move:
        work.apply(move)

def _record(**settings):
    """Returns the record of a short run of the memetic algorithm."""
    return experiment({"a": memetic(population = 6, **settings)}, ["t1"], 1, budget(generations = 4)).run()[0]

def _outcome(record):
    """Returns all that two equal runs have in common."""
    return record.solution, record.evaluations, record.climbers

def test_wrapped_operators_give_the_same_run_and_statistics():
    """Each decision of the thesis is made again by a function."""
    want = _outcome(_record())
    for name, operator in [
        ("mutation", lambda run, solution: mutate.COURSESECTION_MT(run, solution)),
        ("crossover", lambda run, a, b: cross.COURSESECTION_UX(run, a, b)),
        ("selection", lambda run, members: select.tournament()(run, members)),
        ("replacement", lambda run, members, breed: replace.generational()(run, members, breed)),
        ("improve", climb.vdhc(accept = lambda step: step.delta < 0)),
        ("improve", climb.vdhc(choose = lambda step: step.directed(), on_failure = lambda step: step.narrower(), on_success = lambda step: step.level)),
    ]:
        assert.eq(_outcome(_record(**{name: operator})), want, name)

def test_an_algorithm_of_starlark_operators_improves():
    """Its climber is counted under its own name."""
    record = _record(
        mutation = redraw,
        crossover = halves,
        selection = lambda run, members: min(run.random.sample(members, 2)),
        replacement = lambda _, members, breed: sorted(members + breed(members, 2))[:len(members)],
        improve = climb.vdhc(choose = lambda _: slide, accept = lambda step: step.delta <= 0),
    )
    assert.eq(record.climbers.keys(), ["slide"])
    assert.lt(0, record.climbers["slide"]["successes"])
    assert.lt(record.hard, record.trace[0]["hard"])

def test_a_climber_is_counted_at_each_attempt():
    """One that does nothing never succeeds."""
    idle = climb.custom(lambda _work, _level: None, name = "idle")
    assert.eq(_record(improve = climb.repeat(idle, 3)).climbers, {"idle": {"attempts": 3 * (6 + 4 * 4), "successes": 0}})

def test_a_climber_stands_in_for_that_of_a_type():
    """The others stay."""
    climbers = _record(improve = climb.vdhc(climbers = {"EC1": slide})).climbers
    assert.true("slide" in climbers and "HC_EC2" in climbers and "HC_EC1" not in climbers, climbers)

def test_a_crossover_shares_out_the_alleles(run):
    """Each gene of a child is that of one parent."""
    a, b = run.initial(2)
    for child in halves(run, a, b):
        assert.eq(child.distance(a) + child.distance(b), a.distance(b))
        assert.lt(0, child.distance(a) * child.distance(b))

def test_a_rule_that_accepts_nothing_changes_nothing(run):
    """Each step is undone."""
    solution = run.random_solution()
    assert.eq(climb.vdhc(accept = lambda _: False)(run, solution), solution)

def test_wrong_results_of_callbacks_are_named(run):
    """So are solutions of another school."""
    solution = run.random_solution()
    assert.fails(lambda: climb.vdhc(accept = lambda _: 1)(run, solution), "the result of lambda: got 1, want True or False")
    assert.fails(lambda: climb.vdhc(on_success = lambda _: None)(run, solution), "got None, want a level")
    assert.fails(lambda: climb.vdhc(choose = lambda _: 3)(run, solution), "got 3, want a climber")
    assert.fails(lambda: memetic(mutation = lambda _run, _solution: None)(run), "got None, want a solution")
    assert.fails(lambda: replace.generational()(run, [solution] * 4, lambda _members, _count: []), "returned 0 children, want 2")
    assert.fails(lambda: redraw(run, trial_run("t4").random_solution()), "school")

def test_an_unknown_strategy_is_named_with_the_nearest():
    """So a slip of the fingers is quickly mended."""
    assert.fails(lambda: climb.of("EC1", strategy = "bets"), 'unknown strategy "bets".*"best"')

def test_no_step_is_made_if_none_may_fail(run):
    """Zero means none to a script, although it means the default in Go."""
    solution = run.random_solution()
    for improve in [climb.vdhc(max_failures = 0), climb.repeat("EC1", max_failures = 0)]:
        assert.eq(improve(run, solution), solution)
    assert.eq(run.evaluations, 1)

def test_proportionate_selection_sees_a_list_change():
    """The selection keeps its wheel between calls, but never one of other members."""
    run = trial_run()
    pick = select.proportionate()
    members = [run.random_solution()] * 3
    for _ in range(5):
        assert.eq(pick(run, members), members[0])
        assert.eq(pick(run, tuple(members)), members[0])
        assert.eq(pick(run, members), members[0])
        other = run.random_solution()
        for i in range(3):
            members[i] = other
