"""Tests of the multimeme algorithm."""

load("@pstt/memes.star", "meme")
load("@pstt/multimeme.star", "evolve", "multimeme")

def _expressed(**settings):
    """Returns the memes that are applied to a first population of six, and in five generations after it."""
    first, later = [], []

    def express(run, solution, applied):
        (later if run.generation else first).append(applied.name)
        return solution

    multimeme(
        population = 6,
        pool = [struct(name = str(i)) for i in range(1000)],
        express = express,
        **settings
    )(trial_run(budget = budget(generations = 5)))
    return first, later

def test_each_member_applies_all_its_memes():
    """A generation has four children."""
    first, later = _expressed(memes_per_member = 3)
    assert.eq((len(first), len(later)), (6 * 3, 5 * 4 * 3))

def test_new_memes_come_only_from_innovation():
    """This holds for each kind of inheritance."""
    for inheritance in ["sim", "SIM", "random", "longitudinal"]:
        first, later = _expressed(inheritance = inheritance, innovation_rate = 0)
        assert.eq(set(later) - set(first), set(), inheritance)
        first, later = _expressed(inheritance = inheritance, innovation_rate = 1)
        assert.lt(15, len(set(later) - set(first)), inheritance)

def test_inheritance_may_be_a_function(run):
    """An unknown name is refused."""
    _, later = _expressed(inheritance = lambda _run, _a, _b, _population: (("x",), ("y",)), innovation_rate = 0)
    assert.eq(later, ["x", "y"] * 10)
    assert.fails(lambda: multimeme(inheritance = "best")(run), "unknown inheritance.*sim")

def test_a_schedule_chooses_what_is_applied():
    """It sees the generation."""
    first, later = _expressed(schedule = lambda run, _: [str(run.generation)] if run.generation % 2 else [])
    assert.eq((first, later), ([], ["1"] * 4 + ["3"] * 4 + ["5"] * 4))

def test_credit_hears_the_gain_and_its_cost():
    """The gain is the fall of the penalty."""
    done, heard = [], []

    def express(run, solution, _meme):
        evaluations = run.evaluations
        better = climb.repeat("EC1", 3)(run, solution)
        done.append((solution.penalty - better.penalty, run.evaluations - evaluations))
        return better

    algorithm = multimeme(
        population = 4,
        express = express,
        credit = lambda _run, _meme, gain, cost: heard.append((gain, cost)),
    )
    algorithm(trial_run(budget = budget(generations = 2)))
    assert.eq(heard, done)
    assert.lt(0, heard[0][0])

def _slide(work, level):
    """Makes the best move of a random gene."""
    move = work.best(work.moves(work.run.random.choice(level.genes)))
    if move:
        work.apply(move)

def test_a_starlark_climber_is_a_meme_with_statistics_and_concentrations():
    """It stands beside a compiled one."""
    pool = [
        struct(name = "slide", climber = _slide, max_failures = 2),
        struct(name = "clash", climber = "EC1", max_failures = 2),
    ]
    algorithms = {"mine": multimeme(population = 6, memes_per_member = 2, pool = pool, record_every = 2)}
    record = experiment(algorithms, ["t4"], 1, budget(generations = 4)).run()[0]
    assert.eq(sorted(record.climbers), ["HC_EC1", "_slide"])
    assert.lt(0, record.climbers["_slide"]["successes"])
    slide, clash = record.recorded("memes/slide"), record.recorded("memes/clash")
    assert.eq([sample["generation"] for sample in slide], [0, 2, 4])
    for a, b in zip(slide, clash):
        assert.near(a["value"] + b["value"], 1)

def test_a_climber_alone_is_a_meme():
    """Each kind of climber goes by its own name in the concentrations."""
    pool = [_slide, "EC1", climb.of("EC2"), meme(_slide, 3)]
    record = experiment(
        {"mine": multimeme(population = 6, memes_per_member = 4, pool = pool)},
        ["t4"],
        1,
        budget(generations = 1),
    ).run()[0]
    assert.eq(sorted(record.climbers), ["HC_EC1", "HC_EC2", "_slide"])
    assert.eq(record.recorded("memes")[0]["value"].keys(), ["_slide", "EC1", "HC_EC2", "_slide x3"])

def test_concentrations_are_recorded_densely_at_first():
    """A short run would otherwise be plotted as flat lines."""
    idle = multimeme(
        population = 3,
        pool = [struct(name = "a")],
        express = lambda _run, solution, _meme: solution,
        mutation = None,
    )
    record = experiment({"idle": idle}, ["t4"], 1, budget(generations = 120)).run()[0]
    assert.eq(
        [entry["generation"] for entry in record.recorded("memes")],
        list(range(10)) + list(range(10, 51, 5)) + [100, 120],
    )

