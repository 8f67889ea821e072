package stats

import (
	"math"
	"sync"

	"gonum.org/v1/gonum/stat/distuv"
)

// CriticalDifference is the least difference of mean ranks that Nemenyi's test finds significant at
// the level alpha. That test takes the ranks to be normal. Where a pair of equal candidates would
// reach its difference more often than it assumes, as with few blocks, the difference is widened.
func (r Ranking) CriticalDifference(alpha float64) float64 {
	k := float64(len(r.MeanRanks))
	if k < 2 || !(alpha > 0 && alpha < 1) {
		return math.NaN()
	}
	blocks := float64(len(r.table))
	width := rangeQuantile(1-alpha, k)
	critical := width * math.Sqrt(k*(k+1)/(12*blocks))

	assumed := 2 * distuv.UnitNormal.CDF(-width/math.Sqrt2)
	gaps := r.table.gaps()
	for gap := int(math.Ceil(2 * blocks * critical)); gaps.p(gap) > assumed; gap++ {
		// No gap lies halfway to the next, so rounding cannot decide a comparison with this value.
		critical = (float64(gap) + 0.5) / (2 * blocks)
	}
	return critical
}

// A rangeQuery holds the arguments of rangeQuantile.
type rangeQuery struct{ chance, k float64 }

// rangeQuantiles keeps the answers, which take far longer than the rest of a small ranking.
var rangeQuantiles sync.Map

// rangeQuantile is the width within which k standard normal values lie with the given chance.
func rangeQuantile(chance, k float64) float64 {
	query := rangeQuery{chance, k}
	if width, known := rangeQuantiles.Load(query); known {
		return width.(float64)
	}
	low, high := 0.0, 20.0
	for high-low > 1e-10 {
		middle := (low + high) / 2
		if rangeBelow(middle, k) < chance {
			low = middle
		} else {
			high = middle
		}
	}
	rangeQuantiles.Store(query, high)
	return high
}

// rangeBelow is the chance that k standard normal values lie within a width of each other: the
// studentised range at infinite degrees of freedom, which gonum lacks.
func rangeBelow(width, k float64) float64 {
	const step, limit = 1.0 / 32, 9
	normal := distuv.UnitNormal
	sum := 0.0
	for z := -float64(limit); z <= limit; z += step {
		sum += normal.Prob(z) * math.Pow(normal.CDF(z)-normal.CDF(z-width), k-1)
	}
	return k * sum * step
}
