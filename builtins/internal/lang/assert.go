package lang

import (
	"errors"
	"math"
	"regexp"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/guard"
)

// AssertModule declares the section "Assertions" of the reference.
var AssertModule = &bind.Module{
	Name:  "assert",
	Title: "Assertions",
	Doc:   "An assertion that does not hold is an error, which begins with the `message` if there is one.",
	Funcs: []*bind.Func{
		comparison("eq", syntax.EQL, "equal to", "", `assert.eq(sorted([2, 1]), [1, 2])`),
		comparison("ne", syntax.NEQ, "other than", "other than ", `assert.ne(population[0], population[1])`),
		comparison(
			"lt",
			syntax.LT,
			"less than",
			"less than ",
			`assert.lt(climb.vdhc()(run, solution).penalty, solution.penalty)`,
		),
		comparison("le", syntax.LE, "at most", "at most ", `assert.le(run.best, solution)`),
		comparison("gt", syntax.GT, "greater than", "greater than ", `assert.gt(solution.hard, 0)`),
		comparison("ge", syntax.GE, "at least", "at least ", `assert.ge(solution, run.best)`),
		{
			Name:    "true",
			Params:  `condition, message = ""`,
			Doc:     "Demands a true value.",
			Example: `assert.true(work.violated(), "a random timetable has faults")`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return demand(c, bool(c.Value("condition").Truth()), c.Value("condition"), "a true value")
			},
		},
		{
			Name:    "near",
			Params:  `got, want, tolerance = 1e-9, message = ""`,
			Doc:     "Demands that two numbers differ by at most `tolerance`.",
			Example: `assert.near(0.1 + 0.2, 0.3)`,
			Do:      assertNear,
		},
		{
			Name:    "contains",
			Params:  `items, item, message = ""`,
			Doc:     "Demands `item in items`.",
			Example: `assert.contains(school.types, "EC1")`,
			Do: func(c bind.Call) (starlark.Value, error) {
				found := bind.Checked(starlark.Binary(syntax.IN, c.Value("item"), c.Value("items")))
				return demand(c, bool(found.Truth()), c.Value("items"), "one that contains "+clipped(c.Value("item")))
			},
		},
		{
			Name:   "fails",
			Params: `function, pattern, message = ""`,
			Doc: "Calls a function without arguments, and demands an error in which the regular expression `pattern` is " +
				"found.",
			Example: `assert.fails(lambda: mutate.named("NO_MT"), "unknown mutation")`,
			Do:      assertFails,
		},
	},
}

func comparison(name string, op syntax.Token, relationDoc, prefix, example string) *bind.Func {
	return &bind.Func{
		Name:    name,
		Params:  `got, want, message = ""`,
		Doc:     "Demands that `got` is " + relationDoc + " `want`.",
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			if bind.Checked(starlark.Compare(op, c.Value("got"), c.Value("want"))) {
				return starlark.None, nil
			}
			return demand(c, false, c.Value("got"), prefix+clipped(c.Value("want")))
		},
	}
}

func demand(c bind.Call, holds bool, got starlark.Value, want string) (starlark.Value, error) {
	if holds {
		return starlark.None, nil
	}
	message := printed(c.Value("message"))
	if message != "" {
		message += ": "
	}
	return nil, errors.New(message + "got " + clipped(got) + ", want " + want)
}

// clipped is as much of a value as a message has room for.
func clipped(v starlark.Value) string {
	const longest = 400
	if text := []rune(v.String()); len(text) > longest {
		return string(text[:longest]) + "…"
	}
	return v.String()
}

func assertNear(c bind.Call) (starlark.Value, error) {
	number := func(name string) float64 { return c.Float(name, -math.MaxFloat64, math.MaxFloat64) }
	near := math.Abs(number("got")-number("want")) <= c.Float("tolerance", 0, math.MaxFloat64)
	return demand(c, near, c.Value("got"), c.Value("want").String()+" ± "+c.Value("tolerance").String())
}

func assertFails(c bind.Call) (starlark.Value, error) {
	pattern := bind.Checked(regexp.Compile(c.String("pattern")))
	want := "an error that matches " + c.Value("pattern").String()
	result, err := starlark.Call(c.Thread, c.Callable("function"), nil, nil)
	if err == nil {
		return demand(c, false, result, want)
	}
	if guard.Cancelled(err) {
		return nil, err
	}
	return demand(c, pattern.MatchString(err.Error()), starlark.String(err.Error()), want)
}
