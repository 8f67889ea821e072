package report

import (
	"slices"
	"strings"

	"pstt-script/core"
	"pstt-script/core/table"
)

// climbers adds up the counts of the runs.
func (rs runs) climbers() ([]core.ClimberCount, error) {
	var totals []core.ClimberCount
	for _, record := range rs {
		details, err := DetailsOf(record)
		if err != nil {
			return nil, err
		}
		for _, c := range details.Climbers {
			i := slices.IndexFunc(totals, func(total core.ClimberCount) bool { return total.Name == c.Name })
			if i < 0 {
				i = len(totals)
				totals = append(totals, core.ClimberCount{Name: c.Name})
			}
			totals[i].Attempts += c.Attempts
			totals[i].Successes += c.Successes
		}
	}
	totals = slices.DeleteFunc(totals, func(c core.ClimberCount) bool { return c.Attempts == 0 })
	// Runs meet their climbers in any order, and panels are easier to compare in one.
	slices.SortFunc(totals, func(a, b core.ClimberCount) int { return strings.Compare(a.Name, b.Name) })
	return totals, nil
}

func rate(c core.ClimberCount) float64 { return float64(c.Successes) / float64(c.Attempts) }

const movesNote = "Rows that end in “moves” count single moves of a search's neighbourhood, " +
	"and the others applications of a climber."

// countsMoves reports whether a count is that of a neighbourhood. A store keeps only the name, so the
// name has to tell.
func countsMoves(c core.ClimberCount) bool { return strings.HasSuffix(c.Name, " moves") }

// Climbers has a row for each school, algorithm and climber.
func (r Results) Climbers() (*table.Table, error) {
	t := &table.Table{
		Title: "Climbers", Columns: []string{"school", "algorithm", "climber", "attempts", "successes", "rate"},
		Notes: []string{"Counts are sums over the runs. A success lowers the penalty."},
	}
	g := r.grid()
	anyMoves := false
	for _, school := range g.schools {
		for _, group := range g.on(school) {
			totals, err := group.climbers()
			if err != nil {
				return nil, err
			}
			for _, c := range totals {
				t.Rows = append(t.Rows, []table.Cell{
					table.Text(school), table.Text(group.algorithm()), table.Text(c.Name),
					table.Int(c.Attempts), table.Int(c.Successes), table.Float(rate(c), 4),
				})
			}
			anyMoves = anyMoves || slices.ContainsFunc(totals, countsMoves)
		}
	}
	if anyMoves {
		t.Notes = append(t.Notes, movesNote)
	}
	return t, nil
}
