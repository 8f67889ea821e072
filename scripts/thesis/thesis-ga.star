"""Table 10.7 and Figure 10.7: the pure genetic algorithm."""

load("@pstt/replication.star", "GA", "cost_summary", "perform", "publish", "study")
load("@pstt/thesis-means.star", "PUBLISHED")
load("@pstt/thesis-shared.star", "fitness_figure")

TRIALS = study({"GA": GA}, runs = 50)

def section():
    """Returns the table and the figure."""
    results = perform(TRIALS)
    return [
        "# The genetic algorithm",
        cost_summary("Table 10.7: The pure genetic algorithm", results, PUBLISHED),
        fitness_figure("10.7", "The pure genetic algorithm", results, by = "school"),
    ]

def main():
    """Runs the genetic algorithm."""
    publish("thesis-ga", TRIALS, [section])
