"""Tutorial, step 1: compare two algorithms."""

load("@pstt/memetic.star", "memetic")

study = experiment(
    algorithms = {"memetic": memetic(), "genetic": memetic(improve = None)},
    schools = ["t1", "t4"],
    runs = flag.int("runs", 8, "runs of each algorithm on each school"),
    budget = budget(evaluations = 10000),
)

def main():
    """Does the runs and prints two tables."""
    results = study.run()
    print(results.summary())
    print(results.compare(baseline = "genetic"))
