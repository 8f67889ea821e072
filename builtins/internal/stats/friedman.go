package stats

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// A Ranking is the outcome of Friedman's test.
type Ranking struct {
	// Statistic is corrected for ties, and P is from the chi-squared distribution.
	Statistic, P float64
	// MeanRanks has a rank for each candidate, and 1 is the lowest cost.
	MeanRanks []float64

	blocks float64
	// residual is the sum of the squared differences between each rank and its candidate's mean.
	residual float64
}

// Friedman tests whether some candidates rank better than others. blocks[b][c] is the cost of
// candidate c in block b. It panics if the blocks differ in length.
func Friedman(blocks [][]float64) Ranking {
	r := Ranking{P: 1, blocks: float64(len(blocks))}
	if len(blocks) == 0 {
		return r
	}
	k := len(blocks[0])
	// Doubled ranks less their mean are whole numbers, so that these sums are exact.
	sums := make([]float64, k)
	var squares, squaredSums float64
	for _, block := range blocks {
		if len(block) != k {
			panic("stats: blocks differ in length")
		}
		ranks, _ := doubledRanks(block)
		for c, rank := range ranks {
			centred := float64(rank - k - 1)
			sums[c] += centred
			squares += centred * centred
		}
	}
	for _, sum := range sums {
		squaredSums += sum * sum
		r.MeanRanks = append(r.MeanRanks, (sum+r.blocks*float64(k+1))/(2*r.blocks))
	}
	r.residual = (squares - squaredSums/r.blocks) / 4
	if squaredSums > 0 {
		r.Statistic = float64(k-1) * squaredSums / squares
		r.P = distuv.ChiSquared{K: float64(k - 1)}.Survival(r.Statistic)
	}
	return r
}

// Conover is the unadjusted p-value of Conover's post-hoc test between two candidates. It is meant
// for use after P was significant.
func (r Ranking) Conover(i, j int) float64 {
	freedom := (r.blocks - 1) * float64(len(r.MeanRanks)-1)
	gap := math.Abs(r.MeanRanks[i] - r.MeanRanks[j])
	switch {
	case gap == 0 || freedom == 0:
		return 1
	case r.residual <= 0:
		return 0
	}
	t := gap / math.Sqrt(2*r.residual/(r.blocks*freedom))
	return 2 * distuv.StudentsT{Sigma: 1, Nu: freedom}.CDF(-t)
}

// CriticalDifference is the least difference of mean ranks that Nemenyi's test finds significant at
// the level alpha.
func (r Ranking) CriticalDifference(alpha float64) float64 {
	k := float64(len(r.MeanRanks))
	if k < 2 || !(alpha > 0 && alpha < 1) {
		return math.NaN()
	}
	low, high := 0.0, 20.0
	for high-low > 1e-10 {
		if middle := (low + high) / 2; rangeBelow(middle, k) < 1-alpha {
			low = middle
		} else {
			high = middle
		}
	}
	return high * math.Sqrt(k*(k+1)/(12*r.blocks))
}

// rangeBelow is the chance that k standard normal values lie within a width of each other: the
// studentised range at infinite degrees of freedom, which gonum lacks.
func rangeBelow(width, k float64) float64 {
	const step, reach = 1.0 / 32, 9
	normal := distuv.UnitNormal
	sum := 0.0
	for z := -float64(reach); z <= reach; z += step {
		sum += normal.Prob(z) * math.Pow(normal.CDF(z)-normal.CDF(z-width), k-1)
	}
	return k * sum * step
}
