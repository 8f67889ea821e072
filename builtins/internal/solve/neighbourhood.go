package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A neighbourhood is a core one, whose move may be a function of the script.
type neighbourhood struct {
	recipe bind.Recipe
	core   core.Neighbourhood
	script starlark.Callable
}

const bulkName = "bulk"

var neighbourhoodClass bind.Class[neighbourhood]

// NeighboursModule declares the section "Neighbourhoods" of the reference.
var NeighboursModule = &bind.Module{
	Name:  "neighbours",
	Title: "Neighbourhoods",
	Doc: "A neighbourhood is a kind of random move for a `mix`. It is drawn in proportion to its `weight` and " +
		"to the share of meetings that it applies to, so a school without open splits or roles never pays for those moves. " +
		"The share `directed` of its moves begins at a gene with a hard violation or, with `also_soft`, at one with a soft " +
		"violation when there are no hard ones. Where a climber is wanted, it stands for a descent on itself.",
	Funcs:   append(bind.Map(core.NeighbourhoodKinds(), neighbourhoodFunc), customNeighbourhoodFunc),
	Classes: []bind.Documented{&neighbourhoodClass},
}

func neighbourhoodFunc(kind core.NeighbourhoodKind) *bind.Func {
	params := "weight = 1, directed = 0, also_soft = False"
	if kind.Sized() {
		params += ", tier = None, size = 4"
	}
	exampleDoc := "work.climb(neighbours." + kind.Name + "(directed = 0.5))"
	if kind.Name == bulkName {
		exampleDoc = "applies = run.walk(solution, [neighbours.bulk()]).shares[0] > 0  " +
			"# not to t1, which is no XHSTT school"
	}
	return &bind.Func{
		Name:    kind.Name,
		Params:  params,
		Doc:     "Returns the neighbourhood that " + kind.Doc + ".",
		Example: exampleDoc,
		Do: func(c bind.Call) (starlark.Value, error) {
			n := drawnAs(c, kind.Name)
			if kind.Sized() {
				n.Size = c.Int("size", 1, 1000)
				if c.Has("tier") {
					n.Tier = c.String("tier")
				}
			}
			return neighbourhoodClass.New(neighbourhood{recipe: c.Recipe(), core: n}), nil
		},
	}
}

var customNeighbourhoodFunc = &bind.Func{
	Name:   "custom",
	Params: "function, weight = 1, directed = 0, also_soft = False, name = None",
	Doc: "Returns a neighbourhood whose move is your own `function(work, meeting)`. It changes the workspace around " +
		"the meeting, and whoever drew it keeps or undoes the result. The move is given up if the function returns " +
		"`False`, or changes a gene outside the level. A plain function is a neighbourhood too, under its own name.",
	Example: `def earlier(work, meeting):
    return meeting.hour > 0 and work.place(meeting, meeting.start - 1)

run.walk(solution, [neighbours.kempe(), neighbours.custom(earlier, weight = 0.05)]).go(1000)[1].name  # => "earlier"`,
	Do: func(c bind.Call) (starlark.Value, error) {
		function := c.Callable("function")
		name := function.Name()
		if c.Has("name") {
			name = c.String("name")
		}
		return neighbourhoodClass.New(neighbourhood{c.Recipe(), drawnAs(c, name), function}), nil
	},
}

// drawnAs reads the parameters that all neighbourhoods have.
func drawnAs(c bind.Call, name string) core.Neighbourhood {
	return core.Neighbourhood{
		Name:     name,
		Weight:   c.Float("weight", 0, 1e9),
		Directed: c.Float("directed", 0, 1),
		AlsoSoft: c.Bool("also_soft"),
	}
}

// neighbourhoodFrom takes a neighbourhood or a function of the script.
func neighbourhoodFrom(name string, v starlark.Value) neighbourhood {
	if n, ok := neighbourhoodClass.Is(v); ok {
		return n
	}
	function, ok := v.(*starlark.Function)
	if !ok {
		bind.Mismatch(name, v, "a neighbourhood, such as neighbours.kempe(), or a function of (work, meeting)")
	}
	return neighbourhood{core: core.Neighbourhood{Name: function.Name(), Weight: 1}, script: function}
}

func mixItem(v starlark.Value) neighbourhood { return neighbourhoodFrom("an item of mix", v) }

func (r *run) tieMix(mix []neighbourhood) []core.Neighbourhood { return bind.Map(mix, r.tie) }

// tie ties a neighbourhood of the script to the run's thread. The core prepares a neighbourhood once for
// as long as it stays equal, so the run remembers what it made of a function.
func (r *run) tie(n neighbourhood) core.Neighbourhood {
	if n.script == nil {
		return n.core
	}
	const mostRemembered = 256
	if r.ownMoves == nil || len(r.ownMoves) >= mostRemembered {
		r.ownMoves = map[starlark.Callable]*core.OwnMove{}
	}
	if r.ownMoves[n.script] == nil {
		r.ownMoves[n.script] = &core.OwnMove{Propose: func(w *core.Workspace, m core.Meeting) (bool, error) {
			work := r.workspace(w)
			result, err := work.callToChange(n.script, work.meetingValue(m), "a neighbourhood")
			return result != starlark.False, err
		}}
	}
	n.core.Own = r.ownMoves[n.script]
	return n.core
}

func init() {
	neighbourhoodClass.Define(bind.Spec[neighbourhood]{
		Name:   "neighbourhood",
		Doc:    "One entry of a mix.",
		Recipe: func(n neighbourhood) bind.Recipe { return n.recipe },
		Attrs: []bind.Attr[neighbourhood]{{
			Name: "name",
			Doc:  "That of the function that made it, under which its moves are counted.",
			Get:  func(n neighbourhood) starlark.Value { return starlark.String(n.core.Name) },
		}},
	})
}

// searchClimber returns a search or a neighbourhood as a climber.
func searchClimber(v starlark.Value) (climber, bool) {
	if s, ok := searchClass.Is(v); ok {
		return s.apply.climber(s.recipe), true
	}
	n, ok := neighbourhoodClass.Is(v)
	if !ok {
		return climber{}, false
	}
	descent := newSearch(core.Search{Method: core.Descend()}, []neighbourhood{n}).climber(n.recipe)
	descent.core.Name += " by " + n.core.Name
	return descent, true
}
