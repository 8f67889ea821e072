"""Mutations from the early memetic algorithms for timetabling, which the thesis surveys in chapter 5."""

load("@pstt/library-checks.star", "check_count", "check_probability")

def allele_directed(alleles = 10, genes = 1):
    """Returns the mutation of Ross, Corne and Fang (1994), which gives a gene the best of a few new alleles.

    A new allele has another start or resource for one meeting. The best is taken even if it makes things worse.

    Args:
        alleles: how many random alleles compete.
        genes: how many random genes compete to be mutated. The one that takes part in most violations wins, so
            with more than 1 the mutation is directed by events too.

    Returns:
        The mutation.

    Example:
        allele_directed(genes = 3)(run, solution).distance(solution)  # => 1
    """
    check_count("alleles", alleles, least = 1)
    check_count("genes", genes, least = 1)

    def mutate_towards_best(run, solution):
        """Returns the mutant."""
        if not run.school.genes:
            return solution
        work = run.edit(solution)
        gene = run.random.tournament(run.school.genes, genes, highest = lambda each: work.count(None, each))
        moves = work.moves(gene)
        move = work.best(run.random.sample(moves, min(alleles, len(moves))), below = math.inf)
        if move:
            work.apply(move)
        return work.solution()

    return mutate_towards_best

def light_mutation(meetings = 3, neighbourhood = neighbours.kempe()):
    """Returns the light mutation of Burke, Newall and Weare (1996), which sends a few meetings to other legal periods.

    A period is legal if the move adds no hard violation. A meeting that has none stays where it is.

    Args:
        meetings: how many random meetings to move.
        neighbourhood: what makes the move. `neighbours.shift()` moves only the meeting, as in the original, but then
            nothing is legal in a class without a free hour.

    Returns:
        The mutation.

    Example:
        light_mutation()(run, solution).hard <= solution.hard  # => True
    """
    check_count("meetings", meetings, least = 1)

    def mutate_lightly(run, solution):
        """Returns the mutant."""
        work = run.edit(solution)
        listed = solution.meetings()
        for drawn in run.random.sample(listed, min(meetings, len(listed))):
            # An earlier chain may have split the gene in another way.
            meeting = run.random.choice(work.meetings(drawn.gene))
            hard = work.hard
            for start in run.random.sample(work.starts(meeting)):
                if work.propose(neighbourhood, meeting, start) < math.inf and work.hard <= hard:
                    break
                work.undo()
            work.keep()
        return work.solution()

    return mutate_lightly

def heavy_mutation(rate = 0.1):
    """Returns the heavy mutation of Burke, Newall and Weare (1996), which breaks up periods, and spares good ones.

    The meetings of those periods are taken out. Each goes to a random one of the starts with the fewest hard
    violations.

    Args:
        rate: the chance that an average period is broken up. It grows with the violations that the period's genes take
            part in, so a period without any stays whole.

    Returns:
        The mutation.

    Example:
        heavy_mutation(rate = 0.5)(run, solution).distance(solution) > 10  # => True
    """
    check_probability("rate", rate)

    def mutate_heavily(run, solution):
        """Returns the mutant."""
        work = run.edit(solution)
        blame = {gene: work.count(None, gene) for gene in run.school.genes}
        periods = [[] for _ in range(sum(run.school.day_hours))]
        for meeting in solution.meetings():
            if meeting.start != None:
                periods[meeting.start].append(meeting)
        faults = [sum([blame[meeting.gene] for meeting in period]) for period in periods]
        average = sum(faults) / max(1, len(faults)) or 1
        broken = [period for period, own in zip(periods, faults) if run.random.chance(min(1, rate * own / average))]
        given_up = set()
        for meeting in work.take_out(run.random.sample([meeting for period in broken for meeting in period])):
            if meeting.gene not in given_up and not _place_legally(work, meeting):
                work.take(meeting.gene, solution)
                given_up.add(meeting.gene)
        return work.solution()

    return mutate_heavily

def _place_legally(work, meeting):
    """Gives a meeting a random one of the starts that add fewest hard violations, and says whether it had any."""
    starts = work.run.random.sample(work.starts(meeting))
    if not starts or work.run.done:
        return False
    hards = []
    for start in starts:
        work.place(meeting, start)
        hards.append(work.hard)
    return work.place(meeting, starts[hards.index(min(hards))])
