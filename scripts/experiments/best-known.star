"""Runs `default` beside the best known costs of XHSTT schools, or shows what its parts contribute."""

load("@pstt/default.star", default = "algorithm")

sources = flag.strings("school", ["t1", "t4"], "a school; XHSTT files bring their best known cost (repeatable)")
runs = flag.int("runs", 3, "runs on each school")
seconds = flag.float("seconds", 2, "the budget of a run")
effort = flag.float("effort", 0, "a budget of effort, in place of --seconds")
parts = flag.bool("parts", False, "also run it without each of its parts in turn")
keep = flag.string("keep", "", "an existing folder for each school's best timetable, if it is below the best known cost")

# The published hard and soft costs that are below those in the schools' files, by the names of the files.
PUBLISHED = {
    "BrazilInstance7": (0, 42),
    "DK-FG-12": (0, 1020),
    "NL-KP-03": (0, 102),
    "NL-KP-09": (0, 665),
    "UK-SP-06": (2, 802),
}
SOURCE = ("* is from documents that quote the University of Twente's overview of 11 November 2026, " +
          "which we have not seen ourselves.")

VARIANTS = {
    "no moves in bulk": configure(default, bulk = False),
    "no construction": configure(default, construct = False),
    "one replica": configure(default, replicas = 1),
    "fixed weights": configure(default, adapt_weights = False),
    "short memory": configure(default, memory = 8),
    "mostly feasible": configure(default, feasible_share = 0.8),
}

def cost_of(result):
    """Returns the hard and the soft cost of a record or a solution."""
    return (result.hard, result.soft)

def text(cost):
    """Returns a cost as hard/soft."""
    return "%d/%d" % cost if cost else None

def beside_best_known(results, school):
    """Returns a school's row: our median and best runs, and the best known costs. Keeps a timetable that beats those."""
    records = sorted(results.where("default", school.name), key = cost_of)
    median = records[len(records) // 2]
    stored = [cost_of(solution) for solution in school.solutions()]
    in_file = min(stored) if stored else None
    published = PUBLISHED.get(school.name)
    known = [cost for cost in (in_file, published) if cost]
    below = len([record for record in records if known and cost_of(record) < min(known)])
    if below and keep:
        records[0].solution.save("%s/%s.xml" % (keep, school.name))
    return {
        "school": school.name,
        "median": text(cost_of(median)),
        "best": text(cost_of(records[0])),
        "in the file": text(in_file),
        "best known": text(published) + "*" if published else text(in_file),
        "runs below it": below if known else None,
        "seconds": cell(median.seconds, digits = 1),
    }

def main():
    """Prints the tables. A run that reaches cost 0 ends early."""
    schools = [load_school(source) for source in sources]
    algorithms = {"default": default} | (VARIANTS if parts else {})
    each = budget(effort = effort) if effort else budget(seconds = seconds)
    results = experiment(algorithms, schools, runs, each).run()
    length = "an effort of %s" % format(effort, "g") if effort else "%s s on one core" % format(seconds, "g")
    notes = ["Costs are hard/soft; the median of %d runs of %s each." % (runs, length)]
    if any([school.name in PUBLISHED for school in schools]):
        notes.append(SOURCE)
    rows = [beside_best_known(results, school) for school in schools]
    print(table(rows, title = "default beside the best known", notes = notes))
    if parts:
        print(results.matrix("penalty"))
