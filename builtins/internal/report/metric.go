package report

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/series"
	"pstt-script/core"
)

// A Metric is a number that a run has at each moment: a cost, or a clock, which says how much it has spent.
// Or it is one that comes from what the run recorded, which it has only at its end.
type Metric struct {
	Name string
	// Of is nil for a recorded metric.
	Of func(core.Moment) float64

	label         string
	isCost, whole bool
	// paired is set on the soft cost if tables are to show it with the hard one, in one cell.
	paired bool

	// recorded has the value of each run, if the metric is a recorded one.
	recorded       map[runKey]float64
	higherIsBetter bool
}

var (
	soft = Metric{
		Name: "soft", label: "soft cost", isCost: true, whole: true,
		Of: func(m core.Moment) float64 { return float64(m.Soft) },
	}
	hard = Metric{
		Name: "hard", label: "hard cost", isCost: true, whole: true,
		Of: func(m core.Moment) float64 { return float64(m.Hard) },
	}
	penalty = Metric{
		Name: "penalty", label: "penalty", isCost: true,
		Of: func(m core.Moment) float64 { return m.Penalty },
	}
	fitness = Metric{
		Name: "fitness", label: "fitness", isCost: true,
		Of: func(m core.Moment) float64 { return m.Fitness() },
	}
	evaluations = Metric{
		Name: "evaluations", label: "evaluations", whole: true,
		Of: func(m core.Moment) float64 { return float64(m.Evaluations) },
	}
	generations = Metric{
		Name: "generations", label: "generations", whole: true,
		Of: func(m core.Moment) float64 { return float64(m.Generation) },
	}
	seconds = Metric{
		Name: "seconds", label: "seconds",
		Of: func(m core.Moment) float64 { return m.Seconds },
	}
	effort = Metric{
		Name: "effort", label: "effort", whole: true,
		Of: func(m core.Moment) float64 { return float64(m.Effort) },
	}

	costs  = []Metric{soft, hard, penalty, fitness}
	clocks = []Metric{evaluations, generations, seconds, effort}
)

// ParseMetric returns the cost or clock of that name.
func ParseMetric(name string) (Metric, error) {
	return among("metric", name, slices.Concat(costs, clocks))
}

const pairName = "hard/soft"

// Metric returns the metric of a name, which every run must have: a cost, a clock, "hard/soft", or the last value
// that the runs recorded under it.
func (r Results) Metric(name string) (Metric, error) { return r.metric(name, nil) }

// metric takes the other names that the caller would have known, for its hint.
func (r Results) metric(name string, others []string) (Metric, error) {
	if name == pairName {
		pair := soft
		pair.paired = true
		return pair, nil
	}
	if m, err := ParseMetric(name); err == nil {
		return m, r.CheckKnown(m)
	}
	m, err := r.RecordedMetric(Reduction{Name: name, Statistic: "last"})
	var missing notRecorded
	if !errors.As(err, &missing) && len(r.Records) > 0 {
		return m, err
	}
	dict, _, _ := strings.Cut(name, "/")
	if err != nil && (missing.known[dict] || slices.Contains(series.Observed, name)) {
		return m, err
	}
	names := each(slices.Concat(costs, clocks), func(m Metric) string { return m.Name })
	names = slices.Concat(names, others, []string{pairName}, slices.Sorted(maps.Keys(missing.known)))
	return m, CheckName("metric", name, names...)
}

// IsPair reports whether the metric is "hard/soft".
func (m Metric) IsPair() bool { return m.paired }

// OfRun returns the metric at the end of a run.
func (m Metric) OfRun(record *core.Record) float64 { return m.read(m.endOf(record)) }

// ParseCost returns the cost of that name.
func ParseCost(name string) (Metric, error) { return among("cost", name, costs) }

// ParseClock returns the clock of that name.
func ParseClock(name string) (Metric, error) { return among("measure of time", name, clocks) }

func among(kind, name string, metrics []Metric) (Metric, error) {
	if name == "generation" {
		name = generations.Name
	}
	names := each(metrics, func(m Metric) string { return m.Name })
	if err := CheckName(kind, name, names...); err != nil {
		return Metric{}, err
	}
	return metrics[slices.Index(names, name)], nil
}

func (m Metric) is(other Metric) bool {
	return m.Name == other.Name && m.recorded == nil && other.recorded == nil
}

// UsualScale is the scale of an axis that shows the metric as a run goes on, unless another is asked for.
func (m Metric) UsualScale() chart.Scale {
	switch {
	case m.is(fitness), m.is(generations):
		return chart.Linear
	case m.isCost:
		return chart.Log
	default:
		return chart.LogIfWide
	}
}

// Whole reports whether the metric's values are whole numbers.
func (m Metric) Whole() bool { return m.whole }

// digits is the number of digits to show after the point, or -1 to let the column choose.
func (m Metric) digits() int {
	switch {
	case !m.whole:
		return -1
	case m.is(evaluations), m.is(effort):
		return 0
	default:
		return 2
	}
}

// hidesHard reports whether a value may look good though its timetable is infeasible.
func (m Metric) hidesHard() bool { return m.isCost && !m.is(hard) }

const (
	infeasibleMark = "†"
	infeasibleNote = "comes from infeasible runs, wholly or in part"
	costOrder      = "lowest hard cost, then soft"
)

// heading names the metric in the title of a table.
func (m Metric) heading() string {
	switch {
	case m.paired:
		return pairName + " cost"
	case m.recorded != nil:
		return "each run's " + m.label
	default:
		return m.label
	}
}

// order says which value is the best.
func (m Metric) order() string {
	switch {
	case m.recorded == nil:
		return costOrder
	case m.higherIsBetter:
		return "highest " + m.label
	default:
		return "lowest " + m.label
	}
}

// drawn is the metric for figures, where an infeasible timetable has no soft cost.
func (m Metric) drawn() Metric {
	if m.is(soft) {
		m.Of = func(moment core.Moment) float64 {
			if moment.Hard > 0 {
				return chart.Infeasible
			}
			return float64(moment.Soft)
		}
	}
	return m
}
