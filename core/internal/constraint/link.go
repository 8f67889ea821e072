package constraint

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// LinkEvents counts the slots that some of a group's events occupy, but not all.
// It reads Events, Subject.
var LinkEvents = define("LinkEvents", eval.Kind{
	Restrict: func(l *eval.Limits, rule *model.Rule) { l.Link(rule.Events) },
	Bind: func(b *eval.Binder, rule *model.Rule) {
		if !slices.ContainsFunc(rule.Events, func(e int) bool { return b.Gene(e) != b.Gene(rule.Events[0]) }) {
			return
		}
		p := &linkPoint{rule: rule}
		for _, event := range rule.Events {
			p.tracks = append(p.tracks, b.TrackOf([]int{event}))
		}
		if rule.Curve == model.Linear {
			b.WatchDays(p, p.tracks)
		} else {
			b.Watch(p, eval.Triggers{Tracks: p.tracks})
		}
	},
})

type linkPoint struct {
	rule   *model.Rule
	tracks []int32
}

// apart returns the hours of a day in which only some of the events run.
func (p *linkPoint) apart(w *eval.Workspace, day int) uint64 {
	some, all := uint64(0), ^uint64(0)
	for _, track := range p.tracks {
		some |= w.Busy(track, day)
		all &= w.Busy(track, day)
	}
	return some &^ all
}

// CountDay is a day's share of the count if the curve is linear.
func (p *linkPoint) CountDay(w *eval.Workspace, day int) int {
	return p.rule.Weight * bits.OnesCount64(p.apart(w, day))
}

func (p *linkPoint) Count(w *eval.Workspace) int {
	n := 0
	for day := range w.Hours {
		n += bits.OnesCount64(p.apart(w, day))
	}
	return p.rule.Price(n)
}

func (p *linkPoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair moves each meeting that runs apart to hours in which another of the events runs without it.
func (p *linkPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	isOwn := func(event int) bool { return &w.Genes[w.GeneOf[event]] == g }
	// The point is bound only if its events are in several genes.
	i := rng.Below(len(p.tracks))
	for isOwn(p.rule.Events[i]) {
		i = (i + 1) % len(p.tracks)
	}
	own, other := p.tracks[slices.IndexFunc(p.rule.Events, isOwn)], p.tracks[i]
	for meeting := g.First; meeting < g.End; meeting++ {
		at := w.Placement(meeting)
		if at.Length > 0 && (at.Start == eval.NoTime || at.Span()&^w.Busy(other, at.Start.Day()) != 0) {
			relocateWithin(w, rng, meeting, own, func(day int) uint64 { return w.Busy(other, day) })
		}
	}
}

func (p *linkPoint) Explain(w *eval.Workspace) []eval.Fault {
	var slots []int
	for day := range w.Hours {
		slots = append(slots, slotsOf(w, day, p.apart(w, day))...)
	}
	return []eval.Fault{fault(slots, "the lessons of %s should coincide but differ in %s",
		p.rule.Subject, counted(len(slots), "hour"))}
}
