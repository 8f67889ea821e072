package stats

import (
	"cmp"
	"slices"
)

// doubledRanks ranks values from 1, with ties at their mean rank, times two so that all are whole.
// ties is the sum of t³ − t over the groups of t equal values.
func doubledRanks(x []float64) (ranks []int, ties float64) {
	order := make([]int, len(x))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(x[i], x[j]) })
	ranks = make([]int, len(x))
	for start, end := 0, 1; start < len(x); start, end = end, end+1 {
		for end < len(x) && x[order[end]] == x[order[start]] {
			end++
		}
		for _, i := range order[start:end] {
			ranks[i] = start + end + 1
		}
		t := float64(end - start)
		ties += t*t*t - t
	}
	return ranks, ties
}

func total(ranks []int) (sum int) {
	for _, rank := range ranks {
		sum += rank
	}
	return sum
}
