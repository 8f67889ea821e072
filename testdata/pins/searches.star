"""Prints the seeded result of `default` and of every search and neighbourhood on some schools."""

sources = flag.strings("school", [], help = "a school to search")

NEIGHBOURHOODS = {
    "shift": neighbours.shift,
    "swap": neighbours.swap,
    "block_swap": neighbours.block_swap,
    "kempe": neighbours.kempe,
    "wide_kempe": neighbours.wide_kempe,
    "eject": neighbours.eject,
    "displace": neighbours.displace,
    "resplit": neighbours.resplit,
    "reassign": neighbours.reassign,
    "swap_resources": neighbours.swap_resources,
    "ruin": neighbours.ruin,
    "bulk": neighbours.bulk,
}

MIX = [
    neighbours.shift(directed = 0.3),
    neighbours.kempe(directed = 0.3, also_soft = True),
    neighbours.resplit(0.2),
    neighbours.reassign(0.3),
]

SEARCHES = {
    "anneal": search.anneal(MIX),
    "anneal with set temperatures": search.anneal(MIX, hot = 2, cold = 0.01, adapt_mix = False, adapt_weights = False),
    "anneal with replicas": search.anneal(MIX, replicas = 4),
    "descend": search.descend(MIX),
    "descend under pressure": search.descend(MIX, adapt_weights = True),
    "late_acceptance": search.late_acceptance(MIX, length = 50),
    "tabu": search.tabu(MIX, candidates = 20, tenure = 3),
    "iterate": search.iterate(MIX, kick = 2, patience = 100),
    "construct": search.construct(),
    "pack": search.pack(),
}

def course(run, result):
    """Describes a run so closely that any other course of it reads differently."""
    work = run.edit(result)
    places = [(meeting.start, meeting.length) for meeting in work.meetings(run.school.whole)]
    return "%d/%d, places %d, %d evaluations, next draw %d" % (
        result.hard,
        result.soft,
        hash(str(places)),
        run.evaluations,
        run.random.int(0, 999999),
    )

def main():
    """Prints a line for each school and search."""
    for source in sources:
        school = load_school(source)
        run = trial_run(school, budget(evaluations = 150000))
        load_algorithm("default")(run)
        print(school.name, "default:", course(run, run.best))
        for name, improve in SEARCHES.items():
            run = trial_run(school, budget(evaluations = 120000 if "anneal" in name else 20000))
            print(school.name, name + ":", course(run, improve(run, run.random_solution())))
        for name, neighbourhood in NEIGHBOURHOODS.items():
            run = trial_run(school, budget(evaluations = 5000))
            improve = search.anneal([neighbourhood(directed = 0.3)])
            print(school.name, name + ":", course(run, improve(run, run.random_solution())))
