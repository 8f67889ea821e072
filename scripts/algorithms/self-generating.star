"""A self-generating memetic algorithm (section 6.2): its memes are small programs, which cross and mutate."""

load("@pstt/anneal.star", "MIX")
load("@pstt/cooling.star", "evolve_cooled", "renew_memes")
load("@pstt/crossovers.star", "by_days")
load("@pstt/grammar.star", "cross_programs", "grow_program", "mutate_program")
load("@pstt/library-checks.star", "check_count", "check_probability")

WALK = "<neighbourhood> x<depth> by <rule>"
NARROW_WALK = "<neighbourhood> x<depth> by <rule> in a violated level"
SEQUENCE = "(<meme>, then <meme>)"
BRANCH = "(if feasible <meme>, else <meme>)"
LOOP = "(<meme>, again if it gains)"

# The forms of the symbol "neighbourhood" are those of the mix that apply to the school.
GRAMMAR = {
    "meme": [WALK, WALK, WALK, NARROW_WALK, SEQUENCE, BRANCH, LOOP],
    "depth": ["1", "2", "4"],
    "rule": ["annealing", "threshold", "descent"],
}

def execute(cooling, program):
    """Runs a program on the walk, and returns the sum of its batches."""
    walk, parts = cooling.walk, program.parts
    if program.form == SEQUENCE:
        return execute(cooling, parts[0]) + execute(cooling, parts[1])
    if program.form == BRANCH:
        return execute(cooling, parts[1] if walk.hard else parts[0])
    if program.form == LOOP:
        before = walk.energy
        batch = execute(cooling, parts[0])
        return batch + execute(cooling, parts[0]) if walk.energy < before else batch
    name, depth, rule = [part.name for part in parts]
    neighbourhood = [each for each in cooling.mix if each.name == name][0]
    return cooling.go(int(depth), violated_level(walk) if program.form == NARROW_WALK else None, neighbourhood, rule)

def violated_level(walk):
    """Returns the more violated of two levels just below the whole school, in the family of a violated type."""
    school, random = walk.run.school, walk.run.random
    types = walk.violated()
    below = school.whole.children(school.family(random.choice(types))) if types else []
    return random.tournament(below, highest = lambda level: walk.count(None, level)) if below else school.whole

def algorithm(
        run,
        population = 16,
        crossover = by_days,
        crossover_rate = 0.25,
        memes_per_member = 8,
        innovation_rate = 0.5,
        initial = None,
        span = (0, 1)):
    """Evolves a few timetables that cool together, and with them the programs that improve them.

    Args:
        run: the run.
        population: the most members.
        crossover: a crossover of timetables, or its name in `cross`; None for none.
        crossover_rate: the chance that a child's timetable is crossed.
        memes_per_member: how many programs a member carries.
        innovation_rate: the chance that a new program is grown from nothing, and not mutated from a useful one.
        initial: a list of solutions to go on from. They keep their memes, if those are programs.
        span: the part of the whole cooling, from 0 to 1, that this call covers.

    Returns:
        The last members, as a list.
    """
    check_count("memes_per_member", memes_per_member, least = 1)
    check_probability("innovation_rate", innovation_rate)
    memes_per_member = int(memes_per_member)
    grammar = dict(GRAMMAR)

    def first_memes(cooling, carried):
        """Completes the grammar for this school, and fills a memeplex up with random programs."""
        names = [[each.name] * math.ceil(10 * share) for each, share in zip(cooling.mix, cooling.shares)]
        grammar["neighbourhood"] = sum(names, []) or [MIX[0].name]
        kept = [meme for meme in carried or () if getattr(meme, "form", None) in grammar["meme"]][:memes_per_member]
        return tuple(kept + [grow_program(run, grammar, "meme") for _ in range(memes_per_member - len(kept))])

    def newcomer(model):
        """Returns a random program, or a mutant of a useful one."""
        if run.random.chance(innovation_rate):
            return grow_program(run, grammar, "meme")
        return mutate_program(run, grammar, model)

    def express(cooling, memes):
        """Runs each program, and then replaces one that did little."""
        return renew_memes(run, memes, [execute(cooling, meme) for meme in memes], newcomer)

    def inherit(run, a, b, _population):
        """Crosses the parents' programs, pair by pair."""
        memes = tuple([cross_programs(run, own, other) for own, other in zip(a.memes, b.memes)])
        return memes, memes

    return evolve_cooled(
        run,
        express,
        population,
        crossover,
        crossover_rate,
        first_memes,
        inherit,
        initial = initial,
        span = span,
    )
