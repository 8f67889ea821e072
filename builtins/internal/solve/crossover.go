package solve

import (
	"cmp"
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A crossover is nil if it returns the parents.
type crossover = func(r *core.Run, a, b *core.Solution) (*core.Solution, *core.Solution, error)

var crossoverClass bind.Class[operator[crossover]]

// CrossModule declares the section "Crossovers" of the reference.
var CrossModule = &bind.Module{
	Name:  "cross",
	Title: "Crossovers",
	Doc: "A crossover is a function `(run, a, b)` that returns two solutions. Those of the thesis trade whole units " +
		"of genes.",
	Classes: []bind.Documented{&crossoverClass},
}

func namedCrossover(name, doc string, apply crossover) bind.Constant {
	value := crossoverClass.New(operator[crossover]{bind.Recipe{Label: name}, apply})
	return bind.Constant{Name: name, Doc: doc, Value: value}
}

// cutDocs says what each cut trades, given the name of a unit.
var cutDocs = map[core.Cut]string{
	core.Uniform:       "each %s with probability one half",
	core.OnePoint:      "every %s from a random point on",
	core.TwoPoint:      "every %s between two random points",
	core.ViolatedPoint: "every %s from the more violated of two random ones on",
}

func crossoverConstant(x core.Crossover) bind.Constant {
	traded := fmt.Sprintf(cutDocs[x.Cut], cmp.Or(x.Tier, "gene"))
	return namedCrossover(x.Name, "Trades "+traded+".", x.Apply)
}

// tabledCrossovers returns those of the thesis's Table 7.2, which has no two-point crossover.
func tabledCrossovers() []core.Crossover {
	return slices.DeleteFunc(core.Crossovers(), func(x core.Crossover) bool {
		return x.Cut == core.TwoPoint
	})
}

func init() {
	crossoverClass.Define(bind.Spec[operator[crossover]]{
		Name:   "crossover",
		Doc:    "A compiled crossover. The first child carries the memes of `a`, the second those of `b`.",
		Recipe: recipeOf[crossover],
		Call: &bind.Method[operator[crossover]]{
			Params:  "run, a, b",
			Example: `daughter, son = cross.I_UX(run, population[0], population[1])`,
			Do:      crossParents,
		},
	})
	constants := bind.Map(core.Crossovers(), crossoverConstant)
	names := namesOf("The names of the thirteen of Table 7.2.", bind.Map(tabledCrossovers(), crossoverConstant))
	constants = append(constants, namedCrossover("none", "Returns the parents.", nil))
	CrossModule.Constants = slices.Concat(constants, []bind.Constant{names})
	for _, short := range []string{"UX", "1PTX", "2PTX"} {
		full := constantNamed("crossover", "COURSESECTION_"+short, constants)
		constants = append(constants, bind.Constant{Name: short, Value: full.Value})
	}
	CrossModule.Funcs = []*bind.Func{
		lookUp(
			"crossover",
			"Returns the crossover of a name; `UX`, `1PTX` and `2PTX` are short for those of course sections. "+
				"A function is returned as it is.",
			`cross.named("UX")  # => COURSESECTION_UX`,
			constants,
		),
		{
			Name:   "of",
			Params: `tier = None, cut = "uniform"`,
			Doc: "Makes a crossover like the thesis's for any tier of a school, or for genes. `cut` is `uniform`, " +
				"`one-point`, `two-point` or `violated`.",
			Example: `by_grade = cross.of("grade", cut = "two-point")`,
			Do:      makeCrossover,
		},
	}
}

func crossParents(x operator[crossover], c bind.Call) (starlark.Value, error) {
	r := runArg(c)
	a := r.solutionArg(c, "a")
	b := r.solutionArg(c, "b")
	if x.apply == nil {
		return starlark.Tuple{c.Value("a"), c.Value("b")}, nil
	}
	first, second, err := x.apply(r.Run, a.Solution, b.Solution)
	return starlark.Tuple{a.child(first), b.child(second)}, err
}

func makeCrossover(c bind.Call) (starlark.Value, error) {
	choices := map[string]core.Cut{
		"uniform":   core.Uniform,
		"one-point": core.OnePoint,
		"two-point": core.TwoPoint,
		"violated":  core.ViolatedPoint,
	}
	cut := bind.OneOf(c, "cut", "uniform", "one-point", "two-point", "violated")
	x := core.Crossover{Name: "cross.of", Cut: choices[cut]}
	if c.Has("tier") {
		x.Tier = c.String("tier")
	}
	return crossoverClass.New(operator[crossover]{c.Recipe(), x.Apply}), nil
}
