// Package builtins binds the core to Starlark. Each file declares one module, with its
// documentation. It holds no algorithms, and reaches the outside world only through an
// Environment.
package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
	"pstt-script/core/table"
)

// An Environment is what builtins need of the program that runs a script.
type Environment struct {
	// Seed is the master seed.
	Seed int64
	// Threads returns how many runs are done at once.
	Threads func() int
	// Format returns how tables print.
	Format func() table.Format
	// Print writes text, which ends in a newline, among the results. isTable tells it from prose.
	Print func(text string, isTable bool)
	// Warn tells the user of something beside the results.
	Warn func(message string)
	// Flag declares a command-line flag and returns its value.
	Flag func(flag Flag) (starlark.Value, error)
	// ReadFile returns the content of a file.
	ReadFile func(path string) ([]byte, error)
	// WriteFile replaces the content of a file, and makes its folder if that is missing.
	WriteFile func(path string, data []byte) error
	// LoadAlgorithm returns the global `algorithm` of a bundled script or a file.
	LoadAlgorithm func(source string) (starlark.Value, error)
	// RunJobs returns a record for each job, in order.
	RunJobs func(title string, jobs []Job) ([]core.Record, error)
}

const (
	environmentKey = "pstt.environment"
	runKey         = "pstt.run"
)

// Attach makes a thread's builtins use an environment.
func Attach(thread *starlark.Thread, env *Environment) { thread.SetLocal(environmentKey, env) }

func environmentOf(c bind.Call) *Environment { return c.Thread.Local(environmentKey).(*Environment) }

// outside is environmentOf for builtins that read or write files, or start runs. Inside a run they are
// refused, because a stored run must depend on nothing but its fingerprint and leave nothing but its record.
func outside(c bind.Call) *Environment {
	if c.Thread.Local(runKey) != nil {
		bind.Fail("cannot be used inside a run; do it at the top level or in main, and hand values to the algorithm or take them from run.record")
	}
	return environmentOf(c)
}
