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
	Name: "cross", Title: "Crossovers",
	Doc:     "A crossover is a function `(run, a, b)` that returns two solutions. Those of the thesis trade whole units of genes.",
	Classes: []bind.Documented{&crossoverClass},
}

func namedCrossover(name, doc string, apply crossover) bind.Constant {
	return bind.Constant{Name: name, Doc: doc, Value: crossoverClass.New(operator[crossover]{bind.Recipe{Label: name}, apply})}
}

func init() {
	crossoverClass.Define(bind.Spec[operator[crossover]]{
		Name: "crossover", Doc: "A compiled crossover. The first child carries the memes of `a`, the second those of `b`.", Recipe: recipeOf[crossover],
		Call: &bind.Method[operator[crossover]]{
			Params: "run, a, b", Example: `daughter, son = cross.I_UX(run, population[0], population[1])`,
			Do: func(x operator[crossover], c bind.Call) (starlark.Value, error) {
				r := runArg(c)
				a, b := r.solutionArg(c, "a"), r.solutionArg(c, "b")
				if x.apply == nil {
					return starlark.Tuple{c.Value("a"), c.Value("b")}, nil
				}
				first, second, err := x.apply(r.Run, a.Solution, b.Solution)
				return starlark.Tuple{a.child(first), b.child(second)}, err
			},
		},
	})
	cuts := map[core.Cut]string{
		core.Uniform: "each %s with probability one half", core.OnePoint: "every %s from a random point on",
		core.TwoPoint: "every %s between two random points", core.ViolatedPoint: "every %s from the more violated of two random ones on",
	}
	constants := bind.Map(core.Crossovers(), func(x core.Crossover) bind.Constant {
		return namedCrossover(x.Name, "Trades "+fmt.Sprintf(cuts[x.Cut], cmp.Or(x.Tier, "gene"))+".", x.Apply)
	})
	names := namesOf("The names of the thirteen of Table 7.2.", constants[:len(constants)-1])
	constants = append(constants, namedCrossover("none", "Returns the parents.", nil))
	CrossModule.Constants = slices.Concat(constants, []bind.Constant{names})
	for _, alias := range [][2]string{{"UX", "COURSESECTION_UX"}, {"1PTX", "COURSESECTION_1PTX"}, {"2PTX", "COURSESECTION_2PTX"}} {
		full := bind.Named("crossover", alias[1], constants, func(k bind.Constant) string { return k.Name })
		constants = append(constants, bind.Constant{Name: alias[0], Value: full.Value})
	}
	CrossModule.Funcs = []*bind.Func{
		lookUp("crossover", "Returns the crossover of a name; `UX`, `1PTX` and `2PTX` are short for those of course sections. A function is returned as it is.",
			`cross.named("UX")  # => COURSESECTION_UX`, func() []bind.Constant { return constants }),
		{
			Name: "of", Params: `tier = None, cut = "uniform"`,
			Doc:     "Makes a crossover like the thesis's for any tier of a school, or for genes. `cut` is `uniform`, `one-point`, `two-point` or `violated`.",
			Example: `by_grade = cross.of("grade", cut = "two-point")`,
			Do: func(c bind.Call) (starlark.Value, error) {
				choices := map[string]core.Cut{"uniform": core.Uniform, "one-point": core.OnePoint, "two-point": core.TwoPoint, "violated": core.ViolatedPoint}
				x := core.Crossover{Name: "cross.of", Cut: choices[bind.OneOf(c, "cut", "uniform", "one-point", "two-point", "violated")]}
				if c.Has("tier") {
					x.Tier = c.String("tier")
				}
				return crossoverClass.New(operator[crossover]{c.Recipe(), x.Apply}), nil
			},
		},
	}
}
