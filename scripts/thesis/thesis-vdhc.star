"""Tables 10.4 to 10.6 and Figures 10.2 to 10.4: what VDHC and crossover each add."""

load(
    "@pstt/replication.star",
    "NO_CROSSOVER",
    "RANDOM_CLIMBERS",
    "VDHC",
    "cost_summary",
    "featured",
    "perform",
    "publish",
    "study",
)
load("@pstt/thesis-means.star", "PUBLISHED")
load("@pstt/thesis-shared.star", "fitness_figure")

TRIALS = study({"VDHC": VDHC, "no crossover": NO_CROSSOVER, "random climbers": RANDOM_CLIMBERS}, runs = 30)

def section():
    """Returns the tables and figures."""
    results = perform(TRIALS)
    on_one_school = results.where(school = featured("test8").name)
    with_vdhc = results.where("VDHC")
    without_vdhc = results.where("random climbers")
    return [
        "# VDHC and crossover",
        cost_summary("Table 10.4: The memetic algorithm with VDHC", with_vdhc, PUBLISHED),
        cost_summary("Table 10.5: Without crossover", results.where("no crossover"), PUBLISHED),
        cost_summary("Table 10.6: With random climbers in place of VDHC", without_vdhc, PUBLISHED),
        fitness_figure("10.2", "The memetic algorithm with and without VDHC and crossover", on_one_school),
        fitness_figure("10.3", "The memetic algorithm with VDHC", with_vdhc, by = "school"),
        fitness_figure("10.4", "The memetic algorithm with random climbers", without_vdhc, by = "school"),
    ]

def main():
    """Takes VDHC and crossover away in turn."""
    publish("thesis-vdhc", TRIALS, [section])
