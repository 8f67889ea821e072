package search

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// Tabu makes the best of every so many candidate moves, better or worse. A meeting that it
// changed must then rest for tenure such steps, or up to twice that, unless moving it gives a new best.
func (w *Walk) Tabu(candidates, tenure int) {
	restsUntil, chosen := make([]int, len(w.Meetings)), w.Alleles().Clone()
	var changed []int32
	var origin *option
	step, seen, lowest := 1, 0, int64(anySlack)
	w.run(nil, func() {
		mark, priced := w.Mark(), w.priced
		if w.propose(mark, lowest-1) {
			rests := func(c eval.Change) bool { return restsUntil[c.Meeting] > step }
			if w.Cost().Less(w.bestCost) || !slices.ContainsFunc(w.Changes(mark), rests) {
				lowest = w.Energy(mark, w.rates)
				origin = w.mix.last
				changed = changed[:0]
				for _, c := range w.Changes(mark) {
					changed = append(changed, c.Meeting)
					chosen.CopyGene(w.Alleles(), w.Problem, w.GeneAt(c.Meeting))
				}
			}
			w.Undo(mark)
		}
		seen += w.priced - priced
		if seen < candidates {
			return
		}
		for _, meeting := range changed {
			w.AdoptGene(chosen, w.GeneAt(meeting))
			restsUntil[meeting] = step + 1 + tenure + w.rng.Below(tenure+1)
		}
		w.mix.last = origin
		if len(changed) > 0 {
			w.accept(mark)
		}
		step++
		seen = 0
		lowest = anySlack
		changed = changed[:0]
	})
}
