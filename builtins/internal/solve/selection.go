package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

type selection = func(r *core.Run, members core.Population) int

var selectionClass bind.Class[operator[selection]]

// SelectModule declares the section "Selections" of the reference.
var SelectModule = &bind.Module{
	Name:  "select",
	Title: "Selections",
	Doc:   "A selection is a function `(run, population)` that returns a member. These go by the penalty.",
	Funcs: withNamed("selection", `select.named("rank")  # => select.rank()`, []*bind.Func{
		{
			Name:    "tournament",
			Params:  "size = 4",
			Doc:     "Selects the best of `size` random members.",
			Example: `select.tournament(size = 2)(run, population) in population  # => True`,
			Do: func(c bind.Call) (starlark.Value, error) {
				size := c.Int("size", 1, bind.MaxItems)
				return newSelection(c, func(r *core.Run, members core.Population) int {
					return r.Tournament(members, size)
				})
			},
		},
		{
			Name:   "rank",
			Params: "bias = 2",
			Doc: "Selects with chances that fall linearly with rank. The best has `bias` times the mean chance, from 1 to " +
				"2.",
			Example: `parent = select.rank(bias = 1.5)(run, population)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				bias := c.Float("bias", 1, 2)
				return newSelection(c, func(r *core.Run, members core.Population) int {
					return r.Rank(members, bias)
				})
			},
		},
		{
			Name:    "proportionate",
			Params:  "scaled = False",
			Doc:     "Selects with chances in proportion to fitness or, if `scaled`, to fitness above that of the worst member.",
			Example: `parent = select.proportionate(scaled = True)(run, population)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				scaled := c.Bool("scaled")
				return newSelection(c, func(r *core.Run, members core.Population) int {
					return r.Proportionate(members, scaled)
				})
			},
		},
	}),
	Classes: []bind.Documented{&selectionClass},
}

func newSelection(c bind.Call, pick selection) (starlark.Value, error) {
	return selectionClass.New(operator[selection]{c.Recipe(), pick}), nil
}

func init() {
	selectionClass.Define(bind.Spec[operator[selection]]{
		Name:   "selection",
		Doc:    "A compiled selection.",
		Recipe: recipeOf[selection],
		Call: &bind.Method[operator[selection]]{
			Params:  "run, population",
			Example: `parent = select.tournament()(run, population)`,
			Do: func(s operator[selection], c bind.Call) (starlark.Value, error) {
				r := runArg(c)
				members := r.populationArg(c)
				return members.Index(s.apply(r.Run, members)), nil
			},
		},
	})
}
