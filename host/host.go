// Package host runs scripts, and does what the commands of pstt-script do.
package host

import (
	"errors"
	"io"
	"runtime/debug"

	"pstt-script/host/internal/script"
)

// A Host is the laboratory, with the streams that it talks on.
type Host struct {
	In io.Reader
	// Out takes results, and Err progress and warnings.
	Out, Err io.Writer
	// MaxMemory is how many bytes the process may hold before a script is stopped; by default DefaultMaxMemory.
	MaxMemory uint64
}

// ErrInterrupted is returned when the context ended a command before it was done.
var ErrInterrupted = errors.New("interrupted")

// A UsageError is a fault in the options, rather than in a file or script.
type UsageError = script.UsageError

// version is set by the linker in a release.
var version string

// Version is the program's version, with its commit if that is known.
func Version() string {
	if version != "" {
		return version
	}
	described := "development"
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				described += " (commit " + setting.Value[:min(12, len(setting.Value))] + ")"
			}
		}
	}
	return described
}
