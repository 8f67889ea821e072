package lang

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
)

// FlagModule declares the section "Flags" of the reference.
var FlagModule = &bind.Module{
	Name:  "flag",
	Title: "Flags",
	Doc: "A script declares its flags at the top level. Each call returns the flag's value, or else the default, and " +
		"`--help` lists them.",
	Funcs: []*bind.Func{
		flagFunc(
			"int",
			"a whole number",
			`runs = flag.int("runs", 30, "runs of each algorithm on each school")`,
			func(c bind.Call) starlark.Value {
				return starlark.MakeInt(c.Int("default", math.MinInt, math.MaxInt))
			},
		),
		flagFunc(
			"float",
			"a number",
			`flag.float("rate", 0.2, "the innovation rate")  # => 0.2`,
			func(c bind.Call) starlark.Value {
				return starlark.Float(c.Float("default", -math.MaxFloat64, math.MaxFloat64))
			},
		),
		flagFunc(
			"string",
			"a string",
			`flag.string("report", None, "an HTML file to write")  # => None`,
			func(c bind.Call) starlark.Value {
				return starlark.String(c.String("default"))
			},
		),
		flagFunc(
			"strings",
			"a string each time that it is given",
			`flag.strings("school", ["t1"], "a school")  # => ["t1"]`,
			func(c bind.Call) starlark.Value {
				return bind.ListOf(c.Strings("default"), bind.Text)
			},
		),
		flagFunc(
			"bool",
			"no value",
			`flag.bool("full", False, "use the thesis's sizes")  # => False`,
			func(c bind.Call) starlark.Value {
				return starlark.Bool(c.Bool("default"))
			},
		),
	},
}

func flagFunc(kind, takesDoc, example string, defaultOf func(bind.Call) starlark.Value) *bind.Func {
	return &bind.Func{
		Name:    kind,
		Params:  `name, default = None, help = ""`,
		Doc:     "Declares a flag that takes " + takesDoc + ".",
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			flag := env.Flag{Name: c.String("name"), Help: c.String("help"), Kind: kind, Default: starlark.None}
			if c.Has("default") {
				flag.Default = defaultOf(c)
			}
			return env.Outside(c).Flag(flag)
		},
	}
}
