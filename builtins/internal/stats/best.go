package stats

import (
	"cmp"
	"slices"
)

// The best of several candidates is chosen after seeing the data, so any pair of them might have
// become "the best and another". The tests in this file therefore step down: they correct for all the
// pairs among the candidates that are still in, and take out the one that is most clearly beaten.

// PairsAmong is the number of pairs among so many candidates.
func PairsAmong(candidates int) float64 { return float64(candidates) * float64(candidates-1) / 2 }

// AgainstBest adjusts the p-values of all the other candidates against the one that looks best.
func AgainstBest(p []float64) []float64 {
	order := indices(len(p))
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	adjusted := make([]float64, len(p))
	highest := 0.0
	for out, i := range order {
		highest = max(highest, min(1, PairsAmong(len(p)+1-out)*p[i]))
		adjusted[i] = highest
	}
	return adjusted
}

// AgainstBest returns each candidate's adjusted p-value against the first that has the best mean rank.
func (r Ranking) AgainstBest() []float64 { return r.table.againstBest(1) }

// againstBest tests the gap in rank sums between the worst candidate and the best, and ranks the rest
// again without the worst. It stops at the first p-value that reaches the limit, and leaves the others at 1.
func (t rankTable) againstBest(limit float64) []float64 {
	sums := t.sums()
	adjusted := slices.Repeat([]float64{1}, len(sums))
	if len(sums) < 2 {
		return adjusted
	}
	best := slices.Index(sums, slices.Min(sums))
	in := indices(len(sums))
	highest := 0.0
	for len(in) > 1 {
		worstSum := slices.Max(sums)
		gap := worstSum - sums[slices.Index(in, best)]
		highest = max(highest, PairsAmong(len(in))*t.gaps().p(gap))
		if highest >= limit {
			break
		}
		// Candidates that share the worst sum go together, so that their order does not matter.
		for c, sum := range slices.Backward(sums) {
			if sum == worstSum {
				adjusted[in[c]] = highest
				in = slices.Delete(in, c, c+1)
				t = t.without(c)
			}
		}
		sums = t.sums()
	}
	return adjusted
}
