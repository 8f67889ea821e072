package search

import (
	"math/bits"

	"pstt-script/core/internal/eval"
)

// An ejection chain is at most longestEjection meetings, each of which looks at ejectionTries starts.
const (
	longestEjection = 5
	ejectionTries   = 6
)

// Eject sends a meeting to a start at which it clashes with just one other, sends that one on in
// the same way, and so on until one finds a free start.
func Eject(s *State, meeting int32) bool {
	if s.tradesWithOpen(meeting) {
		return s.tradeWithOpen(meeting)
	}
	s.chain.begin(meeting)
	if s.aim == eval.NoTime {
		return s.passOn(meeting, 0)
	}
	// An aimed chain may begin by ejecting several meetings.
	var buffer [mostDisplaced + 1]int32
	ejected := append(buffer[:0], s.blockers(meeting, s.aim, mostDisplaced)...)
	for _, other := range ejected {
		if len(ejected) > mostDisplaced || !s.movesFreely(other) {
			return false
		}
		s.chain.add(other)
	}
	s.Move(meeting, s.aim)
	s.reseat(meeting)
	for _, other := range ejected {
		s.passOn(other, 1)
	}
	return true
}

// passOn continues an ejection chain of so many links with a meeting. It reports whether there is a chain.
func (s *State) passOn(meeting int32, links int) bool {
	for i := links; i < longestEjection; i++ {
		start, ejected := eval.NoTime, none
		if i > 0 {
			start = s.freeStart(meeting)
		}
		for try := 0; start == eval.NoTime && try < ejectionTries; try++ {
			if target := s.DrawStart(s.rng, meeting); target != eval.NoTime && target != s.Placement(meeting).Start {
				if other, single := s.blocker(meeting, target); single {
					start, ejected = target, other
				}
			}
		}
		if start == eval.NoTime {
			return i > 0
		}
		s.Move(meeting, start)
		s.reseat(meeting)
		if ejected == none {
			break
		}
		meeting = ejected
		s.chain.add(meeting)
	}
	return true
}

// blocker returns the meeting, or none, that a meeting would clash with at a start, unless there
// are several or it cannot be ejected.
func (s *State) blocker(meeting int32, start eval.Time) (other int32, single bool) {
	day, span := start.Day(), eval.Span(start.Hour(), int(s.Placement(meeting).Length))
	other = none
	for _, resource := range s.bound(meeting) {
		s.effort++
		for hours := s.Busy(resource, day) & span; hours != 0; hours &= hours - 1 {
			holder := s.holder(resource, eval.At(day, bits.TrailingZeros64(hours)))
			if holder == meeting || holder == other && other != none {
				continue
			}
			if other != none || holder == none || s.chain.has(holder) || !s.movesFreely(holder) {
				return none, false
			}
			other = holder
		}
	}
	return other, true
}
