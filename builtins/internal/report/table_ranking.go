package report

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/core/table"
)

// Ranking has each algorithm's mean rank, from the best down. If Friedman's test is significant,
// each is tested against the best.
func (r Results) Ranking(by Criterion, blocking string, alpha float64) (*table.Table, error) {
	result, err := r.rank(by, blocking)
	if err != nil {
		return nil, err
	}
	title := "Ranking by " + by.Subject
	if by.Subject == ByCost.Subject {
		title = "Ranking by " + costOrder
	}
	t := &table.Table{
		Title:    title,
		Columns:  []string{"algorithm", "rank", "friedman_p", "p", "verdict"},
		Headings: map[string]string{"friedman_p": ""},
		BestNote: "the best mean rank",
		Notes:    result.notes,
	}
	var adjusted []float64
	note := "p tests the gap in ranks to the best, corrected for all pairs; α = %v."
	if result.P < alpha {
		adjusted = result.AgainstBest()
	} else {
		t.Headings["p"] = ""
		note = "Friedman's test is not significant at α = %v, so no pair is tested."
	}
	t.Notes = append(t.Notes,
		fmt.Sprintf(note, alpha),
		fmt.Sprintf("Nemenyi's critical difference is %.2f.", result.CriticalDifference(alpha)))

	order := result.order()
	for _, i := range order {
		rank := table.Float(result.MeanRanks[i], 2)
		rank.Best = result.MeanRanks[i] == result.MeanRanks[order[0]]
		var p table.Cell
		if adjusted != nil && !rank.Best {
			p = table.PValue(adjusted[i])
		}
		judged := noDifference
		switch {
		case rank.Best:
			judged = bestRank
		case adjusted != nil && adjusted[i] < alpha:
			judged = worse
		case result.leastP() >= alpha && blocking == "schools":
			judged = tooFewSchools
		case result.leastP() >= alpha:
			judged = tooFewRuns
		}
		t.Rows = append(t.Rows, []table.Cell{
			table.Text(result.algorithms[i]), rank, table.PValue(result.P), p, table.Text(string(judged)),
		})
	}
	return t, nil
}

// order lists the indices of the algorithms from the best mean rank down.
func (r ranking) order() []int {
	order := make([]int, len(r.algorithms))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(r.MeanRanks[i], r.MeanRanks[j]) })
	return order
}
