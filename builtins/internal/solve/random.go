package solve

import (
	"math"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

// A stream is a random stream with the flag that run.map sets to keep its threads from sharing it.
type stream struct {
	core.Random
	lent *bool
}

func (s stream) checkUsable() {
	if *s.lent {
		bind.Fail(lentMessage)
	}
}

var randomClass bind.Class[stream]

// RandomModule declares the section "Random numbers" of the reference.
var RandomModule = &bind.Module{
	Title: "Random numbers",
	Doc:   "There is no global random state. An algorithm draws from `run.random`.",
	Funcs: []*bind.Func{{
		Name:   "random_stream",
		Params: "label",
		Doc: "Returns a stream for the top level or `main`, which depends only on `--seed` and the label. Algorithms " +
			"cannot use it.",
		Example: `random_stream("sizes").int(1, 6) <= 6  # => True`,
		Do: func(c bind.Call) (starlark.Value, error) {
			return randomClass.New(stream{core.NewRandom(env.Outside(c).Seed, c.String("label")), new(bool)}), nil
		},
	}},
	Classes: []bind.Documented{&randomClass},
}

func init() {
	randomClass.Define(bind.Spec[stream]{
		Name:      "random",
		Doc:       "A seeded stream that gives the same numbers on every machine.",
		Check:     stream.checkUsable,
		BindsOnce: true,
		Methods: []bind.Method[stream]{
			{
				Name:    "float",
				Doc:     "Returns a number from 0 up to, but not including, 1.",
				Example: `run.random.float() < 1  # => True`,
				Do: func(r stream, _ bind.Call) (starlark.Value, error) {
					return starlark.Float(r.Float()), nil
				},
			},
			{
				Name:    "int",
				Params:  "low, high",
				Doc:     "Returns a whole number from `low` to `high`, both included.",
				Example: `run.random.int(5, 5)  # => 5`,
				Do: func(r stream, c bind.Call) (starlark.Value, error) {
					const limit = 1 << 60
					low := c.Int("low", -limit, limit)
					return starlark.MakeInt(low + r.Below(c.Int("high", low, limit)-low+1)), nil
				},
			},
			{
				Name:    "gauss",
				Params:  "mean = 0, deviation = 1",
				Doc:     "Returns a number from a normal distribution.",
				Example: `run.random.gauss(5, 0)  # => 5.0`,
				Do: func(r stream, c bind.Call) (starlark.Value, error) {
					mean := c.Float("mean", -math.MaxFloat64, math.MaxFloat64)
					deviation := c.Float("deviation", 0, math.MaxFloat64)
					return starlark.Float(mean + float64(deviation*normal(r))), nil
				},
			},
			{
				Name:    "chance",
				Params:  "probability",
				Doc:     "Returns `True` with a probability.",
				Example: `run.random.chance(1)  # => True`,
				Do: func(r stream, c bind.Call) (starlark.Value, error) {
					return starlark.Bool(r.Float() < c.Float("probability", 0, 1)), nil
				},
			},
			{
				Name:    "choice",
				Params:  "items",
				Doc:     "Returns one of the items.",
				Example: `run.random.choice(["only"])  # => "only"`,
				Do: func(r stream, c bind.Call) (starlark.Value, error) {
					items := itemsArg(c)
					return items.Index(r.Below(items.Len())), nil
				},
			},
			{
				Name:   "tournament",
				Params: "items, size = 2, *, lowest = None, highest = None",
				Doc: "Returns the one of `size` random items for which the function `lowest` is lowest, or `highest` " +
					"highest. The first drawn wins a tie.",
				Example: `run.random.tournament(school.types, highest = work.count) in school.types  # => True`,
				Do:      tournament,
			},
			{
				Name:    "weighted",
				Params:  "items, weights",
				Doc:     "Returns one of the items, with chances in proportion to the weights.",
				Example: `run.random.weighted(["a", "b"], [0, 3])  # => "b"`,
				Do:      weightedChoice,
			},
			{
				Name:    "sample",
				Params:  "items, count = None",
				Doc:     "Returns so many different items in random order; by default all of them, shuffled.",
				Example: `sorted(run.random.sample([3, 1, 2]))  # => [1, 2, 3]`,
				Do:      sampleItems,
			},
		},
	})
}

// normal is Marsaglia's polar method. The conversions keep a CPU from fusing a product with a sum,
// which rounds differently.
func normal(r stream) float64 {
	for {
		x := float64(2*r.Float()) - 1
		y := float64(2*r.Float()) - 1
		if square := float64(x*x) + float64(y*y); square > 0 && square < 1 {
			return x * math.Sqrt(-2*core.Log(square)/square)
		}
	}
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

func tournament(r stream, c bind.Call) (starlark.Value, error) {
	lowest := c.Value("lowest")
	highest := c.Value("highest")
	if (lowest == starlark.None) == (highest == starlark.None) {
		bind.Fail("give the key as either lowest = function or highest = function")
	}
	direction, given, beats := "highest", highest, syntax.GT
	if highest == starlark.None {
		direction, given, beats = "lowest", lowest, syntax.LT
	}
	items := itemsArg(c)
	key := bind.ToCallable(direction, given)
	thread := c.Thread
	keyOf := func(i int) starlark.Value {
		return bind.Checked(starlark.Call(thread, key, tupleOfItem(items, i), nil))
	}
	winner := r.Below(items.Len())
	best := starlark.Value(nil)
	for range c.Int("size", 1, bind.MaxItems) - 1 {
		rival := r.Below(items.Len())
		if rival == winner {
			continue
		}
		if best == nil {
			best = keyOf(winner)
		}
		if value := keyOf(rival); bind.Checked(starlark.Compare(beats, value, best)) {
			winner, best = rival, value
		}
	}
	return items.Index(winner), nil
}

// tupleOfItem allocates nothing if the items are a tuple.
func tupleOfItem(items starlark.Indexable, i int) starlark.Tuple {
	if tuple, ok := items.(starlark.Tuple); ok {
		return tuple[i : i+1 : i+1]
	}
	return starlark.Tuple{items.Index(i)}
}

func weightedChoice(r stream, c bind.Call) (starlark.Value, error) {
	items := itemsArg(c)
	total := 0.0
	weights := bind.Map(c.List("weights"), func(v starlark.Value) float64 {
		return bind.ToFloat("a weight", v, 0, math.MaxFloat64)
	})
	for _, weight := range weights {
		total += weight
	}
	if len(weights) != items.Len() || total == 0 {
		bind.Fail("got %d weights that add up to %v, want %d that add up to more than 0", len(weights), total, items.Len())
	}
	spin := float64(r.Float() * total)
	chosen := 0
	for i, weight := range weights {
		if weight > 0 && spin >= 0 {
			chosen, spin = i, spin-weight
		}
	}
	return items.Index(chosen), nil
}

func sampleItems(r stream, c bind.Call) (starlark.Value, error) {
	items := c.List("items")
	chargeSteps(c, len(items)/2)
	count := len(items)
	if c.Has("count") {
		count = c.Int("count", 0, count)
	}
	for i := range count {
		j := i + r.Below(len(items)-i)
		items[i], items[j] = items[j], items[i]
	}
	return starlark.NewList(items[:count]), nil
}
