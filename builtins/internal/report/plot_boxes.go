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
	g := r.grid()
	f := &chart.Figure{Notes: []string{r.boxesNote()}}
	for _, school := range g.schools {
		boxes := each(g.on(school), func(group runs) chart.Box { return group.box(group.algorithm(), m) })
		plot := chart.Boxes{Axis: chart.Axis{Label: m.label, Scale: scale}, Boxes: boxes}
		f.Panels = append(f.Panels, chart.Panel{Title: school, Plot: plot})
	}
	return f, nil
}

func (r Results) boxesNote() string {
	note := "Boxes span the quartiles and mark the median. Each dot is a run."
	if r.anyInfeasible() {
		note += " Hollow dots are infeasible."
	}
	return note
}

func (rs runs) box(name string, m Metric) chart.Box {
	s := m.sampleOf(rs)
	m = m.drawn()
	box := chart.Box{Name: name, Median: median(s, m)}
	box.Low, box.High = s.quartiles(m)
	for _, end := range s {
		box.Dots = append(box.Dots, chart.Dot{Value: m.read(end), Hollow: end.Hard > 0})
	}
	if n := s.infeasible(); n > 0 {
		box.Name += fmt.Sprintf(" (%d/%d infeasible)", n, len(s))
	}
	return box
}
