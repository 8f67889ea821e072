"""The flags, algorithms and output of the scripts that repeat chapter 10 of the thesis.

Equal settings have equal fingerprints, so these scripts find each other's runs in the store.
"""

_TESTS = ["test%d" % number for number in range(1, 9)]

# These smaller schools each stand for the test of the same number.
_STAND_INS = {"t%d" % number: "test%d" % number for number in range(1, 9)}

def _size(name, meaning, quick, thesis, least):
    """Declares a flag for a size and returns its value. The default is `quick`, or `thesis` with --full."""
    size = flag.int(name, None, "%s (default %s, or %s with --full)" % (meaning, quick, thesis or "30 or 50"))
    if size == None:
        return thesis if _FULL else quick
    if size < least:
        fail("--%s: got %d, want at least %d" % (name, size, least))
    return size

_SOURCES = flag.strings("school", _TESTS, "a school: a file, or a bundled one (repeatable)")
SCHOOLS = [load_school(source) for source in _SOURCES]
_FULL = flag.bool(
    "full",
    False,
    "use the thesis's runs, populations and generations, and first say how long that takes",
)
_RUNS = _size("runs", "runs of each algorithm on each school", quick = 4, thesis = None, least = 1)
_POPULATION = _size(
    "population",
    "the memetic algorithm's population; others keep their ratio to it",
    quick = 20,
    thesis = 50,
    least = 4,
)
_GENERATIONS = _size(
    "generations",
    "the memetic algorithm's generations; others keep their ratio to it",
    quick = 100,
    thesis = 2000,
    least = 1,
)
_FOLDER = flag.string("out", "thesis", "the folder for the report and the figures")
_EXTENSION = flag.string("figures", "svg", "the format of the figures: svg, pdf or png")

_PILOT_GENERATIONS = 20
_DEVIATION_NOTE = "sd: the standard deviation of the soft cost."

def variant(name, population = 1, generations = 1, **settings):
    """Returns a bundled algorithm with its sizes. `population` and `generations` are multiples of those of `ma-vdhc`.

    Example:
        variant("ma-vdhc", mutation = "VD_GRADE_MT").generations  # => 1
    """
    algorithm = configure(load_algorithm(name), **settings)
    return struct(algorithm = algorithm, population = population, generations = generations)

def multimeme_variant(memes, inheritance, crossover = "COURSESECTION_UX", **settings):
    """Returns the multimeme algorithm of section 10.3.3: 5,000 generations with one meme, or 500 with twelve.

    It records no concentrations of memes, unless `settings` has a `record_every`.

    Example:
        multimeme_variant(12, "sim").generations  # => 0.25
    """
    return variant(
        "multimeme-%d" % memes,
        generations = 2.5 if memes == 1 else 0.25,
        inheritance = inheritance,
        crossover = crossover,
        **({"record_every": 0} | settings)
    )

VDHC = variant("ma-vdhc")
NO_CROSSOVER = variant("ma-no-crossover")
RANDOM_CLIMBERS = variant("ma-random-hc")
GA = variant("ga", population = 2, generations = 10)

def study(variants, runs, schools = SCHOOLS):
    """Returns a study, which is a list with a trial of the variants for each school.

    `variants` is a dict by name. `runs` is the thesis's number of runs, which is used with `--full`.

    Example:
        len(study({"GA": GA}, 50) + study({"VDHC": VDHC}, 30))  # => 16
    """
    return [struct(variants = variants, runs = _RUNS or runs, school = school) for school in schools]

def featured(name):
    """Returns the school that a figure of the thesis shows, or the first school if `--school` leaves that one out.

    The schools `t1` to `t8` and `test1` to `test8` stand in for each other.

    Example:
        featured("test6").name  # => "test6"
    """
    named = [school for school in SCHOOLS if school.name == name]
    alike = [school for school in SCHOOLS if _test_of(school.name) == _test_of(name)]
    return (named + alike + SCHOOLS)[0]

def _test_of(name):
    """Returns the name of the test that a school stands for, or else its own."""
    return _STAND_INS.get(name, name)

def _is_large(school):
    """Says whether the thesis doubles the population: on Tests 7 and 8, which have over 400 meetings."""
    if _test_of(school.name) in _TESTS:
        return _test_of(school.name) in ("test7", "test8")
    return school.analyze()["meetings"] > 400

def _run(trial, runs, generations):
    """Returns the results of a trial."""
    population = _POPULATION * (2 if _is_large(trial.school) else 1)
    algorithms, budgets = {}, {}
    for name, each in trial.variants.items():
        algorithms[name] = configure(each.algorithm, population = each.population * population)
        budgets[name] = budget(generations = math.ceil(each.generations * generations))
    return experiment(algorithms, [trial.school], runs, budgets, title = trial.school.name).run()

