"""Does VDHC gain from staying wide after its first failures?"""

load("@pstt/memetic.star", "memetic")

runs = flag.int("runs", 10, "runs of each algorithm on each school")

def stay_wide(step):
    """A level policy: narrow down only from the third failure on."""
    return step.level if step.failures < 3 else step.narrower()

study = experiment(
    algorithms = {
        "thesis": memetic(improve = climb.vdhc()),
        "stay wide": memetic(improve = climb.vdhc(on_failure = stay_wide)),
    },
    schools = ["t1", "t4"],
    runs = runs,
    budget = budget(generations = 50),
)

def main():
    """Runs the study and prints its tables."""
    results = study.run()
    print(results.summary())
    print(results.compare(baseline = "thesis"))
