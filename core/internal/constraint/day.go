package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// DayShape adds up a measure of each day of a resource, or of some events. Its name is the one that the
// digests of released day rules hold.
// It reads Resource, Shape.Days; Events and Subject if only those events count.
var DayShape = define("Custom", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &dayPoint{newMeasuredDays(b, rule)}
		b.Tabulate(p, p.track, p.sum(model.Range{}))
	},
})

// measuredDays is what the day shape and the week shape share.
type measuredDays struct {
	rule     *model.Rule
	track    int32
	measures []model.DayMeasure
}

func newMeasuredDays(b *eval.Binder, rule *model.Rule) measuredDays {
	if rule.Events != nil {
		return measuredDays{rule, b.TrackOf(rule.Events), rule.Shape.Days}
	}
	return measuredDays{rule, int32(rule.Resource), rule.Shape.Days}
}

func (d *measuredDays) sum(limits model.Range) eval.DaySum {
	sum := eval.DaySum{Total: limitedTotal(d.rule, limits)}
	for day, measure := range d.measures {
		if measure != nil {
			sum.Terms = append(sum.Terms, eval.Term{Day: day, Measure: measure})
		}
	}
	return sum
}

func (d *measuredDays) measure(w *eval.Workspace, day int, busy uint64) int {
	if d.measures[day] == nil {
		return 0
	}
	return d.measures[day].Measure(busy, w.Hours[day])
}

func (d *measuredDays) onDay(w *eval.Workspace, day int) int {
	return d.measure(w, day, w.Busy(d.track, day))
}

// daysOf has a bit for each day on which a gene meets on the track.
func (d *measuredDays) daysOf(w *eval.Workspace, g *eval.Gene) (days uint64) {
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, d.track)
		days |= min(hours, 1) << day
	}
	return days
}

// moveOne knows nothing of the rule but its values: it moves one meeting to one of its better starts.
func (d *measuredDays) moveOne(
	w *eval.Workspace, rng *random.Stream, g *eval.Gene, better func(w *eval.Workspace, meeting int32, day int) uint64,
) {
	first := int32(rng.Below(int(g.End - g.First)))
	for i := range g.End - g.First {
		meeting := g.First + (first+i)%(g.End-g.First)
		if _, hours := hoursOn(w, g, meeting, d.track); hours == 0 {
			continue
		}
		wanted := func(day int) uint64 { return better(w, meeting, day) }
		// The track of chosen events does not know when their resources are free.
		if d.rule.Events != nil && relocateKindly(w, rng, meeting, wanted) {
			return
		}
		if d.rule.Events == nil && relocate(w, rng, meeting, wanted) {
			return
		}
	}
}

// subject names whom the rule is about.
func (d *measuredDays) subject(w *eval.Workspace) string {
	if d.rule.Resource == model.None {
		return groupName(w, d.rule)
	}
	return resourceName(w, d.rule.Resource)
}

type dayPoint struct{ measuredDays }

func (p *dayPoint) Count(w *eval.Workspace) int {
	sum := 0
	for day := range w.Hours {
		sum += p.onDay(w, day)
	}
	return p.rule.Price(sum)
}

// Blame is the count of the days on which the gene meets, and of the empty days that it could fill.
func (p *dayPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	days := p.daysOf(w, g)
	blame := 0
	for day := range w.Hours {
		if days>>day&1 == 1 || w.Busy(p.track, day) == 0 {
			blame += p.onDay(w, day)
		}
	}
	return blame
}

// Repair moves one meeting to free hours that lower the count.
func (p *dayPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	p.moveOne(w, rng, g, p.betterStarts)
}

func (p *dayPoint) betterStarts(w *eval.Workspace, meeting int32, day int) uint64 {
	at := w.Placement(meeting)
	from, busy := at.Start.Day(), ^freeHours(w, p.track, meeting, day)
	before := p.onDay(w, day)
	if from != day {
		before += p.onDay(w, from) - p.measure(w, from, ^freeHours(w, p.track, meeting, from))
	}
	var starts uint64
	for hour := 0; before > 0 && hour+int(at.Length) <= w.Hours[day]; hour++ {
		span := eval.Span(hour, int(at.Length))
		if busy&span == 0 && p.measure(w, day, busy|span) < before {
			starts |= 1 << hour
		}
	}
	return starts
}

func (p *dayPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for day := range w.Hours {
		if n := p.onDay(w, day); n > 0 {
			faults = append(faults, fault(slotsOf(w, day, w.Busy(p.track, day)), "%s %s %s",
				p.subject(w), says(p.rule, "has", n), countedDay(w, day)))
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
