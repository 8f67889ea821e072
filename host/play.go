package host

import (
	"errors"
	"maps"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/script"
)

const playHelp = `play(school = "t1")

Defines school, run, population, solution, work, level and gene, as the examples of help use them.
The run has no budget.
`

// playScript defines what the examples of the reference take as given besides a run.
const playScript = `
school = run.school
population = run.initial(10)
solution = population[0]
work, level = run.edit(solution), school.whole
if school.genes:
    gene = school.genes[0]
`

func (r *repl) play(
	thread *starlark.Thread, b *starlark.Builtin, args starlark.Tuple, kwargs []starlark.Tuple,
) (starlark.Value, error) {
	var school starlark.Value = starlark.String("t1")
	if err := starlark.UnpackArgs(b.Name(), args, kwargs, "school?", &school); err != nil {
		return nil, err
	}
	if thread != r.thread {
		return nil, errors.New("play cannot be used inside a run")
	}
	value, run, err := builtins.TrialRun(thread, school, core.RunOptions{Seed: r.seed, Warn: r.warn})
	if err != nil {
		return nil, err
	}
	r.played.Store(run)
	names := starlark.StringDict{"run": value}
	// This leaves the values unfrozen, as ExecFile would not.
	file, err := script.Dialect.Parse("play", playScript, 0)
	if err == nil {
		err = starlark.ExecREPLChunk(file, thread, names)
	}
	if err != nil {
		return nil, err
	}
	maps.Copy(r.prompt.Names, names)
	r.console.Printf("Defined: %s.\n", strings.Join(names.Keys(), ", "))
	return starlark.None, nil
}

func (r *repl) endPlay() {
	if run := r.played.Load(); run != nil && !run.Done() {
		run.Stop()
		r.console.Printf("The run is over; play() begins another.\n")
	}
}
