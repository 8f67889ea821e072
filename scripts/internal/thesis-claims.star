"""The conclusions of the thesis's chapters 10 and 11, each with the runs that test it.

A claim is that the first of two samples is "better" than the second, "far" better, "no better" or "alike". It has a
measurement for each comparison that it makes, by the comparison's label.
"""

load("@pstt/replication.star", "SCHOOLS", "featured")
load("@pstt/thesis-shared.star", "NEW_CROSSOVERS", "opening")
load("@pstt/thesis-statistics.star", "concordance", "measure")

# The thesis gives neither of these rates. The bundled algorithms have the first value of each.
CROSSOVER_RATES = [1, 0.8]
INNOVATION_RATES = [0.1, 0.01]

_MEMES = ["1 meme", "1 meme SIM", "12 memes", "12 memes SIM"]

def at_rate(algorithm, rate):
    """Returns the name that an algorithm has in the results at one of the rates."""
    if rate in (CROSSOVER_RATES[0], INNOVATION_RATES[0]):
        return algorithm
    return "%s at %s" % (algorithm, rate)

def _claim(words, kind, measurements, rate = ""):
    """Returns a claim, without the comparisons that these schools have no runs for."""
    made = {label: measured for label, measured in measurements.items() if measured}
    return struct(words = words, kind = kind, measurements = made, rate = rate)

def _runs(results, algorithm):
    """Returns a list of an algorithm's runs for each school."""
    runs = results.where(algorithm) if algorithm in results.algorithms else []
    return [[run for run in runs if run.school == school] for school in results.schools]

def _by_cost(results, firsts, seconds, rate = None):
    """Compares each of some algorithms with each of some others, at a rate for those that have it."""

    def costs(algorithm):
        """Returns the costs on each school. The hard cost comes first."""
        if rate and at_rate(algorithm, rate) in results.algorithms:
            algorithm = at_rate(algorithm, rate)
        return [[(run.hard, run.soft) for run in runs] for runs in _runs(results, algorithm)]

    return {"%s : %s" % (a, b): measure(costs(a), costs(b)) for a in firsts for b in seconds}

def _of_mutations(results):
    """Returns the claims of Table 10.2. The mutations of a grade stand for their groups."""
    milder = ["ALL_SECTION_MT", "ALL_GRADE_MT"]
    return [
        _claim("ALL_ mutations are far worse", "far", _by_cost(results, ["VDHC"], ["ALL_GRADE_MT"])),
        _claim("ALL_INSTRUCTOR_MT is the worst", "better", _by_cost(results, milder, ["ALL_INSTRUCTOR_MT"])),
        _claim("RAND_ is like the traditional", "alike", _by_cost(results, ["RAND_GRADE_MT"], ["VDHC"])),
        _claim("VD_ mutations beat RAND_", "better", _by_cost(results, ["VD_GRADE_MT"], ["RAND_GRADE_MT"])),
    ]

def _at_crossover_rate(results, rate):
    """Returns the claims of Tables 10.2 to 10.6 that are tested at both rates of crossover."""
    uniform, one_point = ["VD_GRADE_MT"], ["COURSESECTION_1PTX"]
    return [
        _claim(words, kind, _by_cost(results, firsts, seconds, rate), "crossover %s" % rate)
        for words, kind, firsts, seconds in [
            ("VD_ mutations beat the traditional", "better", ["VD_GRADE_MT"], ["VDHC"]),
            ("Uniform beats one-point", "better", uniform, one_point),
            ("Uniform beats every new crossover", "better", uniform, NEW_CROSSOVERS),
            ("No new crossover beats one-point", "no better", NEW_CROSSOVERS, one_point),
            ("A violation-directed cut does not help", "no better", ["VD_COURSESECTION_1PTX"], one_point),
            ("Crossover helps", "better", ["VDHC"], ["no crossover"]),
            ("VDHC is far better than random climbers", "far", ["VDHC"], ["random climbers"]),
        ]
    ]

def _of_schools(results):
    """Returns the claims of Figure 10.3 on what makes a school hard."""
    penalties = [stats.mean([run.penalty for run in runs]) for runs in _runs(results, "VDHC")]
    analyses = {school.name: school.analyze() for school in SCHOOLS}
    sizes = [analyses[school]["meetings"] for school in results.schools]
    densities = [analyses[school]["conflict_density"] for school in results.schools]
    return [
        _claim("Larger schools are harder", "better", {"smaller : larger": concordance(sizes, penalties)}),
        _claim("Denser schools are no harder", "no better", {"sparser : denser": concordance(densities, penalties)}),
    ]

def _failure_rate(run, types):
    """Returns the share of the attempts of some types' climbers that failed, or None if there was no attempt."""
    counts = [count for name, count in run.climbers.items() if name.removeprefix("HC_") in types]
    attempts = sum([count["attempts"] for count in counts])
    return 1 - sum([count["successes"] for count in counts]) / attempts if attempts else None

def _by_success(first_runs, first_types, second_runs, second_types):
    """Compares two success rates, in the pairs of runs that have both."""
    first, second = [], []
    for ours, theirs in zip(first_runs, second_runs):
        pairs = [(_failure_rate(a, first_types), _failure_rate(b, second_types)) for a, b in zip(ours, theirs)]
        first.append([a for a, b in pairs if None not in (a, b)])
        second.append([b for a, b in pairs if None not in (a, b)])
    return measure(first, second)

