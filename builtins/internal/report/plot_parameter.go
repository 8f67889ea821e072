package report

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
)

// A Sweep says what to draw against which parameter.
type Sweep struct {
	// Parameter may be empty if only one varies.
	Parameter      string
	XScale, YScale chart.Scale
	Average
}

// A setting is the runs of one algorithm on one school, with its value of the parameter.
type setting struct {
	runs  runs
	value core.Parameter
	// others has its values of the other parameters that vary.
	others string
}

// AgainstParameter draws how the runs ended against a parameter of their algorithms, in a panel for each school.
// Numbers give lines, and other values boxes. The runs of two algorithms are never pooled.
func (r Results) AgainstParameter(o Sweep, m Metric) (*chart.Figure, error) {
	of, err := o.parse()
	if err != nil {
		return nil, err
	}
	name, err := r.sweptParameter(o.Parameter)
	if err != nil {
		return nil, err
	}
	swept, lacking := r.having(name)
	panels := swept.settings(name)
	f := &chart.Figure{}
	isNumeric := !slices.ContainsFunc(slices.Concat(panels...), func(s setting) bool {
		_, isNumber := s.value.Number()
		return !isNumber
	})
	joined := !slices.ContainsFunc(panels, func(settings []setting) bool { return !formLines(settings) })
	for _, settings := range panels {
		y := chart.Axis{Label: m.label, Scale: o.YScale}
		var plot chart.Plot
		if isNumeric {
			x := chart.Axis{Label: name, Scale: o.XScale}
			plot = chart.Lines{X: x, Y: y, Series: sweepSeries(settings, m, of, o.Band, joined)}
		} else {
			plot = chart.Boxes{Axis: y, Boxes: sweepBoxes(settings, m)}
		}
		f.Panels = append(f.Panels, chart.Panel{Title: settings[0].runs.school(), Plot: plot})
	}
	f.Notes = []string{swept.boxesNote()}
	if isNumeric {
		f.Notes = []string{o.sweepNote(joined, swept.anyInfeasible())}
	}
	if lacking != nil {
		f.Notes = append(f.Notes, fmt.Sprintf("Left out, as they have no %s: %s.", name, strings.Join(lacking, ", ")))
	}
	return f, nil
}

// UsualSweepMetric is the soft cost, unless that would hide how far from feasible some runs are.
func (r Results) UsualSweepMetric() Metric {
	if r.anyInfeasible() {
		return penalty
	}
	return soft
}

// sweptParameter checks the name of a parameter, or without one finds the only one that varies.
func (r Results) sweptParameter(name string) (string, error) {
	if len(r.Records) == 0 {
		return "", errNoRuns
	}
	p := r.Parameters()
	if name != "" {
		return name, p.check(name)
	}
	varying := slices.DeleteFunc(slices.Clone(p.Names), func(name string) bool { return !p.varies(name) })
	switch len(varying) {
	case 0:
		return "", errors.New("the algorithms differ in no parameter; grid makes some that do")
	case 1:
		return varying[0], nil
	default:
		return "", fmt.Errorf("the algorithms differ in %s; choose one with x", strings.Join(varying, ", "))
	}
}

// having returns the runs that have a parameter, and the names of the algorithms that lack it.
func (r Results) having(name string) (with Results, lacking []string) {
	p := r.Parameters()
	var without Results
	for _, record := range r.Records {
		if _, has := p.Of(&record, name); has {
			with.Records = append(with.Records, record)
		} else {
			without.Records = append(without.Records, record)
		}
	}
	return with, without.Algorithms()
}

// settings lists those of each school.
func (r Results) settings(name string) [][]setting {
	p := r.Parameters()
	varying := slices.DeleteFunc(slices.Clone(p.Names), func(other string) bool {
		return other == name || !p.varies(other)
	})
	g := r.grid()
	return each(g.schools, func(school string) []setting {
		return each(g.on(school), func(group runs) setting {
			var others []string
			for _, other := range varying {
				if parameter, has := p.Of(group[0], other); has {
					others = append(others, other+"="+parameter.Text())
				}
			}
			value, _ := p.Of(group[0], name)
			return setting{runs: group, value: value, others: strings.Join(others, ", ")}
		})
	})
}

// formLines reports whether the settings lie on a few lines, along each of which only the parameter changes.
func formLines(settings []setting) bool {
	const mostLines = 12
	lines := map[string]bool{}
	for _, s := range settings {
		lines[s.others] = true
	}
	return toldApart(settings) && len(lines) <= mostLines && (len(lines) < len(settings) || len(lines) == 1)
}

// toldApart reports whether no two settings have all their parameters in common.
func toldApart(settings []setting) bool {
	seen := map[[2]string]bool{}
	for _, s := range settings {
		seen[[2]string{s.value.Text(), s.others}] = true
	}
	return len(seen) == len(settings)
}

// sweepSeries returns a line for each combination of the other parameters, or else one series of loose points.
func sweepSeries(settings []setting, m Metric, of statistic, band, joined bool) (series []chart.Series) {
	for _, s := range settings {
		name := ""
		if joined {
			name = s.others
		}
		i := slices.IndexFunc(series, func(line chart.Series) bool { return line.Name == name })
		if i < 0 {
			i = len(series)
			series = append(series, chart.Series{Name: name, Banded: band, Measured: true, Loose: !joined})
		}
		x, _ := s.value.Number()
		series[i].Points = append(series[i].Points, m.sampleOf(s.runs).point(x, m, of))
	}
	for _, line := range series {
		slices.SortStableFunc(line.Points, func(a, b chart.Point) int { return cmp.Compare(a.X, b.X) })
	}
	return series
}

// sweepBoxes returns a box for each setting, with those of one value side by side.
func sweepBoxes(settings []setting, m Metric) []chart.Box {
	apart := toldApart(settings)
	first := func(s setting) int {
		return slices.IndexFunc(settings, func(other setting) bool { return other.value.Text() == s.value.Text() })
	}
	ordered := slices.SortedStableFunc(slices.Values(settings), func(a, b setting) int { return first(a) - first(b) })
	return each(ordered, func(s setting) chart.Box {
		name := s.value.Name + "=" + s.value.Text()
		switch {
		case !apart:
			name += ", " + s.runs.algorithm()
		case s.others != "":
			name += ", " + s.others
		}
		return s.runs.box(name, m)
	})
}

func (o Sweep) sweepNote(joined, anyInfeasible bool) string {
	note := capitalised(o.Statistic) + " over the runs"
	switch {
	case o.Band && joined:
		note += ", in a band between the quartiles"
	case o.Band:
		note += ", on a bar between the quartiles"
	}
	note += "."
	if !joined {
		note += " Each marker is an algorithm, and they differ in more than this parameter."
	}
	switch {
	case anyInfeasible && o.Statistic == "median":
		note += " Markers are hollow where the median run is infeasible."
	case anyInfeasible:
		note += " Markers are hollow where any run is infeasible."
	}
	return note
}