def test_memes_in_place_of_their_number_are_sent_to_the_pool(run):
    """The two parameters are easily confused."""
    assert.fails(lambda: multimeme(memes_per_member = [_slide])(run), "memes_per_member: got list, want how many.*pool")

def test_every_entry_of_a_pool_reaches_credit_as_a_meme():
    """It has a name, a climber and a limit, however it was written."""
    heard = {}

    def credit(_run, applied, _gain, _evaluations):
        heard[applied.name] = applied.max_failures

    pool = [
        "EC1",
        _slide,
        search.descend([neighbours.swap()], evaluations = 5),
        struct(climber = "EC2", extra = 1),
        climb.vdhc(),
    ]
    multimeme(
        population = 6,
        memes_per_member = 8,
        pool = pool,
        credit = credit,
    )(trial_run("t4", budget(generations = 1)))
    assert.eq(heard, {"EC1": 10, "_slide": 10, "descend": 10, "HC_EC2 x10": 10, "climb.vdhc()": None})

def test_credit_never_hears_of_a_meme_that_the_budget_cut_off():
    """It may divide by the evaluations, wherever the run ends."""
    costs = []
    algorithm = multimeme(
        population = 4,
        memes_per_member = 3,
        credit = lambda _run, _meme, _gain, cost: costs.append(cost),
    )
    for evaluations in range(1, 80):
        algorithm(trial_run("t4", budget(evaluations = evaluations)))
    assert.eq(min(costs), 1)

def test_a_run_that_ends_in_its_first_population_has_concentrations():
    """They are those of generation 0."""
    run = trial_run("t4", budget(evaluations = 10))
    multimeme(pool = ["EC1"])(run)
    assert.eq([(entry["generation"], entry["value"]) for entry in run.recorded("memes")], [(0, {"EC1": 1})])

def test_memes_outlive_an_express_that_drops_them():
    """A solution that is made anew carries none."""
    run = trial_run("t4", budget(generations = 2))
    multimeme(population = 4, pool = ["EC1"], express = lambda run, _solution, _meme: run.random_solution())(run)
    assert.eq(run.recorded("memes")[-1]["value"], {"EC1": 1})

def _refuses(run, pattern, **settings):
    """Demands that some settings are refused."""
    assert.fails(lambda: multimeme(**settings)(run), pattern)

def test_wrong_settings_are_refused_by_name_before_any_work(run):
    """The run has spent nothing."""
    _refuses(run, r"pool: got \[\], want a list", pool = [])
    _refuses(run, 'pool: got "EC1", want a list', pool = "EC1")
    _refuses(run, 'pool: got the constraint type "EC9"', pool = ["EC9"])
    _refuses(run, "pool: the meme a has no climber", pool = [struct(name = "a")])
    _refuses(run, "a meme: got dict", pool = [{"climber": "EC1"}])
    _refuses(run, "memes_per_member: got 0, want .* at least 1", memes_per_member = 0)
    _refuses(run, "population: got 0", population = 0)
    _refuses(run, "record_every: got -1", record_every = -1)
    _refuses(run, "innovation_rate: got 1.5", innovation_rate = 1.5)
    _refuses(run, 'schedule: got "greedy", want a function', schedule = "greedy")
    assert.eq(run.evaluations, 0)
    _refuses(
        run,
        "the result of inheritance",
        population = 4,
        memes_per_member = 2,
        inheritance = lambda _run, a, _b, _population: a.memes,
    )

def test_given_members_keep_their_memes_and_others_get_some():
    """That holds for the first population, and for those that each_generation returns."""
    run = trial_run(budget = budget(generations = 1))
    strangers = run.initial(2)
    last = evolve(run, population = 4, memes_per_member = 2)
    members = evolve(run, initial = last + strangers[:1], each_generation = lambda _, members: members + strangers[1:])
    assert.eq([member.memes for member in members[:4]], [member.memes for member in last])
    assert.eq([len(member.memes) for member in members], [2, 2, 2, 2, 1, 1])

def test_memes_are_scheduled_and_credited_in_parallel_too():
    """Both functions get the run itself, and may change its state."""

    def schedule(run, solution):
        run.state["scheduled"] = run.state.get("scheduled", 0) + 1
        return solution.memes

    def credit(run, _meme, gain, _evaluations):
        run.state.setdefault("gains", []).append(gain)

    run = trial_run(budget = budget(generations = 2))
    evolve(run, population = 6, schedule = schedule, credit = credit, parallel = True, baldwinian = True)
    assert.eq(run.state["scheduled"], 6 + 2 * 4)
    assert.eq(len(run.state["gains"]), 6 + 2 * 4)
    assert.lt(0, max(run.state["gains"]))
