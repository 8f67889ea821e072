package search

import (
	"math"
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// insert gives a meeting without a time the cheapest of some of its starts: of free ones, if it has any.
// An optional meeting stays without a time if that is cheaper.
func (s *State) insert(meeting int32, most int) bool {
	length, open := s.Placement(meeting).Length, s.OpenDays(meeting)
	domain, starts := s.Domain(meeting, length), s.starts[:0]
	for day, hours := range domain.Days {
		if open>>day&1 == 1 {
			for hours &= eval.Fitting(s.free(meeting, day), int(length)); hours != 0; hours &= hours - 1 {
				starts = append(starts, eval.At(day, bits.TrailingZeros64(hours)))
			}
		}
	}
	anyFree := len(starts) > 0
	if !anyFree {
		starts = append(starts, domain.List...)
		starts = slices.DeleteFunc(starts, func(t eval.Time) bool { return open>>t.Day()&1 == 0 })
	}
	s.starts = starts
	optional := s.GeneAt(meeting).Optional
	if len(starts) == 0 {
		return optional
	}
	random.Shuffle(s.rng, starts)
	best, lowest, mark := starts[0], int64(math.MaxInt64), s.Mark()
	for _, start := range starts[:max(0, min(len(starts), most, s.allowance-s.priced))] {
		s.priced++
		s.effort += 8
		s.Move(meeting, start)
		s.reseat(meeting)
		if s.Within(mark, s.rates, lowest-1) {
			best, lowest = start, s.Energy(mark, s.rates)
		}
		s.Undo(mark)
	}
	unpriced := lowest == math.MaxInt64
	if optional && (unpriced && !anyFree || !unpriced && lowest > 0) {
		return true
	}
	s.Move(meeting, best)
	s.reseat(meeting)
	return true
}
