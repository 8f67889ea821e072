"""Tests whether each conclusion of the thesis's chapters 10 and 11 holds here."""

load("@pstt/replication.star", "GA", "NO_CROSSOVER", "SCHOOLS", "perform", "publish", "study", "variant")
load("@pstt/thesis-claims.star", "CROSSOVER_RATES", "INNOVATION_RATES", "at_rate", "claims_of")
load("@pstt/thesis-means.star", "PUBLISHED")
load("@pstt/thesis-shared.star", "NEW_CROSSOVERS", "crossover_variants", "meme_variants")
load("@pstt/thesis-statistics.star", "verdict", "weakest")

COSTLY_RUNS = flag.int(
    "costly-runs",
    None,
    "the most runs that the findings give the new crossovers, the ALL_ mutations and the GA (default: no limit)",
)

ALL_MUTATIONS = ["ALL_GRADE_MT", "ALL_SECTION_MT", "ALL_INSTRUCTOR_MT"]

def named_at(rate, variants):
    """Returns variants under the names that they have at a rate."""
    return {at_rate(name, rate): each for name, each in variants.items()}

def trials_on(school):
    """Returns the trials of the algorithms that the claims compare. The costly ones have their own."""
    variants = {"no crossover": NO_CROSSOVER, "RAND_GRADE_MT": variant("ma-vdhc", mutation = "RAND_GRADE_MT")}
    costly = {"GA": GA} | {mutation: variant("ma-vdhc", mutation = mutation) for mutation in ALL_MUTATIONS}
    for rate in CROSSOVER_RATES:
        variants.update(named_at(rate, {
            "VDHC": variant("ma-vdhc", crossover_rate = rate),
            "random climbers": variant("ma-random-hc", crossover_rate = rate),
            "VD_GRADE_MT": variant("ma-vdhc", mutation = "VD_GRADE_MT", crossover_rate = rate),
        } | crossover_variants(school, ["COURSESECTION_1PTX"], crossover_rate = rate)))
        costly.update(named_at(rate, crossover_variants(school, NEW_CROSSOVERS, crossover_rate = rate)))
    for rate in INNOVATION_RATES:
        variants.update(named_at(rate, meme_variants(school, innovation_rate = rate)))
    return study(variants, runs = 30, schools = [school]) + capped(study(costly, runs = 30, schools = [school])[0])

def capped(trial):
    """Returns a study of a trial with no more runs than --costly-runs allows."""
    if COSTLY_RUNS == None:
        return [trial]
    if COSTLY_RUNS < 0:
        fail("--costly-runs: got %d, want at least 0" % COSTLY_RUNS)
    return [trial + struct(runs = min(trial.runs, COSTLY_RUNS))] if COSTLY_RUNS else []

TRIALS = [trial for school in SCHOOLS for trial in trials_on(school)]

def findings_table(results):
    """Returns a row for each claim, with the comparison that is least in its favour."""
    claims = claims_of(results)
    tests = [weakest(claim.kind, claim.measurements) for claim in claims]
    corrected = stats.holm([measured.p for _, measured in tests])
    rows = []
    for claim, (comparison, measured), p in zip(claims, tests, corrected):
        has_interval = (measured.low, measured.high) != (-0.5, 0.5)
        rows.append({
            "finding": claim.words,
            "rate": claim.rate,
            "comparison": comparison,
            "pairs": measured.pairs,
            "p": cell(p, 4),
            "A12": cell(0.5 + measured.lead, 2),
            "low": cell(0.5 + measured.low, 2) if has_interval else None,
            "high": cell(0.5 + measured.high, 2) if has_interval else None,
            "won": len([lead for lead in measured.schools if lead > 0]),
            "lost": len([lead for lead in measured.schools if lead < 0]),
            "verdict": verdict(claim.kind, measured, p),
        })
    counts = [len([row for row in rows if row["verdict"] == name]) for name in ["holds", "fails", "not shown"]]
    notes = [
        "Holds: %d. Fails: %d. Not shown: %d." % tuple(counts),
        "A finding that makes several comparisons shows the one that is least in its favour.",
        "p: Wilcoxon's signed-rank test on ranks within each school, with runs paired by seed, or Kendall's test on " +
        "pairs of schools. It has Holm's correction for the %d rows." % len(rows),
        "A12: the chance that the first beats the second, from low to high with 95% confidence. " +
        "These intervals are not corrected.",
        "Won and lost count the schools, or the pairs of schools, on which A12 is above and below 0.5.",
    ]
    if COSTLY_RUNS:
        notes.append("The new crossovers, the ALL_ mutations and the GA have at most %d runs." % COSTLY_RUNS)
    return table(rows, title = "The thesis's findings", notes = notes)

def cost_text(runs, published):
    """Returns the mean soft cost of some runs with its deviation, and the thesis's mean if it has one."""
    text = "%d" % round(stats.mean(runs.values("soft")))
    if len(runs) > 1:
        text += " ± %d" % round(stats.deviation(runs.values("soft")))
    if max(runs.values("hard")) > 0:
        text += "†"
    if published:
        text += " (%d%s)" % (round(published[0]), "†" if published[1] else "")
    return text

def evaluations_text(runs, published):
    """Returns the mean evaluations of some runs in thousands, and the thesis's if it has them."""
    text = "%d" % round(stats.mean(runs.values("evaluations")) / 1000)
    if published:
        text += " (%d)" % round(published[2] / 1000)
    return text

def beside_thesis(title, results, text_of):
    """Returns a row for each algorithm whose means the thesis reports, with a column for each school."""
    rows = [
        [name] + [text_of(results.where(name, school), means.get(school)) for school in results.schools]
        for name, means in PUBLISHED.items()
        if name in results.algorithms
    ]
    return table(rows, ["algorithm"] + results.schools, title = title)

def section():
    """Returns the table of findings, and the costs that it rests on."""
    results = perform(TRIALS)
    costs = beside_thesis("Mean soft costs, with the thesis's in brackets", results, cost_text)
    tables = [
        findings_table(results),
        costs.with_notes(["± gives the standard deviation, and † says that some runs ended infeasible."]),
        beside_thesis("Thousands of evaluations, with the thesis's in brackets", results, evaluations_text),
    ]
    markdown = struct(file = "findings.md", text = "\n".join([each.text("markdown") for each in tables]))
    return ["# The findings"] + tables + [results.matrix(), markdown]

def main():
    """Runs what the findings need, and tests them."""
    publish("thesis-findings", TRIALS, [section])
