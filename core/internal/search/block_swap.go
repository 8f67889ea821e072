package search

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// BlockSwap lets a meeting and the next of one of its resources trade places, whatever their
// lengths, so that together they cover the same hours.
func BlockSwap(s *State, meeting int32) bool {
	if s.tradesWithOpen(meeting) {
		return s.tradeWithOpen(meeting)
	}
	at, resources := s.Placement(meeting), s.GeneAt(meeting).Resources
	if at.Start == eval.NoTime || len(resources) == 0 || at.Start.Hour()+int(at.Length) >= s.Hours[at.Start.Day()] {
		return false
	}
	end := at.Start + eval.Time(at.Length)
	next := s.holder(random.Pick(s.rng, resources), end)
	if next == none || s.Placement(next).Start != end || !s.inScope[s.Meetings[next].Gene] {
		return false
	}
	later := at.Start + eval.Time(s.Placement(next).Length)
	if !s.Allows(meeting, later) || !s.Allows(next, at.Start) {
		return false
	}
	s.Move(meeting, later)
	s.Move(next, at.Start)
	return s.reseatIfWorthIt(meeting, next)
}
