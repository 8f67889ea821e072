package solve

import (
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

type mutation = func(r *core.Run, s *core.Solution) (*core.Solution, error)

var mutationClass bind.Class[operator[mutation]]

// MutateModule declares the section "Mutations" of the reference.
var MutateModule = &bind.Module{
	Name:  "mutate",
	Title: "Mutations",
	Doc: "A mutation is a function `(run, solution)` that returns a solution. " +
		"Those of the thesis give each gene of a unit a random allele with probability 1/L, where the unit has L genes.",
	Classes: []bind.Documented{&mutationClass},
}

func namedMutation(name, doc string, apply mutation) bind.Constant {
	value := mutationClass.New(operator[mutation]{bind.Recipe{Label: name}, apply})
	return bind.Constant{Name: name, Doc: doc, Value: value}
}

func init() {
	mutationClass.Define(bind.Spec[operator[mutation]]{
		Name:   "mutation",
		Doc:    "A compiled mutation.",
		Recipe: recipeOf[mutation],
		Call: &bind.Method[operator[mutation]]{
			Params:  "run, solution",
			Example: `child = mutate.VD_GRADE_MT(run, solution)`,
			Do: func(m operator[mutation], c bind.Call) (starlark.Value, error) {
				r := runArg(c)
				parent := r.solutionArg(c, "solution")
				return parent.child(bind.Checked(m.apply(r.Run, parent.Solution))), nil
			},
		},
	})
	unitDocs := map[core.UnitChoice]string{
		core.RandomUnit:   "a random %s",
		core.AllUnits:     "every %s",
		core.ViolatedUnit: "the more violated of two random %s levels",
	}
	constants := bind.Map(core.Mutations(), func(m core.Mutation) bind.Constant {
		unitDoc := "the whole chromosome"
		if m.Tier != "" {
			unitDoc = fmt.Sprintf(unitDocs[m.Units], m.Tier)
		}
		return namedMutation(m.Name, "Mutates "+unitDoc+".", m.Apply)
	})
	names := namesOf("The names of the sixteen of Table 7.1.", constants)
	MutateModule.Constants = slices.Concat(constants, []bind.Constant{names})
	MutateModule.Funcs = []*bind.Func{
		lookUp("mutation", "Returns the mutation of a name. A function is returned as it is.",
			`mutate.named("VD_GRADE_MT") == mutate.VD_GRADE_MT  # => True`, constants),
		{
			Name:   "of",
			Params: `tier = None, units = "all", rate = None`,
			Doc: "Makes a mutation like the thesis's for any tier of a school, or for the whole chromosome. " +
				"`units` is `all`, `random` or `violated`, and `rate` replaces 1/L.",
			Example: `heavy = mutate.of("section", units = "violated", rate = 0.5)`,
			Do:      makeMutation,
		},
	}
}

func makeMutation(c bind.Call) (starlark.Value, error) {
	choices := map[string]core.UnitChoice{"all": core.AllUnits, "random": core.RandomUnit, "violated": core.ViolatedUnit}
	units := bind.OneOf(c, "units", "all", "random", "violated")
	m := core.Mutation{Name: "mutate.of", Units: choices[units]}
	if c.Has("tier") {
		m.Tier = c.String("tier")
	}
	if c.Has("rate") {
		m.Rate = c.Float("rate", 1e-9, 1)
	}
	return mutationClass.New(operator[mutation]{c.Recipe(), m.Apply}), nil
}
