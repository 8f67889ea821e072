package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// PreferTimes counts the hours of an event's meetings that start outside some slots.
// It reads Events (one), Slots, Length (0 for any).
var PreferTimes = define("PreferTimes", eval.Kind{
	ReadsSplit: true,
	Restrict:   func(l *eval.Limits, rule *model.Rule) { l.Starts(rule.Events[0], rule.Length, rule.Slots) },
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &preferTimesPoint{newEventPoint(b, rule), b.SharedMasks(rule.Slots)}
		if p.reachable() {
			b.Watch(p, eval.Triggers{Times: rule.Events})
		}
	},
})

type preferTimesPoint struct {
	eventPoint
	preferred []uint64
}

// reachable reports whether the domains might let a meeting start elsewhere. The domain of an
// event with a pattern always might, as no rule narrows it.
func (p *preferTimesPoint) reachable() bool {
	for length, starts := range p.gene.Domains() {
		for day, hours := range starts.Days {
			if p.appliesTo(length) && hours&^p.preferred[day] != 0 {
				return true
			}
		}
	}
	return p.gene.DistinctDays
}

func (p *preferTimesPoint) appliesTo(length int) bool {
	return p.rule.Length == 0 || p.rule.Length == length
}

func (p *preferTimesPoint) misplaced(w *eval.Workspace) func(int32) bool {
	return func(meeting int32) bool {
		at := w.Placement(meeting)
		return at.Start != eval.NoTime && p.appliesTo(int(at.Length)) &&
			p.preferred[at.Start.Day()]>>at.Start.Hour()&1 == 0
	}
}

func (p *preferTimesPoint) Count(w *eval.Workspace) int {
	return p.rule.Price(p.hoursWhere(w, p.misplaced(w)))
}

func (p *preferTimesPoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair sends each such meeting to a preferred start.
func (p *preferTimesPoint) Repair(w *eval.Workspace, rng *random.Stream, _ *eval.Gene) {
	p.eachWhere(w, p.misplaced(w), func(meeting int32) {
		relocateKindly(w, rng, meeting, func(day int) uint64 { return p.preferred[day] })
	})
}

func (p *preferTimesPoint) Explain(w *eval.Workspace) []eval.Fault {
	return []eval.Fault{fault(slotsOfMeetings(w, p.gene, p.misplaced(w)), "%s has %s outside its preferred times",
		p.name(w), counted(p.hoursWhere(w, p.misplaced(w)), "hour"))}
}
