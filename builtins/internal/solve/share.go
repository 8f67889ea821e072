package solve

import (
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/guard"
)

// sharing lets one job at a time use the trial runs of the script that waits for them.
var sharing sync.Mutex

// share readies values for a run. A solution that is not priced yet would be priced by whichever run read
// it first, in the workspace of the trial run that made it. So that trial run prices them all now.
func share(values ...starlark.Value) {
	sharing.Lock()
	defer sharing.Unlock()
	guard.Visit(values, func(v starlark.Value) {
		if s, ok := solutionClass.Is(v); ok {
			s.Cost()
		}
	})
}

// lend readies values for the threads of run.map, until the function that it returns is called. Lists and
// dicts are frozen, solutions are priced, and whatever belongs to a run refuses to be used.
func (r *run) lend(values ...starlark.Value) (giveBack func()) {
	var unpriced []solution
	locks := []*bool{&r.lent}
	// Inside a job, share has seen the globals and all else that is frozen.
	thaw := guard.Lend(values, !env.InRun(r.thread), func(v starlark.Value) {
		if s, ok := solutionClass.Is(v); ok {
			unpriced = append(unpriced, s)
		} else if lock := lockOf(v); lock != nil {
			locks = append(locks, lock)
		}
	})
	var taken []*bool
	for _, lock := range locks {
		if !*lock {
			*lock = true
			taken = append(taken, lock)
		}
	}
	giveBack = func() {
		for _, lock := range taken {
			*lock = false
		}
		thaw()
	}
	err := caught(func() {
		// The walk meets the items from the last to the first, and the run should price them in their order.
		for i := len(unpriced) - 1; i >= 0; i-- {
			unpriced[i].Cost()
		}
	})
	if err != nil {
		giveBack()
		panic(err)
	}
	return giveBack
}

// lockOf returns the flag that keeps a value from being used, if using it changes something.
func lockOf(v starlark.Value) *bool {
	if r, ok := runClass.Is(v); ok {
		return &r.lent
	}
	if w, ok := workspaceClass.Is(v); ok {
		return &w.run.lent
	}
	if s, ok := randomClass.Is(v); ok {
		return s.lent
	}
	if s, ok := stepClass.Is(v); ok {
		return &s.run.lent
	}
	if m, ok := moveClass.Is(v); ok {
		return &m.work.run.lent
	}
	if l, ok := moveListClass.Is(v); ok {
		return &l.work.run.lent
	}
	switch v := v.(type) {
	case *loop:
		return &v.run.lent
	case typeWeights:
		return &v.walk.run.lent
	}
	return nil
}
