"""A multimeme algorithm whose memes are neighbourhoods, each with a depth and an acceptance rule."""

load("@pstt/anneal.star", "MIX")
load("@pstt/cooling.star", "evolve_cooled", "renew_memes")
load("@pstt/crossovers.star", "by_days")
load("@pstt/library-checks.star", "check_count")

def algorithm(
        run,
        population = 16,
        crossover = by_days,
        crossover_rate = 0.25,
        memes_per_member = 8,
        mix = MIX,
        depths = (1, 2, 4),
        rules = ("annealing", "threshold", "descent"),
        fixed_mix = False,
        initial = None,
        span = (0, 1)):
    """Evolves a few timetables that cool together, and improves each by the memes that it has inherited.

    Args:
        run: the run.
        population: the most members.
        crossover: a crossover, or its name in `cross`; None for none.
        crossover_rate: the chance that a child is crossed.
        memes_per_member: the size of a memeplex.
        mix: the neighbourhoods that a meme may have. New memes draw them by their weights.
        depths: the depths that a meme may have, in moves for each meeting.
        rules: the acceptance rules that a meme may have.
        fixed_mix: whether all memes are drawn anew after each use, so that nothing is learned or inherited.
        initial: a list of solutions to go on from. They keep their memes, if those are of this kind.
        span: the part of the whole cooling, from 0 to 1, that this call covers.

    Returns:
        The last members, as a list.
    """
    check_count("memes_per_member", memes_per_member, least = 1)
    memes_per_member = int(memes_per_member)
    random = run.random

    def new_meme(cooling):
        """Draws a meme whose neighbourhood applies to the school, if any does."""
        neighbourhood = random.weighted(mix, cooling.shares) if any(cooling.shares) else random.choice(mix)
        depth, rule = random.choice(depths), random.choice(rules)
        name = "%s x%s by %s" % (neighbourhood.name, depth, rule)
        return struct(name = name, neighbourhood = neighbourhood, depth = depth, rule = rule)

    def first_memes(cooling, carried):
        """Fills a memeplex up with new memes."""
        kept = [meme for meme in carried or () if getattr(meme, "neighbourhood", None) in mix][:memes_per_member]
        return tuple(kept + [new_meme(cooling) for _ in range(memes_per_member - len(kept))])

    def express(cooling, memes):
        """Applies each meme, and then replaces one that did little."""
        batches = [cooling.go(meme.depth, neighbourhood = meme.neighbourhood, rule = meme.rule) for meme in memes]
        if fixed_mix:
            return first_memes(cooling, None)
        return renew_memes(run, memes, batches, lambda _model: new_meme(cooling))

    return evolve_cooled(
        run,
        express,
        population,
        crossover,
        crossover_rate,
        first_memes,
        mix = mix,
        initial = initial,
        span = span,
    )
