"""Tests of programs and their grammars."""

load("@pstt/grammar.star", "cross_programs", "grow_program", "mutate_program")

SUMS = {"sum": ["<digit>", "(<sum> + <sum>)", "(<sum> + <sum>)"], "digit": ["1", "2", "3"]}

def _checked_size(program):
    """Counts the parts of a program, and demands that each follows the grammar and is named by its text."""
    assert.contains(SUMS[program.symbol], program.form)
    text = program.form
    for part in program.parts:
        text = text.replace("<%s>" % part.symbol, part.name, 1)
    assert.eq(program.name, text)
    return 1 + sum([_checked_size(part) for part in program.parts])

def test_offspring_follow_the_grammar_and_stay_small(run):
    """They also differ from their parents."""
    a, b = grow_program(run, SUMS, "sum"), grow_program(run, SUMS, "sum")
    mutants, children = set(), set()
    for _ in range(200):
        a = mutate_program(run, SUMS, a, largest = 15)
        b = cross_programs(run, b, a, largest = 15)
        assert.le(max(_checked_size(a), _checked_size(b)), 15)
        mutants.add(a.name)
        children.add(b.name)
    assert.gt(min(len(mutants), len(children)), 20)

def test_depth_bounds_a_program(run):
    """Two levels of sums have at most four digits."""
    assert.eq(max([grow_program(run, SUMS, "sum", 2).name.count("+") for _ in range(100)]), 3)

def test_a_faulty_grammar_is_named(run):
    """One lacks a symbol, and one never ends."""
    assert.fails(lambda: grow_program(run, {"a": ["<b>"]}, "a"), "no form for the symbol \"b\"")
    assert.fails(lambda: grow_program(run, {"a": ["<a>!"]}, "a"), "symbol \"a\" never ends")
