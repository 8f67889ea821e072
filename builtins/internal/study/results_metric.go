package study

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/report"
)

var recordedMetricClass bind.Class[report.Reduction]

var recordedMetricFunc = &bind.Func{
	Name:   "recorded_metric",
	Params: `name, statistic = "last", higher_is_better = False`,
	Doc: "Returns a metric: the `last`, `first`, `mean`, `min`, `max` or `sum` of the numbers that each run recorded " +
		"under a name. For a key of a dict, write `\"memes/EC1\"`. The name alone is a metric too, with these defaults.",
	Example: `results.summary(recorded_metric("best", "mean")).column("runs")  # => [5, 5, 5, 5]`,
	Do: func(c bind.Call) (starlark.Value, error) {
		reduction := report.Reduction{
			Name:           c.String("name"),
			Statistic:      c.String("statistic"),
			HigherIsBetter: c.Bool("higher_is_better"),
		}
		bind.Must(reduction.Check())
		return recordedMetricClass.New(reduction), nil
	},
}

func init() {
	recordedMetricClass.Define(bind.Spec[report.Reduction]{
		Name: "metric",
		Doc:  "A number of each run that comes from what it recorded, for any table, test or plot that takes a `metric`.",
	})
}

// tableMetricArg reads the argument `metric`, which every run must have.
func tableMetricArg(r report.Results, c bind.Call) report.Metric {
	if m, ok := recordedMetricClass.Is(c.Value("metric")); ok {
		return bind.Checked(r.RecordedMetric(m))
	}
	return bind.Checked(r.Metric(c.StringOr("metric", "soft")))
}

// metricArg is tableMetricArg where the metric must be one number.
func metricArg(r report.Results, c bind.Call) report.Metric {
	m := tableMetricArg(r, c)
	if m.IsPair() {
		bind.Fail(`metric: "hard/soft" is for tables; choose "hard" or "soft"`)
	}
	return m
}

// criterionArg reads the argument `metric` of a test.
func criterionArg(r report.Results, c bind.Call) report.Criterion {
	if m, ok := recordedMetricClass.Is(c.Value("metric")); ok {
		return bind.Checked(r.RecordedMetric(m)).Criterion()
	}
	return bind.Checked(r.Criterion(c.StringOr("metric", "soft")))
}

// clockArg reads an argument that names a clock, which every run must have.
func (r *resultSet) clockArg(c bind.Call, name string, usual report.Metric) report.Metric {
	clock := bind.Checked(report.ParseClock(c.StringOr(name, usual.Name)))
	bind.Must(r.CheckKnown(clock))
	return clock
}

func metricValue(m report.Metric, value float64) starlark.Value {
	if m.Whole() {
		return starlark.MakeInt64(int64(value))
	}
	return starlark.Float(value)
}
