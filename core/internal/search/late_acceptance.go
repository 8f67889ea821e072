package search

import "slices"

// A History accepts a move if the result is no worse than the timetable now, or than the one of so
// many moves ago (Burke and Bykov).
type History struct {
	past []int64
	at   int
	now  int64
}

// NewHistory returns a history of so many moves that all ended at the timetable as it stands.
func (w *Walk) NewHistory(length int) *History {
	now := toEnergy(w.Height())
	return &History{past: slices.Repeat([]int64{now}, length), now: now}
}

// Len is how many moves the history looks back.
func (h *History) Len() int { return len(h.past) }

// Resume goes on from the timetable as it stands, which may have changed since the last batch.
func (h *History) Resume(w *Walk) { h.now = toEnergy(w.Height()) }

func (h *History) step(w *Walk) {
	rise, _ := w.try(max(0, h.past[h.at]-h.now))
	h.now += rise
	h.past[h.at] = min(h.past[h.at], h.now)
	h.at++
	if h.at == len(h.past) {
		h.at = 0
	}
}

// LateAcceptance is late acceptance hill climbing.
func (m *Method) LateAcceptance(length int) { m.keepTo(m.NewHistory(length)) }
