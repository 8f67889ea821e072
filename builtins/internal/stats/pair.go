package stats

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// The largest samples whose p-value is counted exactly, which takes about a millisecond.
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

// MannWhitney tests whether the values of one of two independent samples tend to be lower.
func MannWhitney(a, b []float64) Test {
	ranks, ties := doubledRanks(slices.Concat(a, b))
	n, fewer := len(ranks), min(len(a), len(b))
	shift := total(ranks[:len(a)]) - len(a)*(n+1)
	pairs := float64(len(a)) * float64(len(b))
	test := Test{Statistic: (pairs - math.Abs(float64(shift))) / 2, P: 1, Exact: true, Direction: cmp.Compare(shift, 0)}
	switch size := float64(n); {
	case shift == 0:
	case fewer*n <= exactUnpaired:
		test.P = tails(sumsOfSize(ranks, fewer), fewer*(n+1), shift)
	default:
		test.P, test.Exact = normalTails(shift, pairs/12*(size+1-ties/(size*(size-1)))), false
	}
	return test
}

// Wilcoxon is the signed-rank test of the pairs a[i] and b[i]. Equal pairs are dropped. It panics
// if the samples differ in length.
func Wilcoxon(a, b []float64) Test {
	if len(a) != len(b) {
		panic("stats: paired samples differ in length")
	}
	var sizes []float64
	var higher []bool
	for i := range a {
		if a[i] != b[i] {
			sizes, higher = append(sizes, math.Abs(a[i]-b[i])), append(higher, a[i] > b[i])
		}
	}
	ranks, ties := doubledRanks(sizes)
	centre := total(ranks) / 2
	shift := -centre
	for i, rank := range ranks {
		if higher[i] {
			shift += rank
		}
	}
	test := Test{Statistic: (float64(centre) - math.Abs(float64(shift))) / 2, P: 1, Exact: true, Direction: cmp.Compare(shift, 0)}
	switch n := float64(len(ranks)); {
	case shift == 0:
	case n <= exactPaired:
		test.P = tails(sumsOfAnySize(ranks), centre, shift)
	default:
		test.P, test.Exact = normalTails(shift, n*(n+1)*(2*n+1)/24-ties/48), false
	}
	return test
}

// A12 is Vargha and Delaney's effect size: the chance that a value of a is greater than one of b,
// with a tie counting half.
func A12(a, b []float64) float64 {
	ranks, _ := doubledRanks(slices.Concat(a, b))
	return float64(total(ranks[:len(a)])-len(a)*(len(a)+1)) / (2 * float64(len(a)) * float64(len(b)))
}

// Holm adjusts a family of p-values, so that the chance of any false finding is at most the level
// that each is held against.
func Holm(p []float64) []float64 {
	order := make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	adjusted, highest := make([]float64, len(p)), 0.0
	for step, i := range order {
		highest = max(highest, min(1, float64(len(p)-step)*p[i]))
		adjusted[i] = highest
	}
	return adjusted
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
			least, most := total(ranks[:chosen-1]), total(ranks[i+1-chosen:i])
			for sum := least; sum <= most; sum++ {
				ways[chosen][sum+rank] += ways[chosen-1][sum]
			}
		}
	}
	return ways[size]
}

// sumsOfAnySize counts, for each sum, the subsets of ranks that add up to it.
func sumsOfAnySize(ranks []int) []float64 {
	ways, most := make([]float64, total(ranks)+1), 0
	ways[0] = 1
	for _, rank := range slices.Sorted(slices.Values(ranks)) {
		for sum := most; sum >= 0; sum-- {
			ways[sum+rank] += ways[sum]
		}
		most += rank
	}
	return ways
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

// normalTails approximates tails. The shift is in doubled ranks and the variance in plain ones.
func normalTails(shift int, variance float64) float64 {
	z := (math.Abs(float64(shift))/2 - 0.5) / math.Sqrt(variance)
	return min(1, 2*distuv.UnitNormal.CDF(-z))
}
