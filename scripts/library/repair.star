"""Repair, which finds new places for the meetings that a crossover has displaced."""

def reinsert(work, meetings, fallback):
    """Takes meetings out, and puts each back at its best place, the largest first.

    An optional meeting stays out if that costs less.

    Args:
        work: a workspace.
        meetings: some of its meetings.
        fallback: a solution. A gene takes its allele if a meeting has no place left, or the run is done.

    Example:
        reinsert(work, clashing(work, school.genes), solution)
        work.solution() < solution  # => True
    """
    waiting = sorted(work.run.random.sample(meetings), key = lambda meeting: -meeting.length * len(meeting.resources))
    given_up = set()
    for meeting in work.take_out(waiting):
        if meeting.gene in given_up:
            continue
        places = work.places(meeting)
        if not places:
            work.take(meeting.gene, fallback)
            given_up.add(meeting.gene)
        elif places[0][1] <= 0 or not work.place(meeting, None):
            work.apply(places[0][0])

def clashing(work, genes):
    """Returns those meetings of some genes that need a resource while another meeting has it.

    Example:
        len(clashing(work, school.genes)) > 0  # => True
    """
    return [
        meeting
        for meeting in work.meetings(genes)
        if any([len(work.holders(resource, slot)) > 1 for resource, slot in bookings(meeting)])
    ]

def bookings(meeting):
    """Returns a pair of a resource and a slot for each hour for which a meeting has a resource.

    Example:
        meeting = work.meetings(gene)[0]
        len(bookings(meeting)) == meeting.length * len(meeting.resources)  # => True
    """
    if meeting.start == None:
        return []
    slots = range(meeting.start, meeting.start + meeting.length)
    return [(resource, slot) for resource in meeting.resources for slot in slots]
