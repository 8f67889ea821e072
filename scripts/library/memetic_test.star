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
