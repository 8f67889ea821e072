package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A walk is a workspace whose field walk is set.
var walkClass bind.Class[*workspace]

// WalkModule declares the section "Walks" of the reference.
var WalkModule = &bind.Module{
	Title: "Walks",
	Doc: "A walk is a timetable in motion, which `run.walk` begins. It makes batches of compiled moves, and the script " +
		"steers it between them. It judges a move by its energy: the penalty under the walk's own weights, with more " +
		"weight on the hard violations that are under pressure. Costs always use the school's weights.",
	Classes: []bind.Documented{&walkClass, &batchClass, &tallyClass},
}

var walkMethod = bind.Method[*run]{
	Name:    "walk",
	Params:  "solution, mix = [], level = None",
	Doc:     "Begins a walk at a solution, with a `mix` of neighbourhoods that may change the genes of a level.",
	Example: `run.walk(solution, [neighbours.kempe()]).best == solution  # => True`,
	Do: func(r *run, c bind.Call) (starlark.Value, error) {
		start := r.solutionArg(c, "solution")
		walk := bind.Checked(r.Walk(start.Solution, nil))
		w := &workspace{Workspace: walk.Workspace, walk: walk, run: r, memes: start.memes}
		w.value = walkClass.New(w)
		w.setLevel(c.Value("level"))
		w.setMix(c.Value("mix"))
		return w.value, nil
	},
}

func init() {
	walkClass.Define(bind.Spec[*workspace]{
		Name: "walk",
		Doc: "A workspace of its own that also makes batches of moves, and remembers its best timetable. It has all " +
			"that a workspace has, but `change`, `delta`, `propose` and `places` give changes of energy. A batch, and " +
			"any change of weights or pressure, first keeps the timetable as it stands. A walk lasts as long as its run, " +
			"and a run may hold many.",
		Extends: &workspaceClass,
		Check:   func(w *workspace) { w.live() },
		Attrs:   walkAttrs(),
		Methods: walkMethods(),
	})
}

func walkAttrs() []bind.Attr[*workspace] {
	return []bind.Attr[*workspace]{
		{
			Name: "best",
			Doc:  "The best solution since the walk began or was restarted.",
			Get:  func(w *workspace) starlark.Value { return w.solutionValue(w.walk.Best()) },
		},
		{
			Name: "energy",
			Doc:  "The penalty of the timetable as it stands under the walk's weights, without pressure.",
			Get:  func(w *workspace) starlark.Value { return starlark.Float(w.walk.Energy()) },
		},
		{
			Name: "size",
			Doc:  "The number of meetings that may change, with those that a gene's present split leaves unused.",
			Get:  func(w *workspace) starlark.Value { return starlark.MakeInt(w.walk.Size()) },
		},
		{
			Name: "mix",
			Doc:  "The neighbourhoods that batches draw from. Assign a list to change them, which resets `shares`.",
			Get:  func(w *workspace) starlark.Value { return w.mix },
			Set:  (*workspace).setMix,
		},
		{
			Name: "shares",
			Doc: "The relative chance of each neighbourhood of the mix. At first it is its weight, times the share of " +
				"the meetings that it applies to. Assign a list to change them. One that applies to no meeting keeps 0.",
			Get: func(w *workspace) starlark.Value {
				return starlark.Tuple(bind.Map(w.walk.Shares(), floatValue))
			},
			Set: func(w *workspace, v starlark.Value) {
				shares := bind.Map(bind.ToList("shares", v), func(v starlark.Value) float64 { return toFactor("a share", v) })
				bind.Must(w.walk.SetShares(shares))
			},
		},
		{
			Name: "level",
			Doc:  "The level whose genes may change. Assign another, or `None` for the whole school, which resets `shares`.",
			Get:  func(w *workspace) starlark.Value { return w.run.school.level(w.walk.Level()) },
			Set:  (*workspace).setLevel,
		},
		{
			Name: "hard_weight",
			Doc: "What multiplies the weights of all hard types in the energy, at first 1. Assign a number to change it. " +
				"One that is too small or too large to compute with is brought into range.",
			Get: func(w *workspace) starlark.Value { return starlark.Float(w.walk.HardWeight()) },
			Set: func(w *workspace, v starlark.Value) {
				bind.Must(w.walk.SetHardWeight(toFactor("hard_weight", v)))
			},
		},
		{
			Name: "weights",
			Doc: "What multiplies the weight of each type in the energy, by its name, at first 1. Change one, as in " +
				"`walk.weights[\"EC1\"] *= 2`, or assign a dict, which sets the types that it leaves out to 1. Each " +
				"type that is not at 1 makes moves slower.",
			Get: func(w *workspace) starlark.Value { return typeWeights{w} },
			Set: (*workspace).setWeights,
		},
	}
}

