package search

import "pstt-script/core/internal/eval"

// Iterate descends until patience moves in a row have not lowered the energy, goes back to the
// last such timetable if this one is worse, and then kicks it with so many random moves.
func (m *Method) Iterate(kick, patience int) {
	m.keepTo(&iteration{kick: kick, patience: patience, base: m.Alleles().Clone(), baseCost: m.Cost()})
}

type iteration struct {
	kick, patience int
	// base is where the last descent ended.
	base     eval.Alleles
	baseCost eval.Cost
	// kicks are the random moves that are still to make.
	kicks, failures int
}

func (it *iteration) step(w *Walk) {
	if it.kicks > 0 {
		_, moved := w.try(anySlack)
		if moved {
			it.kicks--
		}
		return
	}
	rise, _ := w.try(0)
	if rise < 0 {
		it.failures = 0
		return
	}
	it.failures++
	if it.failures < it.patience {
		return
	}
	if it.baseCost.Less(w.Cost()) {
		w.Restore(it.base)
	}
	it.base.CopyFrom(w.Alleles())
	it.baseCost = w.Cost()
	it.kicks = it.kick
	it.failures = 0
}
