package stats

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// MannWhitney tests whether the values of one of two independent samples tend to be lower.
func MannWhitney(a, b []float64) Test {
	ranks, ties := doubledRanks(slices.Concat(a, b))
	n := len(ranks)
	fewer := min(len(a), len(b))
	shift := total(ranks[:len(a)]) - len(a)*(n+1)
	pairs := float64(len(a)) * float64(len(b))
	test := Test{
		Statistic: (pairs - math.Abs(float64(shift))) / 2,
		P:         1,
		Exact:     true,
		Direction: cmp.Compare(shift, 0),
	}
	groups := tieGroups(ranks)
	slices.SortStableFunc(groups, func(g, h tieGroup) int { return g.size - h.size })
	switch {
	case shift == 0:
	case fewer*n <= exactUnpaired:
		test.P = tails(sumsOfSize(ranks, fewer), fewer*(n+1), shift)
	case fewSplits(groups, fewer):
		test.P = tailsOfGroups(groups, n, fewer, shift)
	default:
		size := float64(n)
		test.P = normalTails(shift, 2, pairs/12*(size+1-ties/(size*(size-1))))
		test.Exact = false
	}
	return test
}

// fewSplits reports whether so many values tie that tailsOfGroups is quick. The normal approximation is
// at its worst there, as when nearly all runs end at cost 0. The largest group must come last.
func fewSplits(groups []tieGroup, chosen int) bool {
	const mostSplits = 200_000
	splits := 1
	for i := range len(groups) - 1 {
		splits *= min(groups[i].size, chosen) + 1
		if splits > mostSplits {
			return false
		}
	}
	return true
}

// tailsOfGroups is the chance that the ranks of so many values, chosen from all n, add up to a sum at
// least as far from its mean as shift. It tries each number of values that each group can give.
func tailsOfGroups(groups []tieGroup, n, chosen, shift int) float64 {
	logFactorial := make([]float64, n+1)
	for i := range logFactorial {
		logFactorial[i], _ = math.Lgamma(float64(i + 1))
	}
	logWays := func(from, taken int) float64 {
		return logFactorial[from] - logFactorial[taken] - logFactorial[from-taken]
	}
	var tail func(groups []tieGroup, wanted, offset int, logChance float64) float64
	tail = func(groups []tieGroup, wanted, offset int, logChance float64) float64 {
		g := groups[0]
		if len(groups) == 1 {
			offset += wanted * g.rank
			if wanted > g.size || max(offset, -offset) < max(shift, -shift) {
				return 0
			}
			return math.Exp(logChance + logWays(g.size, wanted))
		}
		sum := 0.0
		for taken := range min(g.size, wanted) + 1 {
			sum += tail(groups[1:], wanted-taken, offset+taken*g.rank, logChance+logWays(g.size, taken))
		}
		return sum
	}
	return min(1, tail(groups, chosen, -chosen*(n+1), -logWays(n, chosen)))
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
	// below[i] is the sum of the i lowest ranks.
	below := make([]int, len(ranks)+1)
	for i, rank := range ranks {
		below[i+1] = below[i] + rank
	}
	ways[0][0] = 1
	for i, rank := range ranks {
		for chosen := min(i+1, size); chosen >= max(1, size-(len(ranks)-1-i)); chosen-- {
			least := below[chosen-1]
			most := below[i] - below[i+1-chosen]
			floats.Add(ways[chosen][least+rank:most+rank+1], ways[chosen-1][least:most+1])
		}
	}
	return ways[size]
}