def _of_climbers(results):
    """Returns the claims of Figures 10.5 and 10.6. Climbers that are joined by + count as one."""
    vdhc = _runs(results, "VDHC")
    most, least = "S_MAXWL+S_DIVMAXWL", "S_MINWL+S_DIVMINWL"
    of_sections = ["EC1", "S_MAXWL", "S_MINWL", "S_DIVMAXWL", "S_DIVMINWL"]
    of_instructors = ["EC2", "I_MAXWL", "I_MINWL", "I_MAXLOC", "I_TRAVEL"]
    types = [type for school in SCHOOLS for type in school.types]

    def each(firsts, seconds):
        """Compares each of some climbers with each of some others, in the runs of VDHC."""
        return {
            "%s : %s" % (a, b): _by_success(vdhc, a.split("+"), vdhc, b.split("+"))
            for a in firsts
            for b in seconds
        }

    return [
        _claim(words, "better", measurements)
        for words, measurements in [
            ("Of sections' climbers, maximum workloads succeed most", each([most], ["EC1", least, "S_MINGAP"])),
            ("Of sections' climbers, gaps succeed least", each(of_sections, ["S_MINGAP"])),
            (
                "Of instructors' climbers, workloads succeed most",
                each(["I_MAXWL+I_MINWL"], ["EC2", "I_MAXLOC", "I_TRAVEL", "I_MINGAP"]),
            ),
            ("Of instructors' climbers, gaps succeed least", each(of_instructors, ["I_MINGAP"])),
            (
                "VDHC raises the climbers' success",
                {"VDHC : random climbers": _by_success(vdhc, types, _runs(results, "random climbers"), types)},
            ),
        ]
    ]

def _concentrations(results):
    """Returns for each run a dict of each climber's share of the memes, on average over the first generations."""
    end = opening(results)
    by_run = []
    for run in results:
        entries = [entry for entry in run.recorded("memes") if entry["generation"] <= end]
        shares = {}
        for earlier, entry in zip(entries, entries[1:]):
            weight = (entry["generation"] - earlier["generation"]) / max(1, entries[-1]["generation"])
            for meme, share in entry["value"].items():
                climber = meme.rpartition(" x")[0]
                shares[climber] = shares.get(climber, 0) + weight * share
        by_run.append(shares)
    return by_run

def _of_concentrations(results, rate):
    """Returns the comparisons of Figure 10.8: of HC_EC1 with each other climber, and of the two inheritances."""
    school = featured("test1").name
    commonest, rarities = {}, []
    for algorithm in ["1 meme SIM", "1 meme"]:
        runs = _concentrations(results.where(at_rate(algorithm, rate), school))
        rarity = {climber: [[-shares.get(climber, 0) for shares in runs]] for climber in runs[0]}
        of_clashes = rarity.pop("HC_EC1", [[]])
        rarities.append(of_clashes)
        for climber, other in rarity.items():
            commonest["HC_EC1 : %s, in %s" % (climber, algorithm)] = measure(of_clashes, other)
    return commonest, {"HC_EC1 in 1 meme SIM : in 1 meme": measure(*rarities)}

def _at_innovation_rate(results, rate):
    """Returns the claims of section 10.3.3."""
    commonest, by_inheritance = _of_concentrations(results, rate)

    def costs(firsts, seconds):
        """Compares algorithms at this rate."""
        return _by_cost(results, firsts, seconds, rate)

    return [
        _claim(words, kind, measurements, "innovation %s" % rate)
        for words, kind, measurements in [
            ("Every multimeme algorithm loses to VDHC", "better", costs(["VDHC"], _MEMES)),
            ("Each loses even to random climbers", "better", costs(["random climbers"], _MEMES)),
            (
                "One meme beats twelve",
                "better",
                costs(["1 meme"], ["12 memes"]) | costs(["1 meme SIM"], ["12 memes SIM"]),
            ),
            ("SIM does not enhance one meme", "no better", costs(["1 meme SIM"], ["1 meme"])),
            ("SIM does not enhance twelve", "no better", costs(["12 memes SIM"], ["12 memes"])),
            ("SIM degrades one meme", "better", costs(["1 meme"], ["1 meme SIM"])),
            ("The commonest memes are HC_EC1's", "better", commonest),
            ("SIM leaves their share as it is", "alike", by_inheritance),
        ]
    ]

def _side_by_side(claims_at, results, rates):
    """Returns some claims with each one's rates next to each other."""
    return [claim for same in zip(*[claims_at(results, rate) for rate in rates]) for claim in same]

def claims_of(results):
    """Returns the claims that the results can test, in the order of the thesis."""
    claims = (
        _of_mutations(results) +
        _side_by_side(_at_crossover_rate, results, CROSSOVER_RATES) +
        _of_schools(results) +
        _of_climbers(results) +
        [_claim("The GA is far worse than VDHC", "far", _by_cost(results, ["VDHC"], ["GA"]))] +
        _side_by_side(_at_innovation_rate, results, INNOVATION_RATES)
    )
    return [claim for claim in claims if claim.measurements]
