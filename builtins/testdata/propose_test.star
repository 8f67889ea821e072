"""Single moves, destroy and repair, and reading solutions."""

def _good():
    """Returns a run, and a solution of it without clashes."""
    run = trial_run("t2", budget(evaluations = 1e7))
    return run, search.anneal([neighbours.swap(), neighbours.kempe()], evaluations = 100000)(run, run.random_solution())

def test_a_raw_kempe_move_may_go_uphill():
    """It is one evaluation, and is judged by nobody."""
    run, good = _good()
    work = run.edit(good)
    before = run.evaluations
    uphill = 0
    for _ in range(100):
        change = work.propose(neighbours.kempe())
        if change != math.inf:
            assert.true(abs(work.penalty - good.penalty - change) < 1e-9 and work.change == change)
            assert.true(work.solution() != good and work.count("EC1") + work.count("EC2") == 0)
            uphill += 1 if change > 0 else 0
        work.undo()
        assert.eq(work.solution(), good)
    assert.true(uphill > 70)
    assert.eq(run.evaluations - before, 100)

def test_a_chain_takes_a_named_meeting_to_a_named_start():
    """A Kempe chain makes no clash."""
    run, good = _good()
    work = run.edit(good)
    for neighbourhood in [neighbours.kempe(), neighbours.eject(), neighbours.swap(), neighbours.shift()]:
        made = 0
        for meeting in work.meetings(run.school.levels("section")[0]):
            start = run.random.choice(work.starts(meeting) or [None])
            if start != None and work.propose(neighbourhood, meeting, start) != math.inf:
                assert.true(start in [now.start for now in work.meetings(meeting.gene)])
                assert.true(neighbourhood.name != "kempe" or work.count("EC1") + work.count("EC2") == 0)
                made += 1
            work.undo()
        assert.true(made > 3)

def test_a_proposed_move_keeps_to_its_level(run):
    """The level may be of any genes."""
    start = run.random_solution()
    level = run.school.level_of([run.school.genes[i] for i in [7, 3, 3, 20]], "three")
    assert.eq(([gene.index for gene in level.genes], level.tier, level.family), ([3, 7, 20], "custom", None))
    work = run.edit(start)
    for _ in range(50):
        work.propose(neighbours.shift(), level = level)
    assert.eq(work.solution().differences(start), level.genes)
    assert.eq(work.count("EC1", level), sum([work.count("EC1", gene) for gene in level.genes]))

def test_meetings_that_are_out_never_make_a_best_timetable(run):
    """Their absence is free in a JSON school."""
    start = run.random_solution()
    work = run.edit(start)
    out = work.take_out(work.meetings(run.school.whole))
    assert.true(len(out) > 50 and work.hard < start.hard)
    assert.eq(run.best, start)
    assert.fails(work.solution, "is still taken out; put it back, or undo")
    assert.fails(lambda: work.climb("EC1"), "is still taken out")
    work.undo()
    assert.fails(lambda: work.climb(lambda work, _: work.take_out(out[0])), "the climber lambda has ended, but")

def test_places_are_the_best_starts_in_order():
    """They agree with pricing every move."""
    run, good = _good()
    work = run.edit(good)
    for meeting in work.take_out(work.meetings(run.school.levels("section")[1])[:6:2]):
        every = work.places(meeting, 1000)
        assert.eq(sorted([move.start for move, _ in every]), work.starts(meeting))
        changes = [change for _, change in every]
        assert.eq(changes, sorted(work.deltas([move for move, _ in every])))
        assert.eq([change for _, change in work.places(meeting, 3)], changes[:3])
        work.apply(every[0][0])
    assert.eq(work.solution().penalty, run.school.score(work.solution()).penalty)

def test_who_holds_a_resource(run):
    """A meeting shows its teachers and classes, and they hold it."""
    work = run.edit(run.random_solution())
    meeting = work.meetings(run.school.genes[0])[0]
    assert.eq(meeting.resources, meeting.gene.resources)
    assert.eq([level.family for level in meeting.sections + meeting.instructors], ["section", "instructor"])
    section = meeting.sections[0]
    lessons = [count for day in work.week(section) for count in day]
    assert.eq([len(work.holders(section, slot)) for slot in range(len(lessons))], lessons)

def test_the_distance_by_meetings_ignores_their_order(run):
    """The distance by genes does not."""
    start = run.random_solution()
    work = run.edit(start)
    pairs = [work.meetings(gene)[:2] for gene in run.school.genes if len(work.meetings(gene)) > 1]
    assert.true(len([a for a, b in pairs if a.length == b.length and work.swap(a, b)]) > 3)
    swapped = work.solution()
    assert.true(swapped.distance(start) > 3)
    assert.eq((swapped.distance(start, by = "meetings"), swapped.differences(start)), (0, ()))
    meeting = work.meetings(pairs[0][0].gene)[0]
    work.place(meeting, work.starts(meeting)[0])
    assert.eq((work.solution().distance(start, by = "meetings"), work.solution().differences(start)), (1, (meeting.gene,)))

def test_reading_a_solution_costs_no_evaluation(run):
    """Its genes are the school's."""
    solution = run.random_solution()
    assert.eq(sum([meeting.length for meeting in solution.meetings()]), sum([gene.hours for gene in run.school.genes]))
    assert.eq(solution.meetings()[0].gene, run.school.genes[0])
    assert.eq(run.evaluations, 0)

def test_mistakes_with_single_moves(run):
    """Each says what is wrong."""
    work = run.edit(run.random_solution())
    meeting = work.meetings(run.school.genes[0])[0]
    kempe = neighbours.kempe()
    assert.fails(lambda: work.propose(kempe, meeting, 9999), "the slot 9999 is outside the domain of this meeting")
    assert.fails(lambda: work.propose(kempe, start = 3), "no meeting to send there")
    assert.fails(lambda: work.propose(neighbours.resplit(), meeting, 3), "resplit cannot be given a start")
    assert.fails(lambda: work.propose(kempe, meeting, level = run.school.level_of([])), "is not among the genes")
    assert.fails(lambda: work.holders(run.school.whole, 0), "want that of one resource")
    assert.fails(lambda: work.holders(meeting.sections[0], -1), "got the slot -1")
    assert.fails(lambda: run.school.level_of(trial_run("t2").school.genes), "got a gene of school t2")
