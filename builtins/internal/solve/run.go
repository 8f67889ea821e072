package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A run is a core run with the thread that drives it.
type run struct {
	*core.Run
	thread *starlark.Thread
	school *School

	value, random starlark.Value
	state         *starlark.Dict
	workspaces    map[*core.Workspace]*workspace
	// calling is the walk whose method is under way, if that may call back into the script.
	calling  *workspace
	ownMoves map[starlark.Callable]*core.OwnMove
	// policyStates holds what the setup of each VDHC has returned in this run.
	policyStates map[*decisions]starlark.Value
	namedTypes   []namedTypes
	wheel        *wheel

	// threads is how many run.map may use, or 0 if that is left to the host.
	threads int
	cpu     *core.CPUMeter
	// A run is lent while run.map is at work, and a run that run.map has made has ended after it.
	lent, ended bool
}

var runClass bind.Class[*run]

func newRun(thread *starlark.Thread, s *School, options core.RunOptions) *run {
	r := wrapRun(thread, s, core.NewRun(s.School, options))
	r.threads = options.Threads
	r.cpu = options.CPU
	return r
}

func wrapRun(thread *starlark.Thread, s *School, started *core.Run) *run {
	r := &run{
		Run:        started,
		thread:     thread,
		school:     s,
		state:      starlark.NewDict(0),
		workspaces: map[*core.Workspace]*workspace{},
	}
	r.value = runClass.New(r)
	r.random = randomClass.New(stream{r.Random(), &r.lent})
	charged := chargedSteps(thread)
	before := thread.Steps + *charged
	r.CountSteps(func() uint64 { return thread.Steps + *charged - before })
	return r
}

const chargedKey = "pstt.charged"

// chargedSteps is the work that builtins have done on a thread without a run at hand, in steps of the interpreter.
func chargedSteps(thread *starlark.Thread) *uint64 {
	charged, ok := thread.Local(chargedKey).(*uint64)
	if !ok {
		charged = new(uint64)
		thread.SetLocal(chargedKey, charged)
	}
	return charged
}

// chargeSteps adds to the effort of the runs on a call's thread.
func chargeSteps(c bind.Call, steps int) { *chargedSteps(c.Thread) += uint64(steps) }

// checkUsable ends a call that would use a run, or anything of it, from outside its own thread and time.
func (r *run) checkUsable() {
	if r.lent {
		bind.Fail(lentMessage)
	}
	if r.ended {
		bind.Fail("this belongs to an item of a run.map that has ended; " +
			"let the function return a solution, such as walk.best, and begin anew from that")
	}
}

const lentMessage = "the function of run.map cannot use a run, a random stream, a workspace or a walk from " +
	"outside, since other threads would share it; use the run that the function is given, and hand it solutions"

func runArg(c bind.Call) *run {
	r := runClass.Arg(c, "run")
	r.checkUsable()
	return r
}

// solution unwraps a solution of the run's school.
func (r *run) solution(name string, v starlark.Value) solution {
	s := solutionClass.From(name, v)
	s.Solution = bind.Checked(r.Admit(s.Solution))
	s.school = r.school
	return s
}

func (r *run) solutionArg(c bind.Call, name string) solution { return r.solution(name, c.Value(name)) }

// call calls back into the script, and ends the builtin's call if that fails.
func (r *run) call(fn starlark.Value, args ...starlark.Value) starlark.Value {
	return bind.Checked(starlark.Call(r.thread, fn, args, nil))
}

// RunModule declares the section "Runs" of the reference.
var RunModule = &bind.Module{
	Title: "Runs",
	Doc: "An algorithm is a function of one run. The run keeps the best solution that it has priced or that the " +
		"algorithm returns. Once the run is done, operators return at once and nothing more is counted. The algorithm " +
		"then has 20 million steps to end, or 2 seconds after a limit of seconds. If it takes longer, it is cut off " +
		"with a warning.",
	Classes: []bind.Documented{&runClass},
}

