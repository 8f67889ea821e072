package report

import (
	"errors"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
)

var errNoClimbers = errors.New("no run used a climber")

// SuccessRates draws a bar for each climber, in a panel for each algorithm. The schools are added up,
// since a panel for each would fill several pages.
func (r Results) SuccessRates() (*chart.Figure, error) {
	g := r.grid()
	f := &chart.Figure{}
	anyMoves := false
	for _, algorithm := range g.algorithms {
		totals, err := slices.Concat(g.of(algorithm)...).climbers()
		if err != nil {
			return nil, err
		}
		if len(totals) > 0 {
			plot := chart.Bars{Axis: chart.Axis{Label: "success rate (%)"}}
			for _, c := range totals {
				plot.Bars = append(plot.Bars, chart.Bar{Name: c.Name, Value: 100 * rate(c)})
			}
			f.Panels = append(f.Panels, chart.Panel{Title: algorithm, Plot: plot})
		}
		anyMoves = anyMoves || slices.ContainsFunc(totals, countsMoves)
	}
	if len(f.Panels) == 0 {
		return nil, errNoClimbers
	}
	schools := strings.Join(g.schools, ", ")
	f.Notes = []string{"The share of a climber's attempts that lowered the penalty, over all runs on " + schools + "."}
	if anyMoves {
		f.Notes = append(f.Notes, movesNote)
	}
	chart.ShareScale(f.Panels)
	return f, nil
}
