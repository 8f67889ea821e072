package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// WeekShape counts a function of what a measure gives for each day of a resource, or of some events.
// Without such a function, it holds the sum of the days between limits.
// It reads Resource, Shape.Days, and Shape.Week or Limits; Events and Subject if only those events count.
var WeekShape = define("WeekShape", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &weekPoint{newMeasuredDays(b, rule), rule.Shape.Week}
		onTrack := eval.Triggers{Tracks: []int32{p.track}}
		switch {
		case p.week == nil:
			b.Tabulate(p, p.track, p.sum(rule.Limits))
		case rule.Shape.WeekGrid != nil && rule.Curve == model.Linear:
			b.Watch(&weekGridPoint{rule.Shape.WeekGrid, p.track, rule.Weight, p}, onTrack)
		default:
			b.Watch(p, onTrack)
		}
	},
})

type weekPoint struct {
	measuredDays
	week model.WeekMeasure
}

type dayValues = [model.MaxDays]int32

func (p *weekPoint) fill(w *eval.Workspace, values *dayValues) {
	for day := range w.Hours {
		values[day] = int32(p.onDay(w, day))
	}
}

func (p *weekPoint) total(values *dayValues) int {
	sum := 0
	for _, value := range values[:len(p.measures)] {
		sum += int(value)
	}
	return sum
}

func (p *weekPoint) deviation(values *dayValues) int {
	if p.week != nil {
		return p.week.Week(*values)
	}
	return p.rule.Limits.Outside(p.total(values))
}

func (p *weekPoint) Count(w *eval.Workspace) int {
	var values dayValues
	p.fill(w, &values)
	return p.rule.Price(p.deviation(&values))
}

// atFault has a bit for each day that takes part in a violation. Where a sum is too high, those are
// the days that add to it. Otherwise any day may be.
func (p *weekPoint) atFault(values *dayValues) (days uint64) {
	if p.week != nil || p.total(values) <= p.rule.Limits.Max {
		return ^uint64(0)
	}
	for day, value := range values[:len(p.measures)] {
		days |= uint64(min(value, 1)) << day
	}
	return days
}

// Blame is the deviation, if the gene meets on a day that is at fault.
func (p *weekPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	var values dayValues
	p.fill(w, &values)
	if p.daysOf(w, g)&p.atFault(&values) == 0 {
		return 0
	}
	return p.deviation(&values)
}

// Repair moves one meeting to free hours that lower the count.
func (p *weekPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	p.moveOne(w, rng, g, p.betterStarts)
}

func (p *weekPoint) betterStarts(w *eval.Workspace, meeting int32, day int) uint64 {
	var values dayValues
	p.fill(w, &values)
	before := p.deviation(&values)
	at := w.Placement(meeting)
	from, busy := at.Start.Day(), ^freeHours(w, p.track, meeting, day)
	values[from] = int32(p.measure(w, from, ^freeHours(w, p.track, meeting, from)))
	var starts uint64
	for hour := 0; hour+int(at.Length) <= w.Hours[day]; hour++ {
		span := eval.Span(hour, int(at.Length))
		if busy&span != 0 {
			continue
		}
		values[day] = int32(p.measure(w, day, busy|span))
		if p.deviation(&values) < before {
			starts |= 1 << hour
		}
	}
	return starts
}

func (p *weekPoint) Explain(w *eval.Workspace) []eval.Fault {
	var values dayValues
	p.fill(w, &values)
	var slots []int
	for day := range w.Hours {
		if p.atFault(&values)>>day&1 == 1 {
			slots = append(slots, slotsOf(w, day, w.Busy(p.track, day))...)
		}
	}
	breach := says(p.rule, "has", p.deviation(&values))
	if p.week != nil {
		return []eval.Fault{fault(slots, "%s %s in the week", p.subject(w), breach)}
	}
	total := p.total(&values)
	return []eval.Fault{fault(slots, "%s %s: %d in the week, %s",
		p.subject(w), breach, total, against(total, p.rule.Limits))}
}

// A weekGridPoint is a faster weekPoint for a function whose values are all in a grid.
type weekGridPoint struct {
	grid   *model.WeekGrid
	track  int32
	weight int
	*weekPoint
}

func (p *weekGridPoint) Count(w *eval.Workspace) int {
	index, radix := 0, p.grid.Radix
	for day, values := range p.grid.Days {
		index = index*radix + int(values[w.Busy(p.track, day)])
	}
	return p.weight * int(p.grid.Values[index])
}
