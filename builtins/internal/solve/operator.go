package solve

import (
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// An operator is a compiled function that the script configured, with how it did so.
type operator[F any] struct {
	recipe bind.Recipe
	apply  F
}

func recipeOf[F any](o operator[F]) bind.Recipe { return o.recipe }

// lookUp declares the function `named` of a module of operators.
func lookUp(what, doc, example string, constants []bind.Constant) *bind.Func {
	return &bind.Func{
		Name:    "named",
		Params:  what,
		Doc:     doc,
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			switch v := c.Value(what).(type) {
			case starlark.Callable:
				return v, nil
			case starlark.String:
				return constantNamed(what, string(v), constants).Value, nil
			default:
				bind.Mismatch(what, v, "a name or a function")
				return nil, nil
			}
		},
	}
}

func constantNamed(what, name string, constants []bind.Constant) bind.Constant {
	return bind.Named(what, name, constants, func(k bind.Constant) string { return k.Name })
}

// namesOf declares the constant `names` of a module of operators.
func namesOf(doc string, constants []bind.Constant) bind.Constant {
	names := bind.ListOf(constants, func(k bind.Constant) starlark.Value {
		return starlark.String(k.Name)
	})
	names.Freeze()
	return bind.Constant{Name: "names", Doc: doc, Value: names}
}

// withNamed adds to some makers of operators a function `named`, which calls one with its defaults.
func withNamed(what, example string, makers []*bind.Func) []*bind.Func {
	return append(makers, &bind.Func{
		Name:    "named",
		Params:  what,
		Example: example,
		Doc:     "Returns the " + what + " of a name, with its defaults. A function is returned as it is.",
		Do: func(c bind.Call) (starlark.Value, error) {
			if fn, ok := c.Value(what).(starlark.Callable); ok {
				return fn, nil
			}
			name := strings.ReplaceAll(c.String(what), "-", "_")
			return bind.Named(what, name, makers, func(f *bind.Func) string { return f.Name }).Call(c.Thread)
		},
	})
}
