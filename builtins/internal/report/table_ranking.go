package report

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

// Ranking has each algorithm's mean rank, from the best down. If Friedman's test is significant,
// each is tested against the best.
func (r Results) Ranking(blocking string, alpha float64) (*table.Table, error) {
	result, err := r.rank(blocking)
	if err != nil {
		return nil, err
	}
	lowest := slices.Min(result.MeanRanks)
	leader := slices.Index(result.MeanRanks, lowest)
	var raw []float64
	for i := range result.algorithms {
		if i != leader {
			raw = append(raw, result.Conover(leader, i))
		}
	}
	adjusted := slices.Insert(stats.Holm(raw), leader, 1)
	t := &table.Table{
		Title: "Ranking by " + costOrder, Columns: []string{"algorithm", "rank", "friedman_p", "p", "verdict"},
		Headings: map[string]string{"friedman_p": ""}, BestNote: "the best mean rank", Notes: result.notes,
	}
	significant := result.P < alpha
	undecided := noDifference
	if result.leastP >= alpha {
		undecided = tooFewRuns
		if blocking == "schools" {
			undecided = tooFewSchools
		}
	}
	if significant {
		t.Notes = append(t.Notes,
			fmt.Sprintf("p is from Conover's test against the best, with Holm's correction; α = %v.", alpha))
	} else {
		t.Headings["p"] = ""
		t.Notes = append(t.Notes,
			fmt.Sprintf("Friedman's test is not significant at α = %v, so no pair is tested.", alpha))
	}
	t.Notes = append(t.Notes, fmt.Sprintf("Nemenyi's critical difference is %.2f.", result.CriticalDifference(alpha)))
	if significant && slices.Contains(raw, 0) {
		t.Notes = append(t.Notes, "The ranks hardly vary between blocks, "+
			"which is beyond the approximation of Conover's test: its p is too small.")
	}
	for i, algorithm := range result.algorithms {
		rank := table.Float(result.MeanRanks[i], 2)
		p := table.Cell{}
		verdict := undecided
		rank.Best = result.MeanRanks[i] == lowest
		if rank.Best {
			verdict = bestRank
		} else if significant {
			p = table.PValue(adjusted[i])
			if adjusted[i] < alpha {
				verdict = worse
			}
		}
		t.Rows = append(t.Rows, []table.Cell{
			table.Text(algorithm), rank, table.PValue(result.P), p, table.Text(string(verdict)),
		})
	}
	slices.SortStableFunc(t.Rows, func(a, b []table.Cell) int { return cmp.Compare(a[1].Float(), b[1].Float()) })
	return t, nil
}
