// Package env is what builtins need of the program that runs a script. A thread carries it, together
// with the knowledge of whether the thread is inside a run.
package env

import (
	"context"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core/table"
)

// A Host is the part of builtins.Environment that does not start runs. Its fields are documented there.
type Host struct {
	Seed          int64
	Threads       func() int
	Format        func() table.Format
	Print         func(text string, isTable bool)
	Warn          func(message string)
	Flag          func(flag Flag) (starlark.Value, error)
	ReadFile      func(path string) ([]byte, error)
	WriteFile     func(path string, data []byte) error
	LoadAlgorithm func(source string) (starlark.Value, error)
	Branch        func(parent, branch *starlark.Thread) (join func())
}

const (
	hostKey    = "pstt.environment"
	runKey     = "pstt.run"
	contextKey = "pstt.context"
)

// Attach gives a thread its host. It takes a function because a program may change its environment later.
func Attach(thread *starlark.Thread, host func() *Host) { thread.SetLocal(hostKey, host) }

// SetContext gives an idle thread the context that will cancel it.
func SetContext(ctx context.Context, thread *starlark.Thread) { thread.SetLocal(contextKey, ctx) }

// Context ends when the thread of a call is cancelled, as by Ctrl-C. A builtin that may take long watches it.
func Context(c bind.Call) context.Context {
	if ctx, ok := c.Thread.Local(contextKey).(context.Context); ok {
		return ctx
	}
	return context.Background()
}

// EnterRun marks a thread as being inside a run.
func EnterRun(thread *starlark.Thread) { thread.SetLocal(runKey, true) }

// Branch returns a thread inside a run that does a part of the work of another, which waits for it. The
// goroutine that uses the branch must call this, and join when the work is done.
func Branch(parent *starlark.Thread) (branch *starlark.Thread, join func()) {
	branch = &starlark.Thread{Name: parent.Name, Print: parent.Print}
	host := parent.Local(hostKey).(func() *Host)
	Attach(branch, host)
	EnterRun(branch)
	if follow := host().Branch; follow != nil {
		return branch, follow(parent, branch)
	}
	return branch, func() {}
}

// InRun reports whether a thread is inside a run.
func InRun(thread *starlark.Thread) bool { return thread.Local(runKey) != nil }

// Of returns the host of a call.
func Of(c bind.Call) *Host {
	host := c.Thread.Local(hostKey).(func() *Host)
	return host()
}

// Outside is Of for builtins that read or write files, or start runs. Inside a run they are refused,
// because a stored run must depend on nothing but its fingerprint and leave nothing but its record.
func Outside(c bind.Call) *Host {
	if InRun(c.Thread) {
		bind.Fail("cannot be used inside a run; do it at the top level or in main, " +
			"and hand values to the algorithm or take them from run.record")
	}
	return Of(c)
}
