package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// ClusterBusyTimes holds the number of groups in which a resource is busy between limits.
// It reads Resource, Groups, Limits.
var ClusterBusyTimes = define("ClusterBusyTimes", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		total := limitedTotal(rule, rule.Limits)
		p := &clusterPoint{groupSum{b.GroupSet(rule.Groups), rule, int32(rule.Resource), total}}
		p.declare(b, p, func(hours uint64) model.DayMeasure { return usedMeasure(hours) })
	},
})

type clusterPoint struct{ groupSum }

type usedMeasure uint64

func (m usedMeasure) Measure(busy uint64, _ int) int { return int(min(busy&uint64(m), 1)) }

func (p *clusterPoint) used(w *eval.Workspace) int {
	n := 0
	for group := range p.Parts {
		n += min(p.busyIn(w, group), 1)
	}
	return n
}

func (p *clusterPoint) Count(w *eval.Workspace) int { return p.total.Of(p.used(w)) }

// Blame is the whole deviation, which any of the resource's genes may be able to lower.
func (p *clusterPoint) Blame(w *eval.Workspace, _ *eval.Gene) int {
	return p.rule.Limits.Outside(p.used(w))
}

// Repair moves the gene's meetings out of the lightest group that it uses and into other used
// ones; or, if too few groups are used, moves one meeting to an empty group.
func (p *clusterPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	empty := func(group int) bool { return p.busyIn(w, group) == 0 }
	if p.used(w) < p.rule.Limits.Min {
		meeting := pickMeeting(w, rng, g, anyMeeting)
		relocateWithin(w, rng, meeting, p.track, func(day int) uint64 { return p.hoursWhere(day, empty) })
		return
	}
	lightest := model.None
	lighter := func(group int) bool { return lightest == model.None || p.busyIn(w, group) < p.busyIn(w, lightest) }
	for meeting := g.First; meeting < g.End; meeting++ {
		if group := p.groupOf(w, g, meeting, lighter); group != model.None {
			lightest = group
		}
	}
	isLightest := func(group int) bool { return group == lightest }
	for meeting := g.First; meeting < g.End; meeting++ {
		if p.groupOf(w, g, meeting, isLightest) == model.None || release(w, rng, meeting, p.track) {
			continue
		}
		relocateWithin(w, rng, meeting, p.track, func(day int) uint64 {
			return ^p.hoursWhere(day, func(group int) bool { return group == lightest || empty(group) })
		})
	}
}

func (p *clusterPoint) Explain(w *eval.Workspace) []eval.Fault {
	noun := "day"
	for _, group := range p.Groups {
		if _, whole := wholeDay(w, group); !whole {
			noun = "listed time group"
		}
	}
	used := p.used(w)
	return []eval.Fault{fault(nil, "%s has lessons on %s, %s",
		resourceName(w, p.rule.Resource), counted(used, noun), against(used, p.rule.Limits))}
}
