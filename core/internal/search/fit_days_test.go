package search

import (
	"math/bits"
	"testing"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// shortDay counts the hours that a day with lessons lacks to three.
type shortDay struct{}

func (shortDay) Measure(busy uint64, _ int) int {
	return max(0, 3-bits.OnesCount64(busy)) * int(min(busy, 1))
}

type workingDay struct{}

func (workingDay) Measure(busy uint64, _ int) int { return int(min(busy, 1)) }

func TestEmptyDaysThatMustBeWorkedNeedTheirLeastHours(t *testing.T) {
	onAllDays := func(measure model.DayMeasure, limits model.Range) eval.SumDemand {
		sum := eval.SumDemand{Weight: eval.Cost{Hard: 1}}
		sum.Total.Limits = limits
		for day := range 3 {
			sum.Terms = append(sum.Terms, eval.Term{Day: day, Measure: measure})
		}
		return sum
	}
	maker := needsMaker{[]int{6, 6, 6}, map[model.DayMeasure]int{}, map[string]*dayNeeds{}, new(int)}
	sums := []eval.SumDemand{
		onAllDays(workingDay{}, model.Range{Min: 3, Max: model.Unlimited}), onAllDays(shortDay{}, model.Range{}),
	}
	// Ten hours on three days of at least three leave one to spare.
	track := maker.track(sums, []uint64{0b111111, 0b111111, 0b111111}, 10)
	for busy, want := range map[uint64]int32{0b1: 0, 0b1111: 0, 0b11111: 1, 0b111111: 2} {
		if got := track.lackIf(track.spare, 0, 0, busy); got != want {
			t.Errorf("a first day of %b lacks %d hours, want %d", busy, got, want)
		}
	}
}
