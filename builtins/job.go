package builtins

import (
	"context"
	"errors"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// After a run is done, its algorithm has this long to leave its loops and record what it wants.
const (
	graceTime  = 20 * time.Millisecond
	gracePolls = 200
	// pollSteps is how many steps of the interpreter pass between looks at the run.
	pollSteps = 100_000
)

// A Job is one run to do.
type Job struct {
	// Name is what results call the algorithm.
	Name string
	// Algorithm is frozen.
	Algorithm starlark.Value
	School    *core.School
	// Number counts the runs of the algorithm on the school from 1.
	Number int
	core.RunOptions

	// wrapped is School as scripts see it, if jobs share one.
	wrapped *school
}

// Execute does the run on a thread that has a host. Cancelling the context ends the run early,
// which is no error. If the algorithm fails, the outcome is what it had achieved.
func (j Job) Execute(ctx context.Context, thread *starlark.Thread) (core.Outcome, []core.Sample, error) {
	if j.wrapped == nil {
		j.wrapped = newSchool(j.School)
	}
	r := newRun(thread, j.wrapped, j.RunOptions)
	thread.SetLocal(runKey, r)
	cutOff := r.supervise(ctx, j.Budget.Duration())
	result, err := starlark.Call(thread, j.Algorithm, starlark.Tuple{r.value}, nil)
	if cutOff() {
		err = nil
	}
	if s, ok := solutionClass.Is(result); ok {
		s.Cost()
	}
	if err == nil && r.Best() == nil {
		if !r.Done() {
			err = errors.New("the algorithm ended without pricing any solution; return one, or read its penalty")
		}
		r.RandomSolution().Cost()
	}
	return r.Finish(), r.samples, err
}

// supervise cancels the thread if it goes on after the run is done. The function that it returns
// ends the supervision and reports whether it had to.
func (r *run) supervise(ctx context.Context, limit time.Duration) (cutOff func() bool) {
	overrun, cancel := context.WithCancel(context.Background())
	release := []func() bool{
		context.AfterFunc(overrun, func() { r.thread.Cancel("the run is over") }),
		context.AfterFunc(ctx, func() {
			r.Stop()
			cancel()
		}),
	}
	if limit > 0 {
		elapsed := time.Duration(r.Seconds() * float64(time.Second))
		release = append(release, time.AfterFunc(limit-elapsed+graceTime, cancel).Stop)
	}
	polls := 0
	r.thread.SetMaxExecutionSteps(pollSteps)
	r.thread.OnMaxSteps = func(thread *starlark.Thread) {
		thread.SetMaxExecutionSteps(thread.Steps + pollSteps)
		if r.Done() {
			if polls++; polls > gracePolls {
				// This must take effect at once, so that the run records the same each time.
				thread.Cancel("the run is over")
				cancel()
			}
		}
	}
	return func() bool {
		for _, stop := range release {
			stop()
		}
		defer cancel()
		return overrun.Err() != nil
	}
}

// frozen returns an algorithm that runs can share.
func frozen(a algorithm) starlark.Value {
	v := algorithmClass.New(a)
	bind.Freeze(v)
	return v
}
