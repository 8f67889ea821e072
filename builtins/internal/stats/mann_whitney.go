package stats

import (
	"cmp"
	"math"
	"slices"
)

// MannWhitney tests whether the values of one of two independent samples tend to be lower.
func MannWhitney(a, b []float64) Test {
	ranks, ties := doubledRanks(slices.Concat(a, b))
	n := len(ranks)
	fewer := min(len(a), len(b))
	shift := total(ranks[:len(a)]) - len(a)*(n+1)
	pairs := float64(len(a)) * float64(len(b))
	test := Test{Statistic: (pairs - math.Abs(float64(shift))) / 2, P: 1, Exact: true, Direction: cmp.Compare(shift, 0)}
	size := float64(n)
	switch {
	case shift == 0:
	case fewer*n <= exactUnpaired:
		test.P = tails(sumsOfSize(ranks, fewer), fewer*(n+1), shift)
	default:
		test.P = normalTails(shift, pairs/12*(size+1-ties/(size*(size-1))))
		test.Exact = false
	}
	return test
}

// A12 is Vargha and Delaney's effect size: the chance that a value of a is greater than one of b,
// with a tie counting half.
func A12(a, b []float64) float64 {
	ranks, _ := doubledRanks(slices.Concat(a, b))
	return float64(total(ranks[:len(a)])-len(a)*(len(a)+1)) / (2 * float64(len(a)) * float64(len(b)))
}

// sumsOfSize counts, for each sum, the ways to choose so many ranks that add up to it.
func sumsOfSize(ranks []int, size int) []float64 {
	ranks = slices.Sorted(slices.Values(ranks))
	ways := make([][]float64, size+1)
	for chosen := range ways {
		ways[chosen] = make([]float64, total(ranks[len(ranks)-chosen:])+1)
	}
	ways[0][0] = 1
	for i, rank := range ranks {
		for chosen := min(i+1, size); chosen >= max(1, size-(len(ranks)-1-i)); chosen-- {
			least := total(ranks[:chosen-1])
			most := total(ranks[i+1-chosen : i])
			for sum := least; sum <= most; sum++ {
				ways[chosen][sum+rank] += ways[chosen-1][sum]
			}
		}
	}
	return ways[size]
}
