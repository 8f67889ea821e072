package study

import (
	"fmt"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/report"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

// A finishedRun is a record with its school, which is nil if that is not at hand.
type finishedRun struct {
	*core.Record
	school *core.School
}

var finishedRunClass bind.Class[finishedRun]

func init() {
	type attr = bind.Attr[finishedRun]
	atEnd := func(name, doc string) attr {
		m := bind.Checked(report.ParseMetric(name))
		return attr{
			Name: name,
			Doc:  doc,
			Get: func(r finishedRun) starlark.Value {
				return r.reading(m, r.End)
			},
		}
	}
	toFeasible := func(name string) attr {
		m := bind.Checked(report.ParseClock(name))
		return attr{
			Name: name + "_to_feasible",
			Doc:  "The " + name + " until the hard cost was first zero, or None.",
			Get: func(r finishedRun) starlark.Value {
				if r.Feasible == nil {
					return starlark.None
				}
				return r.reading(m, *r.Feasible)
			},
		}
	}
	finishedRunClass.Define(bind.Spec[finishedRun]{
		Name: "record",
		Doc:  "One finished run. Its costs are those of its best timetable.",
		String: func(r finishedRun) string {
			return fmt.Sprintf("<record: run %d of %s on %s, hard %d, soft %d>",
				r.Run, r.Algorithm, r.School, r.End.Hard, r.End.Soft)
		},
		Key: func(r finishedRun) any { return r.identity() },
		Attrs: []attr{
			{
				Name: "algorithm",
				Doc:  "The algorithm's name.",
				Get: func(r finishedRun) starlark.Value {
					return starlark.String(r.Algorithm)
				},
			},
			{
				Name: "school",
				Doc:  "The school's name.",
				Get: func(r finishedRun) starlark.Value {
					return starlark.String(r.School)
				},
			},
			{
				Name: "run",
				Doc:  "The run's number, from 1. Runs of one number on one school have one seed.",
				Get: func(r finishedRun) starlark.Value {
					return starlark.MakeInt(r.Run)
				},
			},
			{
				Name: "seed",
				Doc:  "The run's own seed.",
				Get: func(r finishedRun) starlark.Value {
					return starlark.MakeInt64(r.Seed)
				},
			},
			{
				Name: "parameters",
				Doc: "A dict of the algorithm's parameters, whether they were set or not. A value that is no number, bool " +
					"or None is a short text.",
				Get: func(r finishedRun) starlark.Value {
					return bind.DictOf(bind.Map(core.ParseParameters(r.Origin.Parameters), func(p core.Parameter) bind.Entry {
						return bind.Entry{Key: p.Name, Value: parameterValue(p)}
					})...)
				},
			},
			atEnd("hard", "The hard cost."),
			atEnd("soft", "The soft cost."),
			atEnd("penalty", "The weighted sum of violations."),
			atEnd("fitness", "1 / (1 + penalty)."),
			{
				Name: "feasible",
				Doc:  "Whether the hard cost is zero.",
				Get: func(r finishedRun) starlark.Value {
					return starlark.Bool(r.End.Hard == 0)
				},
			},
			atEnd("evaluations", "The evaluations that the run made."),
			atEnd("generations", "The generations that the run began."),
			atEnd("seconds", "How long the run took."),
			atEnd("effort", "The effort that the run spent, or None if the first release stored it."),
			toFeasible("evaluations"),
			toFeasible("generations"),
			toFeasible("seconds"),
			toFeasible("effort"),
			{
				Name: "violations",
				Doc:  "A dict from each violated constraint to its count, or in an XHSTT or FET school to its weighted cost.",
				Get:  finishedRun.violations,
			},
			{
				Name: "trace",
				Doc: "The improvements of the best cost, each a dict of `evaluations`, `generation`, `seconds`, `hard`, `soft`, " +
					"`penalty` and `effort`.",
				Get: finishedRun.trace,
			},
			{
				Name: "climbers",
				Doc:  "A dict from each climber that was tried to a dict of its `attempts` and `successes`.",
				Get:  finishedRun.climbers,
			},
			{Name: "solution", Doc: "The best solution.", Get: finishedRun.solution},
		},
		Methods: []bind.Method[finishedRun]{{
			Name:   "recorded",
			Params: "name, clocks = False",
			Doc: "Returns what the run recorded under a name, in order, each as a dict of `evaluations`, `generation` " +
				"and `value`. With `clocks` they also have `effort` and `seconds`, which are None for a run of the first release.",
			Example: `[entry["value"] for entry in results[0].recorded("best")]`,
			Do:      finishedRun.recorded,
		}},
	})
}

// A recordIdentity is equal for a run and its copies in results that were filtered or joined.
type recordIdentity struct {
	algorithm, school string
	run               int
	seed              int64
	cost              core.Cost
	evaluations       int64
}

func (r finishedRun) identity() recordIdentity {
	return recordIdentity{r.Algorithm, r.School, r.Run, r.Seed, r.End.Cost, r.End.Evaluations}
}

// reading returns a metric at a moment of the run, or None if the run does not have it.
func (r finishedRun) reading(m report.Metric, at core.Moment) starlark.Value {
	if !m.IsKnownOf(r.Record) {
		return starlark.None
	}
	return metricValue(m, m.Of(at))
}

func (r finishedRun) details() *core.Details { return bind.Checked(report.DetailsOf(r.Record)) }

func (r finishedRun) violations() starlark.Value {
	counts := map[string]int64{}
	return bind.DictOf(bind.Map(r.details().Violations, func(v core.Violation) bind.Entry {
		counts[v.Constraint] += v.Count
		return bind.IntEntry(v.Constraint, counts[v.Constraint])
	})...)
}

func (r finishedRun) trace() starlark.Value {
	effort := bind.Checked(report.ParseClock("effort"))
	return bind.ListOf(r.details().Trace, func(m core.Moment) *starlark.Dict {
		return bind.DictOf(
			bind.IntEntry("evaluations", m.Evaluations),
			bind.IntEntry("generation", m.Generation),
			bind.Entry{Key: "seconds", Value: starlark.Float(m.Seconds)},
			bind.IntEntry("hard", m.Hard),
			bind.IntEntry("soft", m.Soft),
			bind.Entry{Key: "penalty", Value: starlark.Float(m.Penalty)},
			bind.Entry{Key: "effort", Value: r.reading(effort, m)},
		)
	})
}

func (r finishedRun) climbers() starlark.Value {
	return bind.DictOf(bind.Map(r.details().Climbers, func(c core.ClimberCount) bind.Entry {
		return bind.Entry{
			Key:   c.Name,
			Value: bind.DictOf(bind.IntEntry("attempts", c.Attempts), bind.IntEntry("successes", c.Successes)),
		}
	})...)
}

func (r finishedRun) solution() starlark.Value {
	if r.school == nil {
		bind.Fail("the school %s is not loaded, so its timetables cannot be read; "+
			"give it to load_results in schools", r.School)
	}
	return solve.NewSolution(bind.Checked(r.school.ParseCompact(r.details().Timetable)))
}

func (r finishedRun) recorded(c bind.Call) (starlark.Value, error) {
	return solve.RecordedIn(r.details().Samples, c)
}
