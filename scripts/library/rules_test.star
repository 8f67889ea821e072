"""Tests of the common rules, each against a count by hand, and of the methods that they call."""

load(
    "@pstt/rules.star",
    "at_most_at_once",
    "at_most_days_a_week",
    "at_most_gaps_a_week",
    "at_most_hours_a_day",
    "at_most_in_a_row",
    "before",
    "not_on_consecutive_days",
    "only_in_hours",
)

def _school(hours = 6):
    """Returns a school of four days in which two instructors teach two sections, with a break in the third hour."""
    return build_school({
        "name": "small",
        "days": 4,
        "hours": hours,
        "breaks": [2],
        "sections": [{"name": "A"}, {"name": "B"}],
        "instructors": [{"name": "Art"}, {"name": "Law"}],
        "course_sections": [
            {"name": instructor + section, "section": section, "instructor": instructor, "meetings": [2, 1]}
            for section in ["A", "B"]
            for instructor in ["Art", "Law"]
        ],
    })

def _weeks(work, family, genes = None):
    """Returns the busy hours of each day of each resource."""
    return [
        [
            set([m.hour + i for m in work.meetings(genes or level.genes) if m.day == day and level in m.resources for i in range(m.length)])
            for day in range(4)
        ]
        for level in work.run.school.levels(family)
    ]

def _gaps(work):
    """Counts the gaps beyond one a week."""
    idle = lambda day: len([hour for hour in range(min(day), max(day)) if hour not in day and hour != 2])
    return sum([max(0, sum([idle(day) for day in week if day]) - 1) for week in _weeks(work, "instructor")])

def _consecutive(work):
    """Counts the genes whose two meetings are on neighbouring days."""
    pairs = [work.meetings([gene]) for gene in work.run.school.genes]
    return len([a for a, b in pairs if abs(a.day - b.day) == 1])

def _before(work):
    """Counts the meetings of the second gene that do not follow one of the first."""
    first, second = [work.meetings([gene]) for gene in work.run.school.genes[:2]]
    return len([a for a in first for b in second if b.start < a.start + a.length])

def _at_once(work):
    """Counts the meetings beyond the first in each slot."""
    slots = [m.start + i for m in work.meetings(work.run.school.genes) for i in range(m.length)]
    return len(slots) - len(set(slots))

def _in_a_row(work):
    """Counts the third hours in a row."""
    days = [day for week in _weeks(work, "instructor") for day in week]
    return len([hour for day in days for hour in day if hour - 1 in day and hour - 2 in day])

def _free_mondays(school, **options):
    """Adds a rule of the week that is no sum."""
    return school.with_week_rule("R", any, "instructor", count = lambda days: days[0] and days[3], **options)

def _late_law(school, **options):
    """Adds a rule that sees a resource."""
    return school.with_meeting_rule("R", lambda m: m.resource == "Law" and m.day > 1, sees = "instructor", **options)

def _empty_days(school, **options):
    """Adds a rule on sets of slots."""
    hours = school.day_hours[0]
    days = [range(day * hours, (day + 1) * hours) for day in range(4)]
    return school.with_slots_rule("R", lambda meetings: meetings == 0, slots = days, **options)

_RULES = [
    (lambda s, **o: not_on_consecutive_days(s, name = "R", **o), _consecutive),
    (lambda s, **o: before(s, s.genes[0], s.genes[1], name = "R", **o), _before),
    (lambda s, **o: at_most_gaps_a_week(s, 1, name = "R", **o), _gaps),
    (lambda s, **o: at_most_in_a_row(s, 2, name = "R", **o), _in_a_row),
    (lambda s, **o: at_most_at_once(s, 1, s.whole, name = "R", **o), _at_once),
    (
        lambda s, **o: at_most_days_a_week(s, 2, name = "R", **o),
        lambda w: sum([max(0, len([day for day in week if day]) - 2) for week in _weeks(w, "instructor")]),
    ),
    (
        lambda s, **o: at_most_hours_a_day(s, 2, genes = s.genes[:3], name = "R", **o),
        lambda w: sum([max(0, len(day) - 2) for week in _weeks(w, "section", w.run.school.genes[:3]) for day in week]),
    ),
    (
        lambda s, **o: only_in_hours(s, [0, 1], s.genes[0], name = "R", **o),
        lambda w: sum([m.length for m in w.meetings(w.run.school.genes[:1]) if m.hour > 1]),
    ),
    (_free_mondays, lambda w: len([week for week in _weeks(w, "instructor") if week[0] and week[3]])),
    (_late_law, lambda w: len([m for m in w.meetings(w.run.school.genes) if m.instructors[0].name == "Law" and m.day > 1])),
    (_empty_days, lambda w: 4 - len(set([m.day for m in w.meetings(w.run.school.genes)]))),
]

