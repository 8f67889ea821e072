package constraint

import (
	"maps"
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// AvoidUnavailableTimes counts the listed slots in which a resource is busy.
// It reads Resource, Slots.
var AvoidUnavailableTimes = define("AvoidUnavailableTimes", eval.Kind{
	GuardsHours: true,
	Restrict:    func(l *eval.Limits, rule *model.Rule) { l.Unavailable(rule.Resource, rule.Slots) },
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &unavailablePoint{rule, int32(rule.Resource), b.SharedMasks(rule.Slots)}
		if !p.reachable(b) {
			return
		}
		sum := eval.DaySum{Total: limitedTotal(rule, model.Range{})}
		for day, hours := range p.hours {
			if hours != 0 {
				sum.Terms = append(sum.Terms, eval.Term{Day: day, Measure: overlapMeasure(hours)})
			}
		}
		b.Tabulate(p, p.track, sum)
	},
})

type unavailablePoint struct {
	rule  *model.Rule
	track int32
	hours []uint64
}

type overlapMeasure uint64

func (m overlapMeasure) Measure(busy uint64, _ int) int { return bits.OnesCount64(busy & uint64(m)) }

// reachable reports whether the domains might let a lesson into the slots. The domain of an
// event with a pattern always might, as no rule narrows it.
func (p *unavailablePoint) reachable(b *eval.Binder) bool {
	track := &b.Tracks[p.track]
	for _, gene := range track.Genes {
		if b.Genes[gene].DistinctDays {
			return true
		}
		for length, starts := range b.Genes[gene].Domains() {
			for day, hours := range starts.Days {
				if hours&^eval.Fitting(eval.Span(0, b.Hours[day])&^p.hours[day], length) != 0 {
					return true
				}
			}
		}
	}
	return len(track.Choosers) > 0
}

func (p *unavailablePoint) Count(w *eval.Workspace) int {
	n := 0
	for day, hours := range p.hours {
		n += bits.OnesCount64(w.Busy(p.track, day) & hours)
	}
	return p.rule.Price(n)
}

// Blame is the gene's hours in the listed slots.
func (p *unavailablePoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		blame += bits.OnesCount64(hours & p.hours[day])
	}
	return blame
}

// Repair sends each such meeting to hours in which the resource is available and free.
func (p *unavailablePoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		if hours&p.hours[day] != 0 && !release(w, rng, meeting, p.track) {
			relocateWithin(w, rng, meeting, p.track, func(day int) uint64 { return ^p.hours[day] })
		}
	}
}

func (p *unavailablePoint) Explain(w *eval.Workspace) []eval.Fault {
	byCalendarDay := map[int][]int{}
	for day, hours := range p.hours {
		for _, slot := range slotsOf(w, day, w.Busy(p.track, day)&hours) {
			calendarDay, _ := w.School.LocateInCalendar(slot)
			byCalendarDay[calendarDay] = append(byCalendarDay[calendarDay], slot)
		}
	}
	var faults []eval.Fault
	for _, day := range slices.Sorted(maps.Keys(byCalendarDay)) {
		slots := byCalendarDay[day]
		faults = append(faults, fault(slots, "%s is unavailable but has lessons in %s on %s",
			resourceName(w, p.rule.Resource), counted(len(slots), "hour"), w.School.CalendarDayName(day)))
	}
	return faults
}
