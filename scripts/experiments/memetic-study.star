"""Asks whether choosing by violation, narrowing the level, evolving memes and crossover pay, at equal effort.

Give real schools with --school. Without any, it asks on three generated ones.
"""

GENERATED = ["t1", "t3", "t5"]

sources = flag.strings("school", GENERATED, "a school: a file, or a bundled one (repeatable)")
runs = flag.int("runs", 10, "runs of each variant on each school")
effort = flag.int("effort", 2000000000, "the effort of a run; 1e9 takes a second or two")
report_file = flag.string("report", None, "also write the tables and a plot to this HTML file")

ALPHA = 0.05
SHUFFLES = 9999

vdhc = load_algorithm("ma-vdhc-strong")
multimeme = load_algorithm("multimeme-strong")

VARIANTS = {
    "vdhc": vdhc,
    "random type": configure(vdhc, by_violation = False),
    "no narrowing": configure(vdhc, narrowing = False),
    "no crossover": configure(vdhc, crossover = None),
    "evolved memes": multimeme,
    "fixed mix": configure(multimeme, fixed_mix = True),
}

# Each question compares an algorithm with a baseline that lacks one of its parts.
QUESTIONS = {
    "Does choosing by violation beat choosing at random?": ("vdhc", "random type"),
    "Does narrowing the level help?": ("vdhc", "no narrowing"),
    "Do evolved memes beat a fixed mix?": ("evolved memes", "fixed mix"),
    "Does crossover pay?": ("vdhc", "no crossover"),
}

def places(results, algorithm, baseline, school):
    """Returns the places of the algorithm's runs and then the baseline's, by hard and then soft cost."""
    costs = [(record.hard, record.soft) for name in (algorithm, baseline) for record in results.where(name, school)]
    order = sorted(set(costs))
    return [order.index(cost) for cost in costs]

def mean_a12(samples):
    """Returns the chance that a run of the algorithm beats one of the baseline, as the mean over the schools."""
    return stats.mean([stats.a12(sample[runs:], sample[:runs]) for sample in samples])

def permutation_p(samples, random):
    """Returns how often shuffling the runs within each school gives a mean A12 that is as far from one half."""
    observed = abs(mean_a12(samples) - 0.5)
    as_far = 0
    for _ in range(SHUFFLES):
        if abs(mean_a12([random.sample(sample) for sample in samples]) - 0.5) >= observed - 1e-9:
            as_far += 1
    return (as_far + 1) / (SHUFFLES + 1)

def answer(a12, p):
    """Returns the answer to a question in words."""
    if p > ALPHA:
        return "no difference shown"
    return "yes" if a12 > 0.5 else "no, it does worse"

def answers(results):
    """Returns the table of each question's effect size, test and answer over all schools."""
    effects, raw = [], []
    for question, (algorithm, baseline) in QUESTIONS.items():
        samples = [places(results, algorithm, baseline, school) for school in results.schools]
        effects.append(mean_a12(samples))
        raw.append(permutation_p(samples, random_stream(question)))
    rows = [
        {"question": question, "a12": cell(a12, digits = 2), "p": cell(p, digits = 4), "answer": answer(a12, p)}
        for question, a12, p in zip(QUESTIONS, effects, stats.holm(raw))
    ]
    notes = [
        "%d runs of effort %s on each of %s." % (runs, format(effort, "g"), ", ".join(results.schools)),
        "a12 is the chance that a run with the part beats one without it on the same school.",
        "p is that of a permutation test within the schools, after Holm's correction for the questions.",
    ]
    if list(sources) == GENERATED:
        notes.append("These schools are generated. Give real ones with --school.")
    return table(rows, title = "Answers", notes = notes)

def main():
    """Does the runs that the store lacks, and prints the tables. As CSV or JSON it prints only the answers."""
    results = experiment(VARIANTS, sources, runs, budget(effort = effort)).run()
    details = [results.matrix(statistic = "median")] + [
        results.where([algorithm, baseline]).compare(baseline, alpha = ALPHA).with_title(question)
        for question, (algorithm, baseline) in QUESTIONS.items()
    ]
    overall = answers(results)
    for shown in [overall] if output_format() in ["csv", "json"] else details + [overall]:
        print(shown)
    if report_file:
        report(report_file, [overall] + details + [results.plot("box")], title = "Which parts pay?")
