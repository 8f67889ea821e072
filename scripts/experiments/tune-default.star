"""Tunes the coolings of `default` on some real schools, and tests the winner on others."""

load("@pstt/default.star", default = "algorithm")
load("@pstt/tuning.star", "integer", "real", "tune")

training = flag.strings("training", [], "an XHSTT school to tune on (repeatable)")
test = flag.strings("test", [], "an XHSTT school to test the winner on (repeatable)")
runs = flag.int("runs", 360, "the most runs in all")
effort = flag.float("effort", 3e9, "the budget of a run")

SPACE = {
    "hot": real(0.1, 0.8, log = True),
    "cold": real(0.05, 0.2, log = True),
    "least_weight": real(2, 6, log = True),
    "feasible_share": real(0.03, 0.5, log = True),
    "memory": integer(30, 1000, log = True),
}

def main():
    """Prints the races, the winner's settings, and its results on the test schools."""
    if not training or not test:
        fail("give at least one school with --training, and one with --test")
    tuned = tune(default, SPACE, training, test, runs, budget(effort = effort), test_runs = 4)
    print(tuned.history)
    print(tuned.settings)
    print(tuned.test.matrix())
    print(tuned.test.compare(baseline = "defaults"))
