package report

import (
	"fmt"
	"math"
	"slices"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
	"pstt-script/core/table"
)

// Summary has a row for each school and algorithm. It gives the time to feasibility by the clock.
func (r Results) Summary(m, clock Metric) *table.Table {
	t := &table.Table{
		Title: "Summary of " + m.heading(),
		Columns: []string{
			"school", "algorithm", "runs", "feasible", "hard", "best", "mean", "median", "sd", "ci95",
			"evaluations", clock.Name + toFeasible,
		},
		BestNote:  "the best mean on a school: " + m.order(),
		MarkNotes: map[string]string{infeasibleMark: infeasibleNote},
	}

	g := r.grid()
	anyKnown := false
	for _, school := range g.schools {
		known, isKnown := r.bestKnown(school)
		anyKnown = anyKnown || isKnown
		groups := g.on(school)
		samples := each(groups, m.sampleOf)
		leading := leaders(samples, mean, m)
		for i, group := range groups {
			row := summaryRow(group, samples[i], m, clock, leading[i])
			if isKnown {
				row = append(row, gapCells(samples[i], known)...)
			}
			t.Rows = append(t.Rows, row)
		}
	}
	if anyKnown {
		t.Columns = append(t.Columns, "known", "gap")
	}
	t.Headings = spaced(t.Columns)
	if n, hidden := hideIfConstant(t, "runs"); hidden {
		t.Notes = append(t.Notes, "Runs in each row: "+n+".")
	}
	means := "hard and evaluations are means"
	if m.paired || !r.anyInfeasible() {
		t.Headings["hard"] = ""
		means = "evaluations is a mean"
	}
	t.Notes = append(t.Notes,
		fmt.Sprintf("%s, %s to feasible is a median, and mean ± ci95 is the 95%% interval.", means, clock.label))
	if m.paired {
		t.Notes = append(t.Notes, "sd and ci95 are those of the soft cost.")
	}
	if anyKnown {
		t.Notes = append(t.Notes, "known is the best known soft cost, and gap is how far the best run is above it.")
	}
	if m.hidesHard() && !m.paired && r.anyInfeasible() {
		t.Notes = append(t.Notes, "best and median order the runs by "+costOrder+", so best may look worse than mean.")
	}
	t.Notes = append(t.Notes, r.Notes...)
	return t
}

func summaryRow(group runs, s sample, m, clock Metric, leads bool) []table.Cell {
	meanCell := s.cell(mean, m, false)
	meanCell.Best = leads
	values := each(s, m.read)
	low, high := stats.MeanInterval(values, 0.95)
	waits := each(group, func(r *core.Record) float64 {
		if r.Feasible == nil {
			return math.Inf(1)
		}
		return clock.Of(*r.Feasible)
	})
	waitDigits := 3
	if clock.whole {
		waitDigits = 0
	}
	return []table.Cell{
		table.Text(group.school()), table.Text(group.algorithm()), count(len(s)),
		table.Float(float64(len(s)-s.infeasible())/float64(len(s)), 2), table.Float(mean(s, hard), hard.digits()),
		s.cell(best, m, true), meanCell, s.cell(median, m, false),
		optional(stats.Deviation(values), m.digits()), optional((high-low)/2, m.digits()),
		table.Float(mean(s, evaluations), 0), optional(stats.Median(waits), waitDigits),
	}
}

// gapCells leaves the gap empty if the hard costs differ, since the soft ones do not compare then.
func gapCells(s sample, known core.Cost) []table.Cell {
	cells := []table.Cell{table.Int(known.Soft), {}}
	if known.Hard > 0 {
		cells[0].Mark = fmt.Sprintf(" (hard %d)", known.Hard)
	}
	found := slices.MinFunc(s, func(a, b reading) int { return compareCosts(a.Cost, b.Cost) })
	if found.Hard == known.Hard {
		cells[1] = table.Int(found.Soft - known.Soft)
	}
	return cells
}
