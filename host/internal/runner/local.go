package runner

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"pstt-script/core"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

// A Failure is a run whose algorithm failed.
type Failure struct {
	Task *Task
	// Selector picks the run for --only.
	Selector string
	Cause    error
}

func (f *Failure) Error() string { return fmt.Sprintf("%s failed\n%v", f.Task, f.Cause) }

// Selector names a task among all those of a script.
func (b *Batch) Selector(t *Task) string {
	selector := fmt.Sprintf("%s/%s/%d", t.Name, t.School.Name(), t.Number)
	if b.Number > 1 {
		selector = fmt.Sprintf("%d:%s", b.Number, selector)
	}
	return selector
}

// Execute does one run. One that the context cuts short is an error, since it must not be stored.
func (r *Runner) Execute(ctx context.Context, batch *Batch, t *Task) (store.Run, error) {
	outcome, samples, err := t.Execute(ctx, r.NewThread(t.Job))
	if ctx.Err() != nil {
		return store.Run{}, context.Cause(ctx)
	}
	if err != nil {
		return store.Run{}, &Failure{t, batch.Selector(t), r.Loader.Explain(err)}
	}
	return store.Run{
		Setup: t.Setup,
		Outcome: store.Outcome{
			Seed: t.Seed, End: outcome.End, Feasible: outcome.Feasible, Labels: t.Labels, Finished: time.Now().UTC().Format(time.RFC3339),
		},
		Details: &core.Details{
			Violations: outcome.Best.Violations(), Trace: outcome.Trace, Climbers: outcome.Climbers, Samples: samples, Timetable: outcome.Best.Compact(),
		},
	}, nil
}

// Parallel does tasks on several threads, and hands each finished run to save. Runs that finish
// while save is busy share its next call, so that short runs do not wait for the disk. After a
// failure no run is begun, and all that have finished are still saved.
func (r *Runner) Parallel(ctx context.Context, batch *Batch, tasks []*Task, threads int, save func([]store.Run) error) error {
	const backlog = 256
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	finished := make(chan store.Run, backlog)
	var workers sync.WaitGroup
	var next atomic.Int64
	for range min(threads, len(tasks)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(tasks)) && ctx.Err() == nil; i = next.Add(1) - 1 {
				if run, err := r.Execute(ctx, batch, tasks[i]); err != nil {
					stop(err)
				} else {
					finished <- run
				}
			}
		})
	}
	go func() {
		workers.Wait()
		close(finished)
	}()
	var saveErr error
	for run := range finished {
		runs := []store.Run{run}
		for len(finished) > 0 && len(runs) < backlog {
			runs = append(runs, <-finished)
		}
		if saveErr != nil {
			continue
		}
		if saveErr = save(runs); saveErr != nil {
			stop(saveErr)
		}
	}
	if saveErr != nil {
		return saveErr
	}
	return context.Cause(ctx)
}

// Save stores runs and counts them.
func (r *Runner) Save(runs []store.Run) error {
	err := r.Store.Add(runs)
	if err == nil {
		r.Done += len(runs)
	}
	return err
}

// Local does runs on this machine.
type Local struct {
	Threads int
	Console *Console
}

// All is the Backend that does all missing runs.
func (l Local) All(ctx context.Context, r *Runner, batch *Batch) error {
	return l.do(ctx, r, batch, batch.Missing())
}

func (l Local) do(ctx context.Context, r *Runner, batch *Batch, tasks []*Task) error {
	if len(tasks) == 0 {
		return nil
	}
	if err := r.Store.CheckWritable(); err != nil {
		return err
	}
	bar := l.Console.Bar(batch.Title, len(tasks))
	defer bar.Close()
	return r.Parallel(ctx, batch, Interleave(tasks), l.Threads, func(runs []store.Run) error {
		bar.Advance(len(runs))
		return r.Save(runs)
	})
}

// Interleave orders tasks by their run's number, so that any stretch of them is a fair sample of
// the algorithms and schools: the time left is then easy to guess, and partial results are useful.
func Interleave(tasks []*Task) []*Task {
	return slices.SortedStableFunc(slices.Values(tasks), func(a, b *Task) int { return a.Number - b.Number })
}

// Only returns the Backend that does just the run with a selector, stored or not, reports it and
// stops the script. Experiments before it are done as usual.
func (l Local) Only(selector string, report func(*Task, store.Run)) Backend {
	return func(ctx context.Context, r *Runner, batch *Batch) error {
		for _, t := range batch.Tasks {
			if batch.Selector(t) == selector {
				run, err := r.Execute(ctx, batch, t)
				if err != nil {
					return err
				}
				report(t, run)
				return ErrStopped
			}
		}
		prefix, _, _ := strings.Cut(selector, ":")
		if number, err := strconv.Atoi(prefix); err == nil && number > batch.Number {
			return l.All(ctx, r, batch)
		}
		if missing := batch.Missing(); len(missing) > 0 {
			return script.Usagef("--only: there is no run %q up to the first experiment that is incomplete; one of its runs is %q", selector, batch.Selector(missing[0]))
		}
		return nil
	}
}