func walkMethods() []bind.Method[*workspace] {
	return []bind.Method[*workspace]{
		{
			Name:   "go",
			Params: "moves, *, temperature = None, threshold = None, ceiling = None, history = None, accept = None",
			Doc: "Makes a batch of so many moves, each one evaluation, and returns what they did. " +
				"A move is kept if it raises nothing, or else by one of these rules:\n\n" +
				"- `temperature`: with the chance exp(-rise / temperature), as in annealing;\n" +
				"- `threshold`: if the energy rises by at most so much;\n" +
				"- `ceiling`: if the energy ends at or below it, as in great deluge and record-to-record travel;\n" +
				"- `history`: if the energy is no higher than so many moves ago, as in late acceptance.\n\n" +
				"The function `accept` takes the place of them all, and is several times slower. It gets each move's " +
				"change of energy while the walk holds the result, and returns whether to keep it.",
			Example: `walk = run.walk(solution, [neighbours.swap(), neighbours.kempe()])
walk.go(2000, temperature = 0.01).tried  # => 2000
walk.go(100, accept = lambda change: change < 0).worsened  # => 0`,
			Do: goBatch,
		},
		{
			Name:   "restart",
			Params: "solution",
			Doc: "Puts the walk at a solution, which becomes its `best`. Its mix, level, weights and pressure stay. That " +
				"is faster than beginning another walk.",
			Example: `walk = run.walk(solution)
walk.restart(population[1])
walk.best == population[1]  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				s := w.run.solutionArg(c, "solution")
				w.memes = s.memes
				return starlark.None, w.walk.Restart(s.Solution)
			},
		},
		{
			Name:   "press",
			Params: "ease = False",
			Doc: "Puts pressure on the hard violations that the timetable has now: each weighs a tenth of its weight " +
				"more in the energy, up to 255 times. With `ease`, all other places lose an eighth of their pressure. " +
				"Under pressure, a hard rule that is heavier than the lightest starts out as light as that.",
			Example: `run.walk(solution).press()`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return starlark.None, w.walk.Press(c.Bool("ease"))
			},
		},
		{
			Name:    "relax",
			Doc:     "Takes all pressure away.",
			Example: `run.walk(solution).relax()`,
			Do: func(w *workspace, _ bind.Call) (starlark.Value, error) {
				return starlark.None, w.walk.Relax()
			},
		},
	}
}

func floatValue(x float64) starlark.Value { return starlark.Float(x) }

func toFactor(name string, v starlark.Value) float64 {
	return bind.ToFloat(name, v, 0, math.MaxFloat64)
}

func (w *workspace) setMix(v starlark.Value) {
	items := bind.ToList("mix", v)
	mix := bind.Map(items, mixItem)
	bind.Must(w.walk.SetMix(w.run.tieMix(mix)))
	w.mix = items
	w.names = bind.Map(mix, func(n neighbourhood) string { return n.core.Name })
	w.stranded = w.walk.Size() > 0 && onlyIdleBulk(mix, w.walk.Shares())
}

// onlyIdleBulk reports whether a mix has nothing but moves in bulk, and these have a weight but got no share.
func onlyIdleBulk(mix []neighbourhood, shares []float64) bool {
	for i, n := range mix {
		if n.core.Name != bulkName || n.script != nil || n.core.Weight == 0 || shares[i] > 0 {
			return false
		}
	}
	return len(mix) > 0
}

func (w *workspace) setLevel(v starlark.Value) { bind.Must(w.walk.SetLevel(w.level("level", v))) }

func goBatch(w *workspace, c bind.Call) (starlark.Value, error) {
	moves := c.Int("moves", 0, math.MaxInt)
	if len(w.mix) == 0 {
		bind.Fail("the walk has no mix; give run.walk a list of neighbourhoods, such as [neighbours.kempe()]")
	}
	if w.stranded {
		bind.Fail("the mix has only neighbours.bulk, which does not apply to this school; add other neighbourhoods, " +
			"or take the mix from strongest_mix of @pstt/anneal.star")
	}
	rule := w.acceptanceArg(c)
	defer w.receiveCallbacks()()
	tallies, err := w.walk.Go(int64(moves), rule)
	return batchClass.New(batch{w.names, tallies}), err
}

func (w *workspace) acceptanceArg(c bind.Call) core.Acceptance {
	given := ""
	for _, name := range [...]string{"temperature", "threshold", "ceiling", "history", "accept"} {
		if !c.Has(name) {
			continue
		}
		if given != "" {
			bind.Fail("got both %s and %s, want one acceptance rule", given, name)
		}
		given = name
	}
	switch given {
	case "temperature":
		return core.Temperature(boundArg(c, given, 0))
	case "threshold":
		return core.Threshold(boundArg(c, given, -math.MaxFloat64))
	case "ceiling":
		return core.Ceiling(boundArg(c, given, -math.MaxFloat64))
	case "history":
		return core.History(c.Int(given, 1, bind.MaxItems))
	case "accept":
		return w.judge(c.Callable(given))
	default:
		return core.Acceptance{}
	}
}

// boundArg returns a number of at least low, which may be infinite.
func boundArg(c bind.Call, name string, low float64) float64 {
	if c.Value(name) == starlark.Value(starlark.Float(math.Inf(1))) {
		return math.Inf(1)
	}
	return c.Float(name, low, math.MaxFloat64)
}

func (w *workspace) judge(accept starlark.Callable) core.Acceptance {
	return core.Judge(func(change float64) (bool, error) {
		answer, err := starlark.Call(w.run.thread, accept, starlark.Tuple{starlark.Float(change)}, nil)
		verdict, isBool := answer.(starlark.Bool)
		if err == nil && !isBool {
			err = wrongDecision("walk.go: accept", accept, answer, "True or False")
		}
		return bool(verdict), err
	})
}
