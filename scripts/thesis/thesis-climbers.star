"""Figures 10.5 and 10.6: the success rate of each climber under VDHC."""

load("@pstt/replication.star", "SCHOOLS", "VDHC", "perform", "publish", "study")

TRIALS = study({"VDHC": VDHC}, runs = 30)

def rates_plot(title, climbers, family):
    """Returns a plot of the rates of one family's climbers, with a panel for each school."""
    rates = {(row["school"], row["climber"]): row["rate"] for row in climbers}
    panels = {}
    for school in SCHOOLS:
        names = ["HC_" + type for type in school.types if school.family(type) == family]
        panels[school.name] = {name: rates.get((school.name, name)) or 0 for name in names}
    return plot.bars(panels, title = title, y_label = "success rate; 0 if untried")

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
