package solve

import (
	"cmp"
	"fmt"
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A climber is a core climber, whose method may be a function of the script.
type climber struct {
	recipe bind.Recipe
	core   *core.Climber
	script starlark.Callable
	// search is set if it is one.
	search *search
}

type improver = func(r *run, s *core.Solution) (*core.Solution, error)

var (
	climberClass  bind.Class[climber]
	improverClass bind.Class[operator[improver]]
)

// ClimbModule declares the section "Hill climbing" of the reference.
var ClimbModule = &bind.Module{
	Name:  "climb",
	Title: "Hill climbing",
	Doc: "A climber is a function `(work, level)` that changes the genes of a level in a workspace. Whoever applies it " +
		"keeps or undoes the result. Wherever a climber is taken, so is the name of a constraint type. An improver is a " +
		"function `(run, solution)` that returns a solution.",
	Funcs: []*bind.Func{
		vdhcFunc,
		{
			Name:   "of",
			Params: `type, strategy = "random"`,
			Doc: "Returns the climber of a constraint type (Table 7.3). It makes the type's own move on each gene that " +
				"violates the type, and undoes it unless the gene then takes part in fewer violations. The `strategy` takes all " +
				"such genes in `random` order, or in the order of the chromosome either until the `first` that does not improve " +
				"or, for `best`, all of them.",
			Example: `climb.of("S_MINGAP", strategy = "best").name  # => "HC_S_MINGAP"`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return wrapClimber(core.TypeClimber(c.String("type"), strategyArg(c))), nil
			},
		},
		{
			Name:   "custom",
			Params: "function, type = None, name = None",
			Doc: "Gives a climber of your own a constraint type, whose family VDHC then narrows along, and a name for the " +
				"statistics. A plain function is a climber too, under its own name.",
			Example: `def rest(work, level):
    pass

climb.custom(rest, type = "I_MINGAP").name  # => "rest"`,
			Do: customClimber,
		},
		{
			Name:   "repeat",
			Params: "climber, max_failures = 10",
			Doc: "Returns the improver of Table 8.1. It applies a climber to the whole school and keeps each step that lowers " +
				"the penalty, until `max_failures` steps have failed, or as many as there are genes have not.",
			Example: `climb.repeat("EC1", max_failures = 5)(run, solution).penalty <= solution.penalty  # => True`,
			Do:      repeatClimber,
		},
	},
	Classes: []bind.Documented{&climberClass, &improverClass, &stepClass},
}

func strategyArg(c bind.Call) core.Strategy {
	return bind.OneOf(c, "strategy", core.RandomImprovement, core.FirstImprovement, core.BestImprovement)
}

// maxFailuresArg is negative for 0, which the core would take for its default.
func maxFailuresArg(c bind.Call) int { return cmp.Or(c.Int("max_failures", 0, math.MaxInt), -1) }

func newImprover(c bind.Call, improve improver) starlark.Value {
	return improverClass.New(operator[improver]{c.Recipe(), improve})
}

func wrapClimber(c *core.Climber) starlark.Value {
	if c == nil {
		return starlark.None
	}
	label := c.Name
	if c.Strategy != "" && c.Strategy != core.RandomImprovement {
		label += "/" + string(c.Strategy)
	}
	return climberClass.New(climber{recipe: bind.Recipe{Label: label}, core: c})
}

const wantedClimber = "a climber: a function of (work, level), or the name of a constraint type"

// asClimber takes a climber, the name of a type, a search or a function.
func asClimber(v starlark.Value) (climber, bool) {
	if typ, ok := v.(starlark.String); ok {
		return climber{core: core.TypeClimber(string(typ), core.RandomImprovement)}, true
	}
	if compiled, ok := climberClass.Is(v); ok {
		return compiled, true
	}
	if searching, ok := searchClimber(v); ok {
		return searching, true
	}
	fn, ok := v.(starlark.Callable)
	if _, isImprover := improverClass.Is(v); !ok || isImprover {
		return climber{}, false
	}
	return climber{core: &core.Climber{Name: fn.Name()}, script: fn}, true
}

