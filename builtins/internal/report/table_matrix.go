package report

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

const worseMark = "*"

// Matrix has a row for each algorithm and a column for each school. If any run is infeasible, the
// hard cost stands beside each cost that would hide it, though people see it only where it is not all zero.
func (r Results) Matrix(m Metric, statisticName string, alpha float64) (*table.Table, error) {
	of, err := parseStatistic(statisticName)
	if err != nil {
		return nil, err
	}
	g := r.grid()
	withHard := m.hidesHard() && !m.paired && r.anyInfeasible()
	title := capitalised(statisticName) + " " + m.heading()
	by := ByCost
	if m.recorded != nil {
		title = capitalised(statisticName) + " of " + m.heading()
		by = m.Criterion()
	}
	t := &table.Table{
		Title:    title,
		Columns:  []string{"algorithm"},
		Rows:     each(g.algorithms, func(name string) []table.Cell { return []table.Cell{table.Text(name)} }),
		Headings: map[string]string{},
		BestNote: "the best on a school: " + m.order(),
		MarkNotes: map[string]string{
			infeasibleMark: infeasibleNote,
			worseMark: fmt.Sprintf("is significantly worse than the best "+
				"(Mann-Whitney, corrected for the pairs on a school, α = %v)", alpha),
		},
	}
	var untestable []string
	for _, school := range g.schools {
		column := len(t.Columns)
		t.Columns = append(t.Columns, school)
		if withHard {
			t.Columns = append(t.Columns, school+"_hard")
			t.Headings[school+"_hard"] = ""
		}
		for i, row := range t.Rows {
			t.Rows[i] = append(row, make([]table.Cell, len(t.Columns)-column)...)
		}
		groups := g.on(school)
		samples := each(groups, m.sampleOf)
		leading := leaders(samples, of, m)
		beaten, tooFew := beatenBy(groups, leading, by, alpha)
		if tooFew {
			untestable = append(untestable, school)
		}
		for i, group := range groups {
			cells := t.Rows[slices.Index(g.algorithms, group.algorithm())][column:]
			cells[0] = samples[i].cell(of, m, statisticName == "best")
			cells[0].Best = leading[i]
			if beaten[i] {
				cells[0].Mark += worseMark
			}
			if withHard {
				cells[1] = samples[i].cell(of, hard, statisticName == "best")
				if of(samples[i], hard) > 0 {
					t.Headings[school+"_hard"] = school + " hard"
				}
			}
		}
	}
	if untestable != nil {
		t.Notes = append(t.Notes, fmt.Sprintf("Too few runs on %s for any difference to be significant at α = %v.",
			strings.Join(untestable, ", "), alpha))
	}
	t.Notes = append(t.Notes, r.Notes...)
	return t, nil
}

// beatenBy says which groups are significantly worse than the first that leads, and whether none could have been.
func beatenBy(groups []runs, leading []bool, by Criterion, alpha float64) (beaten []bool, tooFew bool) {
	beaten = make([]bool, len(groups))
	leader := slices.Index(leading, true)
	if leader < 0 {
		return beaten, false
	}
	var others []int
	var duels []duel
	for i, group := range groups {
		if i != leader {
			others = append(others, i)
			duels = append(duels, unpaired(group, groups[leader], by))
		}
	}
	tooFew = true
	for i, judged := range verdicts(duels, stats.AgainstBest, alpha) {
		beaten[others[i]] = judged == worse && !leading[others[i]]
		tooFew = tooFew && judged == tooFewRuns
	}
	return beaten, tooFew
}
