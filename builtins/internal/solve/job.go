package solve

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/guard"
	"pstt-script/core"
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
	err := caught(func() {
		share(append(j.Rules(), j.Algorithm)...)
		r = newRun(thread, j.wrapped, j.RunOptions)
	})
	if err != nil {
		return core.Outcome{}, nil, err
	}
	env.EnterRun(thread)
	result, err := j.call(ctx, r)
	pricingErr := caught(func() {
		if s, ok := solutionClass.Is(result); ok {
			if refused := r.Offer(s.Solution); refused != nil {
				j.warn("returned a solution that cannot count: " + refused.Error())
			}
		}
		if err == nil && r.Best() == nil {
			if !r.Done() {
				err = nothingPriced(result)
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
	return outcome, r.Samples(), cmp.Or(err, pricingErr)
}

// nothingPriced is the error of an algorithm that returned this result and found nothing.
func nothingPriced(result starlark.Value) error {
	const problem = "the algorithm ended without pricing any solution"
	if _, callable := result.(starlark.Callable); callable {
		return errors.New(problem + "; it returned something to call, so call that with the run, as in memetic(...)(run)")
	}
	return errors.New(problem + "; return one, or read its penalty")
}

// Rules returns the frozen functions of those rules of the school that its digest does not cover.
func (j Job) Rules() []starlark.Value {
	if j.wrapped == nil {
		return nil
	}
	return slices.Clip(j.wrapped.rules)
}

// call calls the algorithm. It is no error if that is cut off, unless it is for want of memory.
func (j Job) call(ctx context.Context, r *run) (starlark.Value, error) {
	result, err := r.supervise(ctx, j.Algorithm, r.value)
	switch {
	case err == nil:
		return result, nil
	case errors.Is(err, errCutOff):
		j.warn("was cut off, so what it would have recorded or returned is lost: " + err.Error())
		return nil, nil
	case ctx.Err() != nil && !errors.As(err, new(*guard.OverloadError)):
		return nil, nil
	default:
		return nil, failure{err, j.Algorithm}
	}
}

func (j Job) warn(what string) {
	if j.Warn != nil {
		j.Warn(cmp.Or(j.Name, "the algorithm") + " " + what)
	}
}
