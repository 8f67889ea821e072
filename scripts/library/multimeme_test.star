"""Tests of the multimeme algorithm."""

load("@pstt/memes.star", "thesis_meme")
load("@pstt/multimeme.star", "multimeme")

def _expressed(**settings):
    """Returns the memes that are applied to a first population of six, and in five generations after it."""
    first, later = [], []

    def express(run, solution, meme):
        (later if run.generation else first).append(meme)
        return solution

    multimeme(population = 6, pool = list(range(1000)), express = express, **settings)(trial_run(budget = budget(generations = 5)))
    return first, later

def test_each_member_applies_all_its_memes():
    """A generation has four children."""
    first, later = _expressed(memes = 3)
    assert.eq((len(first), len(later)), (6 * 3, 5 * 4 * 3))

def test_new_memes_come_only_from_innovation():
    """This holds for each kind of inheritance."""
    for inheritance in ["sim", "random", "longitudinal"]:
        first, later = _expressed(inheritance = inheritance, innovation = 0)
        assert.eq(set(later) - set(first), set(), inheritance)
        first, later = _expressed(inheritance = inheritance, innovation = 1)
        assert.lt(15, len(set(later) - set(first)), inheritance)

def test_inheritance_may_be_a_function(run):
    """An unknown name is refused."""
    _, later = _expressed(inheritance = lambda _run, _a, _b, _population: (("x",), ("y",)), innovation = 0)
    assert.eq(later, ["x", "y"] * 10)
    assert.fails(lambda: multimeme(inheritance = "best")(run), "unknown inheritance.*sim")

def test_a_schedule_chooses_what_is_applied():
    """It sees the generation."""
    first, later = _expressed(schedule = lambda run, _: [run.generation] if run.generation % 2 else [])
    assert.eq((first, later), ([], [1] * 4 + [3] * 4 + [5] * 4))

def test_credit_hears_the_gain_and_its_cost():
    """The gain is the fall of the penalty."""
    done, heard = [], []

    def express(run, solution, _meme):
        evaluations = run.evaluations
        better = climb.repeat("EC1", 3)(run, solution)
        done.append((solution.penalty - better.penalty, run.evaluations - evaluations))
        return better

    algorithm = multimeme(population = 4, express = express, credit = lambda _run, _meme, gain, cost: heard.append((gain, cost)))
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
    pool = [struct(name = "slide", climber = _slide, failures = 2), struct(name = "clash", climber = "EC1", failures = 2)]
    algorithms = {"mine": multimeme(population = 6, memes = 2, pool = pool, record_every = 2)}
    record = experiment(algorithms, ["t4"], 1, budget(generations = 4)).run()[0]
    assert.eq(sorted(record.climbers), ["HC_EC1", "_slide"])
    assert.lt(0, record.climbers["_slide"]["successes"])
    slide, clash = record.recorded("memes/slide"), record.recorded("memes/clash")
    assert.eq([sample["generation"] for sample in slide], [1, 2, 4])
    for a, b in zip(slide, clash):
        assert.near(a["value"] + b["value"], 1)

def test_a_climber_alone_is_a_meme():
    """Each kind of climber goes by its own name in the concentrations."""
    pool = [_slide, "EC1", climb.of("EC2"), thesis_meme(_slide, 3)]
    record = experiment({"mine": multimeme(population = 6, memes = 4, pool = pool)}, ["t4"], 1, budget(generations = 1)).run()[0]
    assert.eq(sorted(record.climbers), ["HC_EC1", "HC_EC2", "_slide"])
    assert.eq(record.recorded("memes")[0]["value"].keys(), ["_slide", "EC1", "HC_EC2", "_slide x3"])

def test_concentrations_are_recorded_densely_at_first():
    """A short run would otherwise be plotted as flat lines."""
    idle = multimeme(population = 3, pool = ["a"], express = lambda _run, solution, _meme: solution, mutation = None)
    record = experiment({"idle": idle}, ["t4"], 1, budget(generations = 120)).run()[0]
    assert.eq([entry["generation"] for entry in record.recorded("memes")], list(range(1, 10)) + list(range(10, 51, 5)) + [100])

def test_memes_in_place_of_their_number_are_sent_to_the_pool(run):
    """The two parameters are easily confused."""
    assert.fails(lambda: multimeme(memes = [_slide])(run), "memes: got list, want how many.*pool")
