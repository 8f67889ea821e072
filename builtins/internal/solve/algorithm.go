package solve

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/guard"
	"pstt-script/core/suggest"
)

// An Algorithm is a function of a run with values for some of its other parameters.
type Algorithm struct {
	function *starlark.Function
	settings []bind.Entry
}

var algorithmClass bind.Class[Algorithm]

// AlgorithmModule declares the section "Algorithms" of the reference.
var AlgorithmModule = &bind.Module{
	Title: "Algorithms",
	Doc: "An algorithm is a function whose first parameter is a run. Its other parameters have defaults, which " +
		"`configure`, `grid` and `solve --set` replace. A file that defines the global `algorithm` can be given to " +
		"`--algorithm`.",
	Funcs: []*bind.Func{
		{
			Name:   "configure",
			Params: "algorithm, **settings",
			Doc:    "Returns an algorithm with values for some of its parameters.",
			Example: `def restart(run, tries = 10):
    for _ in range(tries):
        climb.vdhc()(run, run.random_solution())

configure(restart, tries = 3)  # => restart(tries = 3)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				given := AlgorithmFrom("algorithm", c.Value("algorithm"))
				return algorithmClass.New(given.with(c.KeywordEntries())), nil
			},
		},
		{
			Name:   "grid",
			Params: "algorithm, **choices",
			Doc: "Returns a dict of algorithms, one for each combination of the parameters' values, ready for `experiment`. " +
				"Each parameter takes a list of values, or a dict that names them.",
			Example: `load("@pstt/memetic.star", "memetic")

grid(memetic(), population = [20, 50], crossover = ["I_UX"]).keys()` +
				`  # => ["population=20, I_UX", "population=50, I_UX"]`,
			Do: makeGrid,
		},
		{
			Name:    "load_algorithm",
			Params:  "source",
			Doc:     "Returns a bundled algorithm by name, or that of a `.star` file.",
			Example: `configure(load_algorithm("ma-vdhc"), population = 20)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return env.Outside(c).LoadAlgorithm(c.String("source"))
			},
		},
	},
	Classes: []bind.Documented{&algorithmClass},
}

// AlgorithmFrom takes a configured algorithm or a function, or ends the call with an error that names it.
func AlgorithmFrom(name string, v starlark.Value) Algorithm {
	if configured, ok := algorithmClass.Is(v); ok {
		return configured
	}
	fn, ok := v.(*starlark.Function)
	if !ok {
		bind.Mismatch(name, v, "an algorithm: a function whose first parameter is the run")
	}
	if s := bind.SignatureOf(fn); len(s.Names) == 0 && !s.Rest {
		bind.Fail("%s: the function %s has no parameter for the run; if it makes an algorithm, call it: %[2]s()",
			name, fn.Name())
	}
	return Algorithm{function: fn}
}

// with returns the algorithm with more settings, which it checks against the function's parameters.
func (a Algorithm) with(settings []bind.Entry) Algorithm {
	signature := bind.SignatureOf(a.function)
	parameters := signature.Names[min(1, len(signature.Names)):]
	for _, setting := range settings {
		if slices.Index(signature.Names, setting.Key) == 0 {
			bind.Fail("%s is the first parameter of %s, which is given the run; write def %[2]s(run, %[1]s = …), "+
				"or call a function that makes algorithms yourself: {str(x): %[2]s(x) for x in values}",
				setting.Key, a.function.Name())
		}
		if !signature.Keywords && !slices.Contains(parameters, setting.Key) {
			bind.Fail("the algorithm has no parameter %q%s", setting.Key, suggest.Hint(setting.Key, parameters))
		}
		// Any text would count as true, "no" as well.
		_, isText := setting.Value.(starlark.String)
		if at := slices.Index(signature.Names, setting.Key); at >= 0 && isText {
			if _, isSwitch := signature.Defaults[at].(starlark.Bool); isSwitch {
				bind.Mismatch(setting.Key, setting.Value, "True or False")
			}
		}
		a.settings = slices.DeleteFunc(slices.Clone(a.settings), func(e bind.Entry) bool {
			return e.Key == setting.Key
		})
		a.settings = append(a.settings, setting)
	}
	slices.SortFunc(a.settings, func(x, y bind.Entry) int { return strings.Compare(x.Key, y.Key) })
	return a
}

// String shows the algorithm as a call with its settings.
func (a Algorithm) String() string {
	settings := bind.Map(a.settings, func(e bind.Entry) string {
		return e.Key + " = " + bind.Brief(e.Value)
	})
	return a.name() + "(" + strings.Join(settings, ", ") + ")"
}

// Frozen returns the algorithm as a value that runs can share.
func (a Algorithm) Frozen() starlark.Value {
	v := algorithmClass.New(a)
	guard.Freeze(v)
	return v
}

// namesGlobal is where a file may say what its algorithms are called, in a dict from functions to names.
// The library does, since its loops all have one name.
const namesGlobal = "_algorithm_names"

// name is that of the function, unless the function's file gives it another.
func (a Algorithm) name() string {
	if names, ok := a.function.Globals()[namesGlobal].(*starlark.Dict); ok {
		given, _, _ := names.Get(a.function) // a function has a hash
		if name, ok := given.(starlark.String); ok {
			return string(name)
		}
	}
	return a.function.Name()
}

func (a Algorithm) call(thread *starlark.Thread, run starlark.Value) (starlark.Value, error) {
	kwargs := bind.Map(a.settings, func(e bind.Entry) starlark.Tuple {
		return starlark.Tuple{starlark.String(e.Key), e.Value}
	})
	return starlark.Call(thread, a.function, starlark.Tuple{run}, kwargs)
}

func makeGrid(c bind.Call) (starlark.Value, error) {
	const largest = 100_000
	type point struct {
		labels []string
		Algorithm
	}
	points := []point{{Algorithm: AlgorithmFrom("algorithm", c.Value("algorithm"))}}
	for _, parameter := range c.KeywordEntries() {
		choices := gridChoices(parameter)
		if n := len(points) * len(choices); n == 0 || n > largest {
			bind.Fail("%s makes a grid of %d points, want from 1 to %d", parameter.Key, n, largest)
		}
		var longer []point
		for _, p := range points {
			for _, choice := range choices {
				labels := append(slices.Clip(p.labels), choice.Key)
				setting := bind.Entry{Key: parameter.Key, Value: choice.Value}
				longer = append(longer, point{labels, p.with([]bind.Entry{setting})})
			}
		}
		points = longer
	}
	grid := bind.DictOf(bind.Map(points, func(p point) bind.Entry {
		return bind.Entry{Key: strings.Join(p.labels, ", "), Value: algorithmClass.New(p.Algorithm)}
	})...)
	if grid.Len() < len(points) {
		bind.Fail("two points of the grid would have the same name; name the values with a dict")
	}
	return grid, nil
}

// gridChoices labels the values of a parameter. Names speak for themselves, and numbers do not.
func gridChoices(parameter bind.Entry) []bind.Entry {
	if _, labelled := parameter.Value.(*starlark.Dict); labelled {
		return bind.ToEntries(parameter.Key, parameter.Value)
	}
	return bind.Map(bind.ToList(parameter.Key, parameter.Value), func(v starlark.Value) bind.Entry {
		switch v := v.(type) {
		case starlark.String, starlark.Callable:
			return bind.Entry{Key: bind.PlainText(v), Value: v}
		case starlark.Float:
			// Twelve digits hide the rounding errors of a value such as 0.1 * 3.
			rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.12g", float64(v)), 64) // it was just formatted
			return bind.Entry{Key: fmt.Sprintf("%s=%s", parameter.Key, starlark.Float(rounded)), Value: v}
		default:
			return bind.Entry{Key: fmt.Sprintf("%s=%s", parameter.Key, bind.Brief(v)), Value: v}
		}
	})
}

func init() {
	algorithmClass.Define(bind.Spec[Algorithm]{
		Name:   "algorithm",
		Doc:    "A configured algorithm. Calling it lets it work on a run, as part of another algorithm.",
		String: Algorithm.String,
		Recipe: func(a Algorithm) bind.Recipe {
			r := bind.Recipe{Label: "algorithm", Parts: []starlark.Value{a.function}}
			for _, setting := range a.settings {
				r.Parts = append(r.Parts, starlark.String(setting.Key), setting.Value)
			}
			return r
		},
		Call: &bind.Method[Algorithm]{
			Params:  "run",
			Example: "configure(lambda run, size: run.initial(size), size = 3)(run)",
			Do: func(a Algorithm, c bind.Call) (starlark.Value, error) {
				return a.call(c.Thread, c.Value("run"))
			},
		},
	})
}