func climberFrom(name string, v starlark.Value) climber {
	c, ok := asClimber(v)
	if !ok {
		bind.Mismatch(name, v, wantedClimber)
	}
	return c
}

// climber ties a climber of the script to the run's thread.
func (r *run) climber(c climber) *core.Climber {
	if c.search != nil && c.search.mix != nil {
		tied := *c.core
		tied.Climb = c.search.tiedTo(r).Climber().Climb
		return &tied
	}
	if c.script == nil {
		return c.core
	}
	tied := *c.core
	tied.Climb = func(w *core.Workspace, level *core.Level) error {
		_, err := r.workspace(w).callToChange(c.script, r.school.level(level), "a climber")
		return err
	}
	return &tied
}

// callToChange calls a function of the script that is to change the workspace somewhere.
func (w *workspace) callToChange(
	function starlark.Callable, where starlark.Value, role string,
) (starlark.Value, error) {
	applied := w.applied
	result, err := starlark.Call(w.run.thread, function, starlark.Tuple{w.value, where}, nil)
	if _, isMove := moveClass.Is(result); isMove && w.applied == applied {
		return nil, fmt.Errorf("the result of %s is a move that it did not make; "+
			"%s changes the workspace itself, with work.apply(move)", function.Name(), role)
	}
	return result, err
}

func init() {
	climberClass.Define(bind.Spec[climber]{
		Name:   "climber",
		Doc:    "A climber with a name. Calling it is `work.climb`.",
		Recipe: func(c climber) bind.Recipe { return c.recipe },
		Key: func(c climber) any {
			return [...]any{c.core.Name, c.core.Type, c.core.Strategy, c.script}
		},
		Attrs: []bind.Attr[climber]{
			{
				Name: "name",
				Doc:  "What its attempts are counted under.",
				Get: func(c climber) starlark.Value {
					return starlark.String(c.core.Name)
				},
			},
			{
				Name: "type",
				Doc:  "The constraint type that it works on, or `None`.",
				Get: func(c climber) starlark.Value {
					if c.core.Type == "" {
						return starlark.None
					}
					return starlark.String(c.core.Type)
				},
			},
		},
		Call: &bind.Method[climber]{
			Params:  "work, level = None",
			Example: `change = climb.of("EC1")(work, school.whole)`,
			Do: func(applied climber, c bind.Call) (starlark.Value, error) {
				return workspaceClass.Arg(c, "work").live().climb(applied, c), nil
			},
		},
	})
	improverClass.Define(bind.Spec[operator[improver]]{
		Name:   "improver",
		Doc:    "A compiled local search.",
		Recipe: recipeOf[improver],
		Call: &bind.Method[operator[improver]]{
			Params:  "run, solution",
			Example: `better = climb.vdhc()(run, solution)`,
			Do: func(improve operator[improver], c bind.Call) (starlark.Value, error) {
				r := runArg(c)
				s := r.solutionArg(c, "solution")
				return s.child(bind.Checked(improve.apply(r, s.Solution))), nil
			},
		},
	})
}

func customClimber(c bind.Call) (starlark.Value, error) {
	made := climberFrom("function", c.Value("function"))
	made.recipe = c.Recipe()
	made.core = new(*made.core)
	if c.Has("type") {
		made.core.Type = c.String("type")
	}
	if c.Has("name") {
		made.core.Name = c.String("name")
	}
	return climberClass.New(made), nil
}

func repeatClimber(c bind.Call) (starlark.Value, error) {
	repeated := climberFrom("climber", c.Value("climber"))
	maxFailures := maxFailuresArg(c)
	return newImprover(c, func(r *run, s *core.Solution) (*core.Solution, error) {
		return (&core.Repeat{Climber: r.climber(repeated), MaxFailures: maxFailures}).Improve(r.Run, s)
	}), nil
}
