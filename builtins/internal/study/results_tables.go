package study

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/lang"
	"pstt-script/core/table"
)

var resultsTables = []bind.Method[*resultSet]{
	{
		Name:   "summary",
		Params: `metric = "soft", time = None`,
		Doc: "Returns a table with a row for each school and algorithm. It has the runs, the share of them that is " +
			"`feasible`, the mean `hard` cost, the metric's `best`, `mean`, `median`, deviation (`sd`) and half its 95% " +
			"interval (`ci95`), the mean `evaluations`, and the median time to feasibility by the clock `time` or the " +
			"usual one, as in `evaluations_to_feasible`. If a school has a best known cost, `known` and `gap` follow.",
		Example: `results.summary().column("runs")  # => [5, 5, 5, 5]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			metric := tableMetricArg(r.Results, c)
			return lang.TableClass.New(r.Summary(metric, r.clockArg(c, "time", r.UsualClock()))), nil
		},
	},
	{
		Name:   "matrix",
		Params: `metric = "soft", statistic = "mean", alpha = 0.05`,
		Doc: "Returns a table of algorithms by schools, with the `mean`, `median` or `best` of a metric. The best cost on " +
			"a school is bold, and those that are significantly worse have a star. If any run is infeasible, the hard cost " +
			"stands beside each school, as in `t1_hard`.",
		Example: `results.matrix().column("algorithm")  # => ["ga", "ma"]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			return tableValue(r.Matrix(tableMetricArg(r.Results, c), c.String("statistic"), c.Probability("alpha")))
		},
	},
	{
		Name:   "compare",
		Params: `baseline = None, metric = "soft", test = "mann-whitney", alpha = 0.05`,
		Doc: "Tests each algorithm against the baseline on each school, or all pairs if there is none. The test `wilcoxon` " +
			"pairs runs by number. Less is better, but for fitness or where a `recorded_metric` says so, " +
			"and hard cost comes first in all costs. The " +
			"metric may also be a clock's time to feasibility, such as `effort_to_feasible`, where runs " +
			"that never were feasible rank last. A row has `school`, `algorithm`, `baseline`, `runs`, `baseline_runs`, " +
			"`raw_p`, `p` after Holm's correction, `a12` (the chance that the algorithm's run is the better one, which is " +
			"`stats.a12(baseline, algorithm)`), its `magnitude` in either direction, and a `verdict`: `better`, `worse`, " +
			"`no difference shown` or `too few runs`.",
		Example: `[row["algorithm"] for row in results.compare(baseline = "ga")]  # => ["ma", "ma"]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			var baseline *string
			if c.Has("baseline") {
				baseline = new(c.String("baseline"))
			}
			return tableValue(r.Compare(baseline, criterionArg(r.Results, c), c.String("test"), c.Probability("alpha")))
		},
	},
	{
		Name:   "ranking",
		Params: `blocks = "runs", alpha = 0.05, metric = "soft"`,
		Doc: "Ranks the algorithms over all schools by Friedman's test, and tests each against the best. A " +
			"block is a run number on a school, or with `schools` the mean costs on a school. Rows go from the best down. " +
			"Each has `algorithm`, its mean `rank`, `friedman_p`, `p` corrected for all pairs if Friedman's test is " +
			"significant, and a `verdict`: `best rank`, `worse`, `no difference shown`, `too few runs` or `too few schools`. " +
			"The `metric` is as in `compare`.",
		Example: `sorted(results.ranking().column("algorithm"))  # => ["ga", "ma"]`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			return tableValue(r.Ranking(criterionArg(r.Results, c), c.String("blocks"), c.Probability("alpha")))
		},
	},
	{
		Name: "climbers",
		Doc: "Returns a table of each `climber`'s `attempts`, `successes` and their `rate`, for each `school` and " +
			"`algorithm`. A row such as `kempe moves` counts single moves of a search's neighbourhood, and the others " +
			"applications of a climber.",
		Example: `results.climbers().save("climbers.csv")`,
		Do: func(r *resultSet, _ bind.Call) (starlark.Value, error) {
			return tableValue(r.Climbers())
		},
	},
	{
		Name:   "recorded",
		Params: "name",
		Doc: "Returns a table of what the runs recorded under a name: `algorithm`, `school`, `run`, `evaluations`, " +
			"`generation`, `key`, `value`, `effort` and `seconds`. A dict gives a row for each key, and otherwise `key` is None.",
		Example: `results.recorded("memes").save("memes.csv")`,
		Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
			return tableValue(r.RecordedTable(c.String("name")))
		},
	},
	{
		Name: "table",
		Doc: "Returns a table with a row for each run. Its columns are named as a record's attributes, and `feasible` " +
			"is 1 or 0. Each parameter of the algorithms has a column too, as in `population`, or `parameter_seed` where " +
			"the name is taken.",
		Example: `len(results.table())  # => 20`,
		Do: func(r *resultSet, _ bind.Call) (starlark.Value, error) {
			return lang.TableClass.New(r.Runs()), nil
		},
	},
}

// tableValue wraps a table that may have failed.
func tableValue(t *table.Table, err error) (starlark.Value, error) {
	if err != nil {
		return nil, err
	}
	return lang.TableClass.New(t), nil
}
