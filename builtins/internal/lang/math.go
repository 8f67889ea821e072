package lang

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// MathModule declares the section "Mathematics" of the reference.
var MathModule = &bind.Module{
	Name:  "math",
	Title: "Mathematics",
	Doc:   "These give the same result to the last bit on every machine.",
	Funcs: []*bind.Func{
		floatFunc("sqrt", "Returns the square root.", `math.sqrt(9)  # => 3.0`, 0, math.Sqrt),
		floatFunc("exp", "Returns e to the power `x`.", `math.exp(0)  # => 1.0`, -math.MaxFloat64, core.Exp),
		floatFunc(
			"log",
			"Returns the natural logarithm.",
			`round(math.log(10), 6)  # => 2.302585`,
			math.SmallestNonzeroFloat64,
			core.Log,
		),
		wholeFunc("floor", "Rounds down.", `math.floor(2.7)  # => 2`, math.Floor),
		wholeFunc("ceil", "Rounds up.", `math.ceil(2.1)  # => 3`, math.Ceil),
		{
			Name:    "pow",
			Params:  "x, y",
			Doc:     "Returns `x` to the power `y`, as a float.",
			Example: `math.pow(2, 10)  # => 1024.0`,
			Do:      power,
		},
	},
	Constants: []bind.Constant{
		{Name: "inf", Doc: "Infinity.", Value: starlark.Float(math.Inf(1))},
		{Name: "pi", Doc: "π.", Value: starlark.Float(math.Pi)},
	},
}

func floatFunc(name, doc, example string, lowest float64, f func(float64) float64) *bind.Func {
	return &bind.Func{
		Name:    name,
		Params:  "x",
		Doc:     doc,
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			return starlark.Float(f(c.Float("x", lowest, math.MaxFloat64))), nil
		},
	}
}

func wholeFunc(name, doc, example string, f func(float64) float64) *bind.Func {
	return &bind.Func{
		Name:    name,
		Params:  "x",
		Doc:     doc,
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			return starlark.NumberToInt(starlark.Float(f(c.Float("x", -math.MaxFloat64, math.MaxFloat64))))
		},
	}
}

func power(c bind.Call) (starlark.Value, error) {
	y := c.Float("y", -math.MaxFloat64, math.MaxFloat64)
	if x := c.Float("x", -math.MaxFloat64, math.MaxFloat64); y == math.Trunc(y) || x == 0 {
		// Whole powers are products, which every CPU rounds alike.
		return starlark.Float(math.Pow(x, y)), nil
	}
	return starlark.Float(core.Exp(y * core.Log(c.Float("x", 0, math.MaxFloat64)))), nil
}
