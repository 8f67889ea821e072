package study

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/report"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

// A chosenRun is an item of the argument `only`.
type chosenRun struct {
	algorithm, school string
	number            int
}

// chosenJobs lists the runs that the items of `only` name, in their order.
func (e *experiment) chosenJobs(seed int64, only []starlark.Value) []solve.Job {
	if len(only) == 0 {
		bind.Fail("only: got no runs, want at least one")
	}
	// The jobs of an entrant share one value, so that the runner hashes its code once.
	algorithms := map[string]starlark.Value{}
	budgets := map[string]core.Budget{}
	for _, en := range e.entrants {
		algorithms[en.name] = en.algorithm.Frozen()
		budgets[en.name] = en.budget
	}
	schools := map[string]*solve.School{}
	for _, s := range e.schools {
		schools[s.Name()] = s
	}
	algorithmNames := bind.Map(e.entrants, func(en entrant) string { return en.name })
	schoolNames := bind.Map(e.schools, (*solve.School).Name)
	listed := map[chosenRun]bool{}
	return bind.Map(only, func(item starlark.Value) solve.Job {
		run := e.chosenRunFrom(item)
		bind.Must(report.CheckName("algorithm", run.algorithm, algorithmNames...))
		bind.Must(report.CheckName("school", run.school, schoolNames...))
		if listed[run] {
			bind.Fail("only: run %d of %q on %s is listed twice", run.number, run.algorithm, run.school)
		}
		listed[run] = true
		s := schools[run.school]
		options := core.RunOptions{Seed: s.RunSeed(seed, run.number), Budget: budgets[run.algorithm], Observe: e.observe}
		return s.Job(run.algorithm, algorithms[run.algorithm], run.number, options)
	})
}

func (e *experiment) chosenRunFrom(item starlark.Value) chosenRun {
	parts := bind.ToList("an item of only", item)
	if len(parts) != 3 {
		bind.Fail("an item of only: got %s, want (algorithm, school, number)", bind.Brief(item))
	}
	return chosenRun{
		algorithm: bind.ToString("an algorithm of only", parts[0]),
		school:    bind.ToString("a school of only", parts[1]),
		number:    bind.ToInt("a number of only", parts[2], 1, e.runs),
	}
}
