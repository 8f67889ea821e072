package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// An eventPoint is what the rules about a single event share.
type eventPoint struct {
	rule *model.Rule
	gene *eval.Gene
}

func newEventPoint(b *eval.Binder, rule *model.Rule) eventPoint {
	return eventPoint{rule, b.Gene(rule.Events[0])}
}

func (p *eventPoint) name(w *eval.Workspace) string { return eventName(w, p.rule.Events[0]) }

// hoursWhere adds up the lengths of the event's meetings that pass a test.
func (p *eventPoint) hoursWhere(w *eval.Workspace, test func(meeting int32) bool) int {
	hours := 0
	for meeting := p.gene.First; meeting < p.gene.End; meeting++ {
		if length := w.Placement(meeting).Length; length > 0 && test(meeting) {
			hours += int(length)
		}
	}
	return hours
}

// eachWhere calls do for the event's used meetings that pass a test.
func (p *eventPoint) eachWhere(w *eval.Workspace, test func(meeting int32) bool, do func(meeting int32)) {
	for meeting := p.gene.First; meeting < p.gene.End; meeting++ {
		if w.Placement(meeting).Length > 0 && test(meeting) {
			do(meeting)
		}
	}
}
