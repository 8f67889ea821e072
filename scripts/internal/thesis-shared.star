"""What several of the thesis's scripts use. Taking a variant from here is what lets them share its runs."""

load("@pstt/replication.star", "featured", "fitness_plot", "multimeme_variant", "variant")

_UNITS = ["SECTION", "DIVISION", "GRADE", "BRANCH", "I"]
NEW_CROSSOVERS = [unit + "_UX" for unit in _UNITS] + ["VD_%s_1PTX" % unit for unit in ["COURSESECTION"] + _UNITS]

# These units each consist of units of the sort before, and `analyze` counts them under these keys.
_NESTED = [("SECTION", "section_count"), ("DIVISION", "divisions"), ("GRADE", "grades")]

def crossover_variants(school, crossovers, **settings):
    """Returns a dict of the memetic algorithm with VD_GRADE_MT and each crossover that can work on a school.

    Where each division has one section, the crossovers of divisions are those of sections and give the same runs, so
    they share one variant. The same holds for grades that have one division.
    """
    sizes = school.analyze()
    variants = {}
    for name in crossovers:
        if "BRANCH" in name and sizes.get("branches", 0) <= 1:
            continue
        parts = name.split("_")
        for (smaller, smaller_key), (unit, key) in reversed(zip(_NESTED, _NESTED[1:])):
            if parts[-2] == unit and sizes.get(key) == sizes.get(smaller_key):
                parts[-2] = smaller
        variants[name] = variant("ma-vdhc", mutation = "VD_GRADE_MT", crossover = "_".join(parts), **settings)
    return variants

def meme_variants(school, **settings):
    """Returns a dict of the four multimeme algorithms with uniform crossover.

    Concentrations take much room in a store, so they are recorded only for the runs that Figure 10.8 shows.
    """
    record_every = None if school.name == featured("test1").name else 0
    return {
        "1 meme": multimeme_variant(1, "random", record_every = record_every, **settings),
        "1 meme SIM": multimeme_variant(1, "sim", record_every = record_every, **settings),
        "12 memes": multimeme_variant(12, "random", **settings),
        "12 memes SIM": multimeme_variant(12, "sim", **settings),
    }

def opening(results):
    """Returns the generations that Figure 10.8 shows: the first fifth, which is 1,000 of the thesis's 5,000."""
    return max(1, int(max(results.values("generations"))) // 5)

def fitness_figure(number, subject, results, **options):
    """Returns a figure of the best fitness for `publish`. Its number and title are not drawn, as a paper sets them."""
    place = results.schools[0] if len(results.schools) == 1 else "each school"
    return number, fitness_plot("", results, **options), " ".join([
        "%s on %s." % (subject, place),
        "Each line is the best fitness so far, %s." % mean_of_runs(results),
        "Its markers are hollow while any run is infeasible.",
    ])

def mean_of_runs(results):
    """Returns the words that say how many runs a figure shows."""
    runs = max([record.run for record in results])
    return "as the mean of %d runs" % runs if runs > 1 else "in one run"
