package guard

import (
	"errors"
	"sync"

	"go.starlark.net/starlark"
)

// An OverloadError is the cause of a context that was cancelled because scripts took too much memory.
type OverloadError struct {
	// Reason is the message for the user.
	Reason string

	mutex sync.Mutex
	rank  int
	place starlark.CallStack
}

// Error returns the reason.
func (o *OverloadError) Error() string { return o.Reason }

// Place is where the likeliest culprit among the threads was stopped.
func (o *OverloadError) Place() starlark.CallStack {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.place
}

// blame prefers a thread that was stuck, then a run to the script that waits for it, then the slowest to stop.
func (o *OverloadError) blame(err error, inRun bool) {
	rank := 0
	if errors.As(err, new(*StuckError)) {
		rank += 2
	}
	if inRun {
		rank++
	}
	o.mutex.Lock()
	defer o.mutex.Unlock()
	var located *starlark.EvalError
	if errors.As(err, &located) && rank >= o.rank {
		o.rank, o.place = rank, located.CallStack
	}
}
