package core

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/constraint"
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
	// Resources names those of the family that it applies to; if it is nil, all.
	Resources []string
	// Count returns the violations in a day, which has a bit set for each busy hour. It must
	// depend on nothing else. For a long day it is called during runs, from any goroutine, and
	// an error then ends the operator that is at work with a panic of that error.
	Count func(busy uint64, hours int) (int, error)
}

// WithRule returns the school with one more constraint type. exact is false if the school has
// days too long to tabulate at once; its digest then does not cover Count.
func (s *School) WithRule(rule DayRule) (with *School, exact bool, err error) {
	if _, taken := s.typeIndex[rule.Name]; taken || rule.Name == "" || rule.Name == "hard" || rule.Name == "soft" {
		return nil, false, fmt.Errorf("a rule cannot be called %q, which is taken", rule.Name)
	}
	family := slices.Index(s.Families(), rule.Family)
	if family < 0 {
		hint := suggest.Hint(rule.Family, s.Families())
		return nil, false, fmt.Errorf("school %s has no family %q%s", s.name, rule.Family, hint)
	}
	resources, err := s.resourcesOf(family, rule.Resources)
	if err != nil {
		return nil, false, err
	}
	measure, values, err := newDayMeasure(rule.Count, s.problem.Hours)
	if err != nil {
		return nil, false, err
	}
	typ := model.Type{Name: rule.Name, Kind: constraint.Custom, Hard: rule.Hard, Family: family, Weight: rule.Weight}
	if typ.Weight < 0 {
		typ.Weight = s.lowestWeight(rule.Hard)
	}
	with, err = s.variant(fmt.Sprintf("rule %s %v %v", typeText(typ), resources, values), func(v *School) {
		v.model.Types = append(slices.Clip(s.model.Types), typ)
		v.model.Rules = slices.Clip(s.model.Rules)
		for _, resource := range resources {
			v.model.Rules = append(v.model.Rules, model.Rule{
				Type: len(s.model.Types), Label: rule.Name, Weight: 1, Resource: resource, Measure: measure,
			})
		}
	})
	return with, slices.Max(s.problem.Hours) <= tabulatedHours, err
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

// resourcesOf finds resources of a family by name or, without names, all that can have lessons.
func (s *School) resourcesOf(family int, names []string) ([]int, error) {
	var resources []int
	var known []string
	for i, r := range s.model.Resources {
		if r.Family != family {
			continue
		}
		known = append(known, r.Name)
		if names == nil && s.problem.Tracks[i].Level != nil || slices.Contains(names, r.Name) {
			resources = append(resources, i)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			hint := suggest.Hint(name, known)
			return nil, fmt.Errorf("school %s has no %s %q%s", s.name, s.Families()[family], name, hint)
		}
	}
	return resources, nil
}
