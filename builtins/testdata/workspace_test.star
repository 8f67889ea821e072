"""Moves are priced rightly, and stay inside the domains."""

def test_delta_is_what_apply_does(run):
    """Asking changes nothing."""
    work = run.edit(run.random_solution())
    for _ in range(200):
        gene = run.random.choice(run.school.genes)
        moves = work.moves(gene) + work.swaps(gene)
        if moves:
            move, before = run.random.choice(moves), work.solution()
            delta = work.delta(move)
            assert.eq(work.solution(), before)
            work.apply(move)
            assert.near(run.school.score(work.solution()).penalty - before.penalty, delta)

def test_best_has_the_lowest_delta(run):
    """There is none below it."""
    work = run.edit(run.random_solution())
    moves = work.moves(run.school.genes[:5])
    lowest = min(work.deltas(moves))
    assert.eq(work.delta(work.best(moves, below = math.inf)), lowest)
    assert.eq(work.best(moves, below = lowest), None)

def test_undo_returns_to_what_was_kept(run):
    """The cost returns too."""
    work = run.edit(run.random_solution())
    work.redraw(run.school.whole)
    work.keep()
    kept = work.solution()
    work.redraw(run.school.whole)
    assert.ne(work.solution(), kept)
    work.undo()
    assert.eq((work.solution(), work.penalty), (kept, kept.penalty))

def test_place_refuses_what_is_outside_the_domain(run):
    """It allows just the starts that `moves` lists, and none that runs over the end of a day."""
    work, school = run.edit(run.random_solution()), run.school
    for gene in school.genes[:10]:
        meeting = work.meetings(gene)[0]
        listed = [move.start for move in work.moves(gene) if move.meeting == meeting]
        for start in range(-1, sum(school.day_hours) + 1):
            if start != meeting.start:
                assert.eq(work.place(meeting, start), start in listed, "%s to %d" % (meeting, start))
                assert.true(all([m.hour + m.length <= school.day_hours[m.day] for m in work.meetings(gene)]))
                work.undo()

def test_any_changes_leave_a_timetable_that_can_be_read_back():
    """Reading checks the domains, and the run checks each change against a full evaluation."""
    run = trial_run(verify = True)
    work, school = run.edit(run.random_solution()), run.school
    swapped = 0
    for _ in range(200):
        a, b = run.random.sample(work.meetings(run.random.choice(school.genes).resources[0]), 2)
        swapped += 1 if work.swap(a, b) else 0
        work.redraw(run.random.choice(school.genes))
    assert.lt(0, swapped)
    assert.eq(school.score(work.solution()).violations, work.solution().violations)
    assert.eq([sum([m.length for m in work.meetings(gene)]) for gene in school.genes], [gene.hours for gene in school.genes])

def test_a_stale_workspace_is_refused(run):
    """A later edit or operator takes it over."""
    solution = run.random_solution()
    stale = run.edit(solution)
    move = stale.moves(run.school.whole)[0]
    run.edit(solution)
    for use in [lambda: stale.penalty, stale.undo, stale.solution, lambda: stale.apply(move), lambda: stale.climb("EC1")]:
        assert.fails(use, "has passed to a later run.edit")

def test_wrong_arguments_are_named(run):
    """So are the parts of another school."""
    work = run.edit(run.random_solution())
    assert.fails(lambda: work.apply(None), "move: got None, want a move")
    assert.fails(lambda: work.moves(3), "got 3, want a gene, a level or a list")
    assert.fails(lambda: work.climb("I_MINGP"), 'did you mean "I_MINGAP"')
    assert.fails(lambda: work.moves(load_school("t4").genes[0]), "school")
