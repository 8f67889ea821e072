package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// AvoidClashes counts the lessons of a resource beyond the first in each slot: EC1, EC2 and EC3.
// It reads Resource.
var AvoidClashes = define("AvoidClashes", eval.Kind{
	GuardsHours: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &clashPoint{rule, int32(rule.Resource)}
		if rule.Curve == model.Linear {
			b.Clashes(p, p.track, rule.Weight)
		} else {
			b.Watch(p, eval.Triggers{Tracks: []int32{p.track}})
		}
	},
})

type clashPoint struct {
	rule  *model.Rule
	track int32
}

func (p *clashPoint) Count(w *eval.Workspace) int {
	week := w.Week(p.track)
	sum := 0
	for day := range week {
		for hours := week.Clashing(day); hours != 0; hours &= hours - 1 {
			sum += p.rule.Curve.Each(w.Lessons(p.track, eval.At(day, bits.TrailingZeros64(hours))) - 1)
		}
	}
	return p.rule.Weight * p.rule.Curve.Total(sum)
}

// Blame is the gene's hours that clash.
func (p *clashPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	if len(g.Roles) == 0 {
		week := w.Week(p.track)
		for _, at := range w.PlacementsOf(g) {
			if at.Start != eval.NoTime {
				blame += bits.OnesCount64(at.Span() & week.Clashing(at.Start.Day()))
			}
		}
		return blame
	}
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		blame += bits.OnesCount64(hours & w.Clashing(p.track, day))
	}
	return blame
}

// Repair sends each clashing meeting to hours in which the resource is free.
func (p *clashPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		if hours&w.Clashing(p.track, day) != 0 && !release(w, rng, meeting, p.track) {
			relocateWithin(w, rng, meeting, p.track, anyHour)
		}
	}
}

func (p *clashPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for day := range w.Hours {
		for _, slot := range slotsOf(w, day, w.Clashing(p.track, day)) {
			t := w.TimeOf(slot)
			faults = append(faults, fault([]int{slot}, "%s has %s at once %s",
				resourceName(w, p.rule.Resource), counted(w.Lessons(p.track, t), "lesson"), when(w, slot)))
		}
	}
	return faults
}