func init() {
	runClass.Define(bind.Spec[*run]{
		Name:  "run",
		Doc:   "One execution of an algorithm on a school, with its random stream and its budget.",
		Check: (*run).checkUsable,
		Attrs: []bind.Attr[*run]{
			{
				Name:      "school",
				Doc:       "The school to solve.",
				Get:       func(r *run) starlark.Value { return r.school.value },
				Unchecked: true,
			},
			{
				Name: "random",
				Doc:  "The run's random stream.",
				Get:  func(r *run) starlark.Value { return r.random },
			},
			{
				Name: "state",
				Doc:  "A dict that starts empty, for what callbacks must remember during the run.",
				Get:  func(r *run) starlark.Value { return r.state },
			},
			{
				Name: "best",
				Doc:  "The best solution so far, or `None`.",
				Get:  func(r *run) starlark.Value { return r.school.solutionValue(r.Best()) },
			},
			{
				Name: "generation",
				Doc:  "The number of generations begun.",
				Get: func(r *run) starlark.Value {
					return starlark.MakeInt64(r.Generation())
				},
			},
			{
				Name: "evaluations",
				Doc:  "The number of evaluations made.",
				Get: func(r *run) starlark.Value {
					return starlark.MakeInt64(r.Evaluations())
				},
			},
			{
				Name: "effort",
				Doc: "The work done so far, in the core and in the script. 1e9 takes a second or two, " +
					"and the count is the same on every machine.",
				Get: func(r *run) starlark.Value { return starlark.MakeInt64(r.Effort()) },
			},
			{
				Name: "seconds",
				Doc:  "The time that the run has taken. An algorithm that steers by it cannot be repeated.",
				Get:  func(r *run) starlark.Value { return starlark.Float(r.Seconds()) },
			},
			{
				Name: "threads",
				Doc: "How many items of `run.map` can work at once under a budget of seconds alone. Under any other budget " +
					"it is 1, so that a run that could be repeated does not depend on the machine.",
				Get: func(r *run) starlark.Value {
					if r.Budget() != (core.Budget{Seconds: r.Budget().Seconds}) {
						return starlark.MakeInt(1)
					}
					return starlark.MakeInt(max(1, r.threads))
				},
			},
			{
				Name: "progress",
				Doc:  "The share of the budget that is spent, from 0 to 1.",
				Get: func(r *run) starlark.Value {
					return starlark.Float(r.Progress())
				},
			},
			{
				Name: "done",
				Doc:  "Whether the budget is spent, or a timetable without violations was found.",
				Get: func(r *run) starlark.Value {
					return starlark.Bool(r.Done())
				},
			},
		},
		Methods: runMethods(),
	})
}

func runMethods() []bind.Method[*run] {
	return []bind.Method[*run]{
		generationsMethod,
		stretchMethod,
		{
			Name:    "initial",
			Params:  "size",
			Doc:     "Returns a first population: random solutions, after the school's start if it has one.",
			Example: `len(run.initial(50))  # => 50`,
			Do:      initialPopulation,
		},
		{
			Name:    "random_solution",
			Doc:     "Returns a solution whose alleles are drawn from their domains.",
			Example: `run.random_solution().hard > 0  # => True`,
			Do: func(r *run, _ bind.Call) (starlark.Value, error) {
				return r.school.solutionValue(r.RandomSolution()), nil
			},
		},
		{
			Name:    "edit",
			Params:  "solution",
			Doc:     "Returns the run's workspace, holding a solution. It serves until the next `edit`.",
			Example: `run.edit(solution).solution() == solution  # => True`,
			Do: func(r *run, c bind.Call) (starlark.Value, error) {
				s := r.solutionArg(c, "solution")
				w := r.workspace(r.Edit(s.Solution))
				w.memes = s.memes
				return w.value, nil
			},
		},
		walkMethod,
		mapMethod,
		observeMethod,
		{
			Name:   "record",
			Params: "name, value",
			Doc: "Stores a value with the run, at the present generation. Numbers form a series to plot, and a dict of " +
				"numbers forms one for each key; a level, a gene or a meme goes by its name. Anything else is stored as JSON.",
			Example: `run.record("mean penalty", stats.mean([s.penalty for s in population]))`,
			Do: func(r *run, c bind.Call) (starlark.Value, error) {
				r.record(c.String("name"), c.Value("value"))
				return starlark.None, nil
			},
		},
		{
			Name:   "recorded",
			Params: "name, clocks = False",
			Doc:    "Returns what the run has recorded so far, as `record.recorded` does, for a test to read.",
			Example: `run.record("visits", {school.levels("section")[0]: 3})
run.recorded("visits")[0]["value"].values()  # => [3.0]`,
			Do: func(r *run, c bind.Call) (starlark.Value, error) {
				return RecordedIn(r.Samples(), c)
			},
		},
	}
}

func initialPopulation(r *run, c bind.Call) (starlark.Value, error) {
	const largest = 1_000_000
	size := c.Int("size", 1, largest)
	first := r.Start()
	if first == nil {
		first = r.RandomSolution()
	}
	members := []starlark.Value{r.school.solutionValue(first)}
	for len(members) < size && !r.Done() {
		members = append(members, r.school.solutionValue(r.RandomSolution()))
	}
	return starlark.NewList(members), nil
}
