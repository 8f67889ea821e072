"""Figures 10.5 and 10.6: the success rate of each climber under VDHC."""

load("@pstt/replication.star", "SCHOOLS", "VDHC", "perform", "publish", "study")

TRIALS = study({"VDHC": VDHC}, runs = 30)

def rates_figure(number, results, family):
    """Returns the figure of the rates of one family's climbers, with a panel for each school."""
    percentages = {(row["school"], row["climber"]): round(100 * row["rate"], 1) for row in results.climbers()}
    panels = {}
    for school in SCHOOLS:
        names = ["HC_" + type for type in school.types if school.family(type) == family]
        panels[school.name] = {name: percentages.get((school.name, name)) for name in names}
    caption = " ".join([
        "The success rates of the %ss' climbers under VDHC:" % family,
        "the share of their attempts that lowered the penalty, over all runs (%d on each school)." % TRIALS[0].runs,
        "A dash marks a climber that was never tried.",
    ])
    return number, plot.bars(panels, y_label = "success rate (%)"), caption

def section():
    """Returns the figures, and the counts behind them."""
    results = perform(TRIALS)
    return [
        "# Climbers",
        rates_figure("10.5", results, "section"),
        rates_figure("10.6", results, "instructor"),
        results.climbers(),
    ]

def main():
    """Counts the climbers' successes."""
    publish("thesis-climbers", TRIALS, [section])
