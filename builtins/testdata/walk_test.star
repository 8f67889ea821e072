"""Walks, and the batches that scripts steer them by."""

MIX = [neighbours.shift(), neighbours.swap(), neighbours.kempe(directed = 0.3)]

def _settled(verify = False):
    """Returns a run, and a walk that has come to rest in a local optimum."""
    run = trial_run("t2", budget(evaluations = 1e7))
    rested = search.descend(MIX, evaluations = 60000)(run, run.random_solution())
    run = trial_run(run.school, budget(evaluations = 1e7), verify = verify)
    return run, run.walk(rested, MIX)

def test_a_batch_makes_just_its_moves_and_reports_them():
    """The tallies add up to the batch, and the gains of a descent to its fall."""
    run = trial_run("t2")
    walk = run.walk(run.random_solution(), MIX)
    before, evaluations, effort = walk.penalty, run.evaluations, run.effort
    batch = walk.go(3000)
    assert.eq((batch.tried, run.evaluations - evaluations), (3000, 3000))
    assert.eq([tally.name for tally in batch], ["shift", "swap", "kempe"])
    assert.eq(sum([tally.accepted for tally in batch]), batch.accepted)
    assert.true(0 < batch.improved and batch.improved < batch.accepted and batch.worsened == 0)
    assert.true(abs(batch.gain - (before - walk.penalty)) < 1e-6)
    assert.true(0 < batch.effort and batch.effort < run.effort - effort)
    assert.eq((batch + walk.go(500)).tried, 3500)
    assert.eq(run.best, walk.best)

def test_a_batch_ends_with_the_budget():
    """No move is made after it."""
    run = trial_run("t2", budget(evaluations = 1234))
    walk = run.walk(run.random_solution(), MIX)
    assert.eq(walk.go(1000000000, temperature = 1).tried, 1233)
    assert.eq(walk.go(10).tried, 0)

def test_each_rule_goes_uphill_only_as_far_as_it_says():
    """A threshold bounds each rise, a ceiling the energy, and a history the energy at its start."""
    _, walk = _settled()
    assert.eq(walk.go(2000, temperature = 0).worsened, 0)
    assert.true(walk.go(2000, temperature = 0.02).worsened > 0)
    rises = set()
    for _ in range(3000):
        before = walk.energy
        walk.go(1, threshold = 0.02)
        rises.add(int(math.floor(100 * (walk.energy - before) + 0.5)))
    assert.eq(max(rises), 2)
    for rule, bound in [({"ceiling": walk.energy + 0.05}, walk.energy + 0.05), ({"history": 300}, None)]:
        bound = bound or walk.energy
        worsened = 0
        for _ in range(300):
            worsened += walk.go(10, **rule).worsened
            assert.true(walk.energy <= bound + 1e-9)
        assert.true(worsened > 0)

def test_a_function_can_be_the_rule():
    """It sees each move's result, and what it changes itself is taken back."""
    _, walk = _settled()
    start = walk.solution()

    def refuse(change):
        """Refuses all, after a change of its own."""
        assert.true(abs(walk.penalty - start.penalty - change) < 1e-9)
        walk.redraw(walk.run.school.genes[0])
        return False

    assert.eq(walk.go(200, accept = refuse).accepted, 0)
    assert.eq(walk.solution(), start)
    assert.true(walk.go(200, accept = lambda _: True).worsened > 20)
    assert.true(walk.best <= start and walk.solution() > start)

def test_weights_steer_the_walk_but_not_the_cost():
    """A type that weighs nothing is given up, and the costs stay the school's."""
    run, walk = _settled()
    walk.weights["S_MINGAP"] = 0
    walk.weights["I_MINGAP"] *= 3
    walk.hard_weight = 2
    gaps = walk.count("S_MINGAP")
    before = walk.energy
    batch = walk.go(20000)
    assert.true(walk.count("S_MINGAP") > gaps + 5)
    assert.true(abs(batch.gain - (before - walk.energy)) < 1e-3)
    factors = {type: (2 if run.school.is_hard(type) else 1) * factor for type, factor in walk.weights.items()}
    counts = walk.solution().violations
    assert.true(abs(walk.energy - sum([factors[t] * run.school.weight(t) * n for t, n in counts.items()])) < 1e-6)
    assert.eq(run.school.score(walk.solution()).penalty, walk.penalty)
    walk.weights = {}
    walk.hard_weight = 1
    assert.true(abs(walk.energy - walk.penalty) < 1e-9)

def test_a_weight_that_grows_without_end_stays_in_range():
    """The usual loop multiplies it for as long as there are hard violations."""
    run = trial_run("t2")
    walk = run.walk(run.random_solution(), MIX)
    for _ in range(2000):
        walk.hard_weight *= 2
    hard = walk.hard
    walk.go(2000)
    assert.true(walk.hard < hard)

