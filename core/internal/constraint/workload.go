package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// LimitWorkload holds the workload of a resource between limits.
// It reads Resource, Limits.
var LimitWorkload = define("LimitWorkload", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &workloadPoint{rule, int32(rule.Resource)}
		on := eval.Triggers{Holders: []int32{p.resource}}
		// A resource that nobody has chosen needs a gene to take the blame for its lack of work. One
		// is enough, since the repair draws on all that could choose it.
		if track := &b.Tracks[p.resource]; rule.Limits.Min > 0 && len(track.Genes) == 0 && len(track.Choosers) > 0 {
			on.Shapes = b.Genes[track.Choosers[0]].Events[:1]
		}
		b.Watch(p, on)
	},
})

type workloadPoint struct {
	rule     *model.Rule
	resource int32
}

// deviation is how far the load is over (positive) or under (negative) the limits, rounded away from 0.
func (p *workloadPoint) deviation(w *eval.Workspace) int {
	return p.deviationAt(w.Problem, w.Load(p.resource))
}

func (p *workloadPoint) deviationAt(problem *eval.Problem, load int64) int {
	scale := problem.LoadScale
	if over := load - int64(p.rule.Limits.Max)*scale - problem.LoadSlack; over > 0 {
		return int((over + scale - 1) / scale)
	}
	if under := int64(p.rule.Limits.Min)*scale - load - problem.LoadSlack; under > 0 {
		return -int((under + scale - 1) / scale)
	}
	return 0
}

func (p *workloadPoint) Count(w *eval.Workspace) int {
	return p.CountLoad(w.Problem, w.Load(p.resource))
}

// CountLoad implements eval.LoadPoint.
func (p *workloadPoint) CountLoad(problem *eval.Problem, load int64) int {
	deviation := p.deviationAt(problem, load)
	return p.rule.Price(max(deviation, -deviation))
}

// Blame is the whole count, though too much work is the fault only of the genes that hold the resource.
func (p *workloadPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	for meeting := g.First; meeting < g.End; meeting++ {
		if p.deviation(w) < 0 || w.Placement(meeting).Length > 0 && holds(w, g, meeting, p.resource) {
			return p.Count(w)
		}
	}
	return 0
}

// Repair hands one of the gene's meetings to another resource, or takes one over from a gene that
// could choose this resource.
func (p *workloadPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	if p.deviation(w) > 0 {
		hasChosen := func(m int32) bool { return roleOf(w, g, m, p.resource) != model.None }
		if meeting := pickMeeting(w, rng, g, hasChosen); meeting != noMeeting {
			release(w, rng, meeting, p.resource)
		}
		return
	}
	if choosers := w.Tracks[p.resource].Choosers; len(choosers) > 0 {
		other := &w.Genes[random.Pick(rng, choosers)]
		role := slices.IndexFunc(other.Roles, func(r eval.Role) bool {
			return slices.Contains(r.Candidates, p.resource)
		})
		w.Choose(pickMeeting(w, rng, other, anyMeeting), role, p.resource)
	}
}

func (p *workloadPoint) Explain(w *eval.Workspace) []eval.Fault {
	broken := p.rule.Limits.Max + 1
	if p.deviation(w) < 0 {
		broken = p.rule.Limits.Min - 1
	}
	load := float64(w.Load(p.resource)) / float64(w.LoadScale)
	return []eval.Fault{fault(nil, "%s has a workload of %.4g, %s",
		resourceName(w, p.rule.Resource), load, against(broken, p.rule.Limits))}
}
