package report

import (
	"slices"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
)

// A Metric is a number that a run has at each moment: a cost, or a clock, which says how much it has spent.
type Metric struct {
	Name string
	Of   func(core.Moment) float64

	label         string
	isCost, whole bool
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

func (m Metric) is(other Metric) bool { return m.Name == other.Name }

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
