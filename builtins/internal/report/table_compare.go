package report

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

// Compare tests each algorithm on each school against the baseline, or against every earlier one if
// that is nil. The test is "mann-whitney" or "wilcoxon".
func (r Results) Compare(baseline *string, by Criterion, test string, alpha float64) (*table.Table, error) {
	g := r.grid()
	if err := CheckName("test", test, "mann-whitney", "wilcoxon"); err != nil {
		return nil, err
	}
	if err := g.checkRivals(); err != nil {
		return nil, err
	}
	if baseline != nil {
		if err := CheckName("algorithm", *baseline, g.algorithms...); err != nil {
			return nil, err
		}
	}
	fight, title := unpaired, "Mann-Whitney tests"
	if test == "wilcoxon" {
		fight, title = paired, "Wilcoxon signed-rank tests"
	}
	t := &table.Table{
		Title: title + " of " + by.Subject,
		Columns: []string{
			"school", "algorithm", "baseline", "runs", "baseline_runs", "raw_p", "p", "a12", "magnitude", "verdict",
		},
		Notes: []string{
			fmt.Sprintf("p is two-sided, with Holm's correction for each school; α = %v.", alpha),
			"a12 is the chance that a run of the algorithm beats one of the baseline, with a tie counting half: " +
				"stats.a12(baseline, algorithm). Above 0.5 favours the algorithm.",
		},
	}
	for _, school := range g.schools {
		pairs := rivals(g.on(school), baseline)
		duels := each(pairs, func(pair rivalry) duel { return fight(pair.challenger, pair.baseline, by) })
		judged := verdicts(duels, stats.Holm, alpha)
		adjusted := stats.Holm(each(duels, func(d duel) float64 { return d.P }))
		for i, d := range duels {
			t.Rows = append(t.Rows, []table.Cell{
				table.Text(school),
				table.Text(pairs[i].challenger.algorithm()),
				table.Text(pairs[i].baseline.algorithm()),
				count(d.runs),
				count(d.otherRuns),
				table.PValue(d.P),
				table.PValue(adjusted[i]),
				optional(d.a12, 2),
				table.Text(magnitude(d.a12)),
				table.Text(string(judged[i])),
			})
		}
	}
	if len(t.Rows) == 0 {
		return nil, errors.New("no school has runs of two algorithms to compare")
	}
	if by.note != "" {
		t.Notes = append(t.Notes, by.note)
	}
	t.Headings = spaced(t.Columns)
	moveConstantsToNote(t)
	return t, nil
}

// moveConstantsToNote shortens a comparison by the columns that say the same in every row.
func moveConstantsToNote(t *table.Table) {
	var constants []string
	for _, column := range []struct{ name, label string }{
		{"baseline", "Baseline"},
		{"runs", "Runs of each algorithm"},
		{"baseline_runs", "Runs of the baseline"},
	} {
		value, hidden := hideIfConstant(t, column.name)
		if hidden {
			constants = append(constants, column.label+": "+value+".")
		}
	}
	if constants != nil {
		t.Notes = slices.Insert(t.Notes, 0, strings.Join(constants, " "))
	}
}

// A rivalry is two algorithms' runs on one school.
type rivalry struct{ challenger, baseline runs }

// rivals sets each group against the baseline, or against every earlier group if that is nil.
func rivals(groups []runs, baseline *string) (pairs []rivalry) {
	for i, base := range groups {
		for j, group := range groups {
			wanted := j > i
			if baseline != nil {
				wanted = j != i && base.algorithm() == *baseline
			}
			if wanted {
				pairs = append(pairs, rivalry{challenger: group, baseline: base})
			}
		}
	}
	return pairs
}

// magnitude names the size of an A12 by Vargha and Delaney's thresholds.
func magnitude(a12 float64) string {
	size := 0.5 + math.Abs(a12-0.5) + 1e-12
	switch {
	case math.IsNaN(size):
		return ""
	case size >= 0.71:
		return "large"
	case size >= 0.64:
		return "medium"
	case size >= 0.56:
		return "small"
	default:
		return "negligible"
	}
}