def perform(trials):
    """Does the runs of a study that the store lacks, and returns the results of all.

    Example:
        perform(study({"GA": GA}, 50, [load_school("t4")])).algorithms  # => ["GA"]
    """
    parts = [_run(trial, trial.runs, _GENERATIONS) for trial in trials]
    return sum(parts[1:], parts[0])

def _estimate(trials):
    """Returns the CPU seconds of a study, scaled up from one short run of each variant on each school."""
    generations = min(_PILOT_GENERATIONS, _GENERATIONS)
    seconds = {}
    for trial in trials:
        for pilot in _run(trial, 1, generations):
            # Trials that have a variant in common share its runs, so it counts only once.
            tried = trial.variants[pilot.algorithm]
            key = (pilot.school, str(tried.algorithm), tried.generations)
            seconds[key] = max(seconds.get(key, 0), pilot.seconds * trial.runs * _GENERATIONS / generations)
    return sum(seconds.values())

def _duration(seconds):
    """Returns a time in the unit that suits it."""
    if seconds >= 7200:
        return "%d hours" % round(seconds / 3600)
    if seconds >= 120:
        return "%d minutes" % round(seconds / 60)
    return "%d seconds" % max(2, round(seconds))

def _mean_cost(results):
    """Returns the mean hard cost and the mean soft cost."""
    return stats.mean(results.values("hard")), stats.mean(results.values("soft"))

def _deviation(results):
    """Returns a cell with the standard deviation of the soft cost, which a single run does not have."""
    return cell(stats.deviation(results.values("soft")), 2) if len(results) > 1 else None

def _runs_note(results):
    """Returns the sentence that says how many runs stand behind each mean."""
    runs = max([record.run for record in results])
    return "Means of %d runs." % runs if runs > 1 else "One run each."

def operator_table(title, results, rows, deviations = False):
    """Returns the mean soft and hard cost of some algorithms on each school, with X where one was not run.

    Args:
        title: the title.
        results: the results.
        rows: a list of pairs. Each has a row's label, and a dict from the suffix of a column's name to the algorithm
            that the column shows.
        deviations: whether each soft cost is followed by its standard deviation.

    Returns:
        A table with a row for each school and label.

    Example:
        operator_table("Costs", results, [("GA", {"": "ga"})]).columns  # => ["school", "operator", "soft", "hard"]
    """
    lines = []
    for school in results.schools:
        here = results.where(school = school)
        costs = {name: _mean_cost(here.where(name)) for name in here.algorithms}
        for label, columns in rows:
            line = {"school": school, "operator": label}
            for suffix, name in columns.items():
                cells = {"soft": "X", "sd": "X", "hard": "X"}
                if name in costs:
                    hard, soft = costs[name]
                    cells["soft"] = cell(soft, 2, best = costs[name] == min(costs.values()))
                    cells["sd"] = _deviation(here.where(name))
                    cells["hard"] = cell(hard, 2)
                line.update({key + suffix: value for key, value in cells.items() if deviations or key != "sd"})
            lines.append(line)
    notes = [_runs_note(results) + " Each school has its own best."]
    return table(lines, title = title, notes = notes + ([_DEVIATION_NOTE] if deviations else []))

def cost_table(title, results, algorithms):
    """Returns the mean costs and evaluations, with a row for each school. Several algorithms stand side by side.

    Example:
        cost_table("Costs", results, ["ga"]).columns  # => ["school", "soft", "hard", "evaluations"]
    """
    rows = [{"school": name} for name in results.schools]
    for metric, digits in [("soft", 2), ("hard", 2), ("evaluations", 0)]:
        for algorithm in algorithms:
            for row in rows:
                mean = stats.mean(results.where(algorithm, row["school"]).values(metric))
                row[metric if len(algorithms) == 1 else metric + " " + algorithm] = cell(mean, digits)
    return table(rows, title = title, notes = [_runs_note(results)])

