"""Tests of local search in a population."""

load("@pstt/learning.star", "learning")

def _as_it_is(_run, solution):
    return solution

def _first(_run, members):
    return members[0]

def test_the_rate_is_the_share_that_is_improved(run):
    """The others stay as they were, in their places."""
    born = run.initial(60)
    grown = learning(lambda _, solution: solution.with_memes("taught"), rate = 0.25).learn(run, born, _as_it_is)
    assert.eq(grown, born)
    assert.true(len([each for each in grown if each.memes]) in range(6, 25))

def test_only_a_lamarckian_member_passes_on_what_it_learnt(run):
    """A Baldwinian one passes on what it was born with, until it is forgotten."""
    born = run.initial(2)
    lamarck = learning(climb.vdhc())
    members = lamarck.learn(run, born, _as_it_is)
    assert.eq(lamarck.inheritable(_first)(run, members), members[0])

    baldwin = learning(climb.vdhc(), baldwinian = True)
    members = baldwin.learn(run, born, _as_it_is)
    assert.lt(members[0], born[0])
    baldwin.keep_only(members[:1])
    assert.eq(baldwin.inheritable(_first)(run, members), born[0])
    assert.eq(baldwin.inheritable(_first)(run, members[1:]), members[1])
