package core

import (
	"cmp"
	"slices"
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

var shapeKinds = []model.Kind{
	constraint.MeetingShape, constraint.DayShape, constraint.WeekShape, constraint.PairShape, constraint.SlotsShape,
}

// A jumble is a counting function that depends on all of its arguments, and on their order.
type jumble int

func (j jumble) of(numbers ...int) int {
	mixed := uint32(j)
	for _, n := range numbers {
		mixed = (mixed + uint32(n) + 2) * 2654435761 >> 3
	}
	return max(0, int(mixed>>8%6)-3)
}

func (j jumble) Meeting(a model.Place) int { return j.of(a.Day, a.Hour, a.Length, a.Room) }
func (j jumble) Slots(meetings int) int    { return j.of(meetings) }

func (j jumble) Pair(a, b model.Place) int {
	return j.of(a.Day, a.Hour, a.Length, a.Room, b.Day, b.Hour, b.Length, b.Room)
}

func (j jumble) Week(days [model.MaxDays]int32) int {
	return j.of(int(days[0]), int(days[1]), int(days[2]), int(days[3]))
}

// aimShape fills in a random rule of one of the five shapes.
func (m *modelMaker) aimShape(kind model.Kind, rule *model.Rule) {
	all := slotRange(0, len(m.Events))
	count := jumble(m.Below(5))
	rule.Shape = &model.Shape{Meeting: count, Pair: count, Says: random.Pick(m.Stream, []string{"", "is not right"})}
	rule.Events = m.subset(all, 0.5)
	if rule.Events == nil {
		rule.Events = all[:1]
	}
	random.Shuffle(m.Stream, rule.Events)
	rule.Role = random.Pick(m.Stream, []string{"", "", "second"})
	rule.Shape.Family = random.Pick(m.Stream, []string{"", "", "instructor"})
	if m.Coin() {
		rule.Shape.Week = count
		rule.Shape.Slots = count
	}
	switch kind {
	case constraint.DayShape, constraint.WeekShape:
		for range m.Days {
			measure := random.Pick(m.Stream, []model.DayMeasure{lateHours(1), lateHours(3), emptyDay{}, nil})
			rule.Shape.Days = append(rule.Shape.Days, measure)
		}
		if m.Coin() {
			rule.Resource = m.Below(len(m.Resources))
			rule.Events = nil
		}
	case constraint.PairShape:
		if m.Coin() {
			rule.Parts = [][]int{m.subset(rule.Events, 0.6), m.subset(rule.Events, 0.6)}
		}
	case constraint.SlotsShape:
		rule.Groups = m.groups()
		if m.Chance(0.4) {
			rule.Groups = nil
			for _, slot := range m.subset(slotRange(0, m.Slots()), 0.7) {
				rule.Groups = append(rule.Groups, model.Group{Slots: []int{slot}, Limits: m.limits()})
			}
		}
	}
}

// places lists where a rule sees the meetings of an event, in order.
func (o oracle) places(rule *model.Rule, event int) (places []model.Place) {
	role := slices.IndexFunc(o.Events[event].Roles, func(r model.Role) bool {
		return cmp.Or(rule.Role, "?") == r.Name || rule.Role == "" && o.Families[r.Family].Name() == rule.Shape.Family
	})
	for _, m := range o.timetable[event] {
		at := model.Place{Length: m.Length, Room: model.None}
		if role >= 0 {
			at.Room = m.Resources[role]
		}
		if m.Start != model.None {
			at.Day, at.Hour = o.Locate(m.Start)
			places = append(places, at)
		}
	}
	slices.SortFunc(places, func(a, b model.Place) int {
		return cmp.Or(a.Day-b.Day, a.Hour-b.Hour, a.Length-b.Length, a.Room-b.Room)
	})
	return places
}

func (o oracle) shapeDeviation(kind model.Kind, rule *model.Rule) (sum int) {
	switch kind {
	case constraint.MeetingShape:
		for _, event := range rule.Events {
			for _, at := range o.places(rule, event) {
				sum += rule.Shape.Meeting.Meeting(at)
			}
		}
		return sum
	case constraint.PairShape:
		return o.pairDeviation(rule)
	case constraint.SlotsShape:
		for _, group := range rule.Groups {
			n := 0
			for _, event := range rule.Events {
				n += countIf(o.timetable[event], func(m model.Meeting) bool {
					inGroup := func(slot int) bool { return slices.Contains(group.Slots, slot) }
					return slices.ContainsFunc(slotRange(m.Start, m.Length), inGroup)
				})
			}
			if rule.Shape.Slots != nil {
				sum += rule.Shape.Slots.Slots(n)
			} else {
				sum += beyond(n, group.Limits)
			}
		}
		return sum
	default:
		return o.weekDeviation(kind, rule)
	}
}

func (o oracle) pairDeviation(rule *model.Rule) (sum int) {
	if rule.Parts == nil {
		var all []model.Place
		for _, event := range rule.Events {
			all = append(all, o.places(rule, event)...)
		}
		for i, first := range all {
			for _, second := range all[i+1:] {
				sum += rule.Shape.Pair.Pair(first, second)
			}
		}
		return sum
	}
	for _, a := range rule.Parts[0] {
		for _, b := range slices.DeleteFunc(slices.Clone(rule.Parts[1]), func(b int) bool { return a == b }) {
			for _, first := range o.places(rule, a) {
				for _, second := range o.places(rule, b) {
					sum += rule.Shape.Pair.Pair(first, second)
				}
			}
		}
	}
	return sum
}

func (o oracle) weekDeviation(kind model.Kind, rule *model.Rule) (sum int) {
	lessons := o.running(rule.Events...)
	if rule.Events == nil {
		lessons, _ = o.use(rule.Resource)
	}
	var values [model.MaxDays]int32
	for i, day := range o.Days {
		var hours uint64
		for hour := range day.Length {
			hours |= uint64(min(lessons[day.First+hour], 1)) << hour
		}
		if measure := rule.Shape.Days[i]; measure != nil {
			values[i] = int32(measure.Measure(hours, day.Length))
			sum += int(values[i])
		}
	}
	switch {
	case kind == constraint.DayShape:
		return sum
	case rule.Shape.Week != nil:
		return rule.Shape.Week.Week(values)
	default:
		return beyond(sum, rule.Limits)
	}
}

// unwanted counts what the test of the shapes' climbers dislikes.
type unwanted struct{}

// Meeting dislikes the first day if it sees no room, and else the first teacher.
func (unwanted) Meeting(at model.Place) int {
	return countIf([]bool{at.Room == teacherP, at.Room == nobody && at.Day == 0}, func(b bool) bool { return b })
}

func (unwanted) Pair(a, b model.Place) int          { return max(0, 2-max(a.Day-b.Day, b.Day-a.Day)) }
func (unwanted) Slots(meetings int) int             { return max(0, meetings-1) }
func (unwanted) Week(days [model.MaxDays]int32) int { return int(days[0] * days[1]) }

func TestEachShapeIsCountedExplainedAndClimbed(t *testing.T) {
	const p, q = teacherP, teacherQ
	a, both := []int{0}, []int{0, 1}
	hours := slices.Repeat([]model.DayMeasure{lateHours(0)}, 3)
	late := slices.Repeat([]model.DayMeasure{lateHours(2)}, 3)
	dislike := &model.Shape{Days: hours, Week: unwanted{}, Meeting: unwanted{}, Pair: unwanted{}, Slots: unwanted{}}
	firstSlots := []model.Group{{Slots: []int{0}}, {Slots: []int{8}}}
	for _, c := range []struct {
		kind     model.Kind
		rule     model.Rule
		a        []model.Meeting
		count    int
		sentence string
	}{
		{constraint.MeetingShape, model.Rule{Events: a, Shape: dislike}, singles(q, 1, 4), 1,
			"A in hour 2 of Day 1 has one violation of MeetingShape"},
		{constraint.MeetingShape, model.Rule{Events: a, Role: "teacher", Shape: dislike}, double(p, 4), 1,
			"A in hour 1 of Day 2 has one violation of MeetingShape"},
		{constraint.DayShape, model.Rule{Events: a, Shape: &model.Shape{Days: late, Says: "ends late"}}, singles(p, 0, 3), 1,
			"A ends late on Day 1"},
		{constraint.WeekShape, model.Rule{Limits: between(0, 1), Shape: &model.Shape{Days: late, Says: "has late hours"}},
			singles(p, 2, 7), 1, "P has late hours: 2 in the week, over the maximum of 1"},
		{constraint.WeekShape, model.Rule{Shape: dislike}, singles(p, 2, 7), 1,
			"P has one violation of WeekShape in the week"},
		{constraint.PairShape, model.Rule{Events: a, Shape: dislike}, singles(p, 0, 1), 2,
			"A in hour 1 of Day 1 and A in hour 2 of Day 1 have two violations of PairShape"},
		{constraint.PairShape, model.Rule{Events: both, Parts: [][]int{{0}, {1}}, Shape: dislike}, double(p, 4), 1,
			"A in hour 1 of Day 2 and B in hour 1 of Day 3 have one violation of PairShape"},
		{constraint.SlotsShape, model.Rule{Events: both, Subject: "gym", Groups: firstSlots, Shape: dislike}, double(p, 8), 1,
			"gym has two meetings in hour 1 of Day 3, and so has one violation of SlotsShape"},
		{constraint.SlotsShape, model.Rule{Events: a, Groups: threeDays(between(0, 1))}, singles(p, 0, 2), 1,
			"A has two meetings on Day 1, over the maximum of 1"},
	} {
		t.Run(c.sentence, func(t *testing.T) {
			school := schoolOfModel(t, twoEvents(c.kind, c.rule), model.Timetable{c.a, double(q, 8)})
			if faults := endless(school, 1).Start().faults(); len(faults) != 1 || faults[0].Sentence != c.sentence {
				t.Errorf("got %+v", faults)
			}
			for seed := range int64(30) {
				before, after, got := climbOnce(t, school, string(c.kind), RandomImprovement, seed)
				if before != c.count || after >= before {
					t.Fatalf("seed %d: got %d and then %d at %v, want %d and then less", seed, before, after, got, c.count)
				}
			}
		})
	}
}

func TestAHardRuleOnMeetingsNarrowsTheirStarts(t *testing.T) {
	m := twoEvents(constraint.MeetingShape, model.Rule{Events: []int{0}, Shape: &model.Shape{Meeting: unwanted{}}})
	m.Types[0].Hard = true
	r := endless(schoolOfModel(t, m, nil), 1)
	for range 50 {
		if s := r.RandomSolution(); s.Cost().Hard != 0 {
			t.Fatalf("drew %v", s.timetable())
		}
	}
}

func TestTheDigestCoversWhatAShapeHolds(t *testing.T) {
	digest := func(count jumble) string {
		return digestOf(twoEvents(constraint.PairShape, model.Rule{Events: []int{0}, Shape: &model.Shape{Pair: count}}))
	}
	if first := digest(1); first != digest(1) || first == digest(2) {
		t.Error("the digest must depend on a counting function's numbers, and not on its address")
	}
}
