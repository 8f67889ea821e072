package search

// A Tally is what the moves of one neighbourhood did.
type Tally struct {
	// Of the moves that were Tried, some were Accepted. Of those, some Improved the energy and some Worsened it.
	Tried, Accepted, Improved, Worsened int64
	// Gain is the energy that the improving moves took away.
	Gain   float64
	Effort int64
}

func (t *Tally) credit(rise int64) {
	t.Accepted++
	if rise < 0 {
		t.Improved++
		t.Gain -= float64(rise)
	} else if rise > 0 {
		t.Worsened++
	}
}

// Minus returns what was done since an earlier tally.
func (t Tally) Minus(earlier Tally) Tally {
	return Tally{
		Tried:    t.Tried - earlier.Tried,
		Accepted: t.Accepted - earlier.Accepted,
		Improved: t.Improved - earlier.Improved,
		Worsened: t.Worsened - earlier.Worsened,
		Gain:     t.Gain - earlier.Gain,
		Effort:   t.Effort - earlier.Effort,
	}
}
