package core

import (
	"errors"
	"fmt"
	"runtime"
	"slices"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// A DayRule is a new constraint type that counts something in each day of some resources.
type DayRule struct {
	// Name must differ from those of the school's types.
	Name string
	// Hard is true if a violation makes a timetable infeasible.
	Hard bool
	// Weight is its weight in the penalty. If it is negative, it is the lowest of its kind in the school.
	Weight float64
	// Family is one of School.Families.
	Family string
	// Resources names those of the family that it applies to, or FET's sets of students; if it is nil, all.
	Resources []string
	// Count returns the violations in a day, which has a bit set for each busy hour. It must
	// depend on nothing else. For a long day it is called during runs, from any goroutine, and
	// an error then ends the operator that is at work with a panic of that error.
	Count func(busy uint64, hours int) (int, error)
}

// WithRule returns the school with one more constraint type. exact is false if the school has
// days too long to tabulate at once; its digest then does not cover Count.
func (s *School) WithRule(rule DayRule) (with *School, exact bool, err error) {
	return s.WithShape(ShapeRule{
		Name: rule.Name, Hard: rule.Hard, Weight: rule.Weight, Family: rule.Family, Resources: rule.Resources,
		Day: func(busy, _ uint64, hours int) (int, error) { return rule.Count(busy, hours) },
	})
}

// A ShapeRule is a new constraint type of any shape: one of Day, Meeting, Pair and Slots is set.
// Its functions return a number of violations, and are under the same terms as the Count of a DayRule.
type ShapeRule struct {
	// Name, Hard and Weight are as in a DayRule.
	Name   string
	Hard   bool
	Weight float64
	// Cost is what one violation adds to the hard or the soft cost, and so multiplies Weight. 0 stands for 1.
	Cost int
	// Says is what explanations say of whoever breaks the rule, such as "has too many gaps". It may be empty.
	Says string
	// Family and Resources are as in a DayRule. With Meeting or Pair, Family is that of RulePlace.Resource, or "".
	Family    string
	Resources []string
	// Genes holds groups of genes, of any version of the school. Pair and Slots apply to each group on its
	// own, and the other shapes to all together. If it is nil, all genes count, and for Pair each is a group.
	Genes [][]*Gene

	// Day measures a day of a resource. It is told of unavailable hours only if SeesUnavailable is true.
	Day             func(busy, unavailable uint64, hours int) (int, error)
	SeesUnavailable bool
	// Weekly makes it a rule of the week, which counts Week of what Day gave for each day. If Week is nil, it
	// counts how far their sum is below Least or above Most.
	Weekly      bool
	Week        func(days []int) (int, error)
	Least, Most int

	Meeting func(at RulePlace) (int, error)

	// Pair sees each two meetings of a group, first that of the gene which is listed first or, within one
	// gene, the earlier. If Others is not nil, it sees each meeting of a group with each of Others instead.
	Pair   func(first, second RulePlace) (int, error)
	Others []*Gene

	// Slots sees how many meetings of a group lie in each of SlotSets. If that is nil, each slot is a set.
	Slots    func(meetings int) (int, error)
	SlotSets [][]int
}

// mostRuleCost is that of a hundred soft conflicts of FET, and the highest weight in an XHSTT file.
const mostRuleCost = 1_000_000

// A RulePlace is a meeting as a rule sees it.
type RulePlace struct {
	// Start is the slot of the Hour of the Day.
	Day, Hour, Start, Length int
	// Resource names the meeting's first resource of the rule's Family, or is "".
	Resource string
}

// WithShape returns the school with one more constraint type. exact is false if runs may call the
// rule's functions for cases that were not tabulated; the digest then does not cover those.
func (s *School) WithShape(rule ShapeRule) (with *School, exact bool, err error) {
	defer catchRuleError(&err)
	if _, taken := s.typeIndex[rule.Name]; taken || rule.Name == "" || rule.Name == "hard" || rule.Name == "soft" {
		return nil, false, fmt.Errorf("a rule cannot be called %q, which is taken; give it another name", rule.Name)
	}
	if rule.Cost < 0 || rule.Cost > mostRuleCost {
		return nil, false, fmt.Errorf("cost: got %d, want from 1 to %d", rule.Cost, mostRuleCost)
	}
	d := &ruleDraft{ShapeRule: rule, school: s, family: slices.Index(s.Families(), rule.Family)}
	if d.family < 0 && (rule.Family != "" || rule.Day != nil) {
		hint := suggest.Hint(rule.Family, s.Families())
		return nil, false, fmt.Errorf("school %s has no family %q%s", s.name, rule.Family, hint)
	}
	if err := d.fill(); err != nil {
		return nil, false, err
	}
	typ := model.Type{Name: rule.Name, Kind: d.kind, Hard: rule.Hard, Family: max(0, d.family), Weight: rule.Weight}
	if typ.Weight < 0 {
		typ.Weight = s.lowestWeight(rule.Hard)
	}
	description := fmt.Sprintf("rule %s %s %v", typeText(typ), d.scope, d.values)
	if rule.Cost > 1 {
		description += fmt.Sprint(" cost ", rule.Cost)
	}
	with, err = s.variant(description, func(v *School) {
		v.model.Types = append(slices.Clip(s.model.Types), typ)
		v.model.Rules = slices.Concat(s.model.Rules, d.rules)
	})
	return with, d.exact, err
}

// catchRuleError returns the error with which a rule's table has panicked.
func catchRuleError(err *error) {
	cause := recover()
	failure, isError := cause.(error)
	var fault runtime.Error
	if cause != nil && (!isError || errors.As(failure, &fault)) {
		panic(cause)
	}
	if isError {
		*err = failure
	}
}

func (s *School) lowestWeight(hard bool) float64 {
	var weights []float64
	for _, t := range s.model.Types {
		if t.Hard == hard && t.Weight > 0 {
			weights = append(weights, t.Weight)
		}
	}
	if weights == nil {
		return 1
	}
	return slices.Min(weights)
}

// resourcesOf finds resources of a family by their names or those of their sets. Without names, it finds all that
// can have lessons.
func (s *School) resourcesOf(family int, names []string) ([]int, error) {
	var resources []int
	var known []string
	named := func(name string) bool { return slices.Contains(names, name) }
	for i, r := range s.model.Resources {
		if r.Family != family {
			continue
		}
		known = append(known, r.Name)
		known = append(known, r.Sets...)
		canHaveLessons := s.problem.Tracks[i].Level != nil
		if named(r.Name) || canHaveLessons && (names == nil || slices.ContainsFunc(r.Sets, named)) {
			resources = append(resources, i)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			hint := suggest.Hint(name, slices.Compact(slices.Sorted(slices.Values(known))))
			return nil, fmt.Errorf("school %s has no %s %q%s", s.name, s.Families()[family], name, hint)
		}
	}
	return resources, nil
}
