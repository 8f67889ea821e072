package report

import (
	"fmt"
	"math"
	"slices"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
)

// Curves says how to lay out a figure of lines against a clock.
type Curves struct {
	X              Metric
	XScale, YScale chart.Scale
	// XLimits say which part of the clock is shown.
	XLimits chart.Limits
	// BySchool draws a line for each school in a panel for each algorithm, and not the reverse.
	BySchool bool
}

// A line is the runs behind a series.
type line struct {
	name string
	runs runs
}

// curves makes a figure whose panels are filled by draw.
func (r Results) curves(o Curves, y chart.Axis, draw func([]line) ([]chart.Series, error)) (*chart.Figure, error) {
	return r.panels(o, func(title string, lines []line) ([]chart.Panel, error) {
		series, err := draw(lines)
		return []chart.Panel{{Title: title, Plot: o.plot(y, series)}}, err
	})
}

func (o Curves) plot(y chart.Axis, series []chart.Series) chart.Lines {
	y.Scale = o.YScale
	return chart.Lines{X: chart.Axis{Label: o.X.label, Scale: o.XScale, Limits: o.XLimits}, Y: y, Series: series}
}

// panels makes a figure of what draw returns for each school, or for each algorithm.
func (r Results) panels(o Curves, draw func(title string, lines []line) ([]chart.Panel, error)) (*chart.Figure, error) {
	if len(r.Records) == 0 {
		return nil, errNoRuns
	}
	if o.X.is(generations) && !r.HasGenerations() {
		return nil, fmt.Errorf("no run counted generations, so plot against %s", evaluations.Name)
	}
	if err := r.CheckKnown(o.X); err != nil {
		return nil, err
	}
	g := r.grid()
	f := &chart.Figure{}
	titles := g.schools
	groupsOf := g.on
	nameOf := runs.algorithm
	if o.BySchool {
		titles = g.algorithms
		groupsOf = g.of
		nameOf = runs.school
	}
	for _, title := range titles {
		panels, err := draw(title, each(groupsOf(title), func(group runs) line { return line{nameOf(group), group} }))
		if err != nil {
			return nil, err
		}
		f.Panels = append(f.Panels, panels...)
	}
	return f, nil
}

func (rs runs) longest(x Metric) float64 { return slices.Max(each(rs.ends(), x.Of)) }

// stations returns the times at which runs are looked at, up to the end of the longest.
func (rs runs) stations(o Curves) []float64 { return o.stations(rs.longest(o.X)) }

// mostStations is about the most points that a line has.
const mostStations = 200

func (o Curves) stations(end float64) []float64 {
	start := 1.0
	if !o.X.whole || o.X.is(effort) {
		start = end / 1e4
	}
	stations := []float64{0, end}
	for i := 0.0; i < mostStations && end > 0; i++ {
		at := end * i / mostStations
		if o.XScale != chart.Linear {
			at = start * math.Pow(end/start, i/mostStations)
		}
		if o.X.whole {
			at = math.Round(at)
		}
		stations = append(stations, at)
	}
	slices.Sort(stations)
	return slices.Compact(stations)
}

// history is a run's trace with its end.
func history(record *core.Record) ([]core.Moment, error) {
	details, err := DetailsOf(record)
	if err != nil {
		return nil, err
	}
	return slices.Concat(details.Trace, []core.Moment{record.End}), nil
}
