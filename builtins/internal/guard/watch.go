package guard

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
)

const (
	// PollEvery is how many steps of the interpreter pass between looks at a thread.
	PollEvery = 1000
	// deepestCall bounds recursion, and deepestCallback that through builtins, where each level may hold a workspace.
	deepestCall, deepestCallback = 20_000, 200
)

// Watch calls evaluate, which runs Starlark on a thread. It turns panics and endless recursion into
// errors, and returns soon after the context ends. If the thread has an OnMaxSteps, that is called at every step.
func Watch(ctx context.Context, thread *starlark.Thread, evaluate func() error) error {
	if thread.CallStackDepth() > 0 {
		return evaluate()
	}
	return WatchPolling(ctx, thread, func() {}, evaluate)
}

// WatchPolling is Watch for a thread that is idle. It also calls poll on the thread once in PollEvery steps.
func WatchPolling(ctx context.Context, thread *starlark.Thread, poll func(), evaluate func() error) (err error) {
	env.SetContext(ctx, thread)
	inRun := env.InRun(thread)
	ended := make(chan error, 1)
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
	var overload *OverloadError
	if errors.As(context.Cause(ctx), &overload) {
		overload.blame(err, inRun)
		if err == nil {
			err = overload
		}
	}
	return err
}

func startPolling(thread *starlark.Thread, poll func()) (stop func()) {
	each := thread.OnMaxSteps
	stride := uint64(PollEvery)
	if each != nil {
		stride = 1
	}
	thread.SetMaxExecutionSteps((thread.Steps/stride + 1) * stride)
	thread.OnMaxSteps = func(*starlark.Thread) {
		thread.SetMaxExecutionSteps(thread.Steps + stride)
		if each != nil {
			each(thread)
		}
		if thread.Steps%PollEvery == 0 {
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
	depth := thread.CallStackDepth()
	callbacks := 0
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
		thread.Cancel(fmt.Sprintf("the recursion does not end: builtins and their callbacks called each other %d deep",
			deepestCallback))
	}
}

// Cancelled reports whether an error is that of a cancelled thread. The interpreter has no type for
// it, so this goes by its wording, and a test fails if that changes.
func Cancelled(err error) bool {
	return errors.As(err, new(*starlark.EvalError)) && strings.Contains(err.Error(), "computation cancelled")
}
