package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

var neighbourhoodClass bind.Class[operator[core.Neighbourhood]]

// NeighboursModule declares the section "Neighbourhoods" of the reference.
var NeighboursModule = &bind.Module{
	Name:  "neighbours",
	Title: "Neighbourhoods",
	Doc: "A neighbourhood is a kind of random move for a search's `mix`. It is drawn in proportion to its `weight` and " +
		"to the share of meetings that it applies to, so a school without open splits or roles never pays for those moves. " +
		"The share `directed` of its moves begins at a gene with a hard violation or, with `also_soft`, at one with a soft " +
		"violation when there are no hard ones. Where a climber is wanted, it stands for a descent on itself.",
	Funcs:   bind.Map(core.NeighbourhoodKinds(), neighbourhoodFunc),
	Classes: []bind.Documented{&neighbourhoodClass},
}

func neighbourhoodFunc(kind core.NeighbourhoodKind) *bind.Func {
	params := "weight = 1, directed = 0, also_soft = False"
	if kind.Sized() {
		params += ", tier = None, size = 4"
	}
	return &bind.Func{
		Name:    kind.Name,
		Params:  params,
		Doc:     "Returns the neighbourhood that " + kind.Doc + ".",
		Example: "work.climb(neighbours." + kind.Name + "(directed = 0.5))",
		Do: func(c bind.Call) (starlark.Value, error) {
			n := core.Neighbourhood{
				Name:     kind.Name,
				Weight:   c.Float("weight", 0, 1e9),
				Directed: c.Float("directed", 0, 1),
				AlsoSoft: c.Bool("also_soft"),
			}
			if kind.Sized() {
				n.Size = c.Int("size", 1, 1000)
				if c.Has("tier") {
					n.Tier = c.String("tier")
				}
			}
			return neighbourhoodClass.New(operator[core.Neighbourhood]{c.Recipe(), n}), nil
		},
	}
}

func init() {
	neighbourhoodClass.Define(bind.Spec[operator[core.Neighbourhood]]{
		Name:   "neighbourhood",
		Doc:    "One entry of a mix.",
		Recipe: recipeOf[core.Neighbourhood],
		Attrs: []bind.Attr[operator[core.Neighbourhood]]{{
			Name: "name",
			Doc:  "That of the function that made it, under which its moves are counted.",
			Get: func(n operator[core.Neighbourhood]) starlark.Value {
				return starlark.String(n.apply.Name)
			},
		}},
	})
}

// searchClimber returns a search or a neighbourhood as a climber.
func searchClimber(v starlark.Value) (climber, bool) {
	if s, ok := searchClass.Is(v); ok {
		return climber{recipe: s.recipe, core: s.apply.Climber()}, true
	}
	n, ok := neighbourhoodClass.Is(v)
	if !ok {
		return climber{}, false
	}
	descent := (&core.Search{Method: core.Descend(), Mix: []core.Neighbourhood{n.apply}}).Climber()
	descent.Name += " by " + n.apply.Name
	return climber{recipe: n.recipe, core: descent}, true
}
