package builtins

import (
	"context"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/guard"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

// The names in this file are declared in internal packages, whose comments describe their fields and methods.
type (
	// A Job is one run to do. Only a host needs it.
	Job = solve.Job
	// A Flag is a command-line flag that a script declares. Only a host needs it.
	Flag = env.Flag
	// An OverloadError is the cause of a context that was cancelled because scripts took too much
	// memory. Only a host needs it.
	OverloadError = guard.OverloadError
	// A StuckError is that of a thread that was left behind in an operation that cannot be stopped.
	// Only a host needs it.
	StuckError = guard.StuckError
)

// Watch calls evaluate, which runs Starlark on a thread. It turns panics and endless recursion into
// errors, and returns soon after the context ends. If the thread has an OnMaxSteps, that is called
// at every step. Only a host needs it.
func Watch(ctx context.Context, thread *starlark.Thread, evaluate func() error) error {
	return guard.Watch(ctx, thread, evaluate)
}

// Freeze makes values immutable. Unlike their own Freeze, it survives closures that refer to
// themselves. Only a host needs it.
func Freeze(values ...starlark.Value) { guard.Freeze(values...) }

// TrialRun is the builtin trial_run with any options. It returns the run both as scripts see it and
// as the core does, by which it can be stopped. Only a host needs it.
func TrialRun(thread *starlark.Thread, school starlark.Value, o core.RunOptions) (starlark.Value, *core.Run, error) {
	return solve.TrialRun(thread, school, o)
}

// Recipe describes a value that a builtin made: two that have equal labels and parts behave
// alike. The label is empty for a value that cannot be described. For any other value, it
// returns those that it refers to directly. Only a host needs it.
func Recipe(v starlark.Value) (label string, parts []starlark.Value) {
	if made, ok := v.(bind.Made); ok {
		r := made.Recipe()
		if r.Lazy != nil {
			r.Label += r.Lazy()
		}
		return r.Label, r.Parts
	}
	return "", bind.Parts(v)
}

// Details describes what a run can read of a school or a solution beyond its Recipe. It is empty for
// any other value. Only a host needs it.
func Details(v starlark.Value) (details string, err error) {
	defer bind.Catch(&err)
	if made, ok := v.(bind.Made); ok && made.Recipe().Details != nil {
		return made.Recipe().Details(), nil
	}
	return "", nil
}
