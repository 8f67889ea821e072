"""Tests of the replacements that keep diversity, and of restarts."""

load("@pstt/memetic.star", "memetic")
load("@pstt/multimeme.star", "multimeme")
load("@pstt/replacements.star", "biased_fitness", "crowding", "restarting", "shrinking_distance", "spaced")

def _cast(run):
    """Returns a good solution, a relative that is a little better, and two strangers that are much worse."""
    good = climb.vdhc()(run, run.random_solution())
    work = run.edit(good)
    moves = work.moves(run.school.whole)
    work.apply(moves[0])
    better, good = sorted([good, work.solution()])
    stranger, other = sorted(run.initial(2))
    assert.le(better, good)
    assert.lt(good, stranger)
    return good, better, stranger, other

def _giving(children):
    """Returns a function that breeds these children."""
    return lambda _parents, _count: children

def _spread(members):
    """Returns the sum of all distances."""
    return sum([a.distance(b, by = "meetings") for a in members for b in members])

def test_a_crowding_child_replaces_its_relative_and_not_the_worst(run):
    """A child that is worse than its nearest member is dropped."""
    good, better, stranger, other = _cast(run)
    assert.eq(crowding()(run, [stranger, good], _giving([better])), [stranger, better])
    assert.eq(crowding()(run, [stranger, good], _giving([other])), [stranger, good])

def test_biased_fitness_prefers_a_stranger_to_a_copy(run):
    """With more elites, cost alone decides."""
    good, better, stranger, _ = _cast(run)
    assert.eq(biased_fitness()(run, [good, stranger], _giving([good])), [good, stranger])
    assert.eq(biased_fitness(elites = 3)(run, [good, stranger], _giving([better])), [better, good])

def test_spaced_solutions_keep_their_distance(run):
    """Where none can, the farthest is next."""
    good, better, stranger, _ = _cast(run)
    assert.eq(spaced([better, stranger, good], 2, least = 0), [better, good])
    assert.eq(spaced([better, stranger, good], 2, least = 5), [better, stranger])
    assert.eq(spaced([better, stranger, good], 5, least = 10000), [better, stranger, good])

def test_the_least_distance_shrinks_over_the_span(run):
    """At the end, relatives may live together."""
    good, better, stranger, _ = _cast(run)
    assert.eq(shrinking_distance()(run, [good, stranger], _giving([better])), [better, stranger])
    run.state["span"] = (1, 1)
    assert.eq(shrinking_distance()(run, [good, stranger], _giving([better])), [better, good])

def test_each_keeps_more_diversity_than_the_generational_replacement():
    """The budget ends long before the span does."""

    def last_members(replacement):
        run = trial_run(budget = budget(generations = 12))
        return memetic(population = 6, improve = None, replacement = replacement, span = (0, 0.1))(run)

    plain = _spread(last_members("generational"))
    for replacement in [crowding(), biased_fitness(), shrinking_distance()]:
        members = last_members(replacement)
        assert.eq(len(members), 6)
        assert.gt(_spread(members), plain, str(replacement))

def test_a_restart_comes_after_the_patience_and_keeps_the_best(run):
    """Here nothing ever improves, and the children are their parents."""
    members = sorted(run.initial(4))
    renew = restarting(lambda _run, members, _breed: members, patience = 3)
    changed = [renew(run, members, lambda parents, count: parents[:count]) for _ in range(8)]
    assert.eq([each != members for each in changed], [False, False, False, True] * 2)
    assert.eq([member in members for member in changed[3]], [True, False, False, False])
    assert.eq(changed[3][0], members[0])

def test_both_loops_take_them_with_any_population():
    """Fresh members get memes too."""
    for replacement in [crowding(), biased_fitness(), shrinking_distance(children = 1), restarting(patience = 1)]:
        for loop in (memetic, multimeme):
            for size in (1, 3):
                run = trial_run("t4", budget(generations = 6))
                assert.eq(len(loop(population = size, replacement = replacement)(run)), size)

def test_wrong_settings_are_named():
    """They are checked when the replacement is made."""
    assert.fails(lambda: crowding(children = 0), "children: got 0")
    assert.fails(lambda: shrinking_distance(distance = 40), "distance: got 40, want a number from 0 to 1")
    assert.fails(lambda: restarting(patience = 0), "patience: got 0")
