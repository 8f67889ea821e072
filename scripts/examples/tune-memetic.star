"""Which settings suit a memetic algorithm that has few evaluations? Iterated racing finds out."""

load("@pstt/memetic.star", "evolve")
load("@pstt/tuning.star", "categorical", "integer", "real", "tune")

training = flag.strings("training", ["t1", "t2", "t3", "t4"], "a school to tune on (repeatable)")
test = flag.strings("test", ["t5", "t6"], "a school to test the winner on (repeatable)")
runs = flag.int("runs", 600, "the most runs in all")
evaluations = flag.int("evaluations", 3000, "the budget of a run")

def algorithm(run, population = 50, tournament = 4, crossover = "COURSESECTION_UX", rate = None, failures = 10):
    """A memetic algorithm whose operators' settings are parameters of its own, so that they can be tuned."""
    evolve(
        run,
        population = population,
        selection = select.tournament(size = tournament),
        crossover = crossover,
        mutation = mutate.of(rate = rate),
        improve = climb.vdhc(max_failures = failures),
    )

space = {
    "population": integer(4, 100, log = True),
    "tournament": integer(1, 8),
    "crossover": categorical(["COURSESECTION_UX", "GRADE_UX", None]),
    "rate": real(0.0005, 0.2, log = True),
    "failures": integer(1, 50, log = True),
}

def main():
    """Tunes the algorithm, and prints the races and the winner's results on the test schools."""
    tuned = tune(algorithm, space, training, test, runs, budget(evaluations = evaluations))
    print(tuned.history)
    print(tuned.test.matrix())
    print(tuned.test.compare(baseline = "defaults"))
