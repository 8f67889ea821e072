package core

import (
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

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

// Days of up to tabulatedHours are tabulated at once, and those of up to listedHours on demand in a list.
const (
	tabulatedHours = 12
	listedHours    = 22
	mostRemembered = 1 << 20
)

// WithRule returns the school with one more constraint type. exact is false if the school has
// days too long to tabulate at once; its digest then does not cover Count.
func (s *School) WithRule(rule DayRule) (with *School, exact bool, err error) {
	if _, taken := s.typeIndex[rule.Name]; taken || rule.Name == "" || rule.Name == "hard" || rule.Name == "soft" {
		return nil, false, fmt.Errorf("a rule cannot be called %q, which is taken", rule.Name)
	}
	family := slices.Index(s.Families(), rule.Family)
	if family < 0 {
		return nil, false, fmt.Errorf("school %s has no family %q%s", s.name, rule.Family, suggest.Hint(rule.Family, s.Families()))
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
	with, err = s.variant(fmt.Sprintf("rule %#v %v %v", typ, resources, values), func(v *School) {
		v.model.Types, v.model.Rules = append(slices.Clip(s.model.Types), typ), slices.Clip(s.model.Rules)
		for _, resource := range resources {
			v.model.Rules = append(v.model.Rules, model.Rule{Type: len(s.model.Types), Label: rule.Name, Weight: 1, Resource: resource, Measure: measure})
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
		if known = append(known, r.Name); names == nil && s.problem.Tracks[i].Level != nil || slices.Contains(names, r.Name) {
			resources = append(resources, i)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("school %s has no %s %q%s", s.name, s.Families()[family], name, suggest.Hint(name, known))
		}
	}
	return resources, nil
}

// A dayMeasure remembers the values of a rule's Count.
type dayMeasure struct {
	count func(busy uint64, hours int) (int, error)
	// lists is indexed by a day's length and its mask, and holds the value plus one, or 0.
	lists [listedHours + 1][]atomic.Int32

	mutex  sync.RWMutex
	longer map[[2]uint64]int
}

// newDayMeasure also returns the values that it tabulated.
func newDayMeasure(count func(uint64, int) (int, error), days []int) (*dayMeasure, []int, error) {
	m := &dayMeasure{count: count, longer: map[[2]uint64]int{}}
	var values []int
	for _, hours := range slices.Compact(slices.Sorted(slices.Values(days))) {
		// A long day is tried empty and full, so that most mistakes show before any run.
		masks := []uint64{0, 1<<hours - 1}
		if hours <= listedHours {
			m.lists[hours] = make([]atomic.Int32, 1<<hours)
		}
		for busy := uint64(1); hours <= tabulatedHours && busy < masks[1]; busy++ {
			masks = append(masks, busy)
		}
		for _, busy := range masks {
			value, err := m.learn(busy, hours)
			if err != nil {
				return nil, nil, err
			}
			values = append(values, value)
		}
	}
	return m, values, nil
}

func (m *dayMeasure) Measure(busy uint64, hours int) int {
	if hours <= listedHours {
		if known := m.lists[hours][busy].Load(); known > 0 {
			return int(known - 1)
		}
	} else {
		m.mutex.RLock()
		value, known := m.longer[[2]uint64{busy, uint64(hours)}]
		if m.mutex.RUnlock(); known {
			return value
		}
	}
	value, err := m.learn(busy, hours)
	if err != nil {
		panic(err)
	}
	return value
}

func (m *dayMeasure) learn(busy uint64, hours int) (int, error) {
	const largest = 1_000_000
	value, err := m.count(busy, hours)
	switch {
	case err != nil:
		return 0, err
	case value < 0 || value > largest:
		return 0, fmt.Errorf("the rule counted %d violations in a day, want from 0 to %d", value, largest)
	case hours <= listedHours:
		m.lists[hours][busy].Store(int32(value + 1))
		return value, nil
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if len(m.longer) >= mostRemembered {
		clear(m.longer)
	}
	m.longer[[2]uint64{busy, uint64(hours)}] = value
	return value, nil
}
