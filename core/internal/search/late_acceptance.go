package search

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
