package solve

import (
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A search is a core one, whose mix may hold functions of the script.
type search struct {
	core *core.Search
	// mix is nil unless it does.
	mix []neighbourhood
}

func newSearch(s core.Search, mix []neighbourhood) *search {
	s.Mix = bind.Map(mix, func(n neighbourhood) core.Neighbourhood { return n.core })
	if !slices.ContainsFunc(mix, func(n neighbourhood) bool { return n.script != nil }) {
		mix = nil
	}
	return &search{&s, mix}
}

// tiedTo ties those functions to a run's thread.
func (s *search) tiedTo(r *run) *core.Search {
	if s.mix == nil {
		return s.core
	}
	tied := *s.core
	tied.Mix = r.tieMix(s.mix)
	return &tied
}

func (s *search) climber(recipe bind.Recipe) climber {
	return climber{recipe: recipe, core: s.core.Climber(), search: s}
}

var searchClass bind.Class[operator[*search]]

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
		methodFunc(method{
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
		methodFunc(method{
			name:   "descend",
			doc:    "Returns a descent, which accepts every move that makes nothing worse.",
			method: func(bind.Call) core.Method { return core.Descend() },
		}),
		methodFunc(method{
			name:   "late_acceptance",
			params: "length = 1000, ",
			doc: "Returns late acceptance hill climbing, which also accepts a timetable that is no worse than that of " +
				"`length` moves ago.",
			method: func(c bind.Call) core.Method {
				return core.LateAcceptance(c.Int("length", 1, bind.MaxItems))
			},
		}),
		methodFunc(method{
			name:   "tabu",
			params: "candidates = 200, tenure = 10, ",
			doc: "Returns tabu search, which makes the best of every `candidates` moves, better or worse. A meeting that it " +
				"changed rests for `tenure` to twice as many steps, unless moving it gives a new best.",
			method: func(c bind.Call) core.Method {
				return core.Tabu(c.Int("candidates", 1, bind.MaxItems), c.Int("tenure", 0, bind.MaxItems))
			},
		}),
		methodFunc(method{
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
				"where it costs least, and finds rooms and teachers by matching. Each start and each resource that it prices is " +
				"an evaluation. The result may be worse than what it was given.",
			Example: `search.construct()(run, solution) < solution  # => True`,
			Do: func(c bind.Call) (starlark.Value, error) {
				s := newSearch(core.Search{Method: core.Construct()}, nil)
				return searchClass.New(operator[*search]{c.Recipe(), s}), nil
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
				s := newSearch(budgetedSearch(c, core.Pack()), nil)
				return searchClass.New(operator[*search]{c.Recipe(), s}), nil
			},
		},
		{
			Name:   "fit",
			Params: "also_soft = False, evaluations = None, share = 1",
			Doc: "Returns a search for a timetable that breaks no hard rule, which ends when it has one. It places one " +
				"meeting at a time, and takes out those that are in its way by any hard rule. The more often a meeting has " +
				"had to do that, the less readily it is taken out itself. Splits stay as they are, and optional lessons are " +
				"left open. Each attempt is an evaluation. If the budget ends first, the result may be worse than what it " +
				"was given.\n\n" +
				"With `also_soft` it goes on from there, and fits in again the meetings that break soft rules on meetings, " +
				"pairs or days. It then ends with its budget, or when there are none, and returns the best timetable.",
			Example: `search.fit()(run, solution).hard  # => 0`,
			Do: func(c bind.Call) (starlark.Value, error) {
				s := newSearch(budgetedSearch(c, core.Fit(c.Bool("also_soft"))), nil)
				return searchClass.New(operator[*search]{c.Recipe(), s}), nil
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

func budgetedSearch(c bind.Call, method core.Method) core.Search {
	return core.Search{Method: method, Share: c.Float("share", 1e-9, 1), Evaluations: limitArg(c, "evaluations")}
}

// A method describes a search that walks a mix.
type method struct {
	name, doc string
	// params are the search's own, each with a comma after it, and method reads them.
	params string
	method func(bind.Call) core.Method
	// adaptsWeights is the default of adapt_weights.
	adaptsWeights bool
}

// methodFunc declares such a search, with the parameters that they all have.
func methodFunc(w method) *bind.Func {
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
			mix := bind.Map(c.List("mix"), mixItem)
			if len(mix) == 0 {
				bind.Fail("mix: got an empty list, want neighbourhoods such as neighbours.shift()")
			}
			return searchClass.New(operator[*search]{c.Recipe(), newSearch(s, mix)}), nil
		},
	}
}

func init() {
	searchClass.Define(bind.Spec[operator[*search]]{
		Name:   "search",
		Doc:    "A compiled search. Call it as an improver, or hand it to whatever takes a climber.",
		Recipe: recipeOf[*search],
		Call: &bind.Method[operator[*search]]{
			Params: "run, solution",
			Example: `polish = search.descend([neighbours.swap()], evaluations = 200)
better = polish(run, solution)
change = work.climb(polish, school.levels("section")[0])`,
			Do: func(s operator[*search], c bind.Call) (starlark.Value, error) {
				r := runArg(c)
				start := r.solutionArg(c, "solution")
				return start.child(bind.Checked(s.apply.tiedTo(r).Improve(r.Run, start.Solution))), nil
			},
		},
	})
}
