"""Algorithms as they were written against the first release."""

load("@pstt/memetic.star", "memetic")
load("@pstt/multimeme.star", "multimeme")

def widen_again(step):
    """A level policy."""
    return step.narrower() if step.failures < 4 else step.run.school.whole

def redraw_one(run, solution):
    """A mutation."""
    work = run.edit(solution)
    work.redraw(run.random.choice(run.school.genes))
    return work.solution()

def try_moves(work, level):
    """A climber."""
    for gene in work.blamed("LATE", level)[:1]:
        move = work.best(work.moves(gene))
        if move:
            work.apply(move)

def remember(run, meme, gain, _evaluations):
    """A credit for memes."""
    run.state[meme.name] = run.state.get(meme.name, 0) + gain

def anneal(run, hot = 1):
    """An algorithm with a loop of its own."""
    solution = search.construct()(run, run.initial(1)[0])
    search_once = search.anneal([neighbours.shift(), neighbours.kempe(directed = 0.5)], hot = hot, evaluations = 100)
    for _ in run.generations():
        solution = search_once(run, solution)
        run.record("penalty", solution.penalty)

def late_hours(busy):
    """A day rule."""
    return 1 if busy[-1] else 0

def with_late_rule(school):
    """Returns a school with the day rule."""
    return school.with_rule("LATE", late_hours, "section")

algorithm = memetic(population = 6, mutation = redraw_one, improve = climb.vdhc(on_failure = widen_again))

ALGORITHMS = {
    "policy": algorithm,
    "climber": memetic(population = 6, selection = select.tournament(2), improve = climb.vdhc(climbers = {"LATE": try_moves})),
    "memes": multimeme(population = 6, memes_per_member = 2, credit = remember),
    "anneal": configure(anneal, hot = 0.5),
}
