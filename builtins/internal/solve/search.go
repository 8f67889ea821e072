package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

var searchClass bind.Class[operator[*core.Search]]

// SearchModule declares the section "Searches" of the reference.
var SearchModule = &bind.Module{
	Name:  "search",
	Title: "Searches",
	Doc: "A search walks a `mix` of neighbourhoods and returns the best timetable that it saw. Each move that it tries " +
		"is one evaluation. It is both an improver and a climber, so it works in VDHC and as a meme.\n\n" +
		"Its budget each time is `evaluations`. Without that, a climber has 100 moves for each meeting of its level, and " +
		"an improver has the `share` of what is left of the run's budget, in which 100 moves for each meeting count as a " +
		"generation. `adapt_mix` favours the neighbourhoods that pay for their time, and `adapt_weights` raises the weight " +
		"of hard violations where they persist.",
	Funcs: []*bind.Func{
		walkFunc(walk{
			name:          "anneal",
			params:        "hot = None, cold = None, replicas = 1, ",
			adaptsWeights: true,
			doc: "Returns simulated annealing. The temperature, in units of the penalty, falls from `hot` to `cold` over the " +
				"budget; by default both come from the school's weights. With `adapt_weights` it also weighs hard against soft " +
				"so as to stay on the edge of feasibility. Up to `replicas` timetables take turns, as many as the budget is long " +
				"enough for; twenty times, copies of the best quarter replace the worst.",
			method: func(c bind.Call) core.Method {
				return core.Anneal(core.Cooling{
					Hot:      temperatureArg(c, "hot"),
					Cold:     temperatureArg(c, "cold"),
					Replicas: c.Int("replicas", 1, 1000),
				})
			},
		}),
		walkFunc(walk{
			name:   "descend",
			doc:    "Returns a descent, which accepts every move that makes nothing worse.",
			method: func(bind.Call) core.Method { return core.Descend() },
		}),
		walkFunc(walk{
			name:   "late_acceptance",
			params: "length = 1000, ",
			doc: "Returns late acceptance hill climbing, which also accepts a timetable that is no worse than that of " +
				"`length` moves ago.",
			method: func(c bind.Call) core.Method {
				return core.LateAcceptance(c.Int("length", 1, bind.MaxItems))
			},
		}),
		walkFunc(walk{
			name:   "tabu",
			params: "candidates = 200, tenure = 10, ",
			doc: "Returns tabu search, which makes the best of every `candidates` moves, better or worse. A meeting that it " +
				"changed rests for `tenure` to twice as many steps, unless moving it gives a new best.",
			method: func(c bind.Call) core.Method {
				return core.Tabu(c.Int("candidates", 1, bind.MaxItems), c.Int("tenure", 0, bind.MaxItems))
			},
		}),
		walkFunc(walk{
			name:   "iterate",
			params: "kick = 3, patience = 2000, ",
			doc: "Returns iterated local search. It descends until `patience` moves in a row have failed, goes back if the " +
				"result is worse than the last, and makes `kick` random moves.",
			method: func(c bind.Call) core.Method {
				return core.Iterate(c.Int("kick", 1, bind.MaxItems), c.Int("patience", 1, bind.MaxItems))
			},
		}),
		{
			Name: "construct",
			Doc: "Returns the constructive start. It builds the genes anew, the most constrained first, puts each meeting " +
				"where it costs least, and finds rooms and teachers by matching. The result may be worse than what it was given.",
			Example: `search.construct()(run, solution) < solution  # => True`,
			Do: func(c bind.Call) (starlark.Value, error) {
				s := &core.Search{Method: core.Construct(), Share: 1}
				return searchClass.New(operator[*core.Search]{c.Recipe(), s}), nil
			},
		},
		{
			Name:   "pack",
			Params: "evaluations = None, share = 1",
			Doc: "Returns a search for starts at which no fixed resources clash, which ends when it has them. It heeds no " +
				"other rule, so its result may be worse than what it was given. Meetings that do not fit wait, and take the " +
				"places of others. On schools without a spare hour this is far faster than annealing.",
			Example: `search.pack()(run, solution).violations.get("EC1", 0)  # => 0`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return searchClass.New(operator[*core.Search]{c.Recipe(), budgetedSearch(c, core.Pack())}), nil
			},
		},
	},
	Classes: []bind.Documented{&searchClass},
}

func temperatureArg(c bind.Call, name string) float64 {
	if !c.Has(name) {
		return 0
	}
	return c.Float(name, 1e-9, 1e9)
}

func budgetedSearch(c bind.Call, method core.Method) *core.Search {
	s := &core.Search{Method: method, Share: c.Float("share", 1e-9, 1)}
	if c.Has("evaluations") {
		s.Evaluations = int64(c.Int("evaluations", 1, math.MaxInt))
	}
	return s
}

// A walk describes a search that walks a mix.
type walk struct {
	name, doc string
	// params are the search's own, each with a comma after it, and method reads them.
	params string
	method func(bind.Call) core.Method
	// adaptsWeights is the default of adapt_weights.
	adaptsWeights bool
}

// walkFunc declares a walk, with the parameters that all walks have.
func walkFunc(w walk) *bind.Func {
	return &bind.Func{
		Name: w.name,
		Doc:  w.doc,
		Params: "mix, " + w.params + "evaluations = None, share = 1, adapt_mix = True, adapt_weights = " +
			starlark.Bool(w.adaptsWeights).String(),
		Example: "search." + w.name + "([neighbours.shift(), neighbours.kempe()], evaluations = 5000)" +
			"(run, solution) < solution  # => True",
		Do: func(c bind.Call) (starlark.Value, error) {
			s := budgetedSearch(c, w.method(c))
			s.AdaptMix = c.Bool("adapt_mix")
			s.AdaptWeights = c.Bool("adapt_weights")
			s.Mix = bind.Map(c.List("mix"), func(v starlark.Value) core.Neighbourhood {
				return neighbourhoodClass.From("an item of mix", v).apply
			})
			if len(s.Mix) == 0 {
				bind.Fail("mix: got an empty list, want neighbourhoods such as neighbours.shift()")
			}
			return searchClass.New(operator[*core.Search]{c.Recipe(), s}), nil
		},
	}
}

func init() {
	searchClass.Define(bind.Spec[operator[*core.Search]]{
		Name:   "search",
		Doc:    "A compiled search. Call it as an improver, or hand it to whatever takes a climber.",
		Recipe: recipeOf[*core.Search],
		Call: &bind.Method[operator[*core.Search]]{
			Params: "run, solution",
			Example: `polish = search.descend([neighbours.swap()], evaluations = 200)
better = polish(run, solution)
change = work.climb(polish, school.levels("section")[0])`,
			Do: func(s operator[*core.Search], c bind.Call) (starlark.Value, error) {
				r := runArg(c)
				start := r.solutionArg(c, "solution")
				return start.child(bind.Checked(s.apply.Improve(r.Run, start.Solution))), nil
			},
		},
	})
}
