package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// Playground begins a run without a budget on a school, or on what load_school takes, and returns
// the values that the examples of the reference use. Its stop reports whether the run was still going.
func Playground(thread *starlark.Thread, source starlark.Value) (names starlark.StringDict, stop func() bool, err error) {
	defer bind.Catch(&err)
	const members = 10
	c := bind.Call{Thread: thread}
	s := schoolFrom(c, "school", source)
	r := newRun(thread, s, core.RunOptions{Seed: hostOf(c).Seed(), Warn: hostOf(c).Warn})
	population := make([]starlark.Value, members)
	for i := range population {
		population[i] = newSolution(r.RandomSolution())
	}
	names = starlark.StringDict{
		"school": s.value, "run": r.value, "population": starlark.NewList(population), "solution": population[0],
		"work": r.workspace(r.Edit(r.solution("solution", population[0]).Solution)).value, "level": s.level(s.Whole()),
	}
	if genes := s.parts().genes; len(genes) > 0 {
		names["gene"] = genes[0]
	}
	return names, func() bool {
		defer r.Stop()
		return !r.Done()
	}, nil
}
