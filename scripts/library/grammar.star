"""Programs that a grammar generates, and that cross and mutate as in genetic programming (the thesis's section 6.2).

A grammar is a dict from each symbol to a list of its forms. A form is a text in which symbols stand in angle brackets,
such as `"<step>, then <step>"`. A form that is listed twice is drawn twice as often. The first form of a symbol is the
one that ends a program that has grown too deep, so it must not lead back to that symbol.

A program is a struct of a `symbol`, one of its forms as `form`, a program for each symbol of that form as `parts`, and
its whole text as `name`. It can therefore be a meme.
"""

def grow_program(run, grammar, symbol, depth = 2):
    """Returns a random program of a symbol. Below `depth` levels, only the first form of a symbol may have parts.

    Example:
        grow_program(run, {"step": ["<move> twice"], "move": ["swap"]}, "step").name  # => "swap twice"
    """
    forms = grammar.get(symbol)
    if not forms:
        fail("the grammar has no form for the symbol %r; its symbols are %s" % (symbol, ", ".join(grammar)))
    if depth < -len(grammar):
        fail("the first form of the symbol %r never ends; begin with one that does not lead back to it" % symbol)
    if depth <= 0:
        forms = [form for form in forms if form == forms[0] or "<" not in form]
    form = run.random.choice(forms)
    parts = [grow_program(run, grammar, piece.partition(">")[0], depth - 1) for piece in form.split("<")[1:]]
    return _program(symbol, form, parts)

def mutate_program(run, grammar, program, largest = 24):
    """Returns a program with one random part grown anew, or as it was if it would have over `largest` parts in all.

    Example:
        old = grow_program(run, {"move": ["swap"]}, "move")
        mutate_program(run, {"move": ["shift"]}, old).name  # => "shift"
    """
    path, part = run.random.choice(_places(program))
    return _grafted(program, path, grow_program(run, grammar, part.symbol, depth = 1), largest)

def cross_programs(run, a, b, largest = 24):
    """Returns `a` with one random part replaced by one of the same symbol from `b`, within `largest` parts in all.

    Example:
        a = grow_program(run, {"move": ["swap"]}, "move")
        b = grow_program(run, {"step": ["<move> twice"], "move": ["shift"]}, "step")
        cross_programs(run, a, b).name  # => "shift"
    """
    path, part = run.random.choice(_places(a))
    grafts = [other for _, other in _places(b) if other.symbol == part.symbol]
    return _grafted(a, path, run.random.choice(grafts or [part]), largest)

def _program(symbol, form, parts):
    """Returns the program of a form and its parts."""
    pieces = form.split("<")
    name = pieces[0] + "".join([part.name + piece.partition(">")[2] for part, piece in zip(parts, pieces[1:])])
    size = 1 + sum([part.size for part in parts])
    return struct(symbol = symbol, form = form, parts = tuple(parts), name = name, size = size)

def _places(program, path = ()):
    """Returns the program and all its parts, each after the path that leads to it."""
    places = [(path, program)]
    for i, part in enumerate(program.parts):
        places.extend(_places(part, path + (i,)))
    return places

def _grafted(program, path, graft, largest):
    """Returns a program with a graft at the end of a path, unless that makes it too large."""
    result = graft
    if path:
        parts = list(program.parts)
        parts[path[0]] = _grafted(parts[path[0]], path[1:], graft, math.inf)
        result = _program(program.symbol, program.form, parts)
    return result if result.size <= largest else program
