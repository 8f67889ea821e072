package builtins

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

type step struct {
	*core.Step
	run *run
	// work is the handle that says whether the step's VDHC is still under way.
	work *workspace
}

var stepClass bind.Class[step]

var vdhcFunc = &bind.Func{
	Name:   "vdhc",
	Params: `choose = None, on_failure = None, on_success = None, accept = None, climbers = {}, strategy = "random", max_failures = 10, max_successes = None`,
	Doc: `Returns the improver VDHC (Tables 7.4 to 7.6). It starts at the whole school and repeats a step: choose a climber, apply it to the
level, keep the result or undo it, and go to the next level. A level without violations sends it back to the whole school. It ends after
` + "`max_failures`" + ` steps were undone or ` + "`max_successes`" + ` were kept, by default as many as there are genes.

Each decision may be a function of a step:

| argument | returns | the thesis's decision |
| --- | --- | --- |
| ` + "`choose` | a climber | `step.directed()`" + ` |
| ` + "`accept` | whether to keep the result | `step.delta < 0`" + ` |
| ` + "`on_failure` | the next level after an undo | `step.narrower()`" + ` |
| ` + "`on_success` | the next level after a keep | `step.level`" + ` |

` + "`climbers` maps constraint types to climbers that stand in for their own, and `strategy` is that of the others, as in `climb.of`.",
	Example: `def stay_wide(step):
    return step.level if step.failures < 3 else step.narrower()

improve = climb.vdhc(on_failure = stay_wide)
improve(run, solution).penalty <= solution.penalty  # => True`,
	Do: makeVDHC,
}

// decisions are the script's functions for VDHC; those left to the thesis are nil.
type decisions struct {
	choose, accept, onFailure, onSuccess starlark.Callable
	climbers                             []climber
}

func makeVDHC(c bind.Call) (starlark.Value, error) {
	plain := core.VDHC{Strategy: strategyArg(c), MaxFailures: c.Int("max_failures", 0, math.MaxInt)}
	if c.Has("max_successes") {
		plain.MaxSuccesses = c.Int("max_successes", 1, math.MaxInt)
	}
	hook := func(name string) starlark.Callable {
		if !c.Has(name) {
			return nil
		}
		return c.Callable(name)
	}
	d := decisions{choose: hook("choose"), accept: hook("accept"), onFailure: hook("on_failure"), onSuccess: hook("on_success")}
	for _, entry := range c.Dict("climbers") {
		standIn := climberFrom("climbers", entry.Value)
		if standIn.core.Climb == nil && standIn.script == nil && standIn.core.Type != entry.Key {
			standIn.script, _ = wrapClimber(standIn.core).(starlark.Callable)
		}
		standIn.core = new(*standIn.core)
		standIn.core.Type = entry.Key
		d.climbers = append(d.climbers, standIn)
	}
	return newImprover(c, func(r *run, s *core.Solution) (*core.Solution, error) {
		vdhc := plain
		d.tie(r, &vdhc)
		return vdhc.Improve(r.Run, s)
	}), nil
}

func (d *decisions) tie(r *run, vdhc *core.VDHC) {
	for _, standIn := range d.climbers {
		bind.Checked(r.school.TypeIndex(standIn.core.Type))
		vdhc.Climbers = append(vdhc.Climbers, r.climber(standIn))
	}
	if d.choose == nil && d.accept == nil && d.onFailure == nil && d.onSuccess == nil {
		return
	}
	var wrapped starlark.Value
	ask := func(fn starlark.Callable, s *core.Step) starlark.Value {
		if wrapped == nil {
			wrapped = stepClass.New(step{s, r, r.workspace(s.Work)})
		}
		return r.call(fn, wrapped)
	}
	nextLevel := func(fn starlark.Callable) func(*core.Step) (*core.Level, error) {
		if fn == nil {
			return nil
		}
		return func(s *core.Step) (*core.Level, error) {
			next := levelClass.From("the result of "+fn.Name(), ask(fn, s)).Level
			return next, s.Work.Owns(next)
		}
	}
	vdhc.OnFailure, vdhc.OnSuccess = nextLevel(d.onFailure), nextLevel(d.onSuccess)
	if d.choose != nil {
		what := "the result of " + d.choose.Name()
		vdhc.Choose = func(s *core.Step) (*core.Climber, error) { return r.climber(climberFrom(what, ask(d.choose, s))), nil }
	}
	if d.accept != nil {
		vdhc.Accept = func(s *core.Step) (bool, error) {
			answer := ask(d.accept, s)
			if _, ok := answer.(starlark.Bool); !ok {
				bind.Mismatch("the result of "+d.accept.Name(), answer, "True or False")
			}
			return bool(answer.Truth()), nil
		}
	}
}

func init() {
	stepClass.Define(bind.Spec[step]{
		Name: "step", Doc: "The state of VDHC when it asks for a decision.",
		Attrs: []bind.Attr[step]{
			{Name: "level", Doc: "The present level.", Get: func(s step) starlark.Value { return s.run.school.level(s.Level) }},
			{Name: "successes", Doc: "How many steps were kept so far.", Get: func(s step) starlark.Value { return starlark.MakeInt(s.Successes) }},
			{Name: "failures", Doc: "How many steps were undone so far. In `on_failure` it includes this one.", Get: func(s step) starlark.Value { return starlark.MakeInt(s.Failures) }},
			{Name: "climber", Doc: "The last climber that was applied, or `None`.", Get: func(s step) starlark.Value { return wrapClimber(s.Climber()) }},
			{Name: "delta", Doc: "How that climber changed the penalty; negative is better.", Get: func(s step) starlark.Value { return starlark.Float(s.Delta) }},
			{Name: "work", Doc: "The workspace, for its violation counts.", Get: func(s step) starlark.Value { return s.work.value }},
			{Name: "run", Doc: "The run.", Get: func(s step) starlark.Value { return s.run.value }},
		},
		Methods: []bind.Method[step]{
			{
				Name: "directed", Doc: "Returns the thesis's choice: the climber of the more violated of two random types that the level violates.",
				Example: `climb.vdhc(choose = lambda step: step.directed())(run, solution)`,
				Do: func(s step, _ bind.Call) (starlark.Value, error) {
					s.work.live()
					return wrapClimber(s.Directed()), nil
				},
			},
			{
				Name: "narrower",
				Doc: "Returns the thesis's next level: the more violated of two random levels just below, in the family of the last climber. " +
					"Below a gene comes the whole school.",
				Example: `climb.vdhc(on_success = lambda step: step.narrower())(run, solution)`,
				Do: func(s step, _ bind.Call) (starlark.Value, error) {
					s.work.live()
					return s.run.school.level(s.Narrower()), nil
				},
			},
		},
	})
}
