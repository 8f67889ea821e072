package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// BudgetClass wraps a budget.
var BudgetClass bind.Class[core.Budget]

// BudgetFunc declares the builtin budget, which the reference lists among the experiments.
var BudgetFunc = &bind.Func{
	Name:   "budget",
	Params: "*, generations = None, evaluations = None, seconds = None, effort = None",
	Doc: "Makes a budget, which ends a run when the first of its limits is reached. `effort` counts work, so " +
		"it is as fair as seconds and gives the same result on every machine. 1e9 takes a second or two.",
	Example: `budget(evaluations = 1e6, seconds = 10)  # => <budget of 1000000 evaluations or 10 seconds>`,
	Do:      makeBudget,
}

func init() {
	BudgetClass.Define(bind.Spec[core.Budget]{
		Name: "budget",
		Key:  func(b core.Budget) any { return b },
		Recipe: func(b core.Budget) bind.Recipe {
			return bind.Recipe{Label: "<budget of " + b.String() + ">"}
		},
	})
}

func makeBudget(c bind.Call) (starlark.Value, error) {
	b := core.Budget{
		Generations: limitArg(c, "generations"),
		Evaluations: limitArg(c, "evaluations"),
		Effort:      limitArg(c, "effort"),
	}
	if c.Has("seconds") {
		b.Seconds = c.Float("seconds", 0.001, math.MaxFloat64)
	}
	return BudgetClass.New(b), b.Check()
}