def test_each_rule_counts_what_it_says():
    """Short days are tabulated at once, and long ones on demand."""
    for hours in [6, 14, 30]:
        for i, (add, by_hand) in enumerate(_RULES):
            run = trial_run(add(_school(hours)), verify = True)
            counts = []
            for _ in range(60 if hours == 6 else 5):
                work = run.edit(run.random_solution())
                counts.append(work.count("R"))
                assert.eq(counts[-1], by_hand(work), (hours, i))
            assert.true(hours > 6 or max(counts) > 0, i)

def test_a_cost_multiplies_what_a_rule_adds():
    """The soft cost, by which timetables are ranked, has it too. Every change is verified."""
    plain = _school()
    for i, (add, by_hand) in enumerate(_RULES):
        run = trial_run(add(plain, cost = 700), verify = True)
        for _ in range(10):
            work = run.edit(run.random_solution())
            work.propose(neighbours.shift())
            assert.eq(work.soft - plain.score(work.solution()).soft, 700 * by_hand(work), i)

def test_a_search_keeps_each_rule_if_it_is_hard():
    """Every change is verified."""
    for i, (add, by_hand) in enumerate(_RULES):
        run = trial_run(add(_school(), hard = True), verify = True)
        mix = [neighbours.shift(), neighbours.swap()]
        found = search.late_acceptance(mix, length = 20, evaluations = 4000)(run, run.random_solution())
        assert.eq((found.hard, by_hand(run.edit(found))), (0, 0), i)

def test_schools_with_other_rules_are_other_schools():
    """Stored runs are found by what a rule counts and by whom it binds."""
    school = _school()
    a, b = school.genes[:2]
    versions = lambda: [
        before(school, a, b),
        before(school, b, a),
        school.with_pair_rule("BEFORE", lambda x, y: x.day > y.day, a, b),
        at_most_gaps_a_week(school, 1),
        at_most_gaps_a_week(school, 2),
        at_most_gaps_a_week(school, 2, cost = 2),
        at_most_gaps_a_week(school, 2, genes = a),
        at_most_at_once(school, 1, [a, b]),
        at_most_at_once(school, 1, [a, b], slots = [0]),
        only_in_hours(school, [0], a),
        only_in_hours(school, [1], a),
        only_in_hours(school, [1], b),
    ]
    assert.eq(len(set(versions() + versions())), len(versions()))

def test_wrong_rules_are_refused():
    """Each error names the cause."""
    school = _school()
    gene = school.genes[0]
    assert.fails(lambda: school.with_week_rule("R", any, "instructor"), "either limits")
    assert.fails(lambda: school.with_week_rule("R", any, "instructor", most = 1, count = max), "either limits")
    assert.fails(lambda: school.with_meeting_rule("R", lambda m: m.dya), "dya")
    assert.fails(lambda: school.with_meeting_rule("R", lambda _: 0, sees = "instrutor"), "did you mean")
    assert.fails(lambda: school.with_meeting_rule("R", lambda _: 0, []), "got none")
    assert.fails(lambda: school.with_meeting_rule("R", lambda _: 0, ["ArtA"]), "want a gene")
    assert.fails(lambda: school.with_pair_rule("R", lambda _a, _b: 10000000), "want from 0 to 1000000")
    assert.fails(lambda: before(school, gene, []), "others: got no genes")
    assert.fails(lambda: before(school, gene, load_school("t1").genes[0]), "school")
    assert.fails(lambda: at_most_at_once(school, 1, gene, slots = [24]), "from 0 to 23")
    assert.fails(lambda: at_most_hours_a_day(school, 1, genes = gene, resources = ["B"]), "none of them")
    assert.fails(lambda: not_on_consecutive_days(school, "Art"), "pick them from school.genes")
    assert.fails(lambda: not_on_consecutive_days(school, [1, 2]), "pick them from school.genes")
    assert.fails(lambda: not_on_consecutive_days(school, [gene, "2"]), "pick them from school.genes")
    assert.fails(lambda: not_on_consecutive_days(not_on_consecutive_days(school)), "give it another name")
    assert.fails(lambda: not_on_consecutive_days(school, cost = 0), "cost: got 0")
    assert.fails(lambda: not_on_consecutive_days(school, cost = 1000001), "want from 1 to 1000000")
    assert.fails(lambda: at_most_hours_a_day(school, "2"), "most: got")
    assert.fails(lambda: at_most_in_a_row(school, -1), "most: got -1")
    assert.fails(lambda: at_most_at_once(school, -1, gene), "most: got -1")
    assert.fails(lambda: only_in_hours(school, ["19:00"], gene), "from 0 to 5")
    assert.fails(lambda: only_in_hours(school, [5, 6], gene), "from 0 to 5")
    assert.fails(lambda: only_in_hours(school, 3, gene), "want a list of hours")
    large = load_school("large")
    assert.fails(lambda: before(large, [large.whole] * 9, large.whole), "smaller groups")