def test_pressure_makes_persistent_violations_weigh_more():
    """Relaxing takes it away."""
    run = trial_run("t2")
    walk = run.walk(run.random_solution(), MIX)
    move = walk.places(walk.meetings(walk.blamed("EC1")[0])[0])[0][0]
    plain = walk.delta(move)
    for _ in range(10):
        walk.press()
    assert.true(walk.delta(move) < plain)
    walk.relax()
    assert.eq(walk.delta(move), plain)

def test_the_mix_its_shares_and_the_level_can_change():
    """Only the genes of the level move."""
    run, walk = _settled()
    walk.shares = [0, 3, 1]
    tried = [tally.tried for tally in walk.go(4000)]
    assert.true(tried[0] == 0 and 2800 < tried[1] and tried[1] < 3200)
    walk.mix = [neighbours.kempe(), neighbours.resplit()]
    assert.eq(walk.shares, (1.0, 0.0))
    start = walk.solution()
    walk.level = run.school.level_of(run.school.genes[10:40:2])
    walk.go(2000, temperature = math.inf)
    moved = walk.solution().differences(start)
    assert.true(moved and all([gene in walk.level.genes for gene in moved]))

def test_a_function_in_the_mix_is_judged_as_any_move():
    """Also under verification, with moves of its own making inside."""
    _, walk = _settled(verify = True)

    def two_chains(work, meeting):
        """Makes a Kempe chain from the meeting, and a random one."""
        assert.true(work == walk)
        work.propose(neighbours.kempe(), meeting)
        work.propose(neighbours.kempe())

    walk.mix = [neighbours.swap(), two_chains]
    start = walk.penalty
    batch = walk.go(150)
    assert.true(batch[1].name == "two_chains" and batch[1].tried > 10 and walk.penalty <= start)
    assert.true(walk.go(150, threshold = math.inf)[1].worsened > 10)

def test_a_function_in_the_mix_of_a_compiled_search_keeps_to_the_level():
    """A move that leaves it is given up."""
    run = trial_run("t2")
    start = run.random_solution()
    level = run.school.levels("section")[0]
    work = run.edit(start)
    work.climb(search.descend([lambda work, _: work.redraw(run.random.choice(run.school.genes))]), level)
    moved = work.solution().differences(start)
    assert.true(moved and all([gene in level.genes for gene in moved]))

def test_walks_keep_their_state_beside_each_other():
    """Restarting one forgets only its own best."""
    run = trial_run("t2")
    worse = run.random_solution()
    first, second = run.walk(worse, MIX), run.walk(worse, MIX)
    first.go(2000)
    reached = first.solution()
    second.go(2000)
    run.edit(worse)
    assert.eq(first.solution(), reached)
    first.restart(worse)
    assert.eq((first.best, first.solution()), (worse, worse))
    assert.true(run.best <= reached)

def test_a_stretch_is_a_part_of_the_budget():
    """A share counts generations, and a number of evaluations does not."""
    run = trial_run("t2", budget(evaluations = 100001))
    walk = run.walk(run.random_solution(), MIX)
    assert.eq([(progress, walk.go(500).tried)[0] for progress in run.stretch(evaluations = 2000)], [0, 0.25, 0.5, 0.75])
    assert.eq(run.generation, 0)
    for _ in run.stretch(0.5):
        walk.go(1000)
    assert.true(51001 <= run.evaluations and run.evaluations <= 52001 and run.generation > 0)
    before = run.effort
    for _ in run.stretch(effort = 2e6):
        walk.go(100)
    assert.true(2e6 <= run.effort - before and run.effort - before < 2.2e6)

def test_mistakes_with_walks():
    """Each says what to do."""
    run, walk = _settled()

    def assign(name, value):
        """Sets an attribute of the walk."""
        if name == "shares":
            walk.shares = value
        else:
            walk.hard_weight = value

    assert.fails(lambda: walk.go(1, temperature = 1, ceiling = 2), "got both temperature and ceiling")
    assert.fails(lambda: walk.go(1, temperature = -1), "temperature: got -1, want a number of at least 0")
    assert.fails(lambda: walk.go(9, accept = lambda change: change), "^walk.go: accept: .*want True or False")
    assert.fails(lambda: walk.go(9, accept = lambda _: walk.go(1)), "in the middle of a move")
    assert.fails(lambda: run.walk(walk.best).go(1), "the walk has no mix")
    assert.fails(lambda: run.walk(walk.best, [neighbours.bulk()]).go(1), "only neighbours.bulk, which does not apply")
    assert.eq(run.walk(walk.best, [neighbours.bulk(), neighbours.kempe()]).go(10)[1].tried, 10)
    assert.fails(lambda: run.walk(walk.best, ["kempe"]), "want a neighbourhood, such as")
    assert.fails(lambda: assign("shares", [1]), "want one for each of the 3 neighbourhoods")
    assert.fails(lambda: assign("hard_weight", -1), "hard_weight: got -1")
    assert.fails(lambda: walk.weights["EC9"], "no constraint type \"EC9\"")
    assert.fails(lambda: walk.restart(trial_run("t1").random_solution()), "got a solution of school t1")
    assert.eq(walk.go(100).tried, 100)
