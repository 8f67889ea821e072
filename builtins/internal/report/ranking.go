package report

import (
	"fmt"
	"slices"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

// A ranking is Friedman's test of all algorithms.
type ranking struct {
	stats.Ranking
	algorithms []string
	notes      []string
}

// rank takes its blocks from the paired "runs", or from the mean costs on the "schools".
func (r Results) rank(blocking string) (ranking, error) {
	g := r.grid()
	if err := CheckName("kind of blocks", blocking, "runs", "schools"); err != nil {
		return ranking{}, err
	}
	if err := g.checkRivals(); err != nil {
		return ranking{}, err
	}
	var blocks [][]float64
	unused := len(r.Records)
	for _, school := range g.schools {
		switch groups := g.on(school); {
		case len(groups) < len(g.algorithms):
		case blocking == "schools":
			blocks = append(blocks, places(each(groups, func(group runs) standing { return sample(group.ends()).standing(mean) })))
			unused -= len(slices.Concat(groups...))
		default:
			for _, block := range pairUp(groups) {
				blocks, unused = append(blocks, places(each(block, standingOf))), unused-len(block)
			}
		}
	}
	if len(blocks) == 0 {
		return ranking{}, fmt.Errorf("the algorithms have no %s in common to be ranked on", blocking)
	}
	result := ranking{Ranking: stats.Friedman(blocks), algorithms: g.algorithms}
	unit := map[string]string{"runs": "paired run", "schools": "school"}[blocking]
	result.notes = []string{fmt.Sprintf("Friedman's test on %s: χ² = %.2f, p = %.3g.", plural(len(blocks), unit), result.Statistic, result.P)}
	if unused > 0 {
		result.notes = append(result.notes, fmt.Sprintf("Left out, as not every algorithm has them: %s.", plural(unused, "run")))
	}
	return result, nil
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Ranking has each algorithm's mean rank, and its post-hoc test against the best.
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
		Title: "Ranking by hard cost, then soft", Columns: []string{"algorithm", "rank", "friedman p", "p", "verdict"},
		Notes: append(result.notes,
			fmt.Sprintf("p is from Conover's test against the best, with Holm's correction; α = %v.", alpha),
			fmt.Sprintf("Nemenyi's critical difference is %.2f.", result.CriticalDifference(alpha))),
	}
	if slices.Contains(raw, 0) {
		t.Notes = append(t.Notes, "A p of 0 says that the ranks hardly vary between blocks, which is beyond the test's approximation.")
	}
	for i, algorithm := range result.algorithms {
		rank, p, verdict := table.Float(result.MeanRanks[i], 2), table.Float(adjusted[i], -1), noDifference
		if rank.Best = result.MeanRanks[i] == lowest; rank.Best {
			p, verdict = table.Cell{}, "best rank"
		} else if result.P < alpha && adjusted[i] < alpha {
			verdict = "worse"
		}
		t.Rows = append(t.Rows, []table.Cell{table.Text(algorithm), rank, table.Float(result.P, -1), p, table.Text(verdict)})
	}
	return t, nil
}

// CriticalDifference draws the mean ranks, and joins those that Nemenyi's test cannot tell apart.
func (r Results) CriticalDifference(blocking string, alpha float64) (*chart.Figure, error) {
	result, err := r.rank(blocking)
	if err != nil {
		return nil, err
	}
	ranks := chart.Ranks{Names: result.algorithms, MeanRanks: result.MeanRanks, Critical: result.CriticalDifference(alpha)}
	note := fmt.Sprintf("Mean ranks by hard cost, then soft. A bar joins algorithms that Nemenyi's test cannot tell apart at α = %v.", alpha)
	return &chart.Figure{Panels: []chart.Panel{{Plot: ranks}}, Notes: append([]string{note}, result.notes...)}, nil
}
