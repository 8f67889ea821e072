package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A groupSum is what the rules on a track's busy hours share: a total over groups of slots.
type groupSum struct {
	*eval.GroupSet
	rule  *model.Rule
	track int32
	total eval.Total
}

// listTotal is the total of a rule that has a deviation for each group.
func listTotal(rule *model.Rule) eval.Total {
	curve := rule.Curve
	if curve == model.SumSquares || curve == model.SumSteps {
		curve = model.Linear
	}
	return eval.Total{Curve: curve, Weight: rule.Weight}
}

// limitedTotal is the total of a rule that holds the sum over its groups against limits.
func limitedTotal(rule *model.Rule, limits model.Range) eval.Total {
	return eval.Total{Limits: limits, Curve: rule.Curve, Weight: rule.Weight}
}

// declare tabulates a point, given the measure of one group's hours, unless a group spans days.
func (s *groupSum) declare(b *eval.Binder, p eval.Point, measure func(hours uint64) model.DayMeasure) {
	if !s.WithinDays {
		b.Watch(p, eval.Triggers{Tracks: []int32{s.track}})
		return
	}
	sum := eval.DaySum{Total: s.total, Terms: make([]eval.Term, 0, len(s.Parts))}
	for day, parts := range s.OnDay {
		for _, part := range parts {
			sum.Terms = append(sum.Terms, eval.Term{Day: day, Measure: measure(part.Hours)})
		}
	}
	b.Tabulate(p, s.track, sum)
}

// busyIn is the number of busy hours in a group.
func (s *groupSum) busyIn(w *eval.Workspace, group int) int {
	n := 0
	for _, part := range s.Parts[group] {
		n += bits.OnesCount64(w.Busy(s.track, part.Day) & part.Hours)
	}
	return n
}

func (s *groupSum) busySlots(w *eval.Workspace, group int) []int {
	var slots []int
	for _, part := range s.Parts[group] {
		slots = append(slots, slotsOf(w, part.Day, w.Busy(s.track, part.Day)&part.Hours)...)
	}
	return slots
}

// groupOf returns the first group that a meeting lies in and that passes a test, or model.None.
func (s *groupSum) groupOf(w *eval.Workspace, g *eval.Gene, meeting int32, test func(group int) bool) int {
	day, hours := hoursOn(w, g, meeting, s.track)
	for _, part := range s.OnDay[day] {
		if part.Hours&hours != 0 && test(part.Group) {
			return part.Group
		}
	}
	return model.None
}

// hoursWhere returns the hours of a day that lie in a group that passes a test.
func (s *groupSum) hoursWhere(day int, test func(group int) bool) uint64 {
	var hours uint64
	for _, part := range s.OnDay[day] {
		if test(part.Group) {
			hours |= part.Hours
		}
	}
	return hours
}
