package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
	"pstt-script/core/table"
)

// A sample holds one reading of each run of a group, from the best to the worst.
type sample []reading

// A reading is a moment of a run, with a value that the run recorded if that is what the sample is of.
type reading struct {
	core.Moment
	recorded float64
}

func (m Metric) read(r reading) float64 {
	if m.Of == nil {
		return r.recorded
	}
	return m.Of(r.Moment)
}

func (m Metric) endOf(record *core.Record) reading {
	return reading{Moment: record.End, recorded: m.recorded[keyOf(record)]}
}

// sampleOf returns the ends of some runs.
func (m Metric) sampleOf(rs runs) sample { return m.sorted(each(rs, m.endOf)) }

// sorted orders readings in place: by hard and then soft cost, or by size for any other metric.
func (m Metric) sorted(readings []reading) sample {
	slices.SortFunc(readings, func(a, b reading) int {
		switch {
		case m.isCost:
			return cmp.Or(compareCosts(a.Cost, b.Cost), cmp.Compare(a.Penalty, b.Penalty))
		case m.higherIsBetter:
			return cmp.Compare(m.read(b), m.read(a))
		default:
			return cmp.Compare(m.read(a), m.read(b))
		}
	})
	return readings
}

func (rs runs) ends() []core.Moment {
	return each(rs, func(r *core.Record) core.Moment { return r.End })
}

// A statistic reduces a sample to one value of a metric.
type statistic func(sample, Metric) float64

func mean(s sample, m Metric) float64 { return stats.Mean(each(s, m.read)) }

// quantile reads the metric off the runs at a place in the sample's order.
func quantile(q float64) statistic {
	return func(s sample, m Metric) float64 {
		whole, part := math.Modf(q * float64(len(s)-1))
		below := m.read(s[int(whole)])
		if part == 0 || math.IsInf(below, 0) {
			return below
		}
		return below + part*(m.read(s[int(whole)+1])-below)
	}
}

var best = quantile(0)

var median = quantile(0.5)

func parseStatistic(name string) (statistic, error) {
	statistics := map[string]statistic{"mean": mean, "median": median, "best": best}
	return statistics[name], CheckName("statistic", name, "mean", "median", "best")
}

// An Average says how a figure sums up the runs.
type Average struct {
	// Statistic is "median" or "mean".
	Statistic string
	// Band adds the quartiles.
	Band bool
}

func (a Average) parse() (statistic, error) {
	if err := CheckName("statistic", a.Statistic, "median", "mean"); err != nil {
		return nil, err
	}
	return parseStatistic(a.Statistic)
}

// point returns the statistic and the quartiles as a figure shows them.
func (s sample) point(x float64, m Metric, of statistic) chart.Point {
	low, high := s.quartiles(m.drawn())
	return chart.Point{X: x, Y: of(s, m.drawn()), Low: low, High: high, Hollow: of(s, hard) > 0}
}

// pairCell shows a statistic of the hard and the soft cost as in 0/34.
func (s sample) pairCell(of statistic, whole bool) table.Cell {
	softDigits := 1
	if whole {
		softDigits = 0
	}
	// A hard cost gets the digits that it needs, so that one infeasible run among many never reads as 0.
	hardCost := of(s, hard)
	hardDigits := 0
	if hardCost != math.Trunc(hardCost) {
		hardDigits = max(1, -int(math.Floor(math.Log10(hardCost))))
	}
	hardText := strconv.FormatFloat(hardCost, 'f', hardDigits, 64)
	return table.Numerals(hardText + "/" + strconv.FormatFloat(of(s, soft), 'f', softDigits, 64))
}

// cell shows a statistic, marked if an infeasible run went into it.
func (s sample) cell(of statistic, m Metric, whole bool) table.Cell {
	if m.paired {
		return s.pairCell(of, whole)
	}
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
		low = min(low, m.read(s[i]))
		high = max(high, m.read(s[i]))
	}
	return low, high
}

// leaders says which of several samples have the best statistic. Spending less is no merit by
// itself, so none leads by a clock.
func leaders(samples []sample, of statistic, m Metric) []bool {
	standings := each(samples, func(s sample) standing { return s.standing(of, m) })
	hasMerit := m.isCost || m.recorded != nil
	lead := slices.MinFunc(standings, standing.Compare)
	return each(standings, func(s standing) bool { return hasMerit && len(samples) > 1 && s == lead })
}

func (s sample) standing(of statistic, m Metric) standing {
	switch {
	case m.recorded == nil:
		return standing{Hard: of(s, hard), Soft: of(s, soft)}
	case m.higherIsBetter:
		return standing{Soft: -of(s, m)}
	default:
		return standing{Soft: of(s, m)}
	}
}

func (s sample) infeasible() (n int) {
	for _, moment := range s {
		if moment.Hard > 0 {
			n++
		}
	}
	return n
}
