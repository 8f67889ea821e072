"""Tests of the searches and neighbourhoods as scripts use them."""

load("@pstt/multimeme.star", "multimeme")

MIX = [neighbours.shift(), neighbours.kempe(directed = 0.5), neighbours.ruin(tier = "grade")]

SEARCHES = [make(MIX, evaluations = 300) for make in [search.anneal, search.descend, search.late_acceptance, search.tabu, search.iterate]]

def test_each_search_is_a_climber_in_vdhc():
    """VDHC keeps what it improves."""
    for climber in SEARCHES + MIX + [search.construct()]:
        run = trial_run()
        solution = run.random_solution()
        better = climb.vdhc(choose = _always(climber), max_failures = 2, max_successes = 2)(run, solution)
        assert.lt(better.penalty, solution.penalty, str(climber))

def _always(climber):
    """Returns a choice of one climber."""
    return lambda _step: climber

def test_each_search_is_a_meme():
    """Its steps and its moves are both counted."""
    pool = [struct(climber = climber, max_failures = 1) for climber in SEARCHES]
    results = experiment({"memes": multimeme(pool = pool, population = 20, memes_per_member = 2)}, ["t1"], 1, budget(evaluations = 100000)).run()
    counted = results.climbers().column("climber")
    for name in ["anneal", "descend", "late_acceptance", "tabu", "iterate", "shift moves", "kempe moves", "ruin moves"]:
        assert.contains(counted, name)

def test_a_search_names_what_is_wrong_with_its_mix(run):
    """An empty mix, a foreign item and a missing tier are errors."""
    assert.fails(lambda: search.anneal([]), "empty list")
    assert.fails(lambda: search.anneal(["shift"]), "want a neighbourhood")
    assert.fails(lambda: search.anneal([neighbours.ruin(tier = "room")])(run, run.random_solution()), "has no room levels")
