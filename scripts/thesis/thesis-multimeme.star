"""Tables 10.8 to 10.11 and Figures 10.8 to 10.11: the multimeme algorithms."""

load(
    "@pstt/replication.star",
    "cost_table",
    "featured",
    "fitness_plot",
    "multimeme_variant",
    "perform",
    "publish",
    "study",
    "variant",
)

TABLES = study({
    "1 meme": multimeme_variant(1, "random"),
    "1 meme 1PTX": multimeme_variant(1, "random", "COURSESECTION_1PTX"),
    "1 meme SIM": multimeme_variant(1, "sim"),
    "12 memes": multimeme_variant(12, "random"),
    "12 memes 1PTX": multimeme_variant(12, "random", "COURSESECTION_1PTX"),
    "12 memes SIM": multimeme_variant(12, "sim"),
}, runs = 50)

# Two figures show only the start of a run: 1,000 and 500 of its 5,000 generations.
CONCENTRATION = study({
    name: variant("multimeme-1", generations = 0.5, inheritance = name, record_every = 5)
    for name in ["SIM", "random"]
}, runs = 50, schools = [featured("t1")])
EQUAL_GENERATIONS = study({
    "1 meme SIM": variant("multimeme-1", generations = 0.25, record_every = 0),
    "12 memes SIM": multimeme_variant(12, "sim"),
}, runs = 50, schools = [featured("t8")])

TRIALS = TABLES + CONCENTRATION + EQUAL_GENERATIONS

def crossover_table(title, results, name):
    """Returns the costs of an algorithm with uniform and with one-point crossover."""
    return cost_table(title, results.renamed({name: "UX", name + " 1PTX": "1PTX"}), ["UX", "1PTX"])

def section():
    """Returns the tables and figures."""
    results = perform(TABLES)
    concentrations = perform(CONCENTRATION).plot(
        "recorded",
        "memes",
        top = 5,
        title = "Figure 10.8: The concentration of the five commonest memes",
    )
    inheritances = results.where(["1 meme SIM", "1 meme"], featured("t1").name)
    equal_generations = perform(EQUAL_GENERATIONS)
    one_meme = results.where("1 meme SIM", featured("t8").name)
    return [
        "# Multimeme algorithms",
        crossover_table("Table 10.8: One meme, inherited at random", results, "1 meme"),
        crossover_table("Table 10.9: Twelve memes, inherited at random", results, "12 memes"),
        cost_table("Table 10.10: One meme, with SIM", results, ["1 meme SIM"]),
        cost_table("Table 10.11: Twelve memes, with SIM", results, ["12 memes SIM"]),
        ("10.8", concentrations),
        ("10.9", fitness_plot("Figure 10.9: SIM and random inheritance", inheritances)),
        ("10.10", fitness_plot("Figure 10.10: Equal generations, which flatter twelve memes", equal_generations)),
        ("10.11", fitness_plot("Figure 10.11: One meme, for as many evaluations as twelve", one_meme)),
    ]

def main():
    """Runs the multimeme algorithms."""
    publish("thesis-multimeme", TRIALS, [section])
