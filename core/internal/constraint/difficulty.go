package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// HardestFirst counts the pairs of course sections in a day of which the easier starts earlier: ES2.
// It reads Resource, Events, Ranks (their difficulties). It is always linear.
var HardestFirst = define("HardestFirst", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &difficultyPoint{rule: rule}
		for i, event := range rule.Events {
			g := b.Gene(event)
			for meeting := g.First; meeting < g.End; meeting++ {
				p.meetings = append(p.meetings, ranked{meeting, rule.Ranks[i], event})
			}
		}
		b.WatchDays(p, []int32{b.TrackOf(rule.Events)})
	},
})

type difficultyPoint struct {
	rule     *model.Rule
	meetings []ranked
}

type ranked struct {
	meeting     int32
	rank, event int
}

// misordered reports whether an easier meeting at one time comes before a harder one on its day.
func misordered(easier, harder eval.Time) bool {
	return easier < harder && easier.Day() == harder.Day()
}

func (p *difficultyPoint) CountDay(w *eval.Workspace, day int) int {
	n := 0
	for _, easier := range p.meetings {
		start := w.Placement(easier.meeting).Start
		if start.Day() != day {
			continue
		}
		for _, harder := range p.meetings {
			if easier.rank < harder.rank && misordered(start, w.Placement(harder.meeting).Start) {
				n++
			}
		}
	}
	return p.rule.Weight * n
}

func (p *difficultyPoint) Count(w *eval.Workspace) int { return sumOverDays(w, p) }

// pairsAt is the number of misordered pairs that a meeting would be in at some start.
func (p *difficultyPoint) pairsAt(w *eval.Workspace, m ranked, start eval.Time) int {
	n := 0
	for _, other := range p.meetings {
		there := w.Placement(other.meeting).Start
		if m.rank < other.rank && misordered(start, there) || m.rank > other.rank && misordered(there, start) {
			n++
		}
	}
	return n
}

// Blame is the misordered pairs that the gene is in.
func (p *difficultyPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for _, m := range p.meetings {
		if g.First <= m.meeting && m.meeting < g.End {
			blame += p.pairsAt(w, m, w.Placement(m.meeting).Start)
		}
	}
	return blame
}

// Repair sends each meeting in such a pair to free hours at which it is in fewer.
func (p *difficultyPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	for _, m := range p.meetings {
		at := w.Placement(m.meeting)
		if m.meeting < g.First || m.meeting >= g.End {
			continue
		}
		pairs := p.pairsAt(w, m, at.Start)
		relocate(w, rng, m.meeting, func(day int) (starts uint64) {
			free := eval.Fitting(freeHours(w, int32(p.rule.Resource), m.meeting, day), int(at.Length))
			for hour := 0; pairs > 0 && hour < w.Hours[day]; hour++ {
				if free>>hour&1 == 1 && p.pairsAt(w, m, eval.At(day, hour)) < pairs {
					starts |= 1 << hour
				}
			}
			return starts
		})
	}
}

func (p *difficultyPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for _, easier := range p.meetings {
		for _, harder := range p.meetings {
			first := w.Placement(easier.meeting).Start
			second := w.Placement(harder.meeting).Start
			if easier.rank < harder.rank && misordered(first, second) {
				faults = append(faults,
					fault([]int{w.SlotOf(first), w.SlotOf(second)}, "%s has %s before the harder %s on %s",
						resourceName(w, p.rule.Resource), eventName(w, easier.event), eventName(w, harder.event),
						w.School.Days[first.Day()].Name))
			}
		}
	}
	return faults
}
