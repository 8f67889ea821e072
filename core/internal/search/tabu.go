package search

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// Tabu makes the best of every so many candidate moves, better or worse. A meeting that it
// changed must then rest for tenure such rounds, or up to twice that, unless moving it gives a new best.
func (m *Method) Tabu(candidates, tenure int) {
	m.keepTo(&tabu{
		candidates: candidates,
		tenure:     tenure,
		restsUntil: make([]int, len(m.Meetings)),
		round:      1,
		lowest:     anySlack,
		chosen:     m.Alleles().Clone(),
	})
}

type tabu struct {
	candidates, tenure int
	// restsUntil has a round for each meeting.
	restsUntil  []int
	round, seen int

	// The best candidate of the round came from source, has the rise lowest, and gives the genes of
	// the changed meetings their alleles in chosen.
	source  *option
	lowest  int64
	changed []int32
	chosen  eval.Alleles
}

func (t *tabu) step(w *Walk) {
	priced := w.priced
	if w.propose(t.lowest - 1) {
		t.consider(w)
		w.reject()
	}
	t.seen += w.priced - priced
	if t.seen >= t.candidates {
		t.endRound(w)
	}
}

func (t *tabu) consider(w *Walk) {
	changes := w.Changes(w.from.Mark)
	rests := func(c eval.Change) bool { return t.restsUntil[c.Meeting] > t.round }
	if !w.Cost().Less(w.bestCost) && slices.ContainsFunc(changes, rests) {
		return
	}
	t.lowest = w.rise
	t.source = w.Mix.last
	t.changed = t.changed[:0]
	for _, c := range changes {
		t.changed = append(t.changed, c.Meeting)
		t.chosen.CopyGene(w.Alleles(), w.Problem, w.GeneAt(c.Meeting))
	}
}

func (t *tabu) endRound(w *Walk) {
	for _, meeting := range t.changed {
		w.AdoptGene(t.chosen, w.GeneAt(meeting))
		t.restsUntil[meeting] = t.round + 1 + t.tenure + w.rng.Below(t.tenure+1)
	}
	if len(t.changed) > 0 {
		w.Mix.last = t.source
		w.rise = w.Rise(w.from)
		w.accept()
	}
	t.round++
	t.seen = 0
	t.lowest = anySlack
	t.changed = t.changed[:0]
}
