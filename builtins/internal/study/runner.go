package study

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

// A Runner does jobs, and returns a record for each, in order.
type Runner func(title string, jobs []solve.Job) ([]core.Record, error)

const runnerKey = "pstt.runner"

// Attach makes a thread's experiments use a runner.
func Attach(thread *starlark.Thread, runner Runner) { thread.SetLocal(runnerKey, runner) }

func runnerOf(c bind.Call) Runner { return c.Thread.Local(runnerKey).(Runner) }
