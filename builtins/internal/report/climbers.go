package report

import (
	"errors"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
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
				i, totals = len(totals), append(totals, core.ClimberCount{Name: c.Name})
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

// Climbers has a row for each school, algorithm and climber.
func (r Results) Climbers() (*table.Table, error) {
	t := &table.Table{
		Title: "Climbers", Columns: []string{"school", "algorithm", "climber", "attempts", "successes", "rate"},
		Notes: []string{"Counts are sums over the runs. A success lowers the penalty."},
	}
	g := r.grid()
	for _, school := range g.schools {
		for _, group := range g.on(school) {
			totals, err := group.climbers()
			if err != nil {
				return nil, err
			}
			for _, c := range totals {
				t.Rows = append(t.Rows, []table.Cell{
					table.Text(school), table.Text(group.algorithm()), table.Text(c.Name),
					table.Int(c.Attempts), table.Int(c.Successes), table.Float(rate(c), -1),
				})
			}
		}
	}
	return t, nil
}

var errNoClimbers = errors.New("no run used a climber")

// SuccessRates draws a bar for each climber, in a panel for each school and algorithm.
func (r Results) SuccessRates() (*chart.Figure, error) {
	t, err := r.Climbers()
	if err != nil {
		return nil, err
	}
	return successRates(t)
}

func successRates(climbers *table.Table) (*chart.Figure, error) {
	if len(climbers.Rows) == 0 {
		return nil, errNoClimbers
	}
	f := &chart.Figure{Notes: []string{"The share of a climber's attempts, over all runs, that lowered the penalty."}}
	bars := chart.Bars{Axis: chart.Axis{Label: "success rate (%)"}}
	title := func(row []table.Cell) string { return row[1].String() + " on " + row[0].String() }
	for i, row := range climbers.Rows {
		bars.Bars = append(bars.Bars, chart.Bar{Name: row[2].String(), Value: 100 * row[5].Float()})
		if i+1 == len(climbers.Rows) || title(climbers.Rows[i+1]) != title(row) {
			f.Panels, bars.Bars = append(f.Panels, chart.Panel{Title: title(row), Plot: bars}), nil
		}
	}
	chart.ShareScale(f.Panels)
	return f, nil
}
