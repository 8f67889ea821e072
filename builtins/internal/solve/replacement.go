package solve

import (
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A replacement says how many children a population of some size has in a generation.
type replacement = func(size int) int

var replacementClass bind.Class[operator[replacement]]

// ReplaceModule declares the section "Replacements" of the reference.
var ReplaceModule = &bind.Module{
	Name:  "replace",
	Title: "Replacements",
	Doc: "A replacement is a function `(run, population, breed)` that returns the next population. " +
		"`breed(population, count)` returns that many children.",
	Funcs: withNamed("replacement", `replace.named("steady-state")  # => replace.steady_state()`, []*bind.Func{
		{
			Name:   "generational",
			Params: "elites = 2",
			Doc: "Replaces all members but the `elites` of lowest penalty: the thesis's trans-generational replacement. " +
				"At least one is replaced.",
			Example: `replace.generational(elites = 1)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				elites := c.Int("elites", 0, bind.MaxItems)
				births := func(size int) int { return max(1, size-elites) }
				return replacementClass.New(operator[replacement]{c.Recipe(), births}), nil
			},
		},
		{
			Name:    "steady_state",
			Params:  "children = 2",
			Doc:     "Replaces only the worst members, by `children` children in each generation.",
			Example: `replace.steady_state(children = 4)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				children := c.Int("children", 1, bind.MaxItems)
				births := func(size int) int { return min(size, children) }
				return replacementClass.New(operator[replacement]{c.Recipe(), births}), nil
			},
		},
	}),
	Classes: []bind.Documented{&replacementClass},
}

func init() {
	replacementClass.Define(bind.Spec[operator[replacement]]{
		Name:   "replacement",
		Doc:    "A compiled replacement. The survivors come first in its result, best first.",
		Recipe: recipeOf[replacement],
		Call: &bind.Method[operator[replacement]]{
			Params: "run, population, breed",
			Example: `def breed(parents, count):
    return [mutate.COURSESECTION_MT(run, parent) for parent in parents[:count]]

len(replace.generational()(run, population, breed)) == len(population)  # => True`,
			Do: nextPopulation,
		},
	})
}

func nextPopulation(births operator[replacement], c bind.Call) (starlark.Value, error) {
	r := runArg(c)
	parents := r.populationArg(c)
	count := births.apply(parents.Len())
	next := bind.Map(core.Fittest(parents, parents.Len()-count), parents.Index)
	bred := r.call(c.Callable("breed"), c.Value("population"), starlark.MakeInt(count))
	children := bind.ToList("the result of breed", bred)
	if len(children) < count && !r.Done() {
		bind.Fail("breed returned %d children, want %d", len(children), count)
	}
	children = children[:min(count, len(children))]
	for _, child := range children {
		s := r.solution("a child", child)
		if !r.Done() {
			s.Cost()
		}
	}
	return starlark.NewList(slices.Concat(next, children)), nil
}
