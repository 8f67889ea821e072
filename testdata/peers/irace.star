"""The task on which the tuner is compared with irace. irace.R declares the same space."""

load("@pstt/memetic.star", "evolve")
load("@pstt/tuning.star", "categorical", "integer", "real", "tune")

step = flag.string("step", None, "a CSV file of runs that irace asks for")
rival = flag.string("rival", None, "a CSV file with irace's winner")
runs = flag.int("runs", 500, "the runs of a tuning")

BUDGET = budget(evaluations = 3000)

SPACE = {
    "population": integer(4, 100, log = True),
    "tournament": integer(1, 8),
    "crossover": categorical(["COURSESECTION_UX", "GRADE_UX", "none"]),
    "rate": real(0.0005, 0.2, log = True),
    "improve": categorical(["vdhc", "none"]),
    "failures": integer(1, 50, log = True, when = {"improve": "vdhc"}),
}

def algorithm(
        run,
        population = 50,
        tournament = 4,
        crossover = "COURSESECTION_UX",
        rate = None,
        improve = "vdhc",
        failures = 10):
    """The thesis's memetic algorithm."""
    climber = climb.vdhc(max_failures = failures) if improve == "vdhc" else None
    evolve(run, population, select.tournament(size = tournament), crossover, mutate.of(rate = rate), climber)

def _school(name):
    """Generates the school with a name such as training-3."""
    role, number = name.split("-")
    return generate_school("t4", seed = int(number) + (100 if role == "test" else 0)).with_name(name)

def _configured(row):
    """Returns the algorithm with the settings in a row from irace."""
    return configure(algorithm, **{name: row[name] for name in SPACE})

def _cost(record):
    """Returns one number that puts the hard cost first."""
    return record.hard * 1000000 + record.soft

def _do_step():
    """Prints the cost of each run that irace asks for."""
    rows = read_csv(step)
    algorithms = {str(i): _configured(row) for i, row in enumerate(rows)}
    schools = {row["school"]: None for row in rows}
    study = experiment(algorithms, [_school(name) for name in schools], 10000, BUDGET)
    for record in study.run(only = [(str(i), row["school"], row["number"]) for i, row in enumerate(rows)]):
        print(_cost(record))

def main():
    """Does a step for irace, or else tunes and prints how both winners and the defaults do on the test schools."""
    if step:
        _do_step()
        return
    tuned = tune(algorithm, SPACE, [_school("training-%d" % n) for n in range(1, 9)], [], runs, BUDGET)
    rivals_row = read_csv(rival)[0]
    print("tune-runs", tuned.runs)
    print("irace-runs", rivals_row["runs"])
    entrants = {"tune": tuned.algorithm, "irace": _configured(rivals_row), "defaults": algorithm}
    results = experiment(entrants, [_school("test-%d" % n) for n in range(1, 9)], 5, BUDGET).run()
    for name in entrants:
        for metric in ["hard", "soft"]:
            print("%s-%s" % (name, metric), stats.mean(results.where(name).values(metric)))
    ours, theirs = [[_cost(record) for record in results.where(name)] for name in ["tune", "irace"]]
    print("tune-wins", stats.mean([1 if a < b else 0 if a > b else 0.5 for a, b in zip(ours, theirs)]))
