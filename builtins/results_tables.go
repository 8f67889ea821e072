package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/report"
)

var resultsTables = []bind.Method[*resultSet]{
	{
		Name: "summary", Params: `metric = "soft", time = "evaluations"`,
		Doc: "Returns a table with a row for each school and algorithm. It has the runs, the share of them that is `feasible`, " +
			"the mean `hard` cost, the metric's `best`, `mean`, `median`, deviation (`sd`) and half its 95% interval (`ci95`), " +
			"the mean evaluations (`evals`), and the median time `to feasible`, in `evaluations`, `generations` or `seconds`. " +
			"If a school has a best known cost, `known` and `gap` follow.",
		Example: `results.summary().column("runs")  # => [5, 5, 5, 5]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			return tableClass.New(r.Summary(metricArg(c), bind.Checked(report.ParseEffort(c.String("time"))))), nil
		},
	},
	{
		Name: "matrix", Params: `metric = "soft", statistic = "mean", alpha = 0.05`,
		Doc: "Returns a table of algorithms by schools, with the `mean`, `median` or `best` of a metric. The best cost on a school is " +
			"bold, and those that are significantly worse have a star. If any run is infeasible, the hard cost stands beside each school.",
		Example: `results.matrix().column("algorithm")  # => ["ga", "ma"]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			return tableClass.New(bind.Checked(r.Matrix(metricArg(c), c.String("statistic"), probabilityArg(c, "alpha")))), nil
		},
	},
	{
		Name: "compare", Params: `baseline = None, test = "mann-whitney", alpha = 0.05`,
		Doc: "Tests each algorithm against the baseline on each school, or all pairs if there is none. The test `wilcoxon` pairs runs by number. " +
			"A row has `school`, `algorithm`, `baseline`, `runs`, `baseline runs`, `raw p`, `p` after Holm's correction, " +
			"`a12` (the chance that the algorithm's run is the better one), its `effect` in a word, and a `verdict`: " +
			"`better`, `worse`, `no difference shown` or `too few runs`.",
		Example: `[row["algorithm"] for row in results.compare(baseline = "ga")]  # => ["ma", "ma"]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			var baseline *string
			if c.Has("baseline") {
				baseline = new(c.String("baseline"))
			}
			return tableClass.New(bind.Checked(r.Compare(baseline, c.String("test"), probabilityArg(c, "alpha")))), nil
		},
	},
	{
		Name: "ranking", Params: `blocks = "runs", alpha = 0.05`,
		Doc: "Ranks the algorithms over all schools by Friedman's test, and tests each against the best by Conover's. " +
			"A block is a run number on a school, or with `schools` the mean costs on a school. " +
			"A row has `algorithm`, its mean `rank`, `friedman p`, `p` after Holm's correction, and a `verdict`: `best rank`, `worse` or `no difference shown`.",
		Example: `results.ranking().column("algorithm")  # => ["ga", "ma"]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			return tableClass.New(bind.Checked(r.Ranking(c.String("blocks"), probabilityArg(c, "alpha")))), nil
		},
	},
	{
		Name: "climbers", Doc: "Returns a table of each `climber`'s `attempts`, `successes` and their `rate`, for each `school` and `algorithm`.",
		Example: `results.climbers().save("climbers.csv")`,
		Do: func(r *resultSet, _ bind.Call) (starlark.Value, error) {
			return tableClass.New(bind.Checked(r.Climbers())), nil
		},
	},
	{
		Name: "table", Doc: "Returns a table with a row for each run.",
		Example: `len(results.table())  # => 20`,
		Do:      func(r *resultSet, _ bind.Call) (starlark.Value, error) { return tableClass.New(r.Runs()), nil },
	},
}
