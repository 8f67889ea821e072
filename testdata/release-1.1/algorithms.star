"""Algorithms as they were written against release 1.1.0."""

load("@pstt/anneal.star", "MIX", "anneal", "temperatures")
load("@pstt/choice.star", "probability_matching", "ucb")
load("@pstt/cooling.star", "evolve_cooled")
load("@pstt/crossovers.star", "by_days")
load("@pstt/memetic.star", "memetic")
load("@pstt/migration.star", "broadcast", "evolve_on_islands")
load("@pstt/mutations.star", "light_mutation")
load("@pstt/replacements.star", "restarting", "shrinking_distance")
load("@pstt/rules.star", "at_most_gaps_a_week", "not_on_consecutive_days")
load("@pstt/start.star", "constructed")

def earlier(work, meeting):
    """A move."""
    return bool(meeting.hour) and work.place(meeting, meeting.start - 1)

def steered(run, batch = 50):
    """A walk that a chooser steers."""
    mix = [neighbours.shift(), neighbours.kempe(), neighbours.custom(earlier, weight = 0.1)]
    hot, _ = temperatures(run.school.scale)
    chooser = probability_matching(run)
    walk = run.walk(run.random_solution(), mix)
    for progress in run.stretch(evaluations = 4 * batch):
        for neighbourhood, tally in zip(mix, walk.go(batch, temperature = hot * (1 - progress))):
            chooser.credit(neighbourhood, tally.gain, tally.effort)
        walk.shares = chooser.shares(mix)
        walk.press()
        run.record("shares", {each.name: share for each, share in zip(mix, walk.shares)})
    if walk.propose(mix[1]) > 0:
        walk.undo()
    run.record("energy", walk.energy)
    run.record("sizes", [walk.size, batch])
    return anneal(run, walk.best, MIX, evaluations = batch)

def cooled(run):
    """A small population in one cooling."""
    chooser = ucb(run)

    def improve(cooling, memes):
        """Makes a batch of the chosen neighbourhood."""
        neighbourhood = chooser.choose(cooling.mix)
        chooser.credit(neighbourhood, cooling.go(1, neighbourhood = neighbourhood).improved)
        return memes

    return evolve_cooled(run, improve, population = 2, initial = [constructed(run)])

def on_islands(run):
    """Diverse populations on all threads."""
    diverse = memetic(
        population = 3,
        crossover = by_days,
        crossover_rate = 0.5,
        mutation = light_mutation(),
        replacement = restarting(shrinking_distance(distance = 0.2), patience = 2, elites = 1),
    )
    return evolve_on_islands(run, diverse, islands = 2, epochs = 2, migration = broadcast)

def stay_wide(step):
    """A level policy."""
    return step.level if step.failures < 3 else step.narrower()

def with_rules(school):
    """Returns a school with rules on weeks, pairs, meetings and slots."""
    school = not_on_consecutive_days(at_most_gaps_a_week(school, 1))
    school = school.with_meeting_rule("LATE", lambda meeting: meeting.hour >= 3, says = "is late")
    return school.with_slots_rule("CROWD", lambda meetings: max(0, meetings - 2))

algorithm = configure(load_algorithm("ma-vdhc-strong"), on_failure = stay_wide)

ALGORITHMS = {
    "steered": configure(steered, batch = 40),
    "cooled": cooled,
    "islands": on_islands,
    "policy": algorithm,
}
