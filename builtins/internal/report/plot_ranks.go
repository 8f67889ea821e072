package report

import (
	"fmt"

	"pstt-script/builtins/internal/chart"
)

// CriticalDifference draws the mean ranks, and joins those that Nemenyi's test cannot tell apart.
func (r Results) CriticalDifference(by Criterion, blocking string, alpha float64) (*chart.Figure, error) {
	result, err := r.rank(by, blocking)
	if err != nil {
		return nil, err
	}
	ranks := chart.Ranks{
		Names:     result.algorithms,
		MeanRanks: result.MeanRanks,
		Critical:  result.CriticalDifference(alpha),
	}
	note := fmt.Sprintf("Mean ranks by %s. "+
		"A bar joins algorithms that Nemenyi's test cannot tell apart at α = %v.", by.Subject, alpha)
	return &chart.Figure{Panels: []chart.Panel{{Plot: ranks}}, Notes: append([]string{note}, result.notes...)}, nil
}
