package solve

import (
	"fmt"
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A step is a copy of VDHC's state, so that a script may keep it.
type step struct {
	core.Step
	run *run
	// work is the handle that says whether the step's VDHC is still under way.
	work  *workspace
	state starlark.Value
}

var stepClass bind.Class[step]

var vdhcFunc = &bind.Func{
	Name: "vdhc",
	Params: `*, choose = None, on_failure = None, on_success = None, accept = None, climbers = {}, strategy = "random", ` +
		`max_failures = 10, max_successes = None, first_level = None, setup = None`,
	Doc: "Returns the improver VDHC (Tables 7.4 to 7.6). It starts at the whole school and repeats a step: choose a " +
		"climber, apply it to the\n" +
		"level, keep the result or undo it, and go to the next level. A level without violations sends it back to the " +
		"whole school. It ends after\n" +
		"`max_failures` steps were undone or `max_successes` were kept, by default as many as there are genes.\n\n" +
		"Each decision may be a function of a step:\n\n" +
		"| argument | returns | the thesis's decision |\n" +
		"| --- | --- | --- |\n" +
		"| `first_level` | the level to start at | `step.level`, the whole school |\n" +
		"| `choose` | a climber | `step.directed()` |\n" +
		"| `accept` | whether to keep the result | `step.delta < 0` |\n" +
		"| `on_failure` | the next level after an undo | `step.narrower()` |\n" +
		"| `on_success` | the next level after a keep | `step.level` |\n\n" +
		"`setup` is a function of the run. It is called once in each run, when the improver is first applied, and its " +
		"result is `step.state`.\n\n" +
		"`climbers` maps constraint types to climbers that stand in for their own, and `strategy` is that of the others, " +
		"as in `climb.of`.",
	Example: `def stay_wide(step):
    return step.level if step.failures < 3 else step.narrower()

improve = climb.vdhc(on_failure = stay_wide)
improve(run, solution).penalty <= solution.penalty  # => True`,
	Do: makeVDHC,
}

// decisions are the script's functions for VDHC; those left to the thesis are nil.
type decisions struct {
	choose, accept, onFailure, onSuccess starlark.Callable
	firstLevel, setup                    starlark.Callable
	climbers                             []climber
}

func makeVDHC(c bind.Call) (starlark.Value, error) {
	plain := core.VDHC{Strategy: strategyArg(c), MaxFailures: maxFailuresArg(c)}
	if c.Has("max_successes") {
		plain.MaxSuccesses = c.Int("max_successes", 1, math.MaxInt)
	}
	hook := func(name string) starlark.Callable {
		if !c.Has(name) {
			return nil
		}
		return c.Callable(name)
	}
	d := decisions{
		choose:     hook("choose"),
		accept:     hook("accept"),
		onFailure:  hook("on_failure"),
		onSuccess:  hook("on_success"),
		firstLevel: hook("first_level"),
		setup:      hook("setup"),
	}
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

// stateIn returns the policy's state in a run, and sets it up if this is the first time.
func (d *decisions) stateIn(r *run) starlark.Value {
	if d.setup == nil {
		return starlark.None
	}
	state, ok := r.policyStates[d]
	if !ok {
		state = r.call(d.setup, r.value)
		if r.policyStates == nil {
			r.policyStates = map[*decisions]starlark.Value{}
		}
		r.policyStates[d] = state
	}
	return state
}

func (d *decisions) tie(r *run, vdhc *core.VDHC) {
	for _, standIn := range d.climbers {
		bind.Checked(r.school.TypeIndex(standIn.core.Type))
		vdhc.Climbers = append(vdhc.Climbers, r.climber(standIn))
	}
	state := d.stateIn(r)
	if d.choose == nil && d.accept == nil && d.onFailure == nil && d.onSuccess == nil && d.firstLevel == nil {
		return
	}
	var work *workspace
	ask := func(fn starlark.Callable, s *core.Step) starlark.Value {
		if work == nil {
			work = r.workspace(s.Work)
		}
		return r.call(fn, stepClass.New(step{*s, r, work, state}))
	}
	nextLevel := func(hook string, fn starlark.Callable) func(*core.Step) (*core.Level, error) {
		if fn == nil {
			return nil
		}
		return func(s *core.Step) (*core.Level, error) {
			answer := ask(fn, s)
			next, ok := levelClass.Is(answer)
			if !ok {
				return nil, wrongDecision("climb.vdhc: "+hook, fn, answer, "a level")
			}
			return next.Level, s.Work.Owns(next.Level)
		}
	}
	vdhc.FirstLevel = nextLevel("first_level", d.firstLevel)
	vdhc.OnFailure = nextLevel("on_failure", d.onFailure)
	vdhc.OnSuccess = nextLevel("on_success", d.onSuccess)
	if d.choose != nil {
		vdhc.Choose = func(s *core.Step) (*core.Climber, error) {
			answer := ask(d.choose, s)
			chosen, ok := asClimber(answer)
			if !ok {
				return nil, wrongDecision("climb.vdhc: choose", d.choose, answer, wantedClimber)
			}
			return r.climber(chosen), nil
		}
	}
	if d.accept != nil {
		vdhc.Accept = func(s *core.Step) (bool, error) {
			answer := ask(d.accept, s)
			if _, ok := answer.(starlark.Bool); !ok {
				return false, wrongDecision("climb.vdhc: accept", d.accept, answer, "True or False")
			}
			return bool(answer.Truth()), nil
		}
	}
}

func wrongDecision(hook string, fn starlark.Callable, answer starlark.Value, want string) error {
	got := bind.Describe(answer)
	return bind.Attributed(fmt.Sprintf("%s: the result of %s: got %s, want %s", hook, fn.Name(), got, want))
}

func (s step) children() starlark.Value {
	school := s.run.school
	below := levelClass.From("level", school.level(s.Level)).cached().children
	if s.Level.Parent() != nil {
		return below[s.Level.Family()]
	}
	if last := s.Climber(); last != nil && last.Type != "" {
		return below[school.parts().types[bind.Checked(school.TypeIndex(last.Type))].Family]
	}
	var all starlark.Tuple
	for _, family := range school.Families() {
		all = append(all, below[family].(starlark.Tuple)...)
	}
	return all
}

func init() {
	stepClass.Define(bind.Spec[step]{
		Name: "step",
		Doc: "The state of VDHC when it asks for a decision. A step that is kept stays as it was, but for its `work`, " +
			"`run` and `state`. The step of `ma-vdhc-strong` has no `climber`, `directed` or `state`.",
		Check: func(s step) { s.run.checkUsable() },
		Attrs: []bind.Attr[step]{
			{
				Name: "level",
				Doc:  "The present level.",
				Get: func(s step) starlark.Value {
					return s.run.school.level(s.Level)
				},
			},
			{
				Name: "successes",
				Doc:  "How many steps were kept so far.",
				Get: func(s step) starlark.Value {
					return starlark.MakeInt(s.Successes)
				},
			},
			{
				Name: "failures",
				Doc:  "How many steps were undone so far. In `on_failure` it includes this one.",
				Get: func(s step) starlark.Value {
					return starlark.MakeInt(s.Failures)
				},
			},
			{
				Name: "climber",
				Doc:  "The last climber that was applied, or `None`.",
				Get: func(s step) starlark.Value {
					return wrapClimber(s.Climber())
				},
			},
			{
				Name: "delta",
				Doc:  "How that climber changed the penalty; negative is better.",
				Get: func(s step) starlark.Value {
					return starlark.Float(s.Delta)
				},
			},
			{
				Name: "work",
				Doc:  "The workspace, for its violation counts.",
				Get:  func(s step) starlark.Value { return s.work.value },
			},
			{
				Name: "state",
				Doc:  "What the function `setup` returned for this run, or `None`.",
				Get:  func(s step) starlark.Value { return s.state },
			},
			{
				Name: "run",
				Doc:  "The run.",
				Get:  func(s step) starlark.Value { return s.run.value },
			},
		},
		Methods: []bind.Method[step]{
			{
				Name: "directed",
				Doc: "Returns the thesis's choice: the climber of the more violated of two random types that the level " +
					"violates.",
				Example: `climb.vdhc(choose = lambda step: step.directed())(run, solution)`,
				Do: func(s step, _ bind.Call) (starlark.Value, error) {
					s.work.live()
					return wrapClimber(s.Directed()), nil
				},
			},
			{
				Name: "children",
				Doc: "Returns the levels just below, which are none for a gene. Below the whole school they are those of the " +
					"last climber's family, or of all families if it has no type.",
				Example: `climb.vdhc(on_failure = lambda step: run.random.choice(step.children() or [school.whole]))(run, ` +
					`solution)`,
				Do: func(s step, _ bind.Call) (starlark.Value, error) {
					return s.children(), nil
				},
			},
			{
				Name: "narrower",
				Doc: "Returns the thesis's next level: the more violated of two random `children`. Below a gene comes the " +
					"whole school.",
				Example: `climb.vdhc(on_success = lambda step: step.narrower())(run, solution)`,
				Do: func(s step, _ bind.Call) (starlark.Value, error) {
					s.work.live()
					return s.run.school.level(s.Narrower()), nil
				},
			},
		},
	})
}
