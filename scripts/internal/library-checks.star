"""The library's checks of its arguments. Only the library should load them, since they may change."""

_SEQUENCES = ("list", "tuple")
_COLLECTIONS = _SEQUENCES + ("dict",)
_NUMBERS = ("int", "float")
_PLAIN_VALUES = _COLLECTIONS + _NUMBERS + ("string", "bool")
_NOT_IMPROVERS = _PLAIN_VALUES + ("neighbourhood",)

def check_count(name, count, least):
    """Fails unless a setting is a whole number that is large enough."""
    if type(count) not in _NUMBERS or count % 1 or count < least:
        fail("%s: got %r, want a whole number of at least %d" % (name, count, least))

def check_multimeme_count(name, count, least):
    """Does the same for a setting of the multimeme algorithm, where a list is probably meant for `pool`."""
    if type(count) in _COLLECTIONS:
        fail("%s: got %s, want how many; the memes to draw from go in pool" % (name, type(count)))
    check_count(name, count, least)

def check_probability(name, value):
    """Fails unless a setting is a number from 0 to 1."""
    if type(value) not in _NUMBERS or not (0 <= value and value <= 1):
        fail("%s: got %r, want a number from 0 to 1" % (name, value))

def check_positive(**settings):
    """Fails unless each setting is a number above 0."""
    for name, value in settings.items():
        if type(value) not in _NUMBERS or not value > 0:
            fail("%s: got %r, want a number above 0" % (name, value))

def check_functions(**settings):
    """Fails if a setting that should be a function, or None, is a plain value."""
    for name, value in settings.items():
        if type(value) in _PLAIN_VALUES:
            fail("%s: got %r, want a function" % (name, value))

def check_improver(improve):
    """Fails if an improver is a name, as only the other operators can be, or anything else that cannot be called."""
    if improve and type(improve) in _NOT_IMPROVERS:
        wanted = "an improver, such as climb.vdhc(), climb.repeat(\"EC1\") or search.descend(mix, evaluations = 500)"
        if type(improve) in _COLLECTIONS:
            wanted = "one improver, such as a function (run, solution) that chooses among these"
        fail("improve: got %r, want %s" % (improve, wanted))

def check_struct_meme(entry):
    """Fails unless an entry of a pool, which is known not to be a climber, is a struct."""
    if type(entry) != "struct":
        wanted = "a climber, an improver, or a struct such as struct(name = \"mine\", size = 3)"
        fail("a meme: got %s, want %s" % (type(entry), wanted))

def check_distinct_names(memes):
    """Fails if two different memes have the same name."""
    first = {}
    for meme in memes:
        if first.setdefault(meme.name, meme) != meme:
            advice = "with a dict, as in {\"small\": a, \"large\": b}, or with meme(climber, name = \"small\")"
            fail("two different memes are called %r; name them %s" % (meme.name, advice))

def check_pool(entries, school, from_function):
    """Fails unless a pool is a list or a dict. It may be empty only for a school that has no constraints."""
    if type(entries) not in _COLLECTIONS or (not entries and school.types):
        name = "the result of pool" if from_function else "pool"
        fail("%s: got %r, want a list of memes, such as [\"EC1\", \"EC2\"]" % (name, entries))

def check_climbers(memes, school):
    """Fails unless each meme has a climber that the school knows."""
    for meme in memes:
        if not hasattr(meme, "climber"):
            fail("pool: the meme %s has no climber; give it one, or apply it with your own `express`" % meme.name)
        if type(meme.climber) == "string" and meme.climber not in school.types:
            fail("pool: got the constraint type %r, want one of %s" % (meme.climber, ", ".join(school.types)))

def check_inheritance(inheritance, known):
    """Fails if an inheritance is given by a name that is not known."""
    if type(inheritance) == "string" and inheritance not in known:
        fail("unknown inheritance %r (known: %s)" % (inheritance, ", ".join(known)))

def check_inherited(both):
    """Fails unless an inheritance has returned two memeplexes."""
    if type(both) not in _SEQUENCES or len(both) != 2 or any([type(memes) not in _SEQUENCES for memes in both]):
        wanted = "a tuple of memes for each of two children, such as (a.memes, b.memes)"
        fail("the result of inheritance: got %r, want %s" % (both, wanted))

def check_members(name, members):
    """Returns a population, and fails unless it is a list of solutions that is not empty."""
    if type(members) not in _SEQUENCES or not members:
        fail("%s: got %r, want a list of solutions that is not empty" % (name, members))
    for member in members:
        if type(member) != "solution":
            fail("%s: got %s among the members, want only solutions" % (name, type(member)))
    return members

def check_span(span):
    """Fails unless a span is a part of the way from 0 to 1."""
    is_pair = type(span) in _SEQUENCES and [type(end) in _NUMBERS for end in span] == [True, True]
    if not (is_pair and 0 <= span[0] and span[0] <= span[1] and span[1] <= 1):
        fail("span: got %r, want two numbers from 0 to 1 in order, such as (0, 0.5)" % (span,))
