package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

type selection = func(r *run, members population) int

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
				return newSelection(c, func(r *run, members population) int {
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
				return newSelection(c, func(r *run, members population) int {
					return r.Rank(members, bias)
				})
			},
		},
		{
			Name:   "proportionate",
			Params: "scaled = False",
			Doc: "Selects with chances in proportion to fitness or, if `scaled`, to fitness above that of the worst member. " +
				"To select many times from thousands of members, pass them as a tuple, which need not be checked for changes.",
			Example: `parent = select.proportionate(scaled = True)(run, population)`,
			Do: func(c bind.Call) (starlark.Value, error) {
				scaled := c.Bool("scaled")
				return newSelection(c, func(r *run, members population) int {
					return r.wheelOf(members, scaled).spin()
				})
			},
		},
	}),
	Classes: []bind.Documented{&selectionClass},
}

// A wheel selects from one population in proportion to fitness. A run keeps its latest wheel, because a
// generation selects from the same population as often as it has members.
type wheel struct {
	members starlark.Tuple
	scaled  bool
	spin    func() int
}

func (r *run) wheelOf(p population, scaled bool) *wheel {
	if r.wheel != nil && r.wheel.scaled == scaled && r.wheel.holds(p.Indexable) {
		return r.wheel
	}
	spin := r.Wheel(p, scaled)
	members, isTuple := p.Indexable.(starlark.Tuple)
	if !isTuple {
		members = make(starlark.Tuple, p.Len())
		for i := range members {
			members[i] = p.Index(i)
		}
	}
	r.wheel = &wheel{members: members, scaled: scaled, spin: spin}
	return r.wheel
}

// holds reports whether the wheel has just these members. A tuple cannot change, so it is known by its
// address. A list may have changed since the last selection, so each member's address is compared.
func (w *wheel) holds(members starlark.Indexable) bool {
	if members.Len() != len(w.members) {
		return false
	}
	switch members := members.(type) {
	case starlark.Tuple:
		return &members[0] == &w.members[0]
	case *starlark.List:
		return solutionClass.SameItems(members, w.members)
	default:
		return false
	}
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
				return members.Index(s.apply(r, members)), nil
			},
		},
	})
}
