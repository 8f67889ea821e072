package report

import (
	"cmp"
	"math"
	"slices"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
	"pstt-script/core/table"
)

// A sample holds one moment of each run of a group, from the best to the worst.
type sample []core.Moment

// sorted orders moments in place: by hard and then soft cost, or by size for a clock.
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

var best = quantile(0)

var median = quantile(0.5)

func parseStatistic(name string) (statistic, error) {
	statistics := map[string]statistic{"mean": mean, "median": median, "best": best}
	return statistics[name], CheckName("statistic", name, "mean", "median", "best")
}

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

// quartiles spans the values of the middle half of the runs. The values need not rise in the runs' order.
func (s sample) quartiles(m Metric) (low, high float64) {
	first := quantile(0.25)(s, m)
	third := quantile(0.75)(s, m)
	low = min(first, third)
	high = max(first, third)
	for i := (len(s) + 2) / 4; 4*i <= 3*(len(s)-1); i++ {
		low = min(low, m.Of(s[i]))
		high = max(high, m.Of(s[i]))
	}
	return low, high
}

// leaders says which of several samples have the best statistic. Spending less is no merit by
// itself, so none leads by a clock.
func leaders(samples []sample, of statistic, m Metric) []bool {
	standings := each(samples, func(s sample) standing { return s.standing(of) })
	lead := slices.MinFunc(standings, standing.Compare)
	return each(standings, func(s standing) bool { return m.isCost && len(samples) > 1 && s == lead })
}

func (s sample) infeasible() (n int) {
	for _, moment := range s {
		if moment.Hard > 0 {
			n++
		}
	}
	return n
}
