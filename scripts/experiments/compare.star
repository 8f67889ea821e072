"""Compares algorithms on schools, with a summary and rank tests.

A run has 100,000 evaluations unless you give a budget. As CSV or JSON only one table is printed:
the summary, or the one that --table names.
"""

schools = flag.strings("school", ["t1"], "a school: a file, or a bundled one (repeatable)")
algorithms = flag.strings(
    "algorithm",
    ["ga", "ma-vdhc"],
    "a bundled algorithm or a .star file; the first is the baseline (repeatable)",
)
runs = flag.int("runs", 10, "runs of each algorithm on each school")
generations = flag.int("generations", None, "stop a run after so many generations")
evaluations = flag.int("evaluations", None, "stop a run after so many evaluations")
effort = flag.int("effort", None, "stop a run after so many units of effort; 1e9 takes a second or two")
seconds = flag.float("seconds", None, "stop a run after so many seconds")
observe = flag.bool("observe", False, "record acceptance rate, temperature, diversity and spread of costs")
chosen = flag.strings(
    "table",
    None,
    "print summary, tests, ranking, matrix, climbers or runs (repeatable; default: summary and tests)",
)
report_file = flag.string("report", None, "also write the tables and plots to this HTML file")

DEFAULT_EVALUATIONS = 100000

TABLES = {
    "summary": lambda results: results.summary(),
    "tests": lambda results: results.compare(baseline = algorithms[0]),
    "ranking": lambda results: results.ranking(),
    "matrix": lambda results: results.matrix(),
    "climbers": lambda results: results.climbers(),
    "runs": lambda results: results.table(),
}

def table_names():
    """Returns the names of the tables to print."""
    if chosen:
        return chosen
    if len(algorithms) == 1 or output_format() in ["csv", "json"]:
        return ["summary"]
    return ["summary", "tests"]

def budget_of_a_run():
    """Returns the budget that the flags give, or the default if they give none."""
    if (generations, evaluations, effort, seconds) == (None, None, None, None):
        return budget(evaluations = DEFAULT_EVALUATIONS)
    return budget(generations = generations, evaluations = evaluations, effort = effort, seconds = seconds)

def main():
    """Runs the comparison and prints its tables."""
    for name in table_names():
        if name not in TABLES:
            fail("--table: got %r, want one of %s" % (name, ", ".join(TABLES)))
    results = experiment(algorithms, schools, runs, budget_of_a_run(), observe = observe).run()
    for name in table_names():
        print(TABLES[name](results))
    if report_file:
        results.report(report_file, title = "%s on %s" % (", ".join(results.algorithms), ", ".join(results.schools)))
