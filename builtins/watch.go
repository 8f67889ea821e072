package builtins

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime/debug"
	"sync"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

const (
	// pollEvery is how many steps of the interpreter pass between looks at a thread.
	pollEvery = 1000
	// deepestCall bounds recursion, and deepestCallback that through builtins, where each level may hold a workspace.
	deepestCall, deepestCallback = 20_000, 200
	// patience is how long a cancelled thread may stay in one operation of the interpreter.
	patience = 40 * time.Millisecond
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
	if located := (*starlark.EvalError)(nil); errors.As(err, &located) && rank >= o.rank {
		o.rank, o.place = rank, located.CallStack
	}
}

// A StuckError is that of a thread that was left behind in an operation that cannot be stopped, such
// as the product of two huge numbers. The thread ends after that operation, and is of no more use.
type StuckError struct{ where *starlark.EvalError }

// Error says that the thread was stopped.
func (s *StuckError) Error() string { return s.where.Error() }

// Unwrap returns a *starlark.EvalError with the place of the operation.
func (s *StuckError) Unwrap() error { return s.where }

// Watch calls evaluate, which runs Starlark on a thread. It turns panics and endless recursion into
// errors, and returns soon after the context ends. If the thread has an OnMaxSteps, that is called at every step.
func Watch(ctx context.Context, thread *starlark.Thread, evaluate func() error) error {
	if thread.CallStackDepth() > 0 {
		return evaluate()
	}
	return watch(ctx, thread, func() {}, evaluate)
}

func watch(ctx context.Context, thread *starlark.Thread, poll func(), evaluate func() error) (err error) {
	inRun, ended := thread.Local(runKey) != nil, make(chan error, 1)
	go func() {
		var err error
		defer func() { ended <- err }()
		defer bind.Catch(&err)
		defer startPolling(thread, poll)()
		err = evaluate()
	}()
	select {
	case err = <-ended:
	case <-ctx.Done():
		thread.Cancel(context.Cause(ctx).Error())
		err = awaitCancelled(thread, ended)
	}
	if overload := (*OverloadError)(nil); errors.As(context.Cause(ctx), &overload) {
		overload.blame(err, inRun)
		if err == nil {
			err = overload
		}
	}
	return err
}

func startPolling(thread *starlark.Thread, poll func()) (stop func()) {
	each, stride := thread.OnMaxSteps, uint64(pollEvery)
	if each != nil {
		stride = 1
	}
	thread.SetMaxExecutionSteps((thread.Steps/stride + 1) * stride)
	thread.OnMaxSteps = func(*starlark.Thread) {
		thread.SetMaxExecutionSteps(thread.Steps + stride)
		if each != nil {
			each(thread)
		}
		if thread.Steps%pollEvery == 0 {
			checkDepth(thread)
			poll()
		}
	}
	return func() {
		thread.OnMaxSteps = each
		thread.SetMaxExecutionSteps(math.MaxUint64)
	}
}

func checkDepth(thread *starlark.Thread) {
	depth, callbacks := thread.CallStackDepth(), 0
	if depth > deepestCall {
		thread.Cancel(fmt.Sprintf("the recursion does not end: functions called each other %d deep", deepestCall))
	}
	if depth < deepestCallback {
		return
	}
	// Looking only at the newest frames keeps deep, plain recursion fast.
	for i := range min(depth, 10*deepestCallback) {
		if _, ours := thread.DebugFrame(i).Callable().(bind.Made); ours {
			callbacks++
		}
	}
	if callbacks > deepestCallback {
		thread.Cancel(fmt.Sprintf("the recursion does not end: builtins and their callbacks called each other %d deep", deepestCallback))
	}
}

// awaitCancelled waits for a thread, unless the interpreter keeps it in one operation. Our own
// builtins are waited for, since they stop by themselves and may have results to save.
func awaitCancelled(thread *starlark.Thread, ended <-chan error) error {
	// No count equals the first, so a thread that has yet to start is not taken to be stuck.
	for steps := uint64(math.MaxUint64); ; steps = thread.Steps {
		select {
		case err := <-ended:
			return err
		case <-time.After(patience):
		}
		if thread.Steps == steps {
			if stack := stuckAt(thread); stack != nil {
				return &StuckError{&starlark.EvalError{Msg: "stopped in the middle of a long operation", CallStack: stack}}
			}
		}
	}
}

// stuckAt returns the stack of a thread that is in the interpreter's own code. The interpreter has
// no lock for it, so it is read only once the thread has stood still, and a fault means "not stuck".
func stuckAt(thread *starlark.Thread) starlark.CallStack {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() { _ = recover() }()
	switch thread.DebugFrame(0).Callable().(type) {
	case *starlark.Function, *starlark.Builtin:
		return thread.CallStack()
	default:
		return nil
	}
}
