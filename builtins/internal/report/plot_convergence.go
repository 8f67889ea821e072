package report

import (
	"cmp"
	"math"
	"slices"

	"pstt-script/builtins/internal/chart"
)

// Convergence draws the best cost so far against a clock: the "median" or the "mean" of the
// runs, in a band between their quartiles if that is asked for.
func (r Results) Convergence(o Curves, y Metric, average Average) (*chart.Figure, error) {
	of, err := average.parse()
	if err != nil {
		return nil, err
	}
	anyHollow := false
	f, err := r.curves(o, chart.Axis{Label: y.label}, func(lines []line) ([]chart.Series, error) {
		var series []chart.Series
		for _, l := range lines {
			points, err := l.runs.progress(o, y, of)
			if err != nil {
				return nil, err
			}
			anyHollow = anyHollow || slices.ContainsFunc(points, func(p chart.Point) bool { return p.Hollow })
			series = append(series, chart.Series{Name: l.name, Points: points, Banded: average.Band})
		}
		return series, nil
	})
	if err != nil {
		return nil, err
	}
	note := capitalised(average.Statistic) + " over the runs of the best so far"
	if average.Band {
		note += ", in a band between the quartiles"
	}
	note += "."
	switch {
	case anyHollow && average.Statistic == "median":
		note += " Markers are hollow while the median run is infeasible."
	case anyHollow:
		note += " Markers are hollow while any run is infeasible."
	}
	f.Notes = []string{note}
	if o.XScale == chart.LogIfWide {
		for i, p := range f.Panels {
			f.Panels[i].Plot = withoutOpening(p.Plot.(chart.Lines))
		}
	}
	return f, nil
}

// withoutOpening leaves out the first hundredth of the time, which would take half of a logarithmic
// axis and most of the other. A line that ends sooner keeps its second half.
func withoutOpening(p chart.Lines) chart.Lines {
	first := math.Inf(1)
	shortest := math.Inf(1)
	longest := 0.0
	for _, s := range p.Series {
		if len(s.Points) > 0 {
			end := s.Points[len(s.Points)-1].X
			first = min(first, s.Points[0].X)
			shortest = min(shortest, end)
			longest = max(longest, end)
		}
	}
	p.X.Scale = chart.Log
	if start := min(longest/100, shortest/2); start > first {
		p.X.Limits.Low = &start
	}
	return p
}

// progress returns the points of a line, which starts when every run has a cost. A run that has ended
// keeps its last cost.
func (rs runs) progress(o Curves, y Metric, of statistic) ([]chart.Point, error) {
	stations := rs.stations(o)
	reached := make([][]reading, len(stations))
	for _, record := range rs {
		moments, err := history(record)
		if err != nil {
			return nil, err
		}
		// The best timetable is that of the lowest hard cost, whose penalty may be above an earlier one's.
		for i := 1; i < len(moments); i++ {
			moments[i].Penalty = min(moments[i].Penalty, moments[i-1].Penalty)
		}
		passed := 0
		for i, at := range stations {
			for passed < len(moments) && o.X.Of(moments[passed]) <= at {
				passed++
			}
			if passed > 0 {
				reached[i] = append(reached[i], reading{Moment: moments[passed-1]})
			}
		}
	}
	var points []chart.Point
	for i, moments := range reached {
		if len(moments) == len(rs) {
			points = append(points, bestSoFar(moments, stations[i], y, of))
		}
	}
	return points, nil
}

// bestSoFar returns one point of a line. Penalty and fitness order the runs by their own size, since their median
// would get worse whenever a run with a higher penalty became the middle one by its hard cost.
func bestSoFar(moments []reading, at float64, y Metric, of statistic) chart.Point {
	runs := y.sorted(moments)
	if !y.is(penalty) && !y.is(fitness) {
		return runs.point(at, y, of)
	}
	infeasible := of(runs, hard) > 0
	slices.SortFunc(runs, func(a, b reading) int { return cmp.Compare(a.Penalty, b.Penalty) })
	point := runs.point(at, y, of)
	point.Hollow = infeasible
	return point
}
