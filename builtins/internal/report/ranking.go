package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

// A ranking is Friedman's test of all algorithms.
type ranking struct {
	stats.Ranking
	algorithms []string
	notes      []string
	// leastP is what P would be if all blocks agreed.
	leastP float64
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
	agreed := make([]float64, len(g.algorithms))
	for i := range agreed {
		agreed[i] = float64(i)
	}
	result.leastP = stats.Friedman(slices.Repeat([][]float64{agreed}, len(blocks))).P
	p := table.PValue(result.P).String()
	if bound, isBound := strings.CutPrefix(p, "<"); isBound {
		p = "p < " + bound
	} else {
		p = "p = " + p
	}
	unit := map[string]string{"runs": "paired run", "schools": "school"}[blocking]
	result.notes = []string{fmt.Sprintf("Friedman's test on %s: χ² = %.2f, %s.", plural(len(blocks), unit), result.Statistic, p)}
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
	significant, undecided := result.P < alpha, noDifference
	if result.leastP >= alpha {
		undecided = "too few " + blocking
	}
	if significant {
		t.Notes = append(t.Notes, fmt.Sprintf("p is from Conover's test against the best, with Holm's correction; α = %v.", alpha))
	} else {
		t.Headings["p"] = ""
		t.Notes = append(t.Notes, fmt.Sprintf("Friedman's test is not significant at α = %v, so no pair is tested.", alpha))
	}
	t.Notes = append(t.Notes, fmt.Sprintf("Nemenyi's critical difference is %.2f.", result.CriticalDifference(alpha)))
	if significant && slices.Contains(raw, 0) {
		t.Notes = append(t.Notes, "The ranks hardly vary between blocks, which is beyond the approximation of Conover's test: its p is too small.")
	}
	for i, algorithm := range result.algorithms {
		rank, p, verdict := table.Float(result.MeanRanks[i], 2), table.Cell{}, undecided
		if rank.Best = result.MeanRanks[i] == lowest; rank.Best {
			verdict = "best rank"
		} else if significant {
			if p = table.PValue(adjusted[i]); adjusted[i] < alpha {
				verdict = worse
			}
		}
		t.Rows = append(t.Rows, []table.Cell{table.Text(algorithm), rank, table.PValue(result.P), p, table.Text(verdict)})
	}
	slices.SortStableFunc(t.Rows, func(a, b []table.Cell) int { return cmp.Compare(a[1].Float(), b[1].Float()) })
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
