"""Tests of the cooled population, and of the three algorithms that are built on it."""

load("@pstt/anneal.star", "MIX", "temperatures")
load("@pstt/cooling.star", "cooled_walk", "evolve_cooled", "renew_memes")
load("@pstt/ma-vdhc-strong.star", vdhc = "algorithm")
load("@pstt/multimeme-strong.star", multimeme = "algorithm")
load("@pstt/self-generating.star", self_generating = "algorithm")

ALGORITHMS = [vdhc, multimeme, self_generating]

def _crowded(lessons, hours = 2, **fields):
    """Returns a school of one class and one day, which may have more lessons than hours."""
    return build_school({
        "name": "crowded",
        "days": 1,
        "hours": hours,
        "sections": [{"name": "A"}],
        "instructors": [{"name": "I", "daily_hours": {"min": hours}}],
        "course_sections": [
            dict(name = "L%d" % i, section = "A", instructor = "I", meetings = [1], **fields)
            for i in range(lessons)
        ],
    })

def _plain(cooling, memes):
    """Only walks."""
    cooling.go(8)
    return memes

def _names(member):
    """Returns the names of a member's memes."""
    return [meme.name for meme in member.memes]

def test_a_walk_cools_over_its_span():
    """Two halves meet in the middle."""
    ends = []
    for span in [(0, 0.5), (0.5, 1)]:
        run = trial_run("t5", budget(evaluations = 50000))
        cooling = cooled_walk(run, run.random_solution(), span = span)
        ends.append(cooling.temperature())
        for _ in run.stretch():
            cooling.go(1)
        ends.append(cooling.temperature())
        assert.near(cooling.progress(), span[1])
    hot, cold = temperatures(load_school("t5").scale)
    middle = math.sqrt(hot * cold)
    for got, want in zip(ends, [hot, middle, middle, cold]):
        assert.near(got / want, 1, 0.1)

def test_a_batch_keeps_to_its_level_neighbourhood_and_rule(run):
    """The next batch is free again."""
    start = run.random_solution()
    section = run.school.levels("section")[0]
    cooling = cooled_walk(run, start)
    batch = cooling.go(20, section, MIX[1], "descent")
    assert.eq(([tally.name for tally in batch if tally.tried], batch.worsened), ([MIX[1].name], 0))
    moved = start.differences(cooling.walk.solution())
    assert.true(moved and all([gene in section.genes for gene in moved]))
    assert.gt(len([tally for tally in cooling.go(2) if tally.tried]), 1)
    assert.gt(len(start.differences(cooling.walk.solution())), len(section.genes))

def test_the_population_grows_with_the_budget():
    """It stops at the most that is allowed."""
    for evaluations, population, want in [(10000, 16, 2), (500000, 4, 4), (10000, 1, 1)]:
        run = trial_run(_crowded(3), budget(evaluations = evaluations))
        assert.eq(len(evolve_cooled(run, _plain, population)), want)

def test_a_damaged_child_does_not_displace_a_member():
    """Nothing improves here, so the children stay as they are born."""
    school = generate_school("t4")
    run = trial_run(school, budget(generations = 3))
    born = []

    def ruin(run, _a, _b):
        born.append(run.random_solution())
        return born[-1], born[-1]

    members = evolve_cooled(run, lambda _cooling, _memes: None, 2, ruin, 1, initial = [school.planted] * 2)
    assert.eq((members, len(born)), ([school.planted] * 2, 3))

def test_useful_memes_spread(run):
    """Copies of the meme that improves take the place of those that do nothing."""
    walk = run.walk(run.random_solution(), MIX)
    batches = {"useful": walk.go(500), "idle": walk.go(1, accept = lambda _: False)}
    memes = ("useful",) * 4 + ("idle",) * 4
    for _ in range(100):
        memes = renew_memes(run, memes, [batches[meme] for meme in memes], lambda model: model)
    assert.eq(memes, ("useful",) * 8)

def test_each_algorithm_beats_the_thesis_at_equal_effort():
    """It returns its members, and repeats itself."""

    def solved(algorithm):
        run = trial_run("t1", budget(effort = 1e8))
        members = algorithm(run)
        assert.le(run.best, min(members))
        return run.best

    thesis = solved(load_algorithm("ma-vdhc"))
    for algorithm in ALGORITHMS:
        best = solved(algorithm)
        assert.lt((best.hard, best.soft), (thesis.hard, thesis.soft))
        assert.eq(solved(algorithm).violations, best.violations)

