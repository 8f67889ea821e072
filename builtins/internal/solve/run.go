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
	samples       []core.Sample
	workspaces    map[*core.Workspace]*workspace
	lastTypes     []int
	lastTuple     starlark.Value
	wheel         *wheel
}

var runClass bind.Class[*run]

func newRun(thread *starlark.Thread, s *School, options core.RunOptions) *run {
	r := &run{
		Run:        core.NewRun(s.School, options),
		thread:     thread,
		school:     s,
		state:      starlark.NewDict(0),
		workspaces: map[*core.Workspace]*workspace{},
	}
	r.value = runClass.New(r)
	r.random = randomClass.New(r.Random())
	return r
}

func runArg(c bind.Call) *run { return runClass.Arg(c, "run") }

// solution unwraps a solution of the run's school.
func (r *run) solution(name string, v starlark.Value) solution {
	s := solutionClass.From(name, v)
	s.Solution = bind.Checked(r.Admit(s.Solution))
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
	Doc: "An algorithm is a function of one run. The run keeps the best solution that was ever priced, so the algorithm " +
		"need not return one. Once the run is done, operators return at once and nothing more is counted.",
	Classes: []bind.Documented{&runClass},
}

func init() {
	runClass.Define(bind.Spec[*run]{
		Name: "run",
		Doc:  "One execution of an algorithm on a school, with its random stream and its budget.",
		Attrs: []bind.Attr[*run]{
			{
				Name: "school",
				Doc:  "The school to solve.",
				Get:  func(r *run) starlark.Value { return r.school.value },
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
				Get:  func(r *run) starlark.Value { return NewSolution(r.Best()) },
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
		{
			Name: "generations",
			Doc:  "Counts generations in a `for` loop until the run is done.",
			Example: `for generation in run.generations():
    solution = climb.vdhc()(run, solution)`,
			Do: func(r *run, _ bind.Call) (starlark.Value, error) {
				return generations{r}, nil
			},
		},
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
				return NewSolution(r.RandomSolution()), nil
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
			Params: "name",
			Doc:    "Returns what the run has recorded so far, as `record.recorded` does, for a test to read.",
			Example: `run.record("visits", {school.levels("section")[0]: 3})
run.recorded("visits")[0]["value"].values()  # => [3.0]`,
			Do: func(r *run, c bind.Call) (starlark.Value, error) {
				return RecordedIn(r.samples, c)
			},
		},
	}
}

// generations is both the iterable that run.generations returns and its iterator.
type generations struct{ run *run }

func (g generations) String() string             { return "<generations>" }
func (g generations) Type() string               { return "generations" }
func (g generations) Freeze()                    {}
func (g generations) Truth() starlark.Bool       { return true }
func (g generations) Hash() (uint32, error)      { return 0, nil }
func (g generations) Iterate() starlark.Iterator { return g }
func (g generations) Done()                      {}

func (g generations) Next(generation *starlark.Value) bool {
	more := g.run.NextGeneration()
	*generation = starlark.MakeInt64(g.run.Generation())
	return more
}

func initialPopulation(r *run, c bind.Call) (starlark.Value, error) {
	const largest = 1_000_000
	size := c.Int("size", 1, largest)
	first := r.Start()
	if first == nil {
		first = r.RandomSolution()
	}
	members := []starlark.Value{NewSolution(first)}
	for len(members) < size && !r.Done() {
		members = append(members, NewSolution(r.RandomSolution()))
	}
	return starlark.NewList(members), nil
}
