package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// AssignTime counts the hours of an event that have no time.
// It reads Events (one).
var AssignTime = define("AssignTime", eval.Kind{
	WantsTime: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &assignTimePoint{newEventPoint(b, rule)}
		if b.Weight(rule.Type).Hard > 0 && !p.gene.Fixed && !p.gene.DistinctDays {
			p.gene.MayWait = true
		}
		b.Watch(p, eval.Triggers{Shapes: rule.Events})
	},
})

type assignTimePoint struct{ eventPoint }

func untimed(w *eval.Workspace) func(int32) bool {
	return func(meeting int32) bool { return w.Placement(meeting).Start == eval.NoTime }
}

func (p *assignTimePoint) Count(w *eval.Workspace) int {
	return p.rule.Price(p.hoursWhere(w, untimed(w)))
}

func (p *assignTimePoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair gives each such meeting a time, unless it is optional and costs less without.
func (p *assignTimePoint) Repair(w *eval.Workspace, rng *random.Stream, _ *eval.Gene) {
	p.eachWhere(w, untimed(w), func(meeting int32) {
		if !p.gene.Optional {
			relocateKindly(w, rng, meeting, anyHour)
			return
		}
		unlessCostlier(w, func() {
			relocateKindly(w, rng, meeting, anyHour)
			avoidBusyChoices(w, rng, meeting)
		})
	})
}

// avoidBusyChoices gives each role of a meeting whose resource clashes another or, failing that, none if it may.
func avoidBusyChoices(w *eval.Workspace, rng *random.Stream, meeting int32) {
	at := w.Placement(meeting)
	clashes := func(role int) bool {
		resource := w.Choice(meeting, role)
		return at.Start != eval.NoTime && resource != model.None && w.Clashing(resource, at.Start.Day())&at.Span() != 0
	}
	for i, role := range w.GeneAt(meeting).Roles {
		if clashes(i) {
			rechoose(w, rng, meeting, i, anyResource)
		}
		if clashes(i) && role.Optional {
			unlessCostlier(w, func() { w.Choose(meeting, i, model.None) })
		}
	}
}

func (p *assignTimePoint) Explain(w *eval.Workspace) []eval.Fault {
	return []eval.Fault{fault(nil, "%s has %s without a time", p.name(w), counted(p.hoursWhere(w, untimed(w)), "hour"))}
}
