package constraint

import (
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// AvoidSplitAssignments counts the resources beyond the first that fill one role of some events.
// It reads Events, Subject, Role; Limits.Max if more than one is allowed.
var AvoidSplitAssignments = define("AvoidSplitAssignments", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &sameResourcePoint{rule: rule}
		for _, event := range rule.Events {
			if role := b.OpenRole(event, rule.Role); role != model.None {
				b.Gene(event).Roles[role].Sticky = true
				p.open = append(p.open, openRole{b.Gene(event), role})
			}
			for _, role := range b.School.Events[event].Roles {
				if role.Name == rule.Role && role.Resource != model.None &&
					!slices.Contains(p.fixed, int32(role.Resource)) {
					p.fixed = append(p.fixed, int32(role.Resource))
				}
			}
		}
		b.Watch(p, eval.Triggers{Choices: rule.Events, Role: rule.Role})
	},
})

type sameResourcePoint struct {
	rule  *model.Rule
	fixed []int32
	open  []openRole
}

type openRole struct {
	gene *eval.Gene
	role int
}

// inUse appends the distinct resources in the role.
func (p *sameResourcePoint) inUse(w *eval.Workspace, resources []int32) []int32 {
	resources = append(resources, p.fixed...)
	for _, open := range p.open {
		for meeting := open.gene.First; meeting < open.gene.End; meeting++ {
			resource := w.Choice(meeting, open.role)
			if resource != model.None && w.Placement(meeting).Length > 0 && !slices.Contains(resources, resource) {
				resources = append(resources, resource)
			}
		}
	}
	return resources
}

func (p *sameResourcePoint) Count(w *eval.Workspace) int {
	var buffer [16]int32
	return p.rule.Price(max(0, len(p.inUse(w, buffer[:0]))-p.allowed()))
}

func (p *sameResourcePoint) allowed() int { return max(1, p.rule.Limits.Max) }

func (p *sameResourcePoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair gives all the gene's meetings one of the resources that are in use.
func (p *sameResourcePoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	var buffer [16]int32
	resources := p.inUse(w, buffer[:0])
	if len(resources) < 2 {
		return
	}
	resource := random.Pick(rng, resources)
	for _, open := range p.open {
		if open.gene == g && slices.Contains(g.Roles[open.role].Candidates, resource) {
			for meeting := g.First; meeting < g.End; meeting++ {
				w.Choose(meeting, open.role, resource)
			}
		}
	}
}

func (p *sameResourcePoint) Explain(w *eval.Workspace) []eval.Fault {
	var names []string
	for _, resource := range p.inUse(w, nil) {
		names = append(names, resourceName(w, int(resource)))
	}
	var slots []int
	for _, open := range p.open {
		slots = append(slots, slotsOfMeetings(w, open.gene, anyMeeting)...)
	}
	allowed := "one"
	if p.allowed() > 1 {
		allowed = strconv.Itoa(p.allowed())
	}
	return []eval.Fault{fault(slots, "%s has %s instead of %s in its role %q: %s",
		groupName(w, p.rule), counted(len(names), "resource"), allowed, p.rule.Role, strings.Join(names, ", "))}
}
