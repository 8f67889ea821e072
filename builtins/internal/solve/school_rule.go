package solve

import (
	"fmt"
	"math"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

func init() {
	schoolClass.Define(bind.Spec[*School]{
		Methods: []bind.Method[*School]{
			{
				Name:   "with_rule",
				Params: `name, count, family, hard = False, weight = None, resources = None, genes = None, says = "", cost = None`,
				Doc: "Returns the school with a new constraint type over each day of the resources of a family, or of those that " +
					"`resources` names. `count(busy)` gets a list that has `True` for each busy hour of one day, and returns the " +
					"number of violations. It is called for empty days too. If it needs a second argument, that is such a list of " +
					"the breaks and the resource's unavailable hours. With `genes`, only their lessons make an hour busy.\n\n" +
					"The answers are tabulated, so the rule runs at compiled speed, with blame and a climber. A violation adds " +
					"`cost`, by default 1, to `hard` or `soft`, and `weight` times that to the penalty. The weight is by default the " +
					"lowest of its kind in the school. `says` is what the grids say of whoever breaks the rule.",
				Example: `def over_three_in_a_row(busy):
    return len([hour for hour in range(3, len(busy)) if all(busy[hour - 3:hour + 1])])

kinder = school.with_rule("I_ROW", over_three_in_a_row, "instructor")
kinder.types[-1]  # => "I_ROW"`,
				Do: withRule,
			},
			{
				Name: "with_week_rule",
				Params: "name, each_day, family, least = 0, most = None, count = None, hard = False, weight = None, " +
					`resources = None, genes = None, says = "", cost = None`,
				Doc: "Is like `with_rule` for a whole week. `each_day` measures a day, as the `count` of `with_rule` does. " +
					"The violations are how far the sum of the days is below `least` or above `most`. Instead of those limits, " +
					"`count(days)` may get the list of what each day gave, and return the violations.",
				Example: `school.with_week_rule("I_DAYS", any, "instructor", most = 4).types[-1]  # => "I_DAYS"`,
				Do:      withWeekRule,
			},
			{
				Name:   "with_meeting_rule",
				Params: `name, count, genes = None, sees = None, hard = False, weight = None, says = "", cost = None`,
				Doc: "Is like `with_rule` for each meeting of some genes, or of all. `count(meeting)` gets a struct with `day`, " +
					"`hour`, `start`, `length` and `resource`. If `sees` is a family such as `room`, `resource` is the name of the " +
					"meeting's first resource of that family. Otherwise, or if it has none, it is `None`.",
				Example: `def long_and_late(meeting):
    return meeting.length > 1 and meeting.hour >= 5

school.with_meeting_rule("LATE", long_and_late).types[-1]  # => "LATE"`,
				Do: withMeetingRule,
			},
			{
				Name:   "with_pair_rule",
				Params: `name, count, genes = None, others = None, sees = None, hard = False, weight = None, says = "", cost = None`,
				Doc: "Is like `with_meeting_rule` for each two meetings of a group of genes. `genes` is one group or a list of " +
					"groups; by default each gene is a group. In `count(first, second)`, `first` is of the gene that is listed " +
					"first or, within one gene, the earlier meeting. With `others`, each meeting of `genes` is instead paired with " +
					"each meeting of those genes.",
				Example: `school.with_pair_rule("APART", lambda a, b: abs(a.day - b.day) == 1).types[-1]  # => "APART"`,
				Do:      withPairRule,
			},
			{
				Name:   "with_slots_rule",
				Params: `name, count, genes = None, slots = None, hard = False, weight = None, says = "", cost = None`,
				Doc: "Is like `with_rule` for how many meetings of a group of genes lie in a slot, which is what `count(meetings)` " +
					"gets. `genes` is one group or a list of groups; by default all genes are one. Each item of `slots` is counted " +
					"on its own, and is a slot or a list of slots. By default they are all the slots of the week.",
				Example: `school.with_slots_rule("GYM", lambda n: max(0, n - 2), school.genes[:9]).types[-1]  # => "GYM"`,
				Do:      withSlotsRule,
			},
		},
	})
}

// ruleArgs reads the arguments that all shapes have.
func ruleArgs(c bind.Call) core.ShapeRule {
	const lowestOfItsKind = -1
	rule := core.ShapeRule{Name: c.String("name"), Hard: c.Bool("hard"), Weight: lowestOfItsKind, Says: c.String("says")}
	if c.Has("weight") {
		rule.Weight = c.Float("weight", 0, math.MaxFloat64)
	}
	if c.Has("cost") {
		rule.Cost = c.Int("cost", 1, math.MaxInt32)
	}
	if c.Has("genes") {
		rule.Genes = geneGroups(c.Value("genes"))
	}
	return rule
}

// geneGroups takes one group of genes, or a list of groups.
func geneGroups(v starlark.Value) [][]*core.Gene {
	if v.Type() == "gene" || v.Type() == "level" {
		return [][]*core.Gene{geneGroup("genes", v)}
	}
	refuseName("genes", v)
	items := bind.ToList("genes", v)
	if len(items) == 0 || items[0].Type() == "gene" {
		return [][]*core.Gene{geneGroup("genes", v)}
	}
	return bind.Map(items, func(item starlark.Value) []*core.Gene { return geneGroup("an item of genes", item) })
}

// geneGroup takes a gene, a level or a list of genes.
func geneGroup(name string, v starlark.Value) []*core.Gene {
	refuseName(name, v)
	if _, several := v.(starlark.Iterable); several {
		genes := []*core.Gene{}
		for _, item := range bind.ToList(name, v) {
			refuseName("an item of "+name, item)
			genes = append(genes, geneClass.From("an item of "+name, item).Gene)
		}
		return genes
	}
	if v.Type() == "level" {
		return levelClass.From(name, v).Genes()
	}
	return []*core.Gene{geneClass.From(name, v).Gene}
}

// refuseName catches a subject or the Id of an activity in the place of genes.
func refuseName(name string, v starlark.Value) {
	switch v.(type) {
	case starlark.String, starlark.Int:
		bind.Mismatch(name, v, "a gene, a level or a list of genes; pick them from school.genes by their name or course")
	}
}

// with adds a rule, and notes its functions if the digest does not cover them.
func (s *School) with(c bind.Call, rule core.ShapeRule, functions ...ruleFunction) (starlark.Value, error) {
	changed, exact, err := s.WithShape(rule)
	derived := s.derive(changed, err)
	if s.Format() == "fet" && !rule.Hard && !c.Has("cost") {
		env.Of(c).Warn(fmt.Sprintf("a violation of %s counts as only 0.0001 of FET's soft conflicts, whatever its weight; "+
			"give it cost = 9500 to count like a constraint of 95%%, or cost = 1 to break only ties", rule.Name))
	}
	for i := 0; !exact && i < len(functions); i++ {
		derived.rules = append(derived.rules, functions[i].Callable)
	}
	return derived.value, nil
}

func dayRuleArgs(c bind.Call, day ruleFunction) core.ShapeRule {
	rule := ruleArgs(c)
	rule.Family = c.String("family")
	rule.Resources = c.Strings("resources")
	rule.Day = day.ofDay
	rule.SeesUnavailable = day.needsSecond()
	return rule
}

func withRule(s *School, c bind.Call) (starlark.Value, error) {
	count := ruleFunctionArg(c, "count")
	return s.with(c, dayRuleArgs(c, count), count)
}

func withWeekRule(s *School, c bind.Call) (starlark.Value, error) {
	day := ruleFunctionArg(c, "each_day")
	rule := dayRuleArgs(c, day)
	rule.Weekly = true
	rule.Least = c.Int("least", 0, math.MaxInt32)
	rule.Most = math.MaxInt32
	if limited := rule.Least > 0 || c.Has("most"); limited == c.Has("count") {
		bind.Fail("a rule of the week needs either limits (least, most) or count")
	}
	if c.Has("most") {
		rule.Most = c.Int("most", rule.Least, math.MaxInt32)
	}
	if !c.Has("count") {
		return s.with(c, rule, day)
	}
	count := ruleFunctionArg(c, "count")
	rule.Week = count.ofWeek
	return s.with(c, rule, day, count)
}

func withMeetingRule(s *School, c bind.Call) (starlark.Value, error) {
	count := ruleFunctionArg(c, "count")
	rule := ruleArgs(c)
	rule.Family = c.StringOr("sees", "")
	rule.Meeting = count.ofMeeting
	return s.with(c, rule, count)
}

func withPairRule(s *School, c bind.Call) (starlark.Value, error) {
	count := ruleFunctionArg(c, "count")
	rule := ruleArgs(c)
	rule.Family = c.StringOr("sees", "")
	rule.Pair = count.ofPair
	if c.Has("others") {
		rule.Others = geneGroup("others", c.Value("others"))
	}
	groups := rule.Genes
	if groups == nil {
		groups = slices.Collect(slices.Chunk(s.Whole().Genes(), 1))
	}
	// It is added first, so that a rule that is refused gets no warning.
	ruled, err := s.with(c, rule, count)
	if rule.Others == nil && !slices.ContainsFunc(groups, hasPair) {
		env.Of(c).Warn(fmt.Sprintf("%s can never be broken, since no group of its genes has two meetings; "+
			"put the genes that it is to compare in one list", rule.Name))
	}
	return ruled, err
}

// hasPair says whether a group of genes can have two meetings.
func hasPair(group []*core.Gene) bool {
	several := func(lengths []int) bool { return len(lengths) > 1 }
	return len(group) > 1 || len(group) == 1 && slices.ContainsFunc(group[0].Splits(), several)
}

func withSlotsRule(s *School, c bind.Call) (starlark.Value, error) {
	count := ruleFunctionArg(c, "count")
	rule := ruleArgs(c)
	rule.Slots = count.ofSlots
	if !c.Has("slots") {
		return s.with(c, rule, count)
	}
	slot := func(v starlark.Value) int { return bind.ToInt("a slot", v, 0, math.MaxInt32) }
	rule.SlotSets = [][]int{}
	for _, item := range c.List("slots") {
		set := []starlark.Value{item}
		if _, single := item.(starlark.Int); !single {
			set = bind.ToList("an item of slots", item)
		}
		rule.SlotSets = append(rule.SlotSets, bind.Map(set, slot))
	}
	return s.with(c, rule, count)
}
