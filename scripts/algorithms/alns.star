"""Adaptive large neighbourhood search (Ropke and Pisinger): destroy a part, repair it, and learn which ways pay."""

load("@pstt/anneal.star", "edge_of_feasibility", "pressure", "temperatures")
load("@pstt/start.star", "constructed")

SEGMENT = 100

# What a pair of operators earns for a new best timetable, a better one, and another that is kept.
BEST = 10
BETTER = 4
KEPT = 1

RESTAFFING = [neighbours.reassign(), neighbours.swap_resources()]

def neighbours_of(work, gene, size):
    """Takes out a meeting of a gene, and others of one of its resources."""
    random = work.run.random
    first = random.choice(work.meetings(gene))
    others = work.meetings(random.choice(first.resources)) if first.resources else []
    return work.take_out(set([first] + random.sample(others, min(size - 1, len(others)))))

def in_the_way(work, gene, size):
    """Takes out a meeting of a gene, those that are in its way at another start, and those in their way here."""
    random = work.run.random
    first = random.choice(work.meetings(gene))
    slots = [random.choice(work.starts(first) or [first.start]), first.start]
    chain = [first]
    for i in range(2 * size):
        if i < len(chain) and None not in slots:
            there = slots[0] if chain[i].start != slots[0] else slots[1]
            for resource in chain[i].resources:
                chain.extend([holder for holder in work.holders(resource, there) if holder not in chain])
    return work.take_out(chain[:2 * size])

def reshaped(work, gene, size):
    """Draws a gene's split and teachers anew, and takes out its meetings with some of its resources' others."""
    work.redraw(gene)
    own = work.meetings(gene)
    return work.take_out(set(own + neighbours_of(work, gene, max(1, size - len(own)))))

def restaffed(work, gene, size):
    """Gives a gene another teacher or room, perhaps in exchange, and takes out the meetings that then clash with it."""
    random = work.run.random
    work.propose(random.choice(RESTAFFING), random.choice(work.meetings(gene)))
    clashing = []
    for meeting in work.meetings(gene):
        for resource in meeting.resources if meeting.start != None else []:
            holders = work.holders(resource, meeting.start)
            clashing.extend(random.sample(holders, 1) if holders[1:] else [])
    return work.take_out(set(clashing[:size]))

def put_back(work, meeting, places):
    """Puts a meeting at the first of its places, or leaves it open if that is allowed and cheaper, or returns False."""
    if (not places or places[0][1] > 0.0) and work.place(meeting, None):
        return True
    if places:
        work.apply(places[0][0])
    return bool(places)

def greedy(work, meetings):
    """Puts each meeting at its best place, in the order given. Returns whether all had one."""
    for meeting in meetings:
        if not put_back(work, meeting, work.places(meeting)):
            return False
    return True

def regret(work, meetings):
    """Always puts back the meeting that would lose most at its second best place. Returns whether all had one."""
    waiting = work.run.random.sample(meetings)
    for _ in meetings:
        options = [work.places(meeting, 2) for meeting in waiting]
        regrets = [places[1][1] - places[0][1] if places[1:] else math.inf for places in options]
        urgent = regrets.index(max(regrets))
        if not put_back(work, waiting.pop(urgent), options[urgent]):
            return False
    return True

DESTROYERS = [neighbours_of, in_the_way, reshaped, restaffed]

def algorithm(run, destroyers = DESTROYERS, repairers = [greedy, regret], largest = 6):
    """Destroys and repairs until the run is done, and accepts the results as annealing does.

    Args:
        run: the run.
        destroyers: functions `(work, gene, size)` that take out meetings around a gene, and return them.
        repairers: functions `(work, meetings)` that put them back, and return whether they could.
        largest: the most meetings to take out. A chain of those in each other's way may be twice as long.
    """
    random = run.random
    hot, cold = temperatures(run.school.scale)
    walk = run.walk(constructed(run))
    weigh_hard = edge_of_feasibility(walk, hot)
    press = pressure(walk)
    pairs = [(destroy, repair) for destroy in destroyers for repair in repairers]
    weights = [1.0 for _ in pairs]
    for progress in run.stretch():
        temperature = hot * math.pow(cold / hot, progress)
        weigh_hard(progress, temperature, not walk.best.hard)
        press(progress, not walk.best.hard)
        blamed = [gene for type in walk.violated() if run.school.is_hard(type) for gene in walk.blamed(type)]
        earned = [0.0 for _ in pairs]
        spent = [1 for _ in pairs]
        for _ in range(SEGMENT):
            chosen = random.weighted(range(len(pairs)), weights)
            destroy, repair = pairs[chosen]
            gene = random.choice(blamed if blamed and random.chance(0.5) else run.school.genes)
            best, effort = walk.best, run.effort
            repaired = repair(walk, destroy(walk, gene, random.int(2, largest)))
            change = walk.change if repaired else math.inf
            if change <= -temperature * math.log(1 - random.float()):
                walk.keep()
                earned[chosen] += BEST if walk.best < best else BETTER if change < 0.0 else KEPT if change > 0.0 else 0
            else:
                walk.undo()
            spent[chosen] += run.effort - effort

        # Each weight moves towards what its pair has earned for its effort.
        rates = [gain / effort for gain, effort in zip(earned, spent)]
        weights = [0.95 * weight + 0.05 * (0.1 + rate / (max(rates) or 1)) for weight, rate in zip(weights, rates)]
