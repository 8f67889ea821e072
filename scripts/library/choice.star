"""Choosers, which learn which of some options pays: memes, levels, neighbourhoods, or any keys of a dict.

Each function here makes a chooser for one run. A chooser is a struct of three functions:

- `choose(options)` returns one of the options, which may be others at each call.
- `credit(option, gain, effort = None)` says what an option has gained. A loss counts as no gain. The effort is by
  default all that the run has spent since the last call of `choose` or `credit`.
- `shares(options)` returns the chance that `choose` gives to each option, as a list that suits `walk.shares`.

An option's quality is its recent gain for each unit of effort, or with `per_effort = False` for each use. Each credit
multiplies the option's earlier ones by `memory`. Qualities are divided by the highest, so no setting depends on the
school's weights. An option that has had no credit counts as the best.
"""

load("@pstt/library-checks.star", "check_probability")

def random_choice(run):
    """Returns the chooser that learns nothing, as a baseline for the others.

    Example:
        random_choice(run).shares(["a", "b"])  # => [0.5, 0.5]
    """
    return _chooser(run, lambda options: [1 for _ in options], lambda _option, _gain, _effort: None)

def probability_matching(run, exploration = 0.2, memory = 0.9, per_effort = True):
    """Returns the chooser whose chances are in proportion to the qualities, but for an even share `exploration`.

    Example:
        chooser = probability_matching(run, exploration = 0)
        chooser.credit("cheap", gain = 3, effort = 100)
        chooser.credit("costly", gain = 10, effort = 1000)
        [round(share, 2) for share in chooser.shares(["cheap", "costly"])]  # => [0.75, 0.25]
    """
    check_probability("exploration", exploration)
    ledger = _ledger(memory, per_effort)
    return _chooser(run, lambda options: _exploring(ledger.qualities(options), exploration), ledger.add)

def adaptive_pursuit(run, exploration = 0.2, rate = 0.2, memory = 0.9, per_effort = True):
    """Returns the chooser that moves its chances towards the best option, by `rate` at each credit (Thierens, 2005).

    The best is that of the options last offered. The share `exploration` is always spread evenly.

    Example:
        chooser = adaptive_pursuit(run)
        for _ in range(100):
            option = chooser.choose(["a", "b"])
            chooser.credit(option, gain = 1 if option == "a" else 0)
        round(chooser.shares(["a", "b"])[0], 2)  # => 0.9
    """
    check_probability("exploration", exploration)
    check_probability("rate", rate)
    ledger = _ledger(memory, per_effort)
    chances = {}
    last = {"options": []}

    def weigh(options):
        """Remembers the options, and returns their chances."""
        last["options"] = list(options)
        return _exploring([chances.setdefault(option, 1 / len(options)) for option in options], exploration)

    def learn(option, gain, effort):
        """Pursues the best option, or all that tie for it."""
        ledger.add(option, gain, effort)
        targets = _normalised(_highest(ledger.qualities(last["options"])))
        for offered, target in zip(last["options"], targets):
            chances[offered] += rate * (target - chances[offered])

    return _chooser(run, weigh, learn)

def ucb(run, exploration = 0.5, memory = 0.9, per_effort = True):
    """Returns the chooser that takes the highest upper confidence bound (UCB1 of Auer and others, 2002).

    The bound is the quality plus `exploration` × sqrt(2 ln(uses of all the options) / uses of this one). Uses fade
    too, by about `memory` in as many credits as there are options, so an option that was poor is soon tried again.

    Example:
        chooser = ucb(run)
        chooser.credit("tried", gain = 5)
        chooser.choose(["tried", "new"])  # => "new"
    """
    _check_weights(exploration = exploration)
    ledger = _ledger(memory, per_effort)
    uses = {}

    def weigh(options):
        """Gives all weight to the options of the highest bound."""
        counts = [uses.get(option, 0) for option in options]
        doubt = 2 * math.log(max(1, sum(counts)))
        pairs = zip(ledger.qualities(options), counts)
        return _highest([quality + exploration * math.sqrt(doubt / n) if n else math.inf for quality, n in pairs])

    def learn(option, gain, effort):
        """Counts a use, and lets the earlier ones fade."""
        ledger.add(option, gain, effort)
        fading = 1 - (1 - memory) / max(2, len(uses))
        uses.update({used: count * fading for used, count in uses.items()})
        uses[option] = uses.get(option, 0) + 1

    return _chooser(run, weigh, learn)

