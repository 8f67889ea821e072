"""Tests of the memetic loop."""

load("@pstt/memetic.star", "evolve", "memetic")

def _finished(algorithm, generations = 3, seed = 1):
    """Returns a run that an algorithm has worked on."""
    run = trial_run(seed = seed, budget = budget(generations = generations))
    algorithm(run)
    return run

def test_the_seed_decides_the_timetable():
    """One seed gives one timetable, and another gives another."""
    algorithm = memetic(population = 6)
    assert.eq(_finished(algorithm).best, _finished(algorithm).best)
    assert.ne(_finished(algorithm).best, _finished(algorithm, seed = 2).best)

def test_a_generation_prices_all_but_the_elites():
    """An odd number of children is not rounded up."""
    run = _finished(memetic(population = 7, improve = None), generations = 4)
    assert.eq(run.generation, 4)
    assert.le(run.evaluations, 7 + 4 * 5)

def test_each_new_member_is_improved_once():
    """That is the first population, and then the children."""
    improved = []

    def improve(_run, solution):
        improved.append(solution)
        return solution

    _finished(memetic(population = 7, improve = improve), generations = 4)
    assert.eq(len(improved), 7 + 4 * 5)

def test_climbing_beats_breeding_alone():
    """Both have the same generations."""
    assert.lt(_finished(memetic(population = 10)).best, _finished(memetic(population = 10, improve = None)).best)

def test_names_and_operators_are_alike():
    """A name stands for the operator with its defaults."""
    by_name = memetic(
        population = 6,
        selection = "rank",
        crossover = "I_UX",
        mutation = "VD_GRADE_MT",
        replacement = "steady-state",
    )
    by_value = memetic(
        population = 6,
        selection = select.rank(),
        crossover = cross.I_UX,
        mutation = mutate.VD_GRADE_MT,
        replacement = replace.steady_state(),
    )
    assert.eq(_finished(by_name).best, _finished(by_value).best)

def test_without_crossover_children_are_mutated_parents():
    """With no mutation either, nothing new is ever made."""
    seen = []

    def note(_run, solution):
        seen.append(solution)
        return solution

    _finished(memetic(population = 6, crossover = None, mutation = None, improve = note))
    assert.true(all([child in seen[:6] for child in seen[6:]]))

def test_wrong_settings_are_named(run):
    """Each comes with a suggestion."""
    assert.fails(lambda: memetic(populaton = 4), 'no parameter "populaton".*"population"')
    assert.fails(lambda: evolve(run, mutation = "VD_GRAD_MT"), 'did you mean "VD_GRADE_MT"')
    assert.fails(lambda: evolve(run, improve = "vdhc"), "want an improver, such as climb.vdhc")
    assert.fails(lambda: evolve(run, improve = neighbours.swap()), "want an improver, .*search.descend")
    assert.fails(lambda: evolve(run, improve = (climb.vdhc(), climb.vdhc())), "want one improver, .*chooses among")
    assert.fails(lambda: evolve(run, crossover_rate = 80), "crossover_rate: got 80, want a number from 0 to 1")
    assert.fails(lambda: evolve(run, improve_rate = -1), "improve_rate: got -1")
    assert.fails(lambda: evolve(run, initial = []), "initial: got .*, want a list of solutions")
    assert.fails(lambda: evolve(run, 2, initial = lambda _run, size: [size]), "the result of initial: got int")
    assert.fails(lambda: evolve(run, 2, each_generation = lambda _run, _members: 3), "result of each_generation: got 3")

def test_the_crossover_rate_is_the_share_of_pairs_that_are_crossed():
    """There are 100 pairs."""
    crossed = []

    def note(_run, a, b):
        crossed.append(a)
        return a, b

    _finished(memetic(population = 42, crossover = note, crossover_rate = 0.3, improve = None), generations = 5)
    assert.true(len(crossed) in range(15, 46))

def test_each_generation_is_seen_and_can_be_replaced():
    """The first population is generation 0."""
    sizes = {}

    def shrink(run, members):
        sizes[run.generation] = len(members)
        return members[1:] if run.generation != 1 else None

    _finished(memetic(population = 7, each_generation = shrink))
    assert.eq(sizes, {0: 7, 1: 6, 2: 6, 3: 5})

def test_a_population_goes_on_where_it_ended():
    """Given members are not improved again, but those that a function builds are."""
    run = trial_run(budget = budget(generations = 1))
    last = evolve(run, population = 4)
    assert.eq(len(last), 4)
    assert.eq(evolve(run, initial = last, improve = lambda _run, _solution: fail("improved again")), last)
    built = evolve(run, 3, initial = lambda _, size: last[:size], improve = lambda _, each: each.with_memes("taught"))
    assert.eq([member.memes for member in built], ["taught"] * 3)

def test_baldwinian_parents_are_as_they_were_born():
    """Without crossover and mutation, only the first random timetables are ever improved."""
    born = []

    def improve(run, solution):
        born.append(solution)
        return climb.vdhc()(run, solution)

    _finished(memetic(population = 6, crossover = None, mutation = None, improve = improve, baldwinian = True))
    assert.eq(len(born), 6 + 3 * 4)
    assert.true(all([child in born[:6] for child in born[6:]]))

def test_improving_in_parallel_is_repeatable():
    """It gives another result than one thread of improvements does."""
    algorithm = memetic(population = 6, parallel = True)
    assert.eq(_finished(algorithm).best, _finished(algorithm).best)
    assert.ne(_finished(algorithm).best, _finished(memetic(population = 6)).best)
    assert.lt(_finished(algorithm).best, _finished(memetic(population = 6, improve = None)).best)
    assert.eq(_finished(algorithm).generation, 3)
