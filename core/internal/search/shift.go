package search

import "pstt-script/core/internal/eval"

// Shift sends a meeting to another start, one at which it clashes with nothing if it can.
func Shift(s *State, meeting int32) bool {
	if s.tradesWithOpen(meeting) {
		return s.tradeWithOpen(meeting)
	}
	start := s.aim
	if start == eval.NoTime {
		start = s.freeStart(meeting)
		if start == eval.NoTime || s.rng.Below(4) == 0 {
			start = s.DrawStart(s.rng, meeting)
		}
	}
	if start == s.Placement(meeting).Start {
		return false
	}
	s.Move(meeting, start)
	return s.reseatIfWorthIt(meeting)
}
