"""Common rules. Each function returns a school with one more constraint type.

Their `options` are those of the method that they call, such as `hard`, `weight` and `cost`. The rules on a
family's days and weeks also take `resources` and `genes`.
"""

load("@pstt/library-checks.star", "check_count")

def not_on_consecutive_days(school, genes = None, name = "DAYS_APART", **options):
    """Counts the pairs of meetings of a group of genes that are on neighbouring days.

    `genes` is one group or a list of groups, by default `courses(school)`.

    Example:
        not_on_consecutive_days(school).types[-1]  # => "DAYS_APART"
    """
    groups = courses(school) if genes == None else genes
    return school.with_pair_rule(name, _consecutive, groups, says = "are on consecutive days", **options)

def before(school, first, second, name = "BEFORE", **options):
    """Counts the pairs in which a meeting of `first` has not ended when one of `second` starts.

    Each of the two is a gene, a level or a list of genes.

    Example:
        before(school, school.genes[0], school.genes[1], hard = True).is_hard("BEFORE")  # => True
    """
    return school.with_pair_rule(name, _out_of_order, first, second, says = "are in the wrong order", **options)

def at_most_gaps_a_week(school, most, family = "instructor", name = "WEEK_GAPS", **options):
    """Counts each resource's `gaps` beyond so many in the week.

    Example:
        at_most_gaps_a_week(school, 3).types[-1]  # => "WEEK_GAPS"
    """
    return school.with_week_rule(name, gaps, family, most = most, says = "has too many gaps", **options)

def at_most_days_a_week(school, most, family = "instructor", name = "WEEK_DAYS", **options):
    """Counts each resource's days with lessons beyond so many.

    Example:
        at_most_days_a_week(school, 4).types[-1]  # => "WEEK_DAYS"
    """
    return school.with_week_rule(name, any, family, most = most, says = "comes on too many days", **options)

def at_most_hours_a_day(school, most, family = "section", name = "DAY_HOURS", **options):
    """Counts each resource's busy hours beyond so many on a day. With `genes`, only theirs count.

    Example:
        at_most_hours_a_day(school, 2, genes = school.genes[:3]).types[-1]  # => "DAY_HOURS"
    """
    check_count("most", most, least = 0)
    beyond = lambda busy: max(0, len([hour for hour in busy if hour]) - most)
    return school.with_rule(name, beyond, family, says = "has too many hours", **options)

def at_most_in_a_row(school, most, family = "instructor", name = "IN_A_ROW", **options):
    """Counts each resource's busy hours that follow so many others without a rest.

    Example:
        at_most_in_a_row(school, 3).types[-1]  # => "IN_A_ROW"
    """
    check_count("most", most, least = 0)
    beyond = lambda busy: len([hour for hour in range(most, len(busy)) if all(busy[hour - most:hour + 1])])
    return school.with_rule(name, beyond, family, says = "has too many hours in a row", **options)

def at_most_at_once(school, most, genes, name = "AT_ONCE", **options):
    """Counts the meetings of some genes beyond so many in each slot, as for a gym that they share.

    Example:
        at_most_at_once(school, 2, school.genes[:9]).types[-1]  # => "AT_ONCE"
    """
    check_count("most", most, least = 0)
    return school.with_slots_rule(name, lambda meetings: max(0, meetings - most), genes, says = "is overfull", **options)

def only_in_hours(school, hours, genes, name = "HOURS", **options):
    """Counts the hours of some genes that lie outside a list of the hours of a day, which are numbered from 0.

    Example:
        only_in_hours(school, [0, 1, 2, 3], school.genes[0]).types[-1]  # => "HOURS"
    """
    last = max(school.day_hours) - 1
    if type(hours) in ("int", "string") or any([type(hour) != "int" or hour < 0 or hour > last for hour in hours]):
        fail("hours: got %r, want a list of hours of a day, from 0 to %d" % (hours, last))
    allowed = tuple(hours)
    outside = lambda meeting: len([i for i in range(meeting.length) if meeting.hour + i not in allowed])
    return school.with_meeting_rule(name, outside, genes, says = "is outside its hours", **options)

def gaps(busy, unavailable):
    """Returns the number of free hours between a day's first lesson and its last, without the unavailable ones.

    Example:
        gaps([True, False, False, True], [False, True, False, False])  # => 1
    """
    taught = [hour for hour in range(len(busy)) if busy[hour]] or [0]
    return len([hour for hour in range(taught[0], taught[-1]) if not busy[hour] and not unavailable[hour]])

def courses(school):
    """Returns the genes in groups that have the same course and the same resources. One without a course is alone.

    Example:
        len(courses(school)) <= len(school.genes)  # => True
    """
    groups = {}
    for gene in school.genes:
        key = (gene.course or gene.index, tuple(sorted([level.name for level in gene.resources])))
        groups.setdefault(key, []).append(gene)
    return groups.values()

def _consecutive(first, second):
    """Says whether two meetings are on neighbouring days."""
    return abs(first.day - second.day) == 1

def _out_of_order(first, second):
    """Says whether the second meeting starts before the first has ended."""
    return first.start + first.length > second.start
