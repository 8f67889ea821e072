package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

var generationsMethod = bind.Method[*run]{
	Name: "generations",
	Doc:  "Counts generations in a `for` loop until the run is done.",
	Example: `for generation in run.generations():
    solution = climb.vdhc()(run, solution)`,
	Do: func(r *run, _ bind.Call) (starlark.Value, error) {
		return &loop{run: r, name: "generations", next: func() (starlark.Value, bool) {
			more := r.NextGeneration()
			return starlark.MakeInt64(r.Generation()), more
		}}, nil
	},
}

var stretchMethod = bind.Method[*run]{
	Name:   "stretch",
	Params: "share = 1, *, evaluations = None, effort = None",
	Doc: "Goes through a stretch of the budget in a `for` loop, giving the progress within it, from 0 up to 1. The " +
		"stretch has so many `evaluations` or so much `effort`. Without either, it is the `share` of what is left of " +
		"the run's budget, and 100 evaluations for each meeting of the school count as a generation.",
	Example: `walk = run.walk(solution, [neighbours.swap()])
for progress in run.stretch(evaluations = 5000):
    walk.go(500, threshold = 1 - progress)`,
	Do: func(r *run, c bind.Call) (starlark.Value, error) {
		stretch := r.Stretch(c.Float("share", 1e-9, 1), limitArg(c, "evaluations"), limitArg(c, "effort"))
		return &loop{run: r, name: "stretch", next: func() (starlark.Value, bool) {
			progress, more := stretch.Next()
			return starlark.Float(progress), more
		}}, nil
	},
}

// limitArg returns a limit of a budget, or 0 for None.
func limitArg(c bind.Call, name string) int64 {
	if !c.Has(name) {
		return 0
	}
	return int64(c.Int(name, 1, math.MaxInt))
}

// A loop is what run.generations and run.stretch return. It is its own iterator.
type loop struct {
	run  *run
	name string
	next func() (item starlark.Value, more bool)
}

func (l *loop) String() string             { return "<" + l.name + ">" }
func (l *loop) Type() string               { return l.name }
func (l *loop) Freeze()                    {}
func (l *loop) Truth() starlark.Bool       { return true }
func (l *loop) Hash() (uint32, error)      { return 0, nil }
func (l *loop) Iterate() starlark.Iterator { return l }
func (l *loop) Done()                      {}

func (l *loop) Next(item *starlark.Value) bool {
	l.run.checkUsable()
	var more bool
	*item, more = l.next()
	return more
}
