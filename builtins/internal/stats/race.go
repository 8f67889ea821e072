package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// Survivors is one look of a race. blocks[b][c] is the cost of candidate c in block b, and lower is
// better. It returns, in order, the candidates that are not beaten at the level alpha. The test is that of
// Ranking.AgainstBest, or Wilcoxon's for two candidates. Without a block there are no candidates.
func Survivors(blocks [][]float64, alpha float64) []int {
	costs := make([][]Cost, len(blocks))
	for b, block := range blocks {
		costs[b] = costsOf(block)
	}
	return SurvivorsOfCosts(costs, alpha)
}

// SurvivorsOfCosts is Survivors for costs.
func SurvivorsOfCosts(blocks [][]Cost, alpha float64) []int {
	if len(blocks) == 0 {
		return nil
	}
	all := indices(len(blocks[0]))
	if len(all) == 2 {
		return survivorsOfTwo(blocks, alpha)
	}
	table := make(rankTable, len(blocks))
	for b, block := range blocks {
		table[b], _ = rankCosts(block)
	}
	p := table.againstBest(alpha)
	return slices.DeleteFunc(all, func(c int) bool { return p[c] < alpha })
}

func survivorsOfTwo(blocks [][]Cost, alpha float64) []int {
	var first, second []Cost
	for _, block := range blocks {
		first = append(first, block[0])
		second = append(second, block[1])
	}
	test := WilcoxonOfCosts(first, second)
	switch {
	case test.P >= alpha:
		return []int{0, 1}
	case test.Direction < 0:
		return []int{0}
	default:
		return []int{1}
	}
}

// LookLevel is the level for each look of a race, such that all its looks together keep the level alpha.
// looks holds the number of blocks at each look, in rising order.
//
// Dividing alpha by the number of looks would do, but successive looks share most of their blocks and
// so tend to err together. Worsley's bound (1982) on correlated normal statistics allows for that.
func LookLevel(alpha float64, candidates int, looks []int) float64 {
	if len(looks) < 2 || candidates < 2 {
		return alpha
	}
	// The angle between two looks is the arc cosine of their correlation.
	angles := 0.0
	for i := 1; i < len(looks); i++ {
		angles += math.Acos(math.Sqrt(float64(looks[i-1]) / float64(looks[i])))
	}
	pairs := PairsAmong(candidates)
	levelAt := func(z float64) float64 { return pairs * 2 * distuv.UnitNormal.CDF(-z) }
	low, high := 0.0, 40.0
	for high-low > 1e-9 {
		z := (low + high) / 2
		if levelAt(z)+pairs*math.Exp(-z*z/2)*angles/math.Pi > alpha {
			low = z
		} else {
			high = z
		}
	}
	return max(levelAt(high), alpha/float64(len(looks)))
}
