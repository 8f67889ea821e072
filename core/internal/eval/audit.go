package eval

import (
	"fmt"

	"pstt-script/core/internal/model"
)

// Audit makes the workspace compare its cost with a full evaluation after every change and undo.
// If they differ, it panics with an error that names the change and the constraint.
func (w *Workspace) Audit() { w.audited = true }

// AuditCost panics if the workspace is audited, and its cost is not what some other reckoning claims.
func (w *Workspace) AuditCost(reckoner string, claimed Cost) {
	if w.audited && claimed != w.Cost() {
		panic(fmt.Errorf("verification failed: by %s the cost is hard %d, soft %d, but in full it is hard %d, soft %d",
			reckoner, claimed.Hard, claimed.Soft, w.Cost().Hard, w.Cost().Soft))
	}
}

func (w *Workspace) auditPlacement(meeting int32, from, to Placement) {
	w.audit(func() string {
		return fmt.Sprintf("moving a meeting of %q from slot %d (length %d) to slot %d (length %d)",
			w.GeneName(w.Meetings[meeting].Gene), w.SlotOf(from.Start), from.Length, w.SlotOf(to.Start), to.Length)
	})
}

func (w *Workspace) auditChoice(meeting, resource int32) {
	w.audit(func() string {
		name := "no resource"
		if resource != model.None {
			name = w.School.Resources[resource].Name
		}
		return fmt.Sprintf("giving a meeting of %q %s", w.GeneName(w.Meetings[meeting].Gene), name)
	})
}

func (w *Workspace) auditUndo(undone []Change) {
	w.audit(func() string {
		first := w.GeneName(w.Meetings[undone[0].Meeting].Gene)
		return fmt.Sprintf("undoing %d changes, from one to %q on", len(undone), first)
	})
}

func (w *Workspace) audit(change func() string) {
	// The fresh workspace only lends its masks: every rule is counted from them by its own Count.
	fresh := newEmptyWorkspace(w.Problem)
	for meeting, at := range w.alleles.Placements {
		for role := range w.GeneAt(int32(meeting)).Roles {
			fresh.choose(int32(meeting), role, w.Choice(int32(meeting), role), false)
		}
		fresh.place(int32(meeting), Unused, at, false)
	}
	var full Cost
	for _, pt := range w.points {
		full = full.Plus(w.weights[pt.typ].Times(pt.Count(fresh)))
	}
	if delta := w.Cost(); delta != full {
		panic(fmt.Errorf("verification failed after %s: by deltas the cost is hard %d, soft %d, "+
			"but in full it is hard %d, soft %d; they differ in %s",
			change(), delta.Hard, delta.Soft, full.Hard, full.Soft, w.culprit(fresh)))
	}
}

// culprit names the first rule that the workspace holds at another count than a fresh one.
func (w *Workspace) culprit(fresh *Workspace) string {
	held := make([]Cost, len(w.points))
	monitored := make([]bool, len(w.points))
	for id, m := range w.monitors {
		if p := &w.pricers[m.pricer]; p.week == nil {
			held[p.owner] = held[p.owner].Plus(w.values[id])
			monitored[p.owner] = true
		}
	}
	for id, pt := range w.points {
		if !monitored[id] {
			held[id] = w.weights[pt.typ].Times(pt.Count(w))
		}
	}
	for _, t := range w.tabulated {
		if !monitored[t.point] {
			held[t.point] = t.weight.Times(t.count(w))
		}
	}
	for id, pt := range w.points {
		if held[id] != w.weights[pt.typ].Times(pt.Count(fresh)) {
			rule := &w.School.Rules[pt.rule]
			if rule.Resource != model.None {
				return fmt.Sprintf("%s of %s", rule.Label, w.School.Resources[rule.Resource].Name)
			}
			return rule.Label
		}
	}
	return "the running total of clashes and daily rules"
}

// A tabulatedSum is a sum with the values that its terms had when the tables were made.
type tabulatedSum struct {
	boundSum
	track  int32
	values [][]int
}

func (t *tabulatedSum) count(w *Workspace) int {
	sum := 0
	for i, term := range t.Terms {
		sum += t.values[i][w.Busy(t.track, term.Day)]
	}
	return t.Total.Of(sum)
}
