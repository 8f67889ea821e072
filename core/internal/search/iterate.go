package search

// Iterate descends until patience moves in a row have not lowered the energy, goes back to the
// last such timetable if this one is worse, and then kicks it with so many random moves.
func (w *Walk) Iterate(kick, patience int) {
	base, baseCost := w.Alleles().Clone(), w.Cost()
	kicks, failures := 0, 0
	w.run(nil, func() {
		if kicks > 0 {
			_, moved := w.try(anySlack)
			if moved {
				kicks--
			}
			return
		}
		change, _ := w.try(0)
		if change < 0 {
			failures = 0
			return
		}
		failures++
		if failures < patience {
			return
		}
		if baseCost.Less(w.Cost()) {
			w.Restore(base)
		}
		base.CopyFrom(w.Alleles())
		baseCost = w.Cost()
		kicks = kick
		failures = 0
	})
}
