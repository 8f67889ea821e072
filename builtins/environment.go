package builtins

import (
	"errors"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/study"
	"pstt-script/core"
	"pstt-script/core/table"
)

// An Environment is what builtins need of the program that runs a script. Only a host needs it.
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
	// Branch, if set, hears of each thread that run.map starts, on the goroutine that starts it. The
	// function that it returns is called there when the thread has ended.
	Branch func(parent, branch *starlark.Thread) (join func())
	// RunJobs returns a record for each job, in order.
	RunJobs func(title string, jobs []Job) ([]core.Record, error)
	// LoadResults returns the runs in some result stores, or in the script's own if none is named. It keeps those
	// that match each COLUMN=VALUE, and with latest only those of the last version of each algorithm.
	LoadResults func(stores, where []string, latest bool) ([]core.Record, error)
}

// Attach makes a thread's builtins use an environment. Only a host needs it.
func Attach(thread *starlark.Thread, environment *Environment) {
	env.Attach(thread, environment.host)
	study.Attach(thread, environment.runJobs)
	study.AttachStores(thread, environment.loadResults)
}

// host is the part that all packages of builtins see. It lacks RunJobs, since a Job is declared above them.
func (e *Environment) host() *env.Host {
	return &env.Host{
		Seed:          e.Seed,
		Threads:       e.Threads,
		Format:        e.Format,
		Print:         e.Print,
		Warn:          e.Warn,
		Flag:          e.Flag,
		ReadFile:      e.ReadFile,
		WriteFile:     e.WriteFile,
		LoadAlgorithm: e.LoadAlgorithm,
		Branch:        e.Branch,
	}
}

func (e *Environment) runJobs(title string, jobs []Job) ([]core.Record, error) {
	return e.RunJobs(title, jobs)
}

func (e *Environment) loadResults(stores, where []string, latest bool) ([]core.Record, error) {
	if e.LoadResults == nil {
		return nil, errors.New("this program has no result stores")
	}
	return e.LoadResults(stores, where, latest)
}
