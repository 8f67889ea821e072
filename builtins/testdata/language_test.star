"""The additions to Starlark, random numbers and the assertions themselves."""

def test_format_is_that_of_python():
    """Each text is what Python gives."""
    for value, spec, want in [
        (2.675, ".2f", "2.67"),
        (-1234567.891, ",.1f", "-1,234,567.9"),
        (-5, "04d", "-005"),
        (5, "+d", "+5"),
        (0.126, ".1%", "12.6%"),
        (12345.678, ".2e", "1.23e+04"),
        ("é", "^4", " é  "),
        ("ab", "4", "ab  "),
        ("abcdef", ".3", "abc"),
        (7, "3", "  7"),
        (math.inf, ".2f", "inf"),
    ]:
        assert.eq(format(value, spec), want, spec)
    assert.fails(lambda: format(1.5, "d"), "want an int")
    assert.fails(lambda: format("a", ".2f"), "want a number")
    assert.fails(lambda: format(1, "x"), "spec")

def test_sum_and_round():
    """Halves go to the even side."""
    assert.eq((sum([]), sum([[1], [2]], [])), (0, [1, 2]))
    assert.eq([round(x) for x in [0.5, 1.5, -2.5]], [0, 2, -2])
    assert.fails(lambda: round("1"), "want a number")

def test_structs_are_values():
    """They are compared and hashed by their fields."""
    meme = struct(a = 1, b = "x")
    assert.eq({meme: 1}[struct(b = "x", a = 1)], 1)
    assert.ne(meme, struct(a = 1))
    assert.eq(meme + struct(a = 2), struct(a = 2, b = "x"))
    assert.fails(lambda: struct(climber = 1).climer, 'did you mean "climber"')

def test_a_struct_that_contains_itself_prints():
    """Its depths are left out."""
    items = []
    items.append(struct(items = items))
    assert.contains(str(items[0]), "struct(items = [")

def test_streams_depend_on_their_label():
    """The same label starts the same stream again."""
    assert.eq(random_stream("a").float(), random_stream("a").float())
    assert.ne(random_stream("a").float(), random_stream("b").float())

def test_draws_have_their_ranges_and_chances(run):
    """Both ends of a range are drawn."""
    random = run.random
    assert.eq(sorted(set([random.int(-1, 1) for _ in range(100)])), [-1, 0, 1])
    assert.near(stats.mean([random.weighted([0, 9, 1], [3, 0, 1]) for _ in range(2000)]), 0.25, 0.04)
    assert.eq(len(set(random.sample(range(10), 7))), 7)
    assert.fails(lambda: random.choice([]), "no items")
    assert.fails(lambda: random.int(2, 1), "high: got 1")
    assert.fails(lambda: random.sample([1], 2), "count: got 2")
    assert.fails(lambda: random.chance(1.5), "from 0 to 1")

def test_assertions_fail_when_they_should():
    """Each says what it got and what it wanted."""
    assert.fails(lambda: assert.eq(1, 2, "why"), "why: got 1, want 2$")
    assert.fails(lambda: assert.ne(1, 1), "got 1, want other than 1")
    assert.fails(lambda: assert.lt(1, 1), "want less than 1")
    assert.fails(lambda: assert.le(2, 1), "want at most 1")
    assert.fails(lambda: assert.true([]), "want a true value")
    assert.fails(lambda: assert.near(1, 1.2, 0.1), "want 1.2 ± 0.1")
    assert.fails(lambda: assert.contains([1], 2), "want one that contains 2")
    assert.fails(lambda: assert.fails(lambda: 1, "x"), "got 1, want an error")
    assert.fails(lambda: assert.fails(lambda: fail("a"), "x"), 'want an error that matches "x"')

def test_sum_counts_what_is_true():
    """A day rule can so count its busy hours."""
    assert.eq(sum([True, False, 0.5, True]), 2.5)
    assert.eq(sum([(1,), (2,)], ()), (1, 2))

def test_sequences_are_sliced_as_lists_are(run):
    """That holds for moves and for the rows of a table."""
    work = run.edit(run.random_solution())
    for items in [work.moves(run.school.genes[0]), table([{"a": n} for n in range(5)])]:
        for start, end, step in [(None, 2, 1), (-2, None, 1), (3, 1, 1), (None, None, -1), (4, 0, -2), (1, 1000, 3)]:
            assert.eq(items[start:end:step], list(items)[start:end:step])

def _search(_run, size = 1):
    return size

_algorithm_names = {_search: "mine"}  # buildifier: disable=unused-variable

def test_a_file_may_name_its_algorithms():
    assert.eq(str(configure(_search, size = 2)), "mine(size = 2)")
    assert.eq(str(load_algorithm("ma-vdhc")).split("(")[0], "memetic")
