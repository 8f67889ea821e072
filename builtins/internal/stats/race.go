package stats

import "slices"

// Survivors is one step of F-Race. blocks[b][c] is the cost of candidate c in block b, and lower is
// better. It returns, in order, the candidates that are not yet beaten at the level alpha: by
// Friedman's test and then Conover's against the best, or by Wilcoxon's if there are two.
// The best always survives. Without a block there are no candidates.
func Survivors(blocks [][]float64, alpha float64) []int {
	ranking := Friedman(blocks)
	var all []int
	for c := range ranking.MeanRanks {
		all = append(all, c)
	}
	if len(all) == 2 {
		var first, second []float64
		for _, block := range blocks {
			first = append(first, block[0])
			second = append(second, block[1])
		}
		test := Wilcoxon(first, second)
		switch {
		case test.P >= alpha:
			return all
		case test.Direction < 0:
			return all[:1]
		default:
			return all[1:]
		}
	}
	if len(all) < 2 || ranking.P >= alpha {
		return all
	}
	best := slices.Index(ranking.MeanRanks, slices.Min(ranking.MeanRanks))
	return slices.DeleteFunc(all, func(c int) bool { return c != best && ranking.Conover(best, c) < alpha })
}
