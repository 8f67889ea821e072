package builtins

import (
	"math"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

var randomClass bind.Class[core.Random]

var randomModule = &bind.Module{
	Title: "Random numbers",
	Doc:   "There is no global random state. An algorithm draws from `run.random`.",
	Funcs: []*bind.Func{{
		Name: "random_stream", Params: "label",
		Doc:     "Returns a stream for the top level or `main`, which depends only on `--seed` and the label. Algorithms cannot use it.",
		Example: `random_stream("sizes").int(1, 6) <= 6  # => True`,
		Do: func(c bind.Call) (starlark.Value, error) {
			return randomClass.New(core.NewRandom(outside(c).Seed, c.String("label"))), nil
		},
	}},
	Classes: []bind.Documented{&randomClass},
}

func init() {
	randomClass.Define(bind.Spec[core.Random]{
		Name: "random", Doc: "A seeded stream that gives the same numbers on every machine.",
		Methods: []bind.Method[core.Random]{
			{
				Name: "float", Doc: "Returns a number from 0 up to, but not including, 1.",
				Example: `run.random.float() < 1  # => True`,
				Do:      func(r core.Random, _ bind.Call) (starlark.Value, error) { return starlark.Float(r.Float()), nil },
			},
			{
				Name: "int", Params: "low, high", Doc: "Returns a whole number from `low` to `high`, both included.",
				Example: `run.random.int(5, 5)  # => 5`,
				Do: func(r core.Random, c bind.Call) (starlark.Value, error) {
					const limit = 1 << 60
					low := c.Int("low", -limit, limit)
					return starlark.MakeInt(low + r.Below(c.Int("high", low, limit)-low+1)), nil
				},
			},
			{
				Name: "chance", Params: "probability", Doc: "Returns `True` with a probability.",
				Example: `run.random.chance(1)  # => True`,
				Do: func(r core.Random, c bind.Call) (starlark.Value, error) {
					return starlark.Bool(r.Float() < c.Float("probability", 0, 1)), nil
				},
			},
			{
				Name: "choice", Params: "items", Doc: "Returns one of the items.",
				Example: `run.random.choice(["only"])  # => "only"`,
				Do: func(r core.Random, c bind.Call) (starlark.Value, error) {
					items := itemsArg(c)
					return items.Index(r.Below(items.Len())), nil
				},
			},
			{
				Name: "tournament", Params: "items, key, size = 2",
				Doc:     "Returns the one of `size` random items for which `key` is highest; the first drawn wins a tie.",
				Example: `run.random.tournament(school.levels("section"), key = work.count).tier  # => "section"`,
				Do:      tournament,
			},
			{
				Name: "weighted", Params: "items, weights", Doc: "Returns one of the items, with chances in proportion to the weights.",
				Example: `run.random.weighted(["a", "b"], [0, 3])  # => "b"`,
				Do:      weightedChoice,
			},
			{
				Name: "sample", Params: "items, count = None", Doc: "Returns so many different items in random order; by default all of them, shuffled.",
				Example: `sorted(run.random.sample([3, 1, 2]))  # => [1, 2, 3]`,
				Do: func(r core.Random, c bind.Call) (starlark.Value, error) {
					items := c.List("items")
					count := len(items)
					if c.Has("count") {
						count = c.Int("count", 0, count)
					}
					for i := range count {
						j := i + r.Below(len(items)-i)
						items[i], items[j] = items[j], items[i]
					}
					return starlark.NewList(items[:count]), nil
				},
			},
		},
	})
}

func itemsArg(c bind.Call) starlark.Indexable {
	items, ok := c.Value("items").(starlark.Indexable)
	if !ok {
		items = starlark.Tuple(c.List("items"))
	}
	if items.Len() == 0 {
		bind.Fail("there are no items to choose from")
	}
	return items
}

func tournament(r core.Random, c bind.Call) (starlark.Value, error) {
	items, key := itemsArg(c), c.Callable("key")
	keyOf := func(i int) starlark.Value {
		return bind.Checked(starlark.Call(c.Thread, key, starlark.Tuple{items.Index(i)}, nil))
	}
	winner, highest := r.Below(items.Len()), starlark.Value(nil)
	for range c.Int("size", 1, bind.MaxItems) - 1 {
		rival := r.Below(items.Len())
		if rival == winner {
			continue
		}
		if highest == nil {
			highest = keyOf(winner)
		}
		if value := keyOf(rival); bind.Checked(starlark.Compare(syntax.GT, value, highest)) {
			winner, highest = rival, value
		}
	}
	return items.Index(winner), nil
}

func weightedChoice(r core.Random, c bind.Call) (starlark.Value, error) {
	items, total := itemsArg(c), 0.0
	weights := bind.Map(c.List("weights"), func(v starlark.Value) float64 { return bind.ToFloat("a weight", v, 0, math.MaxFloat64) })
	for _, weight := range weights {
		total += weight
	}
	if len(weights) != items.Len() || total == 0 {
		bind.Fail("got %d weights that add up to %v, want %d that add up to more than 0", len(weights), total, items.Len())
	}
	spin, chosen := float64(r.Float()*total), 0
	for i, weight := range weights {
		if weight > 0 && spin >= 0 {
			chosen, spin = i, spin-weight
		}
	}
	return items.Index(chosen), nil
}
