package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// DependentRole counts the meetings of an event in which an open role does not go with another role, as a
// real room must with one of FET's virtual rooms. Shape.Pair sees the meeting twice: first with the resource
// of the role Subject as its room, and then with that of Role.
// It reads Events (one), Role, Subject, Shape.Pair.
var DependentRole = define("DependentRole", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &dependentPoint{
			eventPoint: newEventPoint(b, rule),
			leader:     see(b, &model.Rule{Role: rule.Subject}, rule.Events[0]),
			follower:   see(b, rule, rule.Events[0]),
		}
		b.WatchPieces(p, [][]eval.Reading{{p.leader.reading(), p.follower.reading()}})
	},
})

type dependentPoint struct {
	eventPoint
	leader, follower seen
}

// suits reports whether a resource, or none, goes with the leading role of a meeting.
func (p *dependentPoint) suits(w *eval.Workspace, meeting, resource int32) bool {
	first := p.leader.place(w, meeting)
	second := first
	second.Room = int(resource)
	return p.rule.Shape.Pair.Pair(first, second) == 0
}

func (p *dependentPoint) mismatched(w *eval.Workspace) func(int32) bool {
	return func(meeting int32) bool {
		return p.follower.timed(w, meeting) && !p.suits(w, meeting, w.Choice(meeting, int(p.follower.role)))
	}
}

func (p *dependentPoint) Count(w *eval.Workspace) int {
	return p.rule.Price(p.hoursWhere(w, p.mismatched(w)))
}

func (p *dependentPoint) CountPiece(w *eval.Workspace, _ int) int { return p.Count(w) }

func (p *dependentPoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair empties the role if that suits, and otherwise gives it a resource that does.
func (p *dependentPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	role := int(p.follower.role)
	p.eachWhere(w, p.mismatched(w), func(meeting int32) {
		if g.Roles[role].Optional && p.suits(w, meeting, model.None) {
			w.Choose(meeting, role, model.None)
		} else {
			rechoose(w, rng, meeting, role, func(resource int32) bool { return p.suits(w, meeting, resource) })
		}
	})
}

func (p *dependentPoint) Explain(w *eval.Workspace) []eval.Fault {
	return []eval.Fault{fault(slotsOfMeetings(w, p.gene, p.mismatched(w)),
		"%s has a %q that does not go with its %q", p.name(w), p.rule.Role, p.rule.Subject)}
}