def test_any_budget_and_any_school_give_members():
    """The schools have one gene, nothing to move, no feasible timetable, and no soft weight."""
    schools = [_crowded(1), _crowded(3, preset = [0]), _crowded(3), _crowded(3).with_weights({"soft": 0}), "t4"]
    budgets = [budget(evaluations = 1), budget(evaluations = 6000), budget(effort = 1000), budget(seconds = 0.01)]
    for algorithm in ALGORITHMS:
        for school in schools:
            for limit in budgets + [budget(generations = 1)]:
                run = trial_run(school, limit)
                assert.eq(set([type(member) for member in algorithm(run)]), set(["solution"]))
                assert.true(run.done)

def test_each_algorithm_goes_on_from_the_members_of_any_other():
    """Memes of its own kind are kept, and others are replaced."""
    school = load_school("t5")
    for first in ALGORITHMS:
        run = trial_run(school, budget(evaluations = 2000))
        members = first(run, initial = run.initial(1), span = (0, 0.5))
        for second in ALGORITHMS:
            run = trial_run(school, budget(evaluations = 2000))
            later = second(run, initial = members * 3, span = (0.5, 1))
            assert.eq(len(later), 3)
            assert.lt(min(later), min(members))
            if second == first and first != vdhc:
                assert.eq(_names(later[-1]), _names(members[0]))

def test_memes_are_recorded_under_readable_names():
    """Their shares add up to one."""
    for algorithm in [multimeme, self_generating]:
        run = trial_run("t5", budget(evaluations = 5000))
        algorithm(run, initial = run.initial(1))
        shares = run.recorded("memes")[-1]["value"]
        assert.near(sum(shares.values()), 1)
        assert.true(all([" by " in name and "<" not in name for name in shares]), shares)

def test_a_level_policy_steers_vdhc():
    """One that does as the thesis does changes nothing, and without narrowing none is asked."""
    tiers = set()

    def watched(step):
        tiers.add(step.level.tier)
        return step.narrower()

    def costs(**settings):
        run = trial_run("t5", budget(evaluations = 60000))
        return min(vdhc(run, **settings)).violations

    assert.ne(costs(on_failure = watched, narrowing = False), costs())
    assert.eq(tiers, set())
    assert.eq(costs(on_failure = watched), costs())
    assert.gt(len(tiers), 1)
    assert.ne(costs(by_violation = False), costs())
    assert.fails(lambda: costs(on_failure = lambda _: None), "the result of on_failure: got NoneType, want a level")

def test_vdhc_walks_with_the_mix_that_it_is_given():
    """A neighbourhood of the script sees the moves."""
    run = trial_run("t5", budget(evaluations = 500))
    drawn = []

    def watched(_work, meeting):
        drawn.append(meeting)
        return False

    vdhc(run, mix = [watched], chains = 0, initial = run.initial(1))
    assert.gt(len(drawn), 400)

def test_mistakes_are_named(run):
    """Each message names the argument."""
    assert.fails(lambda: vdhc(run, span = (0.5, 0.2)), "span: got \\(0.5, 0.2\\)")
    assert.fails(lambda: vdhc(run, initial = []), "initial: got \\[\\]")
    assert.fails(lambda: vdhc(run, population = 0), "population: got 0")
    assert.fails(lambda: vdhc(run, max_failures = 0), "max_failures: got 0")
    assert.fails(lambda: multimeme(run, memes_per_member = 0), "memes_per_member: got 0")
    assert.fails(lambda: vdhc(run, max_failures = "ten"), "max_failures: got \"ten\", want a whole number")
    assert.fails(lambda: vdhc(run, chains = -1), "chains: got -1")
    assert.fails(lambda: multimeme(run, memes_per_member = 1.5), "memes_per_member: got 1.5, want a whole number")
    assert.fails(lambda: self_generating(run, memes_per_member = None), "memes_per_member: got None")
    assert.fails(lambda: self_generating(run, innovation_rate = 2), "innovation_rate: got 2")
    assert.fails(lambda: multimeme(run, rules = ["tabu"]), "rule: got \"tabu\", want one of annealing")
