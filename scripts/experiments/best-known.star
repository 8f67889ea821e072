"""Runs `default` beside the best solutions stored in XHSTT files, or shows what its parts contribute."""

load("@pstt/default.star", "MIX", default = "algorithm")

sources = flag.strings("school", ["t1", "t4"], "a school; XHSTT files bring their best known cost (repeatable)")
runs = flag.int("runs", 3, "runs on each school")
seconds = flag.float("seconds", 2, "the budget of a run")
parts = flag.bool("parts", False, "also run it without each of its parts in turn")

def without(*names):
    """Returns `default` with some neighbourhoods left out of its mix."""
    return configure(default, mix = [neighbourhood for neighbourhood in MIX if neighbourhood.name not in names])

VARIANTS = {
    "no construction": configure(default, construct = False),
    "no packing": configure(default, pack = False),
    "one replica": configure(default, replicas = 1),
    "fixed weights": configure(default, adapt_weights = False),
    "fixed mix": configure(default, adapt_mix = False),
    "no Kempe chains": without("kempe", "wide_kempe"),
    "no ejection": without("eject", "displace"),
    "no swaps": without("swap", "block_swap", "swap_resources"),
}

def text(cost):
    """Returns the cost of a record or solution as hard/soft."""
    return "%d/%d" % (cost.hard, cost.soft)

def ranked(results, algorithm, school):
    """Returns the records of an algorithm on a school, best first."""
    return sorted(results.where(algorithm, school.name), key = lambda record: (record.hard, record.soft))

def beside_best_known(results, school):
    """Returns a school's row: our median and best runs, and the best stored solution."""
    records = ranked(results, "default", school)
    stored = school.solutions()
    median = records[len(records) // 2]
    return {
        "school": school.name,
        "median": text(median),
        "best": text(records[0]),
        "best known": text(min(stored)) if stored else None,
        "seconds": cell(median.seconds, digits = 1),
    }

def main():
    """Prints the tables. A run that reaches cost 0 ends early."""
    schools = [load_school(source) for source in sources]
    algorithms = {"default": default} | (VARIANTS if parts else {})
    results = experiment(algorithms, schools, runs, budget(seconds = seconds)).run()
    notes = ["Costs are hard/soft; the median of %d runs of %s s on one core each." % (runs, format(seconds, "g"))]
    rows = [beside_best_known(results, school) for school in schools]
    print(table(rows, title = "default beside the best known", notes = notes))
    if parts:
        rows = [[name] + [text(ranked(results, name, school)[runs // 2]) for school in schools] for name in algorithms]
        columns = ["algorithm"] + [school.name for school in schools]
        print(table(rows, columns, "What each part of default contributes", notes))
