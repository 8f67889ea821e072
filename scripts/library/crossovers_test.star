"""Tests of the crossovers that keep structure, of path relinking, and of their repair."""

load("@pstt/anneal.star", "anneal")
load("@pstt/crossovers.star", "by_components", "by_days", "by_periods", "by_resources", "components", "graft")
load("@pstt/memetic.star", "memetic")
load("@pstt/multimeme.star", "multimeme")
load("@pstt/relinking.star", "path_relinking", "relink")
load("@pstt/repair.star", "clashing", "reinsert")

_CROSSOVERS = [by_periods, by_days, by_resources, by_components, path_relinking()]

def _parents(run):
    """Returns two good timetables that have nothing to do with each other."""
    return [anneal(run, solution, evaluations = 10000) for solution in run.initial(2)]

def _places(solution, slots):
    """Returns which genes start in some slots."""
    return sorted([(each.gene.index, each.start, each.length) for each in solution.meetings() if each.start in slots])

def test_twins_have_children_like_themselves(run):
    """There is nothing to trade."""
    solution = run.random_solution()
    for crossover in _CROSSOVERS:
        assert.eq(crossover(run, solution, solution), (solution, solution))

def test_children_mix_their_parents_with_fewer_clashes_than_uniform_crossover():
    """Each child has something of both."""
    run = trial_run("t5", budget(evaluations = 10000000))
    a, b = _parents(run)
    uniform = sum([child.hard for _ in range(2) for child in cross.COURSESECTION_UX(run, a, b)])
    for crossover in [by_periods, by_days, by_resources, path_relinking()]:
        children = crossover(run, a, b) + crossover(run, a, b)
        assert.lt(sum([child.hard for child in children]), uniform, str(crossover))
        for child in children:
            distances = [child.distance(parent, by = "meetings") for parent in (a, b)]
            assert.lt(max(distances), a.distance(b, by = "meetings"), str(crossover))

def test_a_graft_has_all_that_the_donor_has_in_its_slots(run):
    """Repair may add more there."""
    a, b = _parents(run)
    first_day = range(run.school.day_hours[0])
    grafted = _places(graft(run, a, b, first_day), first_day)
    assert.eq([place for place in _places(b, first_day) if place not in grafted], [])
    assert.eq(graft(run, a, b, []), a)

def test_components_part_the_differences_and_add_no_clash():
    """The parents are close relatives."""
    run = trial_run("t5", budget(evaluations = 1000000))
    a = anneal(run, run.random_solution(), evaluations = 100000)
    walk = run.walk(a, [neighbours.kempe()])
    walk.go(300)
    b = walk.solution()
    parts = components(a, b)
    assert.gt(len(parts), 1)
    assert.eq(sorted([gene.index for genes in parts for gene in genes]), [gene.index for gene in a.differences(b)])
    for genes in parts:
        work = run.edit(a)
        work.take(genes, b)
        assert.eq(clashing(work, run.school.genes), [])

def test_the_partition_crossover_takes_the_best_of_both(run):
    """Each parent is a good timetable with another gene spoilt."""
    good = anneal(run, run.random_solution(), evaluations = 50000)
    spoilt = []
    for level in run.school.levels("section")[:2]:
        work = run.edit(good)
        moves = work.moves(level.genes[0])
        changes = work.deltas(moves)
        work.apply(moves[changes.index(max(changes))])
        spoilt.append(work.solution())
    assert.gt(min(spoilt).penalty, good.penalty)
    assert.eq([child.penalty for child in by_components(run, *spoilt)], [good.penalty] * 2)

def test_a_path_begins_at_the_solution(run):
    """Its part may be empty, but not upside down."""
    a, b = _parents(run)
    assert.eq(relink(run, a, b, nearest = 0, farthest = 0), a)
    assert.lt(relink(run, a, b, nearest = 1, farthest = 1).distance(b), a.distance(b) / 2)
    assert.fails(lambda: path_relinking(nearest = 0.8), "nearest: got 0.8, want no more than farthest")

def test_repair_falls_back_when_the_run_is_done():
    """No meeting is left without a time."""
    run = trial_run(budget = budget(evaluations = 3))
    solution, fallback = run.initial(2)
    work = run.edit(solution)
    reinsert(work, work.meetings(run.school.whole), fallback)
    assert.true(run.done)
    assert.le(work.solution().distance(fallback), 1)

def test_the_loops_take_them_until_the_budget_ends():
    """It ends in the middle of a crossover."""
    for crossover in _CROSSOVERS:
        for loop in (memetic, multimeme):
            run = trial_run("t4", budget(evaluations = 3000))
            assert.eq(len(loop(population = 4, crossover = crossover)(run)), 4)
