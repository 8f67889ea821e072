"""Schools that a script builds, and rules that it adds."""

def _data(hours):
    """Returns a school whose two instructors each teach a section for about half of two days."""
    return {
        "name": "small",
        "days": 2,
        "hours": hours,
        "sections": [{"name": "A"}, {"name": "B"}],
        "instructors": [{"name": "Art"}, {"name": "Law"}],
        "course_sections": [
            {"name": "%s %d" % (instructor, i), "section": section, "instructor": instructor, "meetings": [1, 1]}
            for section, instructor in [("A", "Art"), ("B", "Law")]
            for i in range(hours // 2)
        ],
    }

def in_a_row(busy):
    """Counts the hours that follow a busy one."""
    return len([hour for hour in range(1, len(busy)) if busy[hour - 1] and busy[hour]])

def _by_hand(work, levels):
    """Applies the rule to the weeks of some resources."""
    return sum([in_a_row([lessons > 0 for lessons in day]) for level in levels for day in work.week(level)])

def test_a_rule_counts_what_its_function_does_after_each_move():
    """Short days are tabulated at once, and long ones on demand."""
    for hours in [6, 14, 30]:
        run = trial_run(build_school(_data(hours)).with_rule("ROW", in_a_row, "instructor"), verify = True)
        work, counts = run.edit(run.random_solution()), set()
        for _ in range(40):
            move, before = run.random.choice(work.moves(run.random.choice(run.school.genes))), work.penalty
            delta = work.delta(move)
            work.apply(move)
            assert.near(work.penalty - before, delta)
            assert.eq(work.count("ROW"), _by_hand(work, run.school.levels("instructor")), hours)
            counts.add(work.count("ROW"))
        assert.lt(1, len(counts))

def test_a_rule_is_hard_or_soft_and_has_a_weight():
    """The other costs stay."""
    school = build_school(_data(14))
    plain = trial_run(school).random_solution()
    for hard in [True, False]:
        ruled = school.with_rule("ROW", in_a_row, "instructor", hard = hard, weight = 3).score(plain)
        count = ruled.violations["ROW"]
        assert.eq((ruled.hard - plain.hard, ruled.soft - plain.soft), (count, 0) if hard else (0, count))
        assert.near(ruled.penalty - plain.penalty, 3 * count)

def test_a_rule_binds_and_blames_only_the_chosen_resources():
    """The other instructor's genes are free of it."""
    for hours in [14, 30]:
        run = trial_run(build_school(_data(hours)).with_rule("ROW", in_a_row, "instructor", resources = ["Art"]))
        work = run.edit(run.random_solution())
        art = [level for level in run.school.levels("instructor") if level.name == "Art"]
        assert.eq(work.count("ROW"), _by_hand(work, art))
        blamed = work.blamed("ROW")
        assert.true(blamed and all([gene in art[0].genes for gene in blamed]), blamed)

def test_a_rule_has_a_climber():
    """It lowers the rule's count."""
    for hours in [8, 14, 30]:
        run = trial_run(build_school(_data(hours)).with_rule("ROW", in_a_row, "instructor", hard = True, weight = 10))
        solution = run.random_solution()
        assert.contains(run.school.types, "ROW")
        assert.lt(climb.repeat("ROW", 20)(run, solution).violations.get("ROW", 0), solution.violations["ROW"], hours)

def test_wrong_rules_are_refused():
    """On long days a fault of the function may show only when a day is first met."""
    school = build_school(_data(6))
    assert.fails(lambda: school.with_rule("ROW", in_a_row, "instrutor"), 'did you mean "instructor"')
    assert.fails(lambda: school.with_rule("ROW", in_a_row, "instructor", resources = ["Arts"]), 'did you mean "Art"')
    assert.fails(lambda: school.with_rule("EC1", in_a_row, "instructor"), "EC1")
    assert.fails(lambda: school.with_rule("ROW", lambda _: -1, "instructor"), "got -1, want a whole number")
    long = build_school(_data(30))
    assert.fails(lambda: trial_run(long.with_rule("ROW", lambda busy: any(busy) and fail("boom"), "instructor")).random_solution().penalty, "boom")

def test_a_school_is_built_again_from_its_data():
    """A change to the data leaves the school alone."""
    school = build_school(_data(6))
    data = school.data()
    assert.eq(build_school(data), school)
    data["hours"] = 7
    assert.eq((build_school(data).day_hours, school.day_hours), ([7, 7], [6, 6]))

def test_wrong_data_is_refused():
    """The message names the cause."""
    assert.fails(lambda: build_school(_data(6) | {"instructors": [{"name": "Art"}]}), "Law")
    assert.fails(lambda: build_school(_data(6) | {"hours": 0}), "hours")
    assert.fails(lambda: build_school([]), "want a dict")

def test_a_run_takes_solutions_of_other_versions_of_its_school():
    """The planted solution is priced anew under the run's weights, and another school's is refused."""
    made = generate_school("t4", seed = 3)
    run = trial_run(made.with_weights({"soft": 1}))
    work = run.edit(made.planted)
    assert.eq(work.penalty, made.planted.soft)
    assert.eq(work.solution(), made.planted)
    assert.eq(work.solution().distance(made.planted), 0)
    assert.fails(lambda: run.edit(generate_school("t4", seed = 4).planted), "want one of t4-3")

def test_a_number_written_as_text_gets_a_hint():
    assert.fails(lambda: build_school(_data(6) | {"days": "2"}), 'got "2", want a whole number; read_csv leaves a column as text')
    assert.fails(lambda: build_school(_data(6) | {"days": "two"}), 'got "two", want a whole number$')

def test_a_gene_has_its_course_or_none():
    """The key is optional."""
    data = _data(2)
    data["course_sections"][0]["course"] = "Drawing"
    assert.eq({gene.name: gene.course for gene in build_school(data).genes}, {"Art 0": "Drawing", "Law 0": None})
