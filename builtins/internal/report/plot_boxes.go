package report

import (
	"fmt"

	"pstt-script/builtins/internal/chart"
)

// Boxes draws how the runs ended, in a panel for each school.
func (r Results) Boxes(m Metric, scale chart.Scale) (*chart.Figure, error) {
	if len(r.Records) == 0 {
		return nil, errNoRuns
	}
	note := "Boxes span the quartiles and mark the median. Each dot is a run."
	if r.anyInfeasible() {
		note += " Hollow dots are infeasible."
	}
	g := r.grid()
	f := &chart.Figure{Notes: []string{note}}
	m = m.drawn()
	for _, school := range g.schools {
		boxes := each(g.on(school), func(group runs) chart.Box {
			s := m.sorted(group.ends())
			box := chart.Box{Name: group.algorithm(), Median: median(s, m)}
			box.Low, box.High = s.quartiles(m)
			for _, end := range s {
				box.Dots = append(box.Dots, chart.Dot{Value: m.Of(end), Hollow: end.Hard > 0})
			}
			if n := s.infeasible(); n > 0 {
				box.Name += fmt.Sprintf(" (%d/%d infeasible)", n, len(s))
			}
			return box
		})
		plot := chart.Boxes{Axis: chart.Axis{Label: m.label, Scale: scale}, Boxes: boxes}
		f.Panels = append(f.Panels, chart.Panel{Title: school, Plot: plot})
	}
	return f, nil
}
