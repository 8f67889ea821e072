"""The strongest algorithm: a constructive start, then annealing on the edge of feasibility."""

load("@pstt/start.star", "fitted", "suits_fitting")

DIRECTED = 0.3

MIX = [
    neighbours.shift(1, DIRECTED),
    neighbours.swap(1, DIRECTED),
    neighbours.kempe(1, DIRECTED),
    neighbours.wide_kempe(0.5, DIRECTED),
    neighbours.block_swap(0.3, DIRECTED),
    neighbours.eject(0.3, DIRECTED),
    neighbours.displace(0.3, DIRECTED),
    neighbours.resplit(0.2, DIRECTED),
    neighbours.reassign(0.3, DIRECTED),
    neighbours.swap_resources(0.3, DIRECTED),
]

def algorithm(run, mix = MIX, construct = True, pack = True, replicas = 24, adapt_mix = True, adapt_weights = True):
    """Builds a timetable and anneals it for the whole budget.

    Args:
        run: the run.
        mix: the neighbourhoods.
        construct: whether to build the first timetable, or draw it at random.
        pack: whether a school without soft rules is first rid of clashes by a search that is made for it.
        replicas: how many timetables may cool together, if the budget is long for the school.
        adapt_mix: whether to favour the neighbourhoods that pay for their time.
        adapt_weights: whether to adapt the weights of hard violations.
    """
    fit = construct and suits_fitting(run.school)
    start = fitted(run) if fit else run.initial(1)[0]
    if construct and not fit:
        start = search.construct()(run, start)
    if pack and not fit and all([run.school.is_hard(type) for type in run.school.types]):
        start = search.pack(share = 0.8)(run, start)
    search.anneal(mix, replicas = replicas, adapt_mix = adapt_mix, adapt_weights = adapt_weights)(run, start)
