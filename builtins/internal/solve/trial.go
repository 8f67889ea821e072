package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

// trialEvaluations is the budget of a trial run that is given none.
const trialEvaluations = 100_000

// TrialModule declares the section "Tests" of the reference.
var TrialModule = &bind.Module{
	Title: "Tests",
	Doc: "`pstt-script test` calls each function whose name begins with `test_`. One that has a parameter `run` is " +
		"given `trial_run()`, with the seed of `--seed`. Experiments in a test use a temporary store.",
	Funcs: []*bind.Func{{
		Name:   "trial_run",
		Params: `school = "t1", budget = None, seed = 1, verify = False, observe = False`,
		Doc: "Returns a run to try operators and algorithms on, outside any experiment. `school` is a school, or what " +
			"`load_school` takes. The budget is by default 100,000 evaluations. `verify` compares the cost after every change " +
			"with a full evaluation. `observe` is as in `experiment`.",
		Example: `short = trial_run("t4", budget(generations = 3))
load_algorithm("ga")(short)
short.generation  # => 3`,
		Do: makeTrialRun,
	}},
}

// TrialRun is the builtin trial_run with any options. It returns the run both as scripts see it and
// as the core does, by which it can be stopped.
func TrialRun(
	thread *starlark.Thread, school starlark.Value, o core.RunOptions,
) (_ starlark.Value, _ *core.Run, err error) {
	defer bind.Catch(&err)
	r := newRun(thread, SchoolFrom(bind.Call{Thread: thread}, "school", school), o)
	return r.value, r.Run, nil
}

func makeTrialRun(c bind.Call) (starlark.Value, error) {
	options := core.RunOptions{
		Seed:    int64(c.Int("seed", math.MinInt, math.MaxInt)),
		Budget:  core.Budget{Evaluations: trialEvaluations},
		Verify:  c.Bool("verify"),
		Observe: c.Bool("observe"),
		Warn:    env.Outside(c).Warn,
	}
	if c.Has("budget") {
		options.Budget = BudgetClass.Arg(c, "budget")
	}
	trial, _, err := TrialRun(c.Thread, c.Value("school"), options)
	return trial, err
}
