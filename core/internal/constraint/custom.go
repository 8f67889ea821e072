package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// Custom adds up a measure of each day of a resource that the user supplies.
// It reads Resource, Measure.
var Custom = define("Custom", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &customPoint{rule, int32(rule.Resource)}
		sum := eval.DaySum{Total: limitedTotal(rule, model.Range{})}
		for day := range b.Hours {
			sum.Terms = append(sum.Terms, eval.Term{Day: day, Measure: rule.Measure})
		}
		b.Tabulate(p, p.track, sum)
	},
})

type customPoint struct {
	rule  *model.Rule
	track int32
}

func (p *customPoint) onDay(w *eval.Workspace, day int) int {
	return p.rule.Measure.Measure(w.Busy(p.track, day), w.Hours[day])
}

func (p *customPoint) Count(w *eval.Workspace) int {
	sum := 0
	for day := range w.Hours {
		sum += p.onDay(w, day)
	}
	return p.rule.Price(sum)
}

// Blame is the count of the days on which the gene meets, and of the empty days that it could fill.
func (p *customPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	var days uint64
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		days |= min(hours, 1) << day
	}
	blame := 0
	for day := range w.Hours {
		if days>>day&1 == 1 || w.Busy(p.track, day) == 0 {
			blame += p.onDay(w, day)
		}
	}
	return blame
}

// Repair knows nothing of the rule but its values: it moves one meeting to free hours that lower the count.
func (p *customPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	first := int32(rng.Below(int(g.End - g.First)))
	for i := range g.End - g.First {
		meeting := g.First + (first+i)%(g.End-g.First)
		if _, hours := hoursOn(w, g, meeting, p.track); hours == 0 {
			continue
		}
		if relocate(w, rng, meeting, func(day int) uint64 { return p.betterStarts(w, meeting, day) }) {
			return
		}
	}
}

func (p *customPoint) betterStarts(w *eval.Workspace, meeting int32, day int) uint64 {
	at, measure := w.Placement(meeting), p.rule.Measure
	from, busy := at.Start.Day(), ^freeHours(w, p.track, meeting, day)
	before := p.onDay(w, day)
	if from != day {
		before += p.onDay(w, from) - measure.Measure(^freeHours(w, p.track, meeting, from), w.Hours[from])
	}
	var starts uint64
	for hour := 0; before > 0 && hour+int(at.Length) <= w.Hours[day]; hour++ {
		span := eval.Span(hour, int(at.Length))
		if busy&span == 0 && measure.Measure(busy|span, w.Hours[day]) < before {
			starts |= 1 << hour
		}
	}
	return starts
}

func (p *customPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for day := range w.Hours {
		if n := p.onDay(w, day); n > 0 {
			faults = append(faults, fault(slotsOf(w, day, w.Busy(p.track, day)), "%s has %s of %s %s",
				resourceName(w, p.rule.Resource), counted(n, "violation"), p.rule.Label, countedDay(w, day)))
		}
	}
	return faults
}

// countedDay names one of the days that the rule measures. One that is only a part of a calendar day
// is named by its slots, since no grid has a column for it.
func countedDay(w *eval.Workspace, day int) string {
	slots := slotsOf(w, day, anyHour(day))
	if calendarDay, whole := wholeDay(w, model.Group{Slots: slots}); whole {
		return "on " + w.School.CalendarDayName(calendarDay)
	}
	names := w.School.SlotNames
	if len(slots) == 1 {
		return "at " + names[slots[0]]
	}
	return "from " + names[slots[0]] + " to " + names[slots[len(slots)-1]]
}
