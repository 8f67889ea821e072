"""Tests of what a policy for VDHC sees, draws and records."""

load("@pstt/memetic.star", "memetic")
load("@pstt/multimeme.star", "multimeme")

def _steps(run, choose):
    """Returns the steps that on_failure is given by a VDHC that keeps nothing and stays at the whole school."""
    steps = []

    def keep(step):
        steps.append(step)
        return step.level

    climb.vdhc(choose = choose, accept = lambda _: False, on_failure = keep, max_failures = 3)(run, run.random_solution())
    return steps

def test_a_step_that_is_kept_stays_as_it_was(run):
    """A policy can compare it with the next."""
    steps = _steps(run, lambda step: ["EC1", "EC2", "ES2"][step.failures])
    assert.eq([(step.failures, step.climber.type) for step in steps], [(1, "EC1"), (2, "EC2"), (3, "ES2")])

def test_children_are_in_the_family_of_the_last_climber(run):
    """A climber without a type has those of all families."""
    steps = _steps(run, lambda step: ["EC1", "EC2", lambda _work, _level: None][step.failures])
    sections, instructors = [run.school.whole.children(family) for family in ["section", "instructor"]]
    assert.eq([step.children() for step in steps], [sections, instructors, sections + instructors])

def test_a_policy_chooses_the_first_level(run):
    """Each application asks for it once, before any climber."""
    section = run.school.levels("section")[0]
    asked, levels = [], []

    def first_level(step):
        asked.append((step.level, step.climber))
        return section

    def choose(step):
        levels.append(step.level)
        return step.directed()

    improve = climb.vdhc(first_level = first_level, choose = choose, max_failures = 1, max_successes = 1)
    for solution in run.initial(2):
        improve(run, solution)
    assert.eq((asked, levels), ([(run.school.whole, None)] * 2, [section] * 2))
    wrong = climb.vdhc(first_level = lambda _: None)
    assert.fails(lambda: wrong(run, run.random_solution()), "^climb.vdhc: first_level: .*got None, want a level")

def test_the_usual_first_level_changes_nothing():
    """The hooks draw no random numbers."""
    results = []
    for improve in [climb.vdhc(), climb.vdhc(first_level = lambda step: step.level, setup = lambda _: {})]:
        run = trial_run()
        results.append(improve(run, run.random_solution()).violations)
    assert.eq(results[0], results[1])

def test_a_policy_sets_its_state_up_once_in_each_run(run):
    """The runs of run.map have states of their own, which are not frozen."""

    def count(step):
        step.state.append(step.level)
        step.run.state["applied"] = len(step.state)
        return step.level

    improve = climb.vdhc(setup = lambda _: [], first_level = count)

    def thrice(run, solution):
        for _ in range(3):
            improve(run, solution)
        return run.state["applied"]

    solutions = run.initial(2)
    assert.eq(thrice(run, solutions[0]), 3)
    assert.eq(run.map(thrice, solutions), [3, 3])
    assert.eq(thrice(run, solutions[0]), 6)
    assert.eq(_steps(run, None)[0].state, None)
    assert.fails(lambda: climb.vdhc(setup = lambda _: fail("no state"))(run, solutions[0]), "no state")

def test_a_wrong_decision_names_its_hook(run):
    """The function's own name may be only lambda."""
    solution = run.random_solution()
    assert.fails(lambda: climb.vdhc(on_failure = lambda _: None)(run, solution), "^climb.vdhc: on_failure: .*got None, want a level")
    assert.fails(lambda: climb.vdhc(choose = lambda _: 3)(run, solution), "^climb.vdhc: choose: .*got 3, want a climber")
    assert.fails(lambda: climb.vdhc(accept = lambda _: 1)(run, solution), "^climb.vdhc: accept: .*got 1, want True or False")

def test_a_climber_must_make_the_move_that_it_returns(run):
    """One that does may return it."""

    def made(work, level):
        move = work.moves(level)[0]
        work.apply(move)
        return move

    solution = run.random_solution()
    assert.le(climb.repeat(made)(run, solution).penalty, solution.penalty)
    assert.fails(lambda: climb.repeat(lambda work, level: work.moves(level)[0])(run, solution), "did not make.*work.apply")

def test_counts_take_the_type_first(run):
    """The level is by default the whole school."""
    solution = run.random_solution()
    work, whole = run.edit(solution), run.school.whole
    assert.eq(work.count("EC1"), solution.violations["EC1"])
    assert.eq(sum([work.count("EC1", level) for level in run.school.levels("section")]), work.count("EC1"))
    assert.eq(work.blamed("EC1"), tuple([gene for gene in whole.genes if work.count("EC1", gene)]))
    assert.fails(lambda: work.count(whole), "type: got level")

def test_limits_and_hooks_go_by_name():
    """A bare number could be any limit."""
    assert.fails(lambda: budget(*[20000]), "by name: generations, evaluations, seconds")
    assert.fails(lambda: climb.vdhc(*[max]), "by name: choose")

def test_a_tournament_says_which_end_wins(run):
    """It takes one of the two."""
    tournament = run.random.tournament
    assert.eq((tournament([1, 2, 3], 100, lowest = abs), tournament([1, 2, 3], 100, highest = abs)), (1, 3))
    assert.fails(lambda: tournament([1]), "either lowest")
    assert.fails(lambda: tournament([1], lowest = abs, highest = abs), "either lowest")

def test_gauss_is_normal(run):
    """About 68% of its numbers lie within one deviation of the mean."""
    drawn = [run.random.gauss(5, 2) for _ in range(4000)]
    assert.near(stats.mean(drawn), 5, 0.1)
    assert.near(stats.deviation(drawn), 2, 0.1)
    assert.near(sum([abs(x - 5) < 2 for x in drawn]) / len(drawn), 0.683, 0.03)

def test_levels_are_recorded_by_name(run):
    """Two keys of one name are not merged."""
    level = run.school.levels("section")[0]
    run.record("visits", {level: 3})
    run.record("lists", {level: [3]})
    assert.eq([run.recorded(name)[0]["value"] for name in ["visits", "lists"]], [{level.name: 3}, {level.name: [3]}])
    assert.fails(lambda: run.record("visits", {level: 1, level.name: 2}), "two keys are called")

def _guess(run, rate = 0):
    """Is the least of algorithms."""
    return run.initial(1 + int(rate))[0]

def test_an_experiment_takes_names_and_functions_alike():
    """A list calls each by its own name."""
    short = budget(evaluations = 10)
    listed = experiment(["ga", _guess, memetic(population = 4)], ["t4"], 1, short)
    assert.eq(listed.run().algorithms, ["ga", "_guess", "memetic(population = 4)"])
    assert.eq(experiment({"a": "ga", "b": _guess}, ["t4"], 1, short).run().algorithms, ["a", "b"])
    assert.fails(lambda: experiment([_guess, _guess], ["t4"], 1, short), "listed twice")
    assert.eq(str(multimeme()), "multimeme()")

def test_a_grid_rounds_its_names_and_tells_a_maker_from_an_algorithm():
    """A first parameter is the run."""
    assert.eq(grid(_guess, rate = [0.1 * 3, 1.0]).keys(), ["rate=0.3", "rate=1.0"])
    assert.fails(lambda: grid(lambda decay: memetic(population = decay), **{"decay": [1]}), "decay is the first parameter of lambda, which is given the run")
