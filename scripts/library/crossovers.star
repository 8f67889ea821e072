"""Crossovers that hand on whole periods, days or clusters of a timetable, and not single genes."""

load("@pstt/repair.star", "bookings", "clashing", "reinsert")

def by_periods(run, a, b):
    """Crosses whole periods, as the greedy partition crossover (GPX) of Galinier and Hao crosses colour classes.

    The parents take turns. Each gives the period in which it has most lessons that the child still lacks. A period
    keeps its slot, since the slots of a week are not interchangeable. The lessons that are left over are reinserted.

    Example:
        daughter, son = by_periods(run, population[0], population[1])
    """
    return graft(run, a, b, _periods_of_second(run, a, b)), graft(run, b, a, _periods_of_second(run, b, a))

def by_days(run, a, b):
    """Trades a random half of the days, and reinserts the lessons that are left over.

    Example:
        daughter, son = by_days(run, population[0], population[1])
    """
    hours = run.school.day_hours
    days = run.random.sample(range(len(hours)), len(hours) // 2)
    slots = [sum(hours[:day]) + hour for day in days for hour in range(hours[day])]
    return graft(run, a, b, slots), graft(run, b, a, slots)

def by_resources(run, a, b):
    """Trades the lessons of a cluster of classes and teachers that share lessons, and reinserts those that clash.

    The cluster grows from a random gene until it has half of the genes in which the parents differ.

    Example:
        daughter, son = by_resources(run, population[0], population[1])
    """
    genes = _cluster(run, a.differences(b))

    def child(base, donor):
        """Returns the base with the donor's cluster."""
        work = run.edit(base)
        work.take(genes, donor)
        reinsert(work, clashing(work, genes), donor)
        return work.solution()

    return child(a, b), child(b, a)

def by_components(run, a, b):
    """Gives each parent those of the other's `components` that do not raise its penalty: a partition crossover.

    It needs no repair, and no child has a higher penalty than its parent. It suits close relatives, since the
    differences of strangers are all one component.

    Example:
        daughter, son = by_components(run, population[0], population[1])
        daughter.penalty <= population[0].penalty  # => True
    """
    parts = components(a, b)

    def child(base, donor):
        """Returns the base with the donor's better components."""
        work = run.edit(base)
        for genes in parts:
            work.take(genes, donor)
            if work.change > 0:
                work.undo()
            work.keep()
        return work.solution()

    return child(a, b), child(b, a)

def components(a, b):
    """Divides the genes in which two solutions differ into lists that can be traded without a new clash.

    Two genes are in one list if they have the same resource in the same slot, each in either solution.

    Example:
        work.redraw(gene)
        components(solution, work.solution()) == [[gene]]  # => True
    """
    different = a.differences(b)
    group_of = {gene: [gene] for gene in different}
    holders = {}
    for meeting in a.meetings(different) + b.meetings(different):
        for booking in bookings(meeting):
            own, other = group_of[meeting.gene], group_of[holders.setdefault(booking, meeting.gene)]
            if own[0] != other[0]:
                smaller, larger = (own, other) if len(own) < len(other) else (other, own)
                larger.extend(smaller)
                for gene in smaller:
                    group_of[gene] = larger
    return [genes for gene, genes in group_of.items() if genes[0] == gene]

def graft(run, base, donor, slots):
    """Returns a child that has the donor's meetings in some slots, and the base's in the others.

    Args:
        run: the run.
        base: a solution, whose memes the child carries.
        donor: another. A gene that gets a meeting from it also gets its split.
        slots: the slots. A meeting belongs to the one at which it starts.

    Returns:
        The child, in which the meetings that neither parent gave a place have been reinserted.

    Example:
        graft(run, solution, population[1], range(sum(school.day_hours))).differences(population[1])  # => ()
    """
    slots = set(slots)
    work = run.edit(base)
    loose = []
    for gene in base.differences(donor):
        if any([meeting.start in slots for meeting in donor.meetings(gene)]):
            work.take(gene, donor)
            outside = [meeting for meeting in work.meetings(gene) if meeting.start not in slots]
            loose.extend(_follow(work, outside, [old for old in base.meetings(gene) if old.start not in slots]))
        else:
            loose.extend([meeting for meeting in work.meetings(gene) if meeting.start in slots])
    reinsert(work, loose, base)
    return work.solution()

def _follow(work, meetings, models):
    """Gives meetings the starts of models of the same length, and returns those for which there is none."""
    unused = list(models)
    loose = []

    # Only when all are out can each take a day that another had.
    for meeting in work.take_out(meetings):
        model = _place_like(work, meeting, unused)
        if model:
            unused.remove(model)
            _reseat(work, meeting, model)
        else:
            loose.append(meeting)
    return loose

def _place_like(work, meeting, models):
    """Gives a meeting the start of the first model that suits it, and returns that model, or None."""
    for model in models:
        if model.length == meeting.length and work.place(meeting, model.start):
            return model
    return None

def _reseat(work, meeting, model):
    """Gives a meeting, which stands at its model's start, the model's chosen resources."""
    for resource in model.resources:
        if resource not in meeting.resources:
            for move in work.moves(meeting.gene):
                if move.resource == resource and move.meeting.start == model.start:
                    work.apply(move)
                    break

def _periods_of_second(run, first, second):
    """Returns the slots that the second of two parents gives, when they take turns to give their fullest period."""
    different = first.differences(second)
    lacking = {gene: gene.hours for gene in different}
    slots = run.random.sample(range(sum(run.school.day_hours)))
    weeks = [{slot: [] for slot in slots} for _ in range(2)]
    for week, parent in zip(weeks, (first, second)):
        for meeting in parent.meetings(different):
            if meeting.start != None:
                week[meeting.start].append((meeting.gene, meeting.length))
    given = []
    for turn in range(len(slots)):
        week = weeks[turn % 2]
        fullness = [len([gene for gene, length in week[slot] if lacking[gene] >= length]) for slot in slots]
        fullest = slots.pop(fullness.index(max(fullness)))
        for gene, length in week[fullest]:
            lacking[gene] -= length
        given.append(fullest)
    return given[1::2]

def _cluster(run, genes):
    """Returns half of some genes, found by a breadth-first search through the resources that they share."""
    outside = set(run.random.sample(genes))
    cluster = []
    visited = set()
    half = (len(genes) + 1) // 2
    for i in range(half):
        if i == len(cluster):
            cluster.append(outside.pop())
        for resource in cluster[i].resources:
            if resource not in visited:
                visited.add(resource)
                reached = [gene for gene in resource.genes if gene in outside]
                cluster.extend(reached)
                for gene in reached:
                    outside.remove(gene)
    return cluster[:half]
