"""Tests whether each finding of the thesis's chapter 10 holds here."""

load(
    "@pstt/replication.star",
    "GA",
    "NO_CROSSOVER",
    "RANDOM_CLIMBERS",
    "VDHC",
    "multimeme_variant",
    "perform",
    "publish",
    "study",
    "variant",
)

ALPHA = 0.05

# Vargha and Delaney's bounds of a medium and a large effect, as distances of A12 from one half.
MEDIUM, LARGE = 0.14, 0.21

# The mutations are those of a grade, because the thesis uses that unit in its later experiments.
TRIALS = study({
    "VDHC": VDHC,
    "random climbers": RANDOM_CLIMBERS,
    "no crossover": NO_CROSSOVER,
    "one-point": variant("ma-vdhc", crossover = "COURSESECTION_1PTX"),
    "ALL_GRADE_MT": variant("ma-vdhc", mutation = "ALL_GRADE_MT"),
    "RAND_GRADE_MT": variant("ma-vdhc", mutation = "RAND_GRADE_MT"),
    "VD_GRADE_MT": variant("ma-vdhc", mutation = "VD_GRADE_MT"),
    "GA": GA,
    "1 meme": multimeme_variant(1, "random"),
    "12 memes": multimeme_variant(12, "random"),
    "1 meme SIM": multimeme_variant(1, "sim"),
    "12 memes SIM": multimeme_variant(12, "sim"),
}, runs = 30)

# Each finding claims that the first algorithm is "better" than the second, "far" better, or "alike".
FINDINGS = [
    ("VDHC beats random climbers", "better", "VDHC", "random climbers"),
    ("Crossover helps", "better", "VDHC", "no crossover"),
    ("Uniform beats one-point", "better", "VDHC", "one-point"),
    ("ALL_ mutations are far worse", "far", "VDHC", "ALL_GRADE_MT"),
    ("VD_ mutations beat the traditional", "better", "VD_GRADE_MT", "VDHC"),
    ("VD_ mutations beat RAND_", "better", "VD_GRADE_MT", "RAND_GRADE_MT"),
    ("RAND_ is like the traditional", "alike", "RAND_GRADE_MT", "VDHC"),
    ("The GA loses to VDHC", "better", "VDHC", "GA"),
    ("One meme loses to VDHC", "better", "VDHC", "1 meme"),
    ("Twelve memes lose to VDHC", "better", "VDHC", "12 memes"),
    ("Memes lose to random climbers", "better", "random climbers", "1 meme"),
    ("One meme beats twelve", "better", "1 meme", "12 memes"),
    ("SIM changes little, one meme", "alike", "1 meme SIM", "1 meme"),
    ("SIM changes little, twelve", "alike", "12 memes SIM", "12 memes"),
]

def costs(results, algorithm):
    """Returns a list of the runs' costs for each school. The hard cost comes first."""
    return [[(run.hard, run.soft) for run in results.where(algorithm, school)] for school in results.schools]

def failure_rates(results, of_gaps):
    """Returns a list for each school: in each run of VDHC, how often the gap climbers failed, or the others."""

    def rate(run):
        """Returns the share of failures."""
        counts = [count for name, count in run.climbers.items() if name.endswith("MINGAP") == of_gaps]
        successes = sum([count["successes"] for count in counts])
        attempts = sum([count["attempts"] for count in counts])
        return 1 - successes / max(1, attempts)

    return [[rate(run) for run in results.where("VDHC", school)] for school in results.schools]

def leads(first, second):
    """Returns by how many ranks each run of `first` leads the run of `second` that has the same seed.

    The leads are scaled so that their mean is A12 - 0.5.
    """
    both = first + second

    def rank(value):
        """Counts the lower values, and half of the equal ones."""
        lower = [other for other in both if other < value]
        equal = [other for other in both if other == value]
        return len(lower) + len(equal) / 2

    return [(rank(b) - rank(a)) / len(both) for a, b in zip(first, second)]

def measure(first, second):
    """Compares two lists of samples, one for each school, by their ranks within the school."""
    by_school = [leads(a, b) for a, b in zip(first, second)]
    pooled = sum(by_school, [])
    low, high = stats.mean_interval(pooled) if len(pooled) >= 6 else (-0.5, 0.5)
    return struct(
        p = stats.wilcoxon(pooled, [0] * len(pooled))["p"],
        lead = stats.mean(pooled),
        low = max(low, -0.5),
        high = min(high, 0.5),
        schools = [round(stats.mean(school), 9) for school in by_school],
    )

def verdict(claim, measured, p):
    """Returns "holds", "fails" or "not shown". To be alike takes a narrow interval, not just a large p."""
    if claim == "alike":
        if -MEDIUM < measured.low and measured.high < MEDIUM:
            return "holds"
        return "fails" if measured.low > MEDIUM or measured.high < -MEDIUM else "not shown"
    if p >= ALPHA:
        return "not shown"
    return "holds" if measured.lead >= (LARGE if claim == "far" else 0) else "fails"

def tests_of(results):
    """Returns a test of each finding: its words, its claim, what it compares, and what was measured."""
    tests = []
    for finding, claim, first, second in FINDINGS:
        measured = measure(costs(results, first), costs(results, second))
        tests.append((finding, claim, "%s : %s" % (first, second), measured))
    measured = measure(failure_rates(results, of_gaps = False), failure_rates(results, of_gaps = True))
    tests.append(("Gap climbers succeed least", "better", "other : gap climbers", measured))
    return tests

def section():
    """Returns the table of findings, and the mean costs that it rests on."""
    results = perform(TRIALS)
    tests = tests_of(results)
    corrected = stats.holm([measured.p for _, _, _, measured in tests])
    rows = [{
        "finding": finding,
        "comparison": comparison,
        "p": cell(p, 4),
        "A12": cell(0.5 + measured.lead, 2),
        "low": cell(0.5 + measured.low, 2),
        "high": cell(0.5 + measured.high, 2),
        "won": len([lead for lead in measured.schools if lead > 0]),
        "lost": len([lead for lead in measured.schools if lead < 0]),
        "verdict": verdict(claim, measured, p),
    } for (finding, claim, comparison, measured), p in zip(tests, corrected)]
    notes = [
        "p: Wilcoxon's signed-rank test on ranks within each school, with runs paired by seed, " +
        "after Holm's correction.",
        "A12: the chance that a run of the first beats one of the second, from low to high with 95% confidence.",
        "Won and lost count the schools, of %d, " % len(results.schools) +
        "on which the first's A12 is above and below 0.5.",
        "A likeness holds if the interval is within 0.36 to 0.64, and \"far\" needs an A12 of 0.71.",
    ]
    return ["# The findings", table(rows, title = "The thesis's findings", notes = notes), results.matrix()]

def main():
    """Runs what the findings need, and tests them."""
    publish("thesis-findings", TRIALS, [section])
