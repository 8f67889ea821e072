"""Tests of the island model."""

load("@pstt/memetic.star", "memetic")
load("@pstt/migration.star", "broadcast", "evolve_on_islands", "overall_progress", "ring")

_ISLANDS = load_algorithm("islands")

def test_a_ring_hands_the_best_to_the_next_island(run):
    """A migrant that is worse than all members, or is there already, changes nothing."""
    a, b, c, d, e, f = sorted(run.initial(6))
    assert.eq(ring(run, [[d, a], [b, e], [c, f]], 1), [[a, c], [a, b], [b, c]])
    assert.eq(ring(run, [[a, b], [e, f]], 1), [[a, b], [a, e]])
    assert.eq(ring(run, [[a, b]], 1), [[a, b]])
    assert.eq(broadcast(run, [[a, d], [b, e], [c, f]], 2), [[a, b]] * 3)

def test_each_epoch_gets_its_span_and_the_members_after_migration(run):
    """The islands record what they were given."""

    def algorithm(run, initial = None, span = None):
        run.record("given", {"members": len(initial or []), "first": span[0], "last": span[1]})
        return run.initial(2)

    def thin_out(_run, populations, migrants):
        return [members[:migrants] for members in populations]

    assert.eq(len(evolve_on_islands(run, algorithm, islands = 2, epochs = 2, migration = thin_out)), 4)
    early, late = {"members": 0, "first": 0, "last": 0.5}, {"members": 1, "first": 0.5, "last": 1}
    assert.eq([record["value"] for record in run.recorded("given")], [early, early, late, late])

def test_a_memetic_loop_knows_the_progress_of_all_epochs():
    """One island goes through it in order."""

    def note(run, _members):
        run.record("progress", overall_progress(run))

    run = trial_run(budget = budget(generations = 8))
    evolve_on_islands(run, memetic(population = 3, each_generation = note), islands = 1, epochs = 4)
    seen = [record["value"] for record in run.recorded("progress")]
    assert.eq(seen, sorted(seen))
    assert.eq((seen[0], run.generation), (0, 8))
    assert.gt(seen[-1], 0.75)

def test_any_population_algorithm_spends_any_budget_on_islands():
    """Even one that is too small to divide."""
    for name in ["ma-diverse", "ma-vdhc-strong", "multimeme-strong", "self-generating", "ga", "multimeme-1"]:
        for limit in [budget(evaluations = 1), budget(evaluations = 20000), budget(generations = 1)]:
            run = trial_run("t4", limit)
            assert.true(configure(_ISLANDS, method = name)(run), name)
            assert.true(run.best, name)

def test_wrong_settings_are_named(run):
    """An algorithm must return its members."""
    assert.fails(lambda: _ISLANDS(run, "annealing"), "got \"annealing\", want a function or one of ga, ma-diverse")
    assert.fails(lambda: _ISLANDS(run, islands = 0), "islands: got 0")
    assert.fails(lambda: _ISLANDS(run, lambda run, initial = None, span = None: None), "result of algorithm: got None")
