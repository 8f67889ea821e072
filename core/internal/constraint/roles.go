package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// AssignResource counts the hours of an event in which a role is empty.
// It reads Events (one), Role.
var AssignResource = define("AssignResource", eval.Kind{
	WantsResource: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		bindRole(b, rule, "no resource", func(resource int32) bool { return resource == model.None })
	},
})

// PreferResources counts the hours of an event in which a role holds a resource that is not listed.
// It reads Events (one), Role, Resources.
var PreferResources = define("PreferResources", eval.Kind{
	Restrict: func(l *eval.Limits, rule *model.Rule) { l.Candidates(rule.Events[0], rule.Role, rule.Resources) },
	Bind: func(b *eval.Binder, rule *model.Rule) {
		bindRole(b, rule, "an unsuitable resource", func(resource int32) bool {
			_, listed := slices.BinarySearch(rule.Resources, int(resource))
			return !listed && resource != model.None
		})
	},
})

// A rolePoint counts the hours in which a role holds what it should not.
type rolePoint struct {
	eventPoint
	role   int
	wrong  func(resource int32) bool
	phrase string
}

func bindRole(b *eval.Binder, rule *model.Rule, phrase string, wrong func(int32) bool) {
	p := &rolePoint{newEventPoint(b, rule), b.OpenRole(rule.Events[0], rule.Role), wrong, phrase}
	if p.role != model.None && (wrong(model.None) || slices.ContainsFunc(p.gene.Roles[p.role].Candidates, wrong)) {
		b.Watch(p, eval.Triggers{Choices: rule.Events, Role: rule.Role})
	}
}

// Role and Wrong implement eval.RolePoint.
func (p *rolePoint) Role() int                 { return p.role }
func (p *rolePoint) Wrong(resource int32) bool { return p.wrong(resource) }

func (p *rolePoint) wronglyFilled(w *eval.Workspace) func(int32) bool {
	return func(meeting int32) bool { return p.wrong(w.Choice(meeting, p.role)) }
}

func (p *rolePoint) Count(w *eval.Workspace) int {
	return p.rule.Price(p.hoursWhere(w, p.wronglyFilled(w)))
}

func (p *rolePoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair gives each such meeting a suitable resource, a free one if it can. An optional role stays
// empty if that costs less.
func (p *rolePoint) Repair(w *eval.Workspace, rng *random.Stream, _ *eval.Gene) {
	p.eachWhere(w, p.wronglyFilled(w), func(meeting int32) {
		fill := func() { rechoose(w, rng, meeting, p.role, func(resource int32) bool { return !p.wrong(resource) }) }
		if p.gene.Roles[p.role].Optional && w.Choice(meeting, p.role) == model.None {
			unlessCostlier(w, fill)
		} else {
			fill()
		}
	})
}

func (p *rolePoint) Explain(w *eval.Workspace) []eval.Fault {
	return []eval.Fault{fault(slotsOfMeetings(w, p.gene, p.wronglyFilled(w)), "%s has %s in its role %q for %s",
		p.name(w), p.phrase, p.rule.Role, counted(p.hoursWhere(w, p.wronglyFilled(w)), "hour"))}
}
