"""Tables 10.8 to 10.11 and Figures 10.8 to 10.11: the multimeme algorithms."""

load(
    "@pstt/replication.star",
    "SCHOOLS",
    "cost_summary",
    "featured",
    "multimeme_variant",
    "perform",
    "publish",
    "study",
)
load("@pstt/thesis-means.star", "PUBLISHED")
load("@pstt/thesis-shared.star", "fitness_figure", "mean_of_runs", "meme_variants", "opening")

ONE_POINT = {
    "1 meme 1PTX": multimeme_variant(1, "random", "COURSESECTION_1PTX"),
    "12 memes 1PTX": multimeme_variant(12, "random", "COURSESECTION_1PTX"),
}

TRIALS = [study(meme_variants(school) | ONE_POINT, runs = 50, schools = [school])[0] for school in SCHOOLS]

def concentration_figure(results):
    """Returns Figure 10.8, which shows only the start of the runs."""
    figure = results.plot(
        "recorded",
        "memes",
        top = 5,
        y_label = "concentration",
        x_limits = (0, opening(results)),
        y_limits = (0, None),
    )
    return "10.8", figure, " ".join([
        "The concentration of memes on %s, with SIM and with random inheritance." % results.schools[0],
        "Each line is a meme's share of the population's memes, %s." % mean_of_runs(results),
        "A panel shows the first fifth of the runs, and the five memes that are commonest in it.",
        "The number after x is a meme's limit of failures.",
    ])

def section():
    """Returns the tables and figures."""
    results = perform(TRIALS)
    inheritances = results.where(["1 meme SIM", "1 meme"], featured("test1").name)
    lengths = results.where(["1 meme SIM", "12 memes SIM"], featured("test8").name)
    shorter = max(lengths.where("12 memes SIM").values("generations"))
    tables = {
        "Table 10.8: One meme, inherited at random": ["1 meme", "1 meme 1PTX"],
        "Table 10.9: Twelve memes, inherited at random": ["12 memes", "12 memes 1PTX"],
        "Table 10.10: One meme, with SIM": ["1 meme SIM"],
        "Table 10.11: Twelve memes, with SIM": ["12 memes SIM"],
    }
    summaries = [cost_summary(title, results.where(names), PUBLISHED) for title, names in tables.items()]
    return ["# Multimeme algorithms"] + summaries + [
        concentration_figure(inheritances),
        fitness_figure("10.9", "One meme with SIM and with random inheritance", inheritances),
        fitness_figure("10.10", "Equal generations, which flatter twelve memes,", lengths, generations = shorter),
        fitness_figure("10.11", "One meme, for about as many evaluations as twelve,", lengths.where("1 meme SIM")),
    ]

def main():
    """Runs the multimeme algorithms."""
    publish("thesis-multimeme", TRIALS, [section])
