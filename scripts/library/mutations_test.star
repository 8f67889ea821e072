"""Tests of the mutations of Ross and of Burke."""

load("@pstt/anneal.star", "anneal")
load("@pstt/memetic.star", "memetic")
load("@pstt/mutations.star", "allele_directed", "heavy_mutation", "light_mutation")

def test_more_alleles_give_better_mutants(run):
    """Each mutant differs in one gene."""
    solution = run.random_solution()

    def mean_penalty(alleles):
        mutants = [allele_directed(alleles)(run, solution) for _ in range(50)]
        assert.le(max([mutant.distance(solution) for mutant in mutants]), 1)
        return stats.mean([mutant.penalty for mutant in mutants])

    assert.lt(mean_penalty(20), mean_penalty(1))

def test_a_light_mutation_keeps_a_timetable_feasible():
    """With plain shifts, it moves no more meetings than it is told to."""
    run = trial_run("t5")
    solution = anneal(run, run.random_solution(), evaluations = 50000)
    assert.eq(solution.hard, 0)
    for _ in range(10):
        assert.eq(light_mutation()(run, solution).hard, 0)
    assert.gt(light_mutation(10)(run, solution).distance(solution), 0)
    ragged = run.random_solution()
    distances = [light_mutation(2, neighbours.shift())(run, ragged).distance(ragged) for _ in range(10)]
    assert.eq(max(distances), 2)

def test_a_heavy_mutation_grows_with_its_rate_and_keeps_the_memes(run):
    """At the rate 0 it changes nothing."""
    solution = run.random_solution().with_memes("mine")
    mutants = [heavy_mutation(rate)(run, solution) for rate in (0, 0.2, 1)]
    distances = [mutant.distance(solution, by = "meetings") for mutant in mutants]
    assert.true(distances[0] == 0 and distances[0] < distances[1] and distances[1] < distances[2])
    assert.eq([mutant.memes for mutant in mutants], ["mine"] * 3)

def test_a_heavy_mutation_spares_periods_without_violations():
    """A good timetable has some."""
    run = trial_run("t5", budget(evaluations = 1000000))
    solution = anneal(run, run.random_solution(), evaluations = 100000)
    work = run.edit(solution)
    blamed = set([meeting.start for meeting in solution.meetings() if work.count(None, meeting.gene)])
    spared = [meeting for meeting in solution.meetings() if meeting.start not in blamed]
    after = heavy_mutation(1)(run, solution).meetings()
    assert.true(spared and after != solution.meetings())
    assert.eq([meeting for meeting in spared if meeting not in after], [])

def test_the_loop_takes_them_until_the_budget_ends():
    """It ends in the middle of a mutation."""
    for mutation in [allele_directed(genes = 2), light_mutation(), heavy_mutation()]:
        run = trial_run("t4", budget(evaluations = 2000))
        assert.eq(len(memetic(population = 4, mutation = mutation, improve = None)(run)), 4)
