package report

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
)

// TimeToTarget draws the share of runs that have reached a feasible timetable whose soft cost is at
// most the school's target. On a school without a target, any feasible timetable will do.
func (r Results) TimeToTarget(o Curves, targets map[string]int64) (*chart.Figure, error) {
	y := chart.Axis{Label: "runs at the target (%)", Include: []float64{0, 100}}
	f, err := r.curves(o, y, func(lines []line) ([]chart.Series, error) {
		var series []chart.Series
		for _, l := range lines {
			times, err := l.runs.arrivals(o.X, targets)
			if err != nil {
				return nil, err
			}
			start := 0.0
			end := l.runs.longest(o.X)
			if o.XScale != chart.Linear {
				start = min(end/100, slices.Min(append(times, end))/2)
			}
			points := []chart.Point{{X: start}}
			share := 0.0
			for i, at := range times {
				points = append(points, chart.Point{X: at, Y: share})
				share = 100 * float64(i+1) / float64(len(l.runs))
				points = append(points, chart.Point{X: at, Y: share})
			}
			series = append(series, chart.Series{Name: l.name, Points: append(points, chart.Point{X: end, Y: share})})
		}
		return series, nil
	})
	if err != nil {
		return nil, err
	}
	var limits []string
	for _, school := range r.Schools() {
		if target, ok := targets[school]; ok {
			limits = append(limits, fmt.Sprintf("%d on %s", target, school))
		}
	}
	note := "The target is a feasible timetable"
	if limits != nil {
		note += " with a soft cost of at most " + strings.Join(limits, ", ")
	}
	f.Notes = []string{note + "."}
	return f, nil
}

// arrivals returns, in order, the times at which runs reached the target.
func (rs runs) arrivals(x Metric, targets map[string]int64) ([]float64, error) {
	var times []float64
	target, limited := targets[rs.school()]
	reaches := func(m core.Moment) bool { return m.Hard == 0 && m.Soft <= target }
	for _, record := range rs {
		switch {
		case !limited && record.Feasible != nil:
			times = append(times, x.Of(*record.Feasible))
		case limited && reaches(record.End):
			moments, err := history(record)
			if err != nil {
				return nil, err
			}
			times = append(times, x.Of(moments[slices.IndexFunc(moments, reaches)]))
		}
	}
	slices.Sort(times)
	return times, nil
}
