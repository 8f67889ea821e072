package local

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// Descend accepts every move that does not raise the energy.
func (w *Walk) Descend() { w.run(nil, func() { w.try(0) }) }

// LateAcceptance accepts a move if the result is no worse than the timetable now, or than the one
// of so many moves ago (Burke and Bykov).
func (w *Walk) LateAcceptance(length int) {
	// Energies are counted from that of the start.
	history, energy, at := make([]int64, length), int64(0), 0
	w.run(nil, func() {
		change, _ := w.try(max(0, history[at]-energy))
		energy += change
		history[at] = min(history[at], energy)
		at++
		if at == length {
			at = 0
		}
	})
}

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
				lowest, origin, changed = w.Energy(mark, w.rates), w.mix.last, changed[:0]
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
		step, seen, lowest, changed = step+1, 0, anySlack, changed[:0]
	})
}

// Iterate descends until patience moves in a row have not lowered the energy, goes back to the
// last such timetable if this one is worse, and then kicks it with so many random moves.
func (w *Walk) Iterate(kick, patience int) {
	base, baseCost := w.Alleles().Clone(), w.Cost()
	kicks, failures := 0, 0
	w.run(nil, func() {
		if kicks > 0 {
			if _, moved := w.try(anySlack); moved {
				kicks--
			}
			return
		}
		if change, _ := w.try(0); change < 0 {
			failures = 0
		} else if failures++; failures >= patience {
			if baseCost.Less(w.Cost()) {
				w.Restore(base)
			}
			base.CopyFrom(w.Alleles())
			baseCost, kicks, failures = w.Cost(), kick, 0
		}
	})
}