def cost_summary(title, results, published = {}):
    """Returns the number of runs, the mean costs, the deviation and the mean evaluations, beside the thesis's.

    Args:
        title: the title.
        results: the results.
        published: the thesis's means, as a dict by algorithm of dicts by school, each of a soft cost, a hard cost and
            a number of evaluations.

    Returns:
        A table with a row for each school and algorithm.

    Example:
        cost_summary("Costs", results.where("ga")).columns[:4]  # => ["school", "runs", "soft", "sd"]
    """
    rows = []
    notes = [_DEVIATION_NOTE]
    for school in results.schools:
        here = results.where(school = school)
        for algorithm in here.algorithms:
            runs = here.where(algorithm)
            hard, soft = _mean_cost(runs)
            row = {"school": school}
            if len(results.algorithms) > 1:
                row["algorithm"] = algorithm
            row.update(runs = len(runs), soft = cell(soft, 2), sd = _deviation(runs), hard = cell(hard, 2))
            row["evaluations"] = cell(stats.mean(runs.values("evaluations")), 0)
            theirs = published.get(algorithm, {}).get(school)
            if theirs:
                row["thesis soft"] = cell(float(theirs[0]), 2)
                row["thesis hard"] = cell(float(theirs[1]), 2)
                row["thesis evaluations"] = theirs[2]
            rows.append(row)
    if any(["thesis soft" in row for row in rows]):
        notes.append("The thesis's means are from other schools of the same sizes.")
        if (_POPULATION, _GENERATIONS) != (50, 2000):
            notes.append("Its runs had other populations or generations than these.")
    return table(rows, title = title, notes = notes)

def fitness_plot(title, results, by = "algorithm", generations = None):
    """Returns the thesis's usual figure: the mean of the best fitness in each generation, or up to `generations`.

    Figures by school span every possible fitness, so that those of different algorithms can be compared.

    Example:
        fitness_plot("Fitness", results, by = "school").save("fitness.svg")
    """
    return results.plot(
        "convergence",
        metric = "fitness",
        x = "generations",
        statistic = "mean",
        by = by,
        title = title,
        y_label = "best fitness so far",
        x_limits = (0, generations),
        y_limits = (0, 1) if by == "school" else None,
    )

def _method():
    """Returns the sentences that say how large the experiments are."""
    return " ".join([
        "The memetic algorithm has %d members, or twice as many on the largest schools," % _POPULATION,
        "for %d generations, and %s runs on each school." % (_GENERATIONS, _RUNS or 30),
        "The other algorithms keep the thesis's ratios to it.",
        "The schools are %s." % ", ".join([school.name for school in SCHOOLS]),
    ])

def _say(sentence):
    """Prints a sentence, unless the output is meant for a program."""
    if output_format() not in ("csv", "json"):
        print(sentence)

def _publish_table(numbered):
    """Prints a table, and saves it if it has a number. LaTeX gets it without the number, since it adds its own."""
    head, colon, title = numbered.title.partition(": ")
    if not (colon and head.startswith("Table ") and head[len("Table "):].replace(".", "").isdigit()):
        print(numbered)
        return
    plain = numbered.with_title(title)
    plain.save("%s/table-%s.tex" % (_FOLDER, head[len("Table "):]))
    print(plain if output_format() == "latex" else numbered)

def _publish_figure(number, figure, caption = None):
    """Saves a figure, with its caption in a file beside it, and returns what the report shows."""
    path = "%s/figure-%s." % (_FOLDER, number)
    figure.save(path + _EXTENSION, caption = not caption)
    if not caption:
        return [figure]
    write_text(path + "txt", caption + "\n")
    return [figure, "Figure %s: %s" % (number, caption)]

def publish(name, trials, sections):
    """Prints the tables of some sections, saves them and the figures, and writes both to the report NAME.html.

    Args:
        name: the name of the report.
        trials: all the trials that the sections will perform, from which `--full` estimates its time.
        sections: functions that each return a list of headings, tables and figures. A figure is a tuple of its
            number, its plot and perhaps its caption, which is then saved in place of the sentences under the plot.
            A struct of a `file` and a `text` is saved after the method, and is no part of the report.

    Example:
        publish("sizes", [], [lambda: ["Sizes", table([{"genes": len(school.genes)}])]])
    """
    if _EXTENSION not in ("svg", "pdf", "png"):
        fail("--figures: got %r, want svg, pdf or png" % _EXTENSION)
    page = []
    if trials:
        page.append(_method())

        # This is written first, so that a bad folder is noticed before hours of runs.
        write_text("%s/%s-method.txt" % (_FOLDER, name), _method() + "\n")
    if _FULL and trials:
        seconds = _estimate(trials)
        times = (_duration(seconds / threads()), _duration(seconds), threads())
        _say("From an empty store this takes at most about %s: %s of CPU time, with --jobs %d." % times)
    for section in sections:
        for item in section():
            if type(item) == "table":
                _publish_table(item)
            if type(item) == "tuple":
                page.extend(_publish_figure(*item))
            elif type(item) == "struct":
                write_text("%s/%s" % (_FOLDER, item.file), _method() + "\n\n" + item.text)
            else:
                page.append(item)
    path = "%s/%s.html" % (_FOLDER, name)
    report(path, page, title = "Chapter 10 of the thesis, repeated")
    _say("The report is %s." % path)
