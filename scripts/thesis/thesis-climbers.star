"""Figures 10.5 and 10.6: the success rate of each climber under VDHC."""

load("@pstt/replication.star", "SCHOOLS", "VDHC", "perform", "publish", "study")

TRIALS = study({"VDHC": VDHC}, runs = 30)

def rates_plot(title, climbers, family):
    """Returns the rates of one family's climbers, in a panel for each school. One that was never tried has 0."""
    rate = {(row["school"], row["climber"]): row["rate"] for row in climbers}
    return plot.bars({
        school.name: {"HC_" + type: rate.get((school.name, "HC_" + type)) or 0 for type in school.types if school.family(type) == family}
        for school in SCHOOLS
    }, title = title, y_label = "success rate; 0 if untried")

def section():
    """Returns the figures, and the counts behind them."""
    climbers = perform(TRIALS).climbers()
    return [
        "# Climbers",
        ("10.5", rates_plot("Figure 10.5: The climbers of sections", climbers, "section")),
        ("10.6", rates_plot("Figure 10.6: The climbers of instructors", climbers, "instructor")),
        climbers,
    ]

def main():
    """Counts the climbers' successes."""
    publish("thesis-climbers", TRIALS, [section])
