// Package host runs scripts, and does what the commands of pstt-script do. A [Host] has a method for each
// command, in the file of that name.
//
// Importing the package changes starlark.Universe for the whole program. It leaves the settings of the Go runtime
// alone; cmd/pstt-script/runtime.go shows those that the command chooses.
package host

import (
	"errors"
	"io"
	"strings"

	"pstt-script/host/internal/script"
)

// A Host is the laboratory, with the streams that it talks on. It has a method for each command.
// The context stops those that run scripts or wait for a store; the others always finish.
//
// The zero value works: it reads nothing, and discards what it prints.
type Host struct {
	// In is what the prompt reads.
	In io.Reader
	// Out takes results, and Err progress and warnings.
	Out, Err io.Writer
	// MaxMemory is how many bytes the process may hold before a script is stopped; by default DefaultMaxMemory.
	MaxMemory uint64
	// Ballast is how many bytes of the heap do not count towards MaxMemory, because the program only keeps them
	// to make the collector run less often.
	Ballast uint64
}

// withStreams returns a copy of the host that has a stream in the place of each that is nil.
func (h *Host) withStreams() *Host {
	complete := *h
	if h.In == nil {
		complete.In = strings.NewReader("")
	}
	if h.Out == nil {
		complete.Out = io.Discard
	}
	if h.Err == nil {
		complete.Err = io.Discard
	}
	return &complete
}

// printingTo returns a copy of the host whose results go elsewhere.
func (h *Host) printingTo(out io.Writer) *Host {
	redirected := *h
	redirected.Out = out
	return &redirected
}

// ErrInterrupted is returned when the context ended a command before it was done.
var ErrInterrupted error = errors.New("interrupted")

// ErrUsage matches, by errors.Is, a fault in the options rather than in a file or script.
var ErrUsage error = script.ErrUsage
