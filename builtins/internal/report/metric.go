package report

import (
	"cmp"
	"math"
	"slices"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
	"pstt-script/core/table"
)

// A Metric is a number that a run has at each moment: a cost, or an effort that it has spent.
type Metric struct {
	Name string
	Of   func(core.Moment) float64

	label         string
	isCost, whole bool
}

var (
	soft        = Metric{"soft", func(m core.Moment) float64 { return float64(m.Soft) }, "soft cost", true, true}
	hard        = Metric{"hard", func(m core.Moment) float64 { return float64(m.Hard) }, "hard cost", true, true}
	penalty     = Metric{"penalty", func(m core.Moment) float64 { return m.Penalty }, "penalty", true, false}
	fitness     = Metric{"fitness", func(m core.Moment) float64 { return m.Fitness() }, "fitness", true, false}
	evaluations = Metric{"evaluations", func(m core.Moment) float64 { return float64(m.Evaluations) }, "evaluations", false, true}
	generations = Metric{"generations", func(m core.Moment) float64 { return float64(m.Generation) }, "generations", false, true}
	seconds     = Metric{"seconds", func(m core.Moment) float64 { return m.Seconds }, "seconds", false, false}

	costs   = []Metric{soft, hard, penalty, fitness}
	efforts = []Metric{evaluations, generations, seconds}
)

// ParseMetric returns the cost or effort of that name.
func ParseMetric(name string) (Metric, error) {
	return among("metric", name, slices.Concat(costs, efforts))
}

// ParseCost returns the cost of that name.
func ParseCost(name string) (Metric, error) { return among("cost", name, costs) }

// ParseEffort returns the effort of that name.
func ParseEffort(name string) (Metric, error) { return among("measure of time", name, efforts) }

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

// Whole reports whether the metric counts.
func (m Metric) Whole() bool { return m.whole }

// digits is how many to show after the point, or -1 for as many as suit a column.
func (m Metric) digits() int {
	switch {
	case !m.whole:
		return -1
	case m.Name == evaluations.Name:
		return 0
	default:
		return 2
	}
}

// hidesHard reports whether a value may look good though its timetable is infeasible.
func (m Metric) hidesHard() bool { return m.isCost && m.Name != hard.Name }

// A sample is a moment of each of some runs, from the best to the worst.
type sample []core.Moment

// sorted orders moments in place: by hard and then soft cost, or by size for an effort.
func (m Metric) sorted(moments []core.Moment) sample {
	slices.SortFunc(moments, func(a, b core.Moment) int {
		if !m.isCost {
			return cmp.Compare(m.Of(a), m.Of(b))
		}
		if order := compareCosts(a.Cost, b.Cost); order != 0 {
			return order
		}
		return cmp.Compare(a.Penalty, b.Penalty)
	})
	return moments
}

func (rs runs) ends() []core.Moment {
	return each(rs, func(r *core.Record) core.Moment { return r.End })
}

// A statistic reduces a sample to one value of a metric.
type statistic func(sample, Metric) float64

func mean(s sample, m Metric) float64 { return stats.Mean(each(s, m.Of)) }

// quantile reads the metric off the runs at a place in the sample's order.
func quantile(q float64) statistic {
	return func(s sample, m Metric) float64 {
		whole, part := math.Modf(q * float64(len(s)-1))
		below := m.Of(s[int(whole)])
		if part == 0 || math.IsInf(below, 0) {
			return below
		}
		return below + part*(m.Of(s[int(whole)+1])-below)
	}
}

var best, median = quantile(0), quantile(0.5)

func parseStatistic(name string) (statistic, error) {
	return map[string]statistic{"mean": mean, "median": median, "best": best}[name], CheckName("statistic", name, "mean", "median", "best")
}

const (
	infeasibleMark = "†"
	infeasibleNote = "comes from infeasible runs, wholly or in part"
	costOrder      = "lowest hard cost, then soft"
)

// cell shows a statistic, marked if an infeasible run went into it.
func (s sample) cell(of statistic, m Metric, whole bool) table.Cell {
	cell := table.Float(of(s, m), m.digits())
	if whole && m.whole {
		cell = table.Int(int64(of(s, m)))
	}
	if m.hidesHard() && of(s, hard) > 0 {
		cell.Mark = infeasibleMark
	}
	return cell
}

// A standing is a hard and a soft cost that need not be whole.
type standing struct{ hard, soft float64 }

func (s sample) standing(of statistic) standing { return standing{of(s, hard), of(s, soft)} }

func standingOf(r *core.Record) standing { return standing{float64(r.End.Hard), float64(r.End.Soft)} }

func (a standing) compare(b standing) int {
	return cmp.Or(cmp.Compare(a.hard, b.hard), cmp.Compare(a.soft, b.soft))
}

// places turns standings into numbers of the same order, which is all that a rank test reads.
func places(standings []standing) []float64 {
	order := slices.SortedFunc(slices.Values(standings), standing.compare)
	return each(standings, func(s standing) float64 {
		place, _ := slices.BinarySearchFunc(order, s, standing.compare)
		return float64(place)
	})
}

// optional is an empty cell for a figure that does not exist.
func optional(x float64, digits int) table.Cell {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return table.Cell{}
	}
	return table.Float(x, digits)
}

func count(n int) table.Cell { return table.Int(int64(n)) }
