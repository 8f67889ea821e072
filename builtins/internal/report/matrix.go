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
// hard cost stands beside each cost that would hide it.
func (r Results) Matrix(m Metric, statisticName string, alpha float64) (*table.Table, error) {
	of, err := parseStatistic(statisticName)
	if err != nil {
		return nil, err
	}
	g, withHard := r.grid(), m.hidesHard() && r.anyInfeasible()
	t := &table.Table{
		Title:   capitalised(statisticName) + " " + m.label,
		Columns: []string{"algorithm"},
		Rows:    each(g.algorithms, func(name string) []table.Cell { return []table.Cell{table.Text(name)} }),
	}
	for _, school := range g.schools {
		column := len(t.Columns)
		if t.Columns = append(t.Columns, school); withHard {
			t.Columns = append(t.Columns, school+" hard")
		}
		for i, row := range t.Rows {
			t.Rows[i] = append(row, make([]table.Cell, len(t.Columns)-column)...)
		}
		groups := g.on(school)
		samples := each(groups, func(group runs) sample { return m.sorted(group.ends()) })
		leading := leaders(samples, of, m)
		beaten := beatenBy(groups, leading, alpha)
		for i, group := range groups {
			cells := t.Rows[slices.Index(g.algorithms, group.algorithm())][column:]
			cells[0] = samples[i].cell(of, m, statisticName == "best")
			if cells[0].Best = leading[i]; beaten[i] {
				cells[0].Mark += worseMark
			}
			if withHard {
				cells[1] = samples[i].cell(of, hard, statisticName == "best")
			}
		}
	}
	if m.isCost && len(g.algorithms) > 1 {
		t.Notes = append(t.Notes, fmt.Sprintf("%s is worse than the best by hard cost, then soft (Mann-Whitney, Holm's correction for each school, α = %v).", worseMark, alpha))
	}
	if withHard {
		t.Notes = append(t.Notes, infeasibleNote)
	}
	t.Notes = append(t.Notes, r.Notes...)
	return t, nil
}

// beatenBy says which groups are significantly worse than the first that leads.
func beatenBy(groups []runs, leading []bool, alpha float64) []bool {
	beaten, leader := make([]bool, len(groups)), slices.Index(leading, true)
	if leader < 0 {
		return beaten
	}
	var others []int
	var tests []stats.Test
	for i, group := range groups {
		if i != leader {
			others, tests = append(others, i), append(tests, unpaired(group, groups[leader]).Test)
		}
	}
	for i, p := range stats.Holm(each(tests, func(t stats.Test) float64 { return t.P })) {
		beaten[others[i]] = p < alpha && tests[i].Direction > 0 && !leading[others[i]]
	}
	return beaten
}

func capitalised(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
