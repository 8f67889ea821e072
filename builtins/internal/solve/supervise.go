package solve

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/guard"
)

// After a run is done, its algorithm has this long to leave its loops and record what it wants.
const (
	graceTime  = 2 * time.Second
	graceSteps = 20_000_000
)

// errCutOff is the error of a function that outlived its grace.
var errCutOff = fmt.Errorf("it went on for over %v or %d million steps after its budget was spent",
	graceTime, graceSteps/1_000_000)

// supervise calls a function of the script on the run's thread, and cuts it off if it goes on for long after
// the run is done. The error is then errCutOff. If the context ends, it is the context's cause.
func (r *run) supervise(ctx context.Context, fn starlark.Value, args ...starlark.Value) (starlark.Value, error) {
	overrun, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	defer context.AfterFunc(ctx, func() {
		r.Stop()
		cancel(context.Cause(ctx))
	})()
	limit := r.Budget().Duration()
	if limit > 0 {
		elapsed := time.Duration(r.Seconds() * float64(time.Second))
		defer time.AfterFunc(limit-elapsed+graceTime, func() { cancel(errCutOff) }).Stop()
	}
	stepsSinceDone := 0
	var outOfSteps atomic.Bool
	poll := func() {
		if !r.Done() {
			return
		}
		if limit > 0 && r.Seconds() >= limit.Seconds() {
			// The timer ends this grace, however many steps fit in it.
			return
		}
		stepsSinceDone += guard.PollEvery
		if stepsSinceDone > graceSteps {
			// This must take effect at once, so that the run records the same each time. The thread
			// stops itself, so the context need not end, and nothing has to watch whether it is stuck.
			r.thread.Cancel("the run is over")
			outOfSteps.Store(true)
		}
	}
	var result starlark.Value
	err := guard.WatchPolling(overrun, r.thread, poll, func() (err error) {
		r.cpu.Measure(func() { result, err = starlark.Call(r.thread, fn, args, nil) })
		return err
	})
	if outOfSteps.Load() {
		cancel(errCutOff)
	}
	cause := context.Cause(overrun)
	if err == nil && !errors.As(cause, new(*guard.OverloadError)) {
		return result, nil
	}
	if cause != nil {
		return nil, cause
	}
	return nil, err
}
