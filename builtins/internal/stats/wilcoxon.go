package stats

import (
	"cmp"
	"math"
	"slices"
)

// Wilcoxon is the signed-rank test of the pairs a[i] and b[i]. Equal pairs are dropped. It panics
// if the samples differ in length.
func Wilcoxon(a, b []float64) Test { return WilcoxonOfCosts(costsOf(a), costsOf(b)) }

// WilcoxonOfCosts is Wilcoxon for costs. Any difference in hard cost outranks every difference in soft cost.
func WilcoxonOfCosts(a, b []Cost) Test {
	if len(a) != len(b) {
		panic("stats: paired samples differ in length")
	}
	var sizes []reading
	var higher []bool
	for i := range a {
		x, y := read(a[i]), read(b[i])
		if x.ties(y) {
			continue
		}
		isHigher := x.Compare(y.Cost) > 0
		if !isHigher {
			x, y = y, x
		}
		sizes = append(sizes, x.minus(y))
		higher = append(higher, isHigher)
	}
	ranks, ties := rankReadings(sizes)
	centre := total(ranks) / 2
	shift := -centre
	step := 0
	for i, rank := range ranks {
		if higher[i] {
			shift += rank
		}
		step = gcd(step, rank)
	}
	test := Test{
		Statistic: (float64(centre) - math.Abs(float64(shift))) / 2,
		P:         1,
		Exact:     true,
		Direction: cmp.Compare(shift, 0),
	}
	n := float64(len(ranks))
	switch {
	case shift == 0:
	case n <= exactPaired:
		test.P = tails(sumsOfAnySize(ranks), centre, shift)
	default:
		test.P = normalTails(shift, max(step, 2), n*(n+1)*(2*n+1)/24-ties/48)
		test.Exact = false
	}
	return test
}

// sumsOfAnySize counts, for each sum, the subsets of ranks that add up to it.
func sumsOfAnySize(ranks []int) []float64 {
	ways := make([]float64, total(ranks)+1)
	most := 0
	ways[0] = 1
	for _, rank := range slices.Sorted(slices.Values(ranks)) {
		for sum := most; sum >= 0; sum-- {
			ways[sum+rank] += ways[sum]
		}
		most += rank
	}
	return ways
}