def choice_function(run, sequence = 0.5, exploration = 0.2, memory = 0.9, per_effort = True):
    """Returns the chooser that takes the highest sum of three terms (after Cowling, Kendall and Soubeiga, 2001).

    They are an option's quality, `sequence` × its quality right after the option that was credited last, and
    `exploration` × the credits since its own last one, divided by the number of options.

    Example:
        chooser = choice_function(run)
        chooser.credit("good", gain = 5)
        chooser.credit("poor", gain = 0)
        chooser.choose(["good", "poor"])  # => "good"
    """
    _check_weights(sequence = sequence, exploration = exploration)
    alone, in_pairs = _ledger(memory, per_effort), _ledger(memory, per_effort)
    credited_at = {}
    last = {"option": None, "credits": 0}

    def weigh(options):
        """Gives all weight to the options of the highest sum."""
        after = in_pairs.qualities([(last["option"], option) for option in options])
        waits = [(last["credits"] - credited_at.get(option, 0)) / len(options) for option in options]
        terms = zip(alone.qualities(options), after, waits)
        return _highest([own + sequence * paired + exploration * wait for own, paired, wait in terms])

    def learn(option, gain, effort):
        """Credits the option, and the pair that it ends."""
        alone.add(option, gain, effort)
        in_pairs.add((last["option"], option), gain, effort)
        last["option"] = option
        last["credits"] += 1
        credited_at[option] = last["credits"]

    return _chooser(run, weigh, learn)

def _chooser(run, weigh, learn):
    """Returns the chooser of a function that weighs options, and one that takes credit."""
    last = {"effort": run.effort}

    def shares(options):
        """Returns the chance of each option."""
        return _normalised(weigh(options))

    def choose(options):
        """Draws an option."""
        if not options:
            fail("options: got %r, want at least one to choose from" % (options,))
        option = run.random.weighted(options, shares(options))
        last["effort"] = run.effort
        return option

    def credit(option, gain, effort = None):
        """Learns from what an option has done."""
        learn(option, max(0, gain), max(1, run.effort - last["effort"] if effort == None else effort))
        last["effort"] = run.effort

    return struct(choose = choose, credit = credit, shares = shares)

def _ledger(memory, per_effort):
    """Returns a struct that adds up credits, and gives the qualities of options from 0 to 1."""
    check_probability("memory", memory)
    accounts = {}
    rates = {}

    def add(option, gain, effort):
        """Gains and efforts are summed apart, so that one lucky, cheap use does not outweigh many others."""
        gains, costs = accounts.get(option, (0, 0))
        gains, costs = memory * gains + gain, memory * costs + (effort if per_effort else 1)
        accounts[option] = (gains, costs)
        rates[option] = gains / costs

    def qualities(options):
        """Returns the quality of each option."""
        highest = max([0] + [rates.get(option, 0) for option in options]) or 1
        return [rates.get(option, highest) / highest for option in options]

    return struct(add = add, qualities = qualities)

def _normalised(weights):
    """Returns shares that add up to 1, which are even if nothing has weight."""
    total = sum(weights)
    return [weight / total if total else 1 / len(weights) for weight in weights]

def _exploring(weights, exploration):
    """Returns the shares of some weights, after a part of the whole is spread evenly."""
    return [exploration / len(weights) + (1 - exploration) * share for share in _normalised(weights)]

def _highest(scores):
    """Returns 1 for each score that is the highest, and 0 for the others."""
    highest = max(scores or [0])
    return [1 if score == highest else 0 for score in scores]

def _check_weights(**settings):
    """Fails unless each setting is a number that is not negative."""
    for name, value in settings.items():
        if type(value) not in ("int", "float") or value < 0:
            fail("%s: got %r, want a number of at least 0" % (name, value))
