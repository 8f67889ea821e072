package eval

import (
	"slices"
	"testing"

	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// partitions lists every way to cut some hours into the lengths.
func partitions(hours int, lengths []int) (all [][]int16) {
	if hours == 0 {
		return [][]int16{nil}
	}
	for i, length := range lengths {
		if length <= hours {
			for _, rest := range partitions(hours-length, lengths[i:]) {
				all = append(all, append([]int16{int16(length)}, rest...))
			}
		}
	}
	return all
}

func TestTheSplitsAreAllThePartitionsThatMeetTheAmounts(t *testing.T) {
	rng := random.New(1)
	for range 2000 {
		s := splitter{duration: rng.Between(1, 10)}
		for length := s.duration; length > 0; length-- {
			if rng.Chance(0.7) {
				s.lengths = append(s.lengths, length)
			}
		}
		for range rng.Below(3) {
			least := rng.Below(3)
			s.amounts = append(s.amounts, amount{rng.Below(4), model.Range{Min: least, Max: least + rng.Below(4)}})
		}
		want := slices.DeleteFunc(partitions(s.duration, s.lengths), func(split []int16) bool { return !s.allows(split) })
		if got := s.enumerate(); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("%d hours in %v under %v: got %v, want %v", s.duration, s.lengths, s.amounts, got, want)
		}
	}
}

func TestAnImpossibleAmountIsSeenWithoutASearch(t *testing.T) {
	for _, a := range []amount{{0, model.Range{Min: 201, Max: 300}}, {3, model.Range{Min: 67, Max: 70}}} {
		s := splitter{duration: 200, amounts: []amount{a}}
		for length := s.duration; length > 0; length-- {
			s.lengths = append(s.lengths, length)
		}
		if got := s.enumerate(); got != nil || s.steps > 1 {
			t.Errorf("%v: got %v after %d steps, want nothing at once", a, got, s.steps)
		}
	}
}
