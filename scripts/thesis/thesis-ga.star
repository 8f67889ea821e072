"""Table 10.7 and Figure 10.7: the pure genetic algorithm."""

load("@pstt/replication.star", "GA", "cost_table", "fitness_plot", "perform", "publish", "study")

TRIALS = study({"GA": GA}, runs = 50)

def section():
    """Returns the table and the figure."""
    results = perform(TRIALS)
    return [
        "# The genetic algorithm",
        cost_table("Table 10.7: The pure genetic algorithm", results, ["GA"]),
        ("10.7", fitness_plot("Figure 10.7: The pure genetic algorithm", results, by = "school")),
    ]

def main():
    """Runs the genetic algorithm."""
    publish("thesis-ga", TRIALS, [section])
