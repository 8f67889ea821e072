package guard

import (
	"math"
	"runtime/debug"
	"time"

	"go.starlark.net/starlark"
)

// A StuckError is that of a thread that was left behind in an operation that cannot be stopped, such
// as the product of two huge numbers. The thread ends after that operation, and is of no more use.
type StuckError struct{ where *starlark.EvalError }

// Error says that the thread was stopped.
func (s *StuckError) Error() string { return s.where.Error() }

// Unwrap returns a *starlark.EvalError with the place of the operation.
func (s *StuckError) Unwrap() error { return s.where }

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
				where := &starlark.EvalError{Msg: "stopped in the middle of a long operation", CallStack: stack}
				return &StuckError{where}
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
