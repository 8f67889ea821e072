package search

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Displace gives a start to the meeting if it clashes, or else to one that waits for a start. It
// leaves those that it would clash with to wait in turn. On schools without a spare hour, such partial
// timetables lead to feasible ones far sooner than timetables with clashes do.
func Displace(s *State, meeting int32) bool {
	if s.tradesWithOpen(meeting) {
		return s.tradeWithOpen(meeting)
	}
	allowed := s.slack / max(1, s.rates.Hard)
	if at := s.Placement(meeting); at.Start != eval.NoTime && s.free(meeting, at.Start.Day())&at.Span() != at.Span() {
		allowed++
	} else if len(s.waiting) > 0 {
		meeting = random.Pick(s.rng, s.waiting)
		allowed += int64(s.Placement(meeting).Length)
	}
	if allowed == 0 || !s.movesFreely(meeting) {
		return false
	}
	start := s.displacingStart(meeting, int(min(allowed, mostDisplaced)))
	if start == eval.NoTime {
		return false
	}
	for _, other := range s.blockers(meeting, start, mostDisplaced) {
		if !s.GeneAt(other).MayWait || !s.movesFreely(other) {
			return false
		}
		s.Move(other, eval.NoTime)
	}
	s.Move(meeting, start)
	s.reseat(meeting)
	return true
}

const mostDisplaced = 4

// displacingStart returns a random start that has at most so many blockers. Three times in four, a
// meeting that waits keeps to its free starts, if it has any.
func (s *State) displacingStart(meeting int32, most int) eval.Time {
	at := s.Placement(meeting)
	starts := s.starts[:0]
	undecided := at.Start == eval.NoTime
	for _, start := range s.Domain(meeting, at.Length).List {
		if start == at.Start || s.OpenDays(meeting)>>start.Day()&1 == 0 {
			continue
		}
		blockers := len(s.blockers(meeting, start, most))
		if blockers == 0 && undecided {
			undecided = false
			if s.rng.Below(4) > 0 {
				starts = starts[:0]
				most = 0
			}
		}
		if blockers <= most {
			starts = append(starts, start)
		}
	}
	s.starts = starts
	if len(starts) == 0 {
		return eval.NoTime
	}
	return random.Pick(s.rng, starts)
}

// blockers lists the committed meetings that a meeting would clash with at a start. It stops at
// one more than most. The list is valid until the next call.
func (s *State) blockers(meeting int32, start eval.Time, most int) []int32 {
	found, length := s.blocking[:0], int(s.Placement(meeting).Length)
	slot := s.firstSlot[start.Day()&63] + start.Hour()
	for _, resource := range s.GeneAt(meeting).Resources {
		s.effort++
		for i, sum := range s.holders[int(resource)*s.slots+slot:][:length] {
			other := int32(sum)
			if sum >= 2*oneHolder {
				other = s.oneOfSeveral(resource, start+eval.Time(i))
			}
			if sum == 0 || other == meeting || other == none || slices.Contains(found, other) {
				continue
			}
			found = append(found, other)
			if len(found) > most {
				return found
			}
		}
	}
	return found
}
