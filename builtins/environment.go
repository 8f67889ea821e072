// Package builtins binds the core to Starlark. Each file declares one module, with its
// documentation. It holds no algorithms, and reaches the outside world only through a Host.
package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
	"pstt-script/core/table"
)

// A Host is what builtins need of the program that runs a script.
type Host interface {
	// Seed is the master seed.
	Seed() int64
	// Threads is how many runs are done at once.
	Threads() int
	// Format is how tables print.
	Format() table.Format
	// Print writes text, which ends in a newline, among the results. isTable tells it from prose.
	Print(text string, isTable bool)
	// Warn tells the user of something beside the results.
	Warn(message string)
	// Flag declares a command-line flag and returns its value.
	Flag(flag Flag) (starlark.Value, error)
	ReadFile(path string) ([]byte, error)
	WriteFile(path string, data []byte) error
	MakeFolder(path string) error
	// LoadAlgorithm returns the global `algorithm` of a bundled script or a file.
	LoadAlgorithm(source string) (starlark.Value, error)
	// RunJobs returns a record for each job, in order.
	RunJobs(title string, jobs []Job) ([]core.Record, error)
}

const (
	hostKey = "pstt.host"
	runKey  = "pstt.run"
)

// Attach makes a thread's builtins use a host.
func Attach(thread *starlark.Thread, host Host) { thread.SetLocal(hostKey, host) }

func hostOf(c bind.Call) Host { return c.Thread.Local(hostKey).(Host) }

// outside is hostOf for builtins that read or write files, or start runs. Inside a run they are
// refused, because a stored run must depend on nothing but its fingerprint and leave nothing but its record.
func outside(c bind.Call) Host {
	if c.Thread.Local(runKey) != nil {
		bind.Fail("cannot be used inside a run; do it at the top level or in main, and hand values to the algorithm or take them from run.record")
	}
	return hostOf(c)
}
