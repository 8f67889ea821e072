package solve

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/guard"
	"pstt-script/core"
)

// After a run is done, its algorithm has this long to leave its loops and record what it wants.
const (
	graceTime  = 20 * time.Millisecond
	gracePolls = 20_000_000 / guard.PollEvery
)

// A Job is one run to do.
type Job struct {
	// Name is what results call the algorithm.
	Name string
	// Algorithm is frozen.
	Algorithm starlark.Value
	// School is the one to solve.
	School *core.School
	// Number counts the runs of the algorithm on the school from 1.
	Number int
	core.RunOptions

	// wrapped is School as scripts see it, if jobs share one.
	wrapped *School
}

// Job returns a run to do on the school. It freezes the school's rules, which the runs share.
func (s *School) Job(name string, algorithm starlark.Value, number int, options core.RunOptions) Job {
	guard.Freeze(s.rules...)
	return Job{Name: name, Algorithm: algorithm, School: s.School, Number: number, RunOptions: options, wrapped: s}
}

// Execute does the run on a thread that has an environment. Cancelling the context ends the run early,
// which is no error. If the algorithm fails, the outcome is what it had achieved.
func (j Job) Execute(ctx context.Context, thread *starlark.Thread) (core.Outcome, []core.Sample, error) {
	if j.wrapped == nil {
		j.wrapped = newSchool(j.School)
	}
	var r *run
	if err := caught(func() { r = newRun(thread, j.wrapped, j.RunOptions) }); err != nil {
		return core.Outcome{}, nil, err
	}
	env.EnterRun(thread)
	result, err := r.supervise(ctx, j.Algorithm, j.Budget.Duration(), j.CPU)
	if err != nil {
		err = failure{err, j.Algorithm}
	}
	pricingErr := caught(func() {
		if s, ok := solutionClass.Is(result); ok {
			s.Cost()
		}
		if err == nil && r.Best() == nil {
			if !r.Done() {
				err = errors.New("the algorithm ended without pricing any solution; return one, or read its penalty")
			}
			r.RandomSolution().Cost()
		}
		if len(j.Rules()) > 0 && r.Best() != nil {
			// Rules remember their answers, so whoever reports the timetable meets no new day.
			r.Best().Violations()
		}
	})
	outcome := r.Finish()
	if pricingErr != nil {
		outcome.Best = nil
	}
	return outcome, r.samples, cmp.Or(err, pricingErr)
}

// Rules returns the frozen functions of those rules of the school that its digest does not cover.
func (j Job) Rules() []starlark.Value {
	if j.wrapped == nil {
		return nil
	}
	return slices.Clip(j.wrapped.rules)
}

// supervise calls an algorithm, and cuts it off if it goes on after the run is done. That is no
// error, unless it is for want of memory.
func (r *run) supervise(
	ctx context.Context, algorithm starlark.Value, limit time.Duration, cpu *core.CPUMeter,
) (starlark.Value, error) {
	overrun, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	cutOff := func() { cancel(errors.New("the run is over")) }
	defer context.AfterFunc(ctx, func() {
		r.Stop()
		cancel(context.Cause(ctx))
	})()
	if limit > 0 {
		elapsed := time.Duration(r.Seconds() * float64(time.Second))
		defer time.AfterFunc(limit-elapsed+graceTime, cutOff).Stop()
	}
	polls := 0
	poll := func() {
		if r.Done() {
			polls++
			if polls > gracePolls {
				// This must take effect at once, so that the run records the same each time.
				r.thread.Cancel("the run is over")
				cutOff()
			}
		}
	}
	var result starlark.Value
	err := guard.WatchPolling(overrun, r.thread, poll, func() (err error) {
		cpu.Measure(func() { result, err = starlark.Call(r.thread, algorithm, starlark.Tuple{r.value}, nil) })
		return err
	})
	switch cause := context.Cause(overrun); {
	case errors.As(cause, new(*guard.OverloadError)):
		return nil, cause
	case err == nil:
		return result, nil
	case cause != nil:
		return nil, nil
	default:
		return nil, err
	}
}
