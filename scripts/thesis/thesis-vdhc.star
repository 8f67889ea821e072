"""Tables 10.4 to 10.6 and Figures 10.2 to 10.4: what VDHC and crossover each add."""

load(
    "@pstt/replication.star",
    "NO_CROSSOVER",
    "RANDOM_CLIMBERS",
    "VDHC",
    "cost_table",
    "featured",
    "fitness_plot",
    "perform",
    "publish",
    "study",
)

TRIALS = study({"VDHC": VDHC, "no crossover": NO_CROSSOVER, "random climbers": RANDOM_CLIMBERS}, runs = 30)

def section():
    """Returns the tables and figures."""
    results = perform(TRIALS)
    on_one_school = results.where(school = featured("t8").name)
    with_vdhc = results.where("VDHC")
    without_vdhc = results.where("random climbers")
    return [
        "# VDHC and crossover",
        cost_table("Table 10.4: The memetic algorithm with VDHC", results, ["VDHC"]),
        cost_table("Table 10.5: Without crossover", results, ["no crossover"]),
        cost_table("Table 10.6: With random climbers in place of VDHC", results, ["random climbers"]),
        ("10.2", fitness_plot("Figure 10.2: With and without VDHC and crossover", on_one_school)),
        ("10.3", fitness_plot("Figure 10.3: The memetic algorithm with VDHC", with_vdhc, by = "school")),
        ("10.4", fitness_plot("Figure 10.4: The memetic algorithm without VDHC", without_vdhc, by = "school")),
    ]

def main():
    """Takes VDHC and crossover away in turn."""
    publish("thesis-vdhc", TRIALS, [section])
