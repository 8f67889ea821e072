package core

import (
	"flag"
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

var propertyRounds = flag.Int("rounds", 1, "multiplies the number of cases that property tests try")

// forAll checks a property on a fixed series of cases.
func forAll(t *testing.T, cases int, property func(*rapid.T)) {
	t.Helper()
	settings := map[string]string{
		"rapid.seed": "1", "rapid.nofailfile": "true", "rapid.shrinktime": "3s",
		"rapid.checks": strconv.Itoa(cases * *propertyRounds),
	}
	for name, value := range settings {
		if err := flag.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// forAllSchools checks a property on the fixtures, on generated schools and on many random models.
func forAllSchools(t *testing.T, models int, property func(*rapid.T, *School, *random.Stream)) {
	t.Helper()
	stream := func(t *rapid.T) *random.Stream { return random.New(rapid.Uint64().Draw(t, "seed")) }
	schools := fixtures(t)
	generated, err := Generate(GenerateOptions{Preset: "t1", Seed: 7})
	if err != nil {
		t.Fatal(err)
	}
	schools["generated"] = generated.School
	for name, school := range schools {
		t.Run(name, func(t *testing.T) {
			forAll(t, max(1, min(20, 300/len(school.genes))), func(t *rapid.T) { property(t, school, stream(t)) })
		})
	}
	t.Run("random", func(t *testing.T) {
		forAll(t, models, func(t *rapid.T) {
			rng := stream(t)
			shape := modelShape{
				patterns:  rapid.Bool().Draw(t, "patterns"),
				events:    rapid.IntRange(1, 8).Draw(t, "events"),
				rules:     rapid.IntRange(0, 40).Draw(t, "rules"),
				resources: rapid.IntRange(1, 6).Draw(t, "resources"),
			}
			m := randomModel(rng, shape)
			school := schoolOfModel(t, m, nil)
			if rapid.Bool().Draw(t, "wide") {
				school = schoolOfModel(t, m, anyTimetable(rng, school))
			}
			property(t, school, rng)
		})
	})
}

// A failer is a testing.T or a rapid.T.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func schoolOfModel(t failer, m *model.School, start model.Timetable) *School {
	t.Helper()
	school := &School{name: "model", model: m, start: start}
	if err := school.compile(eval.Options{Include: start}); err != nil {
		t.Fatalf("%v", err)
	}
	return school
}

type modelShape struct {
	// patterns chooses prescribed meetings, as in the thesis, over open splits and roles.
	patterns                 bool
	events, rules, resources int
}

type modelMaker struct {
	*model.School
	*random.Stream
	modelShape
	hugeRules, oddWeights bool
}

func randomModel(rng *random.Stream, shape modelShape) *model.School {
	m := &modelMaker{
		School: &model.School{Name: "random"}, Stream: rng, modelShape: shape, hugeRules: rng.Chance(0.15),
		oddWeights: rng.Coin(),
	}
	longest := random.Pick(rng, []int{2, 3, 4, 4, 5, 6, 8, 13, 20, 64})
	for range rng.Between(1, 4) {
		length := longest
		if !shape.patterns && rng.Chance(0.4) {
			length = rng.Between(1, longest)
		}
		addDay(m.School, length)
	}
	if shape.patterns && rng.Coin() {
		m.Breaks = []int{rng.Below(longest)}
	}
	m.Families = []model.Family{
		{Tiers: []string{"branch", "grade", "division", "section"}}, {Tiers: []string{"instructor"}},
		{Tiers: []string{"room"}},
	}
	for i := range shape.resources {
		r := model.Resource{Name: fmt.Sprint("R", i), Family: random.Pick(rng, []int{0, 0, 0, 1, 1, 2})}
		for range len(m.Families[r.Family].Tiers) - 1 {
			r.Path = append(r.Path, random.Pick(rng, []string{"", "a", "b"}))
		}
		m.Resources = append(m.Resources, r)
	}
	for i := range shape.events {
		m.addEvent(fmt.Sprint("E", i))
	}
	kinds := slices.Sorted(maps.Keys(constraint.Kinds))
	for range shape.rules {
		m.addRule(random.Pick(rng, kinds))
	}
	return m.School
}

func addDay(school *model.School, length int) {
	school.Days = append(school.Days,
		model.Day{Name: fmt.Sprint("Day ", len(school.Days)+1), First: school.Slots(), Length: length})
	for range length {
		school.SlotNames = append(school.SlotNames, fmt.Sprint("slot ", school.Slots()))
	}
}

func (m *modelMaker) addEvent(name string) {
	e := model.Event{Name: name, Time: model.None, Duration: m.Between(1, 4)}
	switch {
	case m.patterns:
		e.Pattern = m.pattern()
		e.Duration = 0
		for _, length := range e.Pattern.Lengths {
			e.Duration += length
		}
	case m.Chance(0.04) && m.Slots() < 20:
		e.Duration = m.Slots() + 2
	case m.Chance(0.15) && e.Duration <= m.Slots():
		e.Time = m.Below(m.Slots() - e.Duration + 1)
	}
	for _, name := range []string{"first", "second", "third"}[:m.Below(4)] {
		role := model.Role{Name: name, Family: m.Below(len(m.Families)), Resource: model.None, Workload: m.Below(6)}
		if m.patterns || m.Chance(0.6) {
			role.Resource = m.Below(len(m.Resources))
			role.Family = m.Resources[role.Resource].Family
		}
		e.Roles = append(e.Roles, role)
	}
	m.Events = append(m.Events, e)
}

func (m *modelMaker) pattern() *model.Pattern {
	for {
		p := &model.Pattern{}
		for _, day := range m.Days {
			allowed := eval.Span(0, day.Length)
			for _, hour := range m.subset(slotRange(0, day.Length), 0.125) {
				allowed &^= 1 << hour
			}
			for _, hour := range m.Breaks {
				allowed &^= 1 << hour
			}
			p.Allowed = append(p.Allowed, allowed)
		}
		for range m.Between(1, len(m.Days)) {
			p.Lengths = append(p.Lengths, m.Between(1, 3))
			p.Presets = append(p.Presets, model.None)
			if m.Chance(0.1) {
				p.Presets[len(p.Presets)-1] = m.Below(m.Slots())
			}
		}
		if p.Possible(m.School) {
			return p
		}
	}
}

func (m *modelMaker) subset(items []int, share float64) (subset []int) {
	for _, item := range items {
		if m.Chance(share) {
			subset = append(subset, item)
		}
	}
	return subset
}

func (m *modelMaker) limits() model.Range {
	least := random.Pick(m.Stream, []int{0, 0, 0, 1, 2, 3})
	return model.Range{Min: least, Max: random.Pick(m.Stream, []int{least, least, least + 1, least + 2, model.Unlimited})}
}

// groups are the days, parts of days, or any sets of slots, empty ones included.
func (m *modelMaker) groups() (groups []model.Group) {
	style := m.Below(4)
	limits := model.Range{Max: 1}
	for i := range [...]int{len(m.Days), m.Below(5), m.Below(4), random.Pick(m.Stream, []int{1, 2, 40})}[style] {
		day := m.Days[i%len(m.Days)]
		slots := slotRange(day.First, day.Length)
		if style > 1 {
			slots = slotRange(0, m.Slots())
		}
		if style > 0 {
			slots = m.subset(slots, random.Pick(m.Stream, []float64{0, 0.5, 0.8, 1}))
		}
		if m.Chance(0.3) {
			limits = m.limits()
		}
		groups = append(groups, model.Group{Name: fmt.Sprint("G", i), Slots: slots, Limits: limits})
	}
	return groups
}

func (m *modelMaker) eventsWhere(test func(model.Event) bool) (events []int) {
	for i, e := range m.Events {
		if test(e) {
			events = append(events, i)
		}
	}
	return events
}

func (m *modelMaker) addRule(kind model.Kind) {
	rule := model.Rule{
		Label: string(kind), Weight: m.Between(1, 3), Curve: model.Curve(m.Below(5)), Resource: model.None, Subject: "group",
		Limits: m.limits(),
	}
	if m.Chance(0.3) {
		rule.Curve = model.Linear
	}
	if m.hugeRules && m.Coin() {
		rule.Weight = 1_000_000
	}
	if slices.Contains(shapeKinds, kind) {
		m.aimShape(kind, &rule)
	} else if !m.aimAtEvents(kind, &rule) && !m.aimAtResource(kind, &rule) {
		return
	}
	t := model.Type{Kind: kind, Hard: m.Chance(0.35), Weight: 1}
	if rule.Resource != model.None {
		t.Family = m.Resources[rule.Resource].Family
	}
	t.Name = fmt.Sprint(kind, "/", t.Family, "/", t.Hard, "/", rule.Resource == model.None)
	if m.oddWeights {
		t.Weight = random.Pick(m.Stream, []float64{0, 0.0001, 0.01, 1, 2.5, 30})
		if !m.hugeRules && m.Chance(0.1) {
			t.Weight = 100_000
		}
	}
	rule.Type = slices.IndexFunc(m.Types, func(known model.Type) bool { return known.Name == t.Name })
	if rule.Type < 0 {
		rule.Type = len(m.Types)
		m.Types = append(m.Types, t)
	}
	m.Rules = append(m.Rules, rule)
}

// aimAtEvents fills in a rule about events, if it is one and the school has events that suit it.
func (m *modelMaker) aimAtEvents(kind model.Kind, rule *model.Rule) bool {
	all := slotRange(0, len(m.Events))
	one := func(events []int) bool {
		if len(events) > 0 {
			rule.Events = []int{random.Pick(m.Stream, events)}
		}
		return len(events) > 0
	}
	switch role := m.Below(2); kind {
	case constraint.AssignTime, constraint.PreferTimes:
		rule.Slots = m.subset(slotRange(0, m.Slots()), 0.6)
		rule.Length = m.Below(3)
		return one(m.eventsWhere(func(e model.Event) bool { return e.Time == model.None }))
	case constraint.SplitEvents, constraint.DistributeSplitEvents:
		rule.Lengths = m.limits()
		rule.Length = m.Between(1, 3)
		return one(all)
	case constraint.AssignResource, constraint.PreferResources:
		rule.Role = []string{"first", "second"}[role]
		rule.Resources = m.subset(slotRange(0, len(m.Resources)), 0.5)
		return one(m.eventsWhere(func(e model.Event) bool {
			return len(e.Roles) > role && e.Roles[role].Resource == model.None
		}))
	case constraint.AvoidSplitAssignments:
		rule.Role = "first"
		rule.Events = m.subset(m.eventsWhere(func(e model.Event) bool { return len(e.Roles) > 0 }), 0.6)
	case constraint.SpreadEvents, constraint.LinkEvents:
		rule.Events = m.subset(all, 0.4)
		rule.Groups = m.groups()
	case constraint.Moved:
		for range m.Between(1, 3) {
			first := m.Below(m.Slots())
			rule.Groups = append(rule.Groups, model.Group{Slots: slotRange(first, min(m.Between(1, 2), m.Slots()-first))})
		}
		return one(all)
	case constraint.OrderEvents:
		rule.Events = []int{m.Below(len(all)), m.Below(len(all))}
	default:
		return false
	}
	return true
}

func (m *modelMaker) aimAtResource(kind model.Kind, rule *model.Rule) bool {
	rule.Resource = m.Below(len(m.Resources))
	own := m.eventsWhere(func(e model.Event) bool {
		return slices.ContainsFunc(e.Roles, func(r model.Role) bool { return r.Resource == rule.Resource })
	})
	switch kind {
	case constraint.AvoidClashes, constraint.LimitWorkload:
	case constraint.AvoidUnavailableTimes:
		rule.Slots = m.subset(slotRange(0, m.Slots()), 0.3)
	case constraint.LimitIdleTimes, constraint.ClusterBusyTimes, constraint.LimitBusyTimes:
		rule.Groups = m.groups()
	case constraint.DailyMax, constraint.DailyMin:
		rule.Events = m.subset(own, float64(m.Below(2))*0.7)
	case constraint.Gaps:
		// As in the thesis's schools, no event may have the resource twice.
		return m.patterns && !slices.ContainsFunc(own, func(event int) bool {
			return countIf(m.Events[event].Roles, func(r model.Role) bool { return r.Resource == rule.Resource }) > 1
		})
	case constraint.MaxDivisions, constraint.MaxBranches, constraint.Travel:
		rule.Curve = model.Linear
		rule.Length = m.Between(1, 3)
		rule.Parts = make([][]int, 3)
		for _, event := range own {
			part := m.Below(3)
			rule.Parts[part] = append(rule.Parts[part], event)
		}
		rule.Parts = slices.DeleteFunc(rule.Parts, func(part []int) bool { return part == nil })
		return m.patterns
	case constraint.HardestFirst:
		rule.Curve = model.Linear
		rule.Events = own
		for range own {
			rule.Ranks = append(rule.Ranks, m.Below(3))
		}
		return m.patterns
	default:
		return false
	}
	return true
}

// lateHours measures the busy hours from one on.
type lateHours int

func (h lateHours) Measure(busy uint64, _ int) int { return bits.OnesCount64(busy >> h) }

// emptyDay is a measure that a timetable without lessons violates.
type emptyDay struct{}

func (emptyDay) Measure(busy uint64, _ int) int { return 1 - int(min(busy, 1)) }

// anyTimetable returns a valid timetable that need not lie inside the domains.
func anyTimetable(rng *random.Stream, school *School) model.Timetable {
	timetable := school.problem.Timetable(school.problem.RandomAlleles(rng))
	return perturbed(rng, school.model, timetable, random.Pick(rng, []float64{0.2, 1}))
}

// perturbed moves, untimes, re-splits, re-assigns or unassigns a share of the events that have no pattern.
func perturbed(rng *random.Stream, school *model.School, timetable model.Timetable, share float64) model.Timetable {
	timetable = slices.Clone(timetable)
	members := make([][]int, len(school.Families))
	for i, r := range school.Resources {
		members[r.Family] = append(members[r.Family], i)
	}
	for event, e := range school.Events {
		if e.Pattern != nil || !rng.Chance(share) {
			continue
		}
		meetings := slices.Clone(timetable[event])
		resplit := rng.Coin()
		if resplit {
			first := meetings[0]
			meetings = nil
			for left := e.Duration; left > 0; left -= first.Length {
				first.Length = rng.Between(1, left)
				meetings = append(meetings, first)
			}
		}
		for i := range meetings {
			m := &meetings[i]
			switch {
			case e.Time != model.None:
			case rng.Chance(0.15) || m.Length > school.Slots():
				m.Start = model.None
			case resplit || rng.Coin():
				m.Start = rng.Below(school.Slots() - m.Length + 1)
			}
			m.Resources = slices.Clone(m.Resources)
			for j, role := range e.Roles {
				if role.Resource == model.None && rng.Coin() {
					m.Resources[j] = model.None
					if len(members[role.Family]) > 0 && rng.Chance(0.8) {
						m.Resources[j] = random.Pick(rng, members[role.Family])
					}
				}
			}
		}
		timetable[event] = meetings
	}
	return timetable
}
