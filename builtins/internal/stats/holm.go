package stats

import (
	"cmp"
	"slices"
)

// Holm adjusts a family of p-values, so that the chance of any false finding is at most the level
// that each is held against.
func Holm(p []float64) []float64 {
	order := indices(len(p))
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	adjusted := make([]float64, len(p))
	highest := 0.0
	for step, i := range order {
		highest = max(highest, min(1, float64(len(p)-step)*p[i]))
		adjusted[i] = highest
	}
	return adjusted
}
