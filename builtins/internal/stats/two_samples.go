package stats

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// These are the largest samples whose p-value is counted exactly, which takes about a millisecond.
const (
	// exactUnpaired bounds the smaller size times the sum of both: 30 values against 30.
	exactUnpaired = 30 * 60
	exactPaired   = 100
)

// A Test is the outcome of comparing two samples. Swapping them changes only Direction.
type Test struct {
	// Statistic is the smaller U of Mann-Whitney, or the smaller rank sum of Wilcoxon.
	Statistic float64
	// P is the chance of a statistic at least as far from its mean, given the ties.
	P float64
	// Exact is false if P is from the normal approximation, corrected for ties and continuity.
	Exact bool
	// Direction is −1 if the first sample ranks lower, 1 if it ranks higher, and else 0.
	Direction int
}

// tails is the share of the ways whose sum is at least as far from the centre as shift.
func tails(ways []float64, centre, shift int) float64 {
	var extreme, all float64
	shift = max(shift, -shift)
	for sum, count := range ways {
		all += count
		if sum <= centre-shift || sum >= centre+shift {
			extreme += count
		}
	}
	return extreme / all
}

// normalTails approximates tails, for a sum that moves in steps of the given size. The shift and the
// step are in doubled ranks, and the variance is in plain ones.
func normalTails(shift, step int, variance float64) float64 {
	z := (math.Abs(float64(shift)) - float64(step)/2) / 2 / math.Sqrt(variance)
	return min(1, 2*distuv.UnitNormal.CDF(-z))
}
