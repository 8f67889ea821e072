package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

var searchModule = &bind.Module{
	Name: "search", Title: "Searches",
	Funcs: []*bind.Func{{
		Name: "anneal", Doc: "Returns an improver that spends the rest of the budget on simulated annealing over moves, swaps and re-splits.",
		Example: `search.anneal()(run, solution) <= solution  # => True`,
		Do: func(c bind.Call) (starlark.Value, error) {
			return newImprover(c, func(r *run, s *core.Solution) (*core.Solution, error) { return r.Anneal(s), nil }), nil
		},
	}},
}
