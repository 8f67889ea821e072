"""The tests behind the table of findings. docs/replication.md explains them.

A measurement has a `p`, a `lead` from `low` to `high`, which is A12 - 0.5, the number of `pairs`, and the lead on each
of the `schools`.
"""

_ALPHA = 0.05

# Vargha and Delaney's bounds of a medium and a large effect, as distances of A12 from one half.
_MEDIUM, _LARGE = 0.14, 0.21

def _leads(first, second):
    """Returns by how many ranks each run of `first` leads the run of `second` that has the same seed.

    The leads are scaled so that their mean is A12 - 0.5. Runs that have no partner are left out.
    """
    pairs = zip(first, second)
    both = first[:len(pairs)] + second[:len(pairs)]

    def rank(value):
        """Counts the lower values, and half of the equal ones."""
        lower = [other for other in both if other < value]
        equal = [other for other in both if other == value]
        return len(lower) + len(equal) / 2

    return [(rank(b) - rank(a)) / len(both) for a, b in pairs]

def measure(first, second):
    """Compares two lists of samples, one for each school, by their ranks within the school. Less is better.

    It returns None if there is no pair.
    """
    by_school = [_leads(a, b) for a, b in zip(first, second) if a and b]
    pooled = sum(by_school, [])
    if not pooled:
        return None
    low, high = stats.mean_interval(pooled) if len(pooled) >= 6 else (-0.5, 0.5)
    return struct(
        p = stats.wilcoxon(pooled, [0] * len(pooled))["p"],
        lead = stats.mean(pooled),
        low = max(low, -0.5),
        high = min(high, 0.5),
        pairs = len(pooled),
        schools = [round(stats.mean(school), 9) for school in by_school],
    )

def concordance(xs, ys):
    """Measures whether the school with more of x has more of y, by Kendall's test, in which a tie counts half.

    Its pairs are pairs of schools, and it has no interval. It returns None if there is only one school.
    """
    products = [(xs[i] - xs[j]) * (ys[i] - ys[j]) for i in range(len(xs)) for j in range(i)]
    if not products:
        return None
    leads = [0.5 if product > 0 else -0.5 if product < 0 else 0 for product in products]

    # chances[k] is the chance that a random order of the schools has k pairs the wrong way round.
    chances = [1]
    for size in range(2, len(xs) + 1):
        chances = [sum(chances[max(0, k - size + 1):k + 1]) / size for k in range(len(chances) + size - 1)]
    fewer = math.ceil(len(leads) / 2 - abs(sum(leads)))
    p = min(1, 2 * sum(chances[:fewer + 1]))
    return struct(p = p, lead = stats.mean(leads), low = -0.5, high = 0.5, pairs = len(leads), schools = leads)

def weakest(claim, measurements):
    """Returns the label and the measurement that are least in favour of a claim that is made of all of them.

    The claim needs each one, so the measurement gets the largest p, or the highest end of an interval. If some go
    against the claim, it is the clearest of them, and its p is corrected for that choice.
    """
    sign = -1 if claim == "no better" else 1
    against = [item for item in measurements.items() if sign * item[1].lead < 0]
    if against:
        label, measured = min(against, key = lambda item: item[1].p)
    else:
        label, measured = min(measurements.items(), key = lambda item: sign * item[1].lead)
    if claim == "no better":
        measured += struct(high = max([each.high for each in measurements.values()]))
    if against:
        return label, measured + struct(p = min(1, measured.p * len(measurements)))
    return label, measured + struct(p = max([each.p for each in measurements.values()]))

def verdict(claim, measured, p):
    """Returns "holds", "fails" or "not shown" for a claim of "better", "far" better, "no better" or "alike".

    To be alike, or no better, takes a narrow interval, and not just a large p.
    """
    better = p < _ALPHA and measured.lead > 0
    worse = p < _ALPHA and measured.lead < 0
    holds, fails = {
        "better": (better, worse),
        "far": (better and measured.lead >= _LARGE, worse or measured.high < _LARGE),
        "no better": (worse or measured.high < _MEDIUM, better),
        "alike": (
            -_MEDIUM < measured.low and measured.high < _MEDIUM,
            measured.low > _MEDIUM or measured.high < -_MEDIUM,
        ),
    }[claim]
    if fails:
        return "fails"
    return "holds" if holds else "not shown"
