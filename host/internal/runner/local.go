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
	Entry *Entry
	// Selector picks the run for --only.
	Selector string
	Cause    error
}

func (f *Failure) Error() string { return fmt.Sprintf("%s failed\n%v", f.Entry, f.Cause) }

// Selector names an entry among all those of a script.
func (b *Batch) Selector(e *Entry) string {
	selector := fmt.Sprintf("%s/%s/%d", e.Name, e.School.Name(), e.Number)
	if b.Number > 1 {
		selector = fmt.Sprintf("%d:%s", b.Number, selector)
	}
	return selector
}

// Execute does one run. One that the context cuts short is an error, since it must not be stored.
func (r *Runner) Execute(ctx context.Context, batch *Batch, e *Entry) (store.Run, error) {
	job := *e.Job
	job.CPU = new(core.CPUMeter)
	outcome, samples, err := job.Execute(ctx, r.NewThread(e.Job))
	if ctx.Err() != nil {
		return store.Run{}, context.Cause(ctx)
	}
	if err != nil {
		return store.Run{}, &Failure{e, batch.Selector(e), r.Loader.Explain(err)}
	}
	return store.Run{
		Setup: e.Setup,
		Outcome: store.Outcome{
			Seed: e.Seed, End: outcome.End, Feasible: outcome.Feasible, Labels: e.Labels,
			Finished:   time.Now().UTC().Format(time.RFC3339),
			CPUSeconds: job.CPU.Seconds(), Threads: outcome.Threads, Processor: processor(),
		},
		Details: &core.Details{
			Violations: outcome.Best.Violations(), Trace: outcome.Trace, Climbers: outcome.Climbers, Samples: samples,
			Timetable: outcome.Best.Compact(),
		},
	}, nil
}

// Parallel does entries on several threads, and hands each finished run to save. Runs that finish
// while save is busy share its next call, so that short runs do not wait for the disk. After a
// failure no run is begun, and all that have finished are still saved.
func (r *Runner) Parallel(
	ctx context.Context, batch *Batch, entries []*Entry, threads int, save func([]store.Run) error,
) error {
	const backlog = 256
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	finished := make(chan store.Run, backlog)
	var workers sync.WaitGroup
	var next atomic.Int64
	for range min(threads, len(entries)) {
		workers.Go(func() {
			for ctx.Err() == nil {
				i := next.Add(1) - 1
				if i >= int64(len(entries)) {
					return
				}
				run, err := r.Execute(ctx, batch, entries[i])
				if err != nil {
					stop(err)
					return
				}
				finished <- run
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
		saveErr = save(runs)
		if saveErr != nil {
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

func (l Local) do(ctx context.Context, r *Runner, batch *Batch, entries []*Entry) error {
	if len(entries) == 0 {
		return nil
	}
	if err := r.Store.CheckWritable(); err != nil {
		return err
	}
	bar := l.Console.Bar(batch.Title, len(entries))
	defer bar.Close()
	return r.Parallel(ctx, batch, Interleave(entries), l.Threads, func(runs []store.Run) error {
		bar.Advance(len(runs))
		return r.Save(runs)
	})
}

// Interleave orders entries by their run's number, so that any stretch of them is a fair sample of
// the algorithms and schools: the time left is then easy to guess, and partial results are useful.
func Interleave(entries []*Entry) []*Entry {
	return slices.SortedStableFunc(slices.Values(entries), func(a, b *Entry) int { return a.Number - b.Number })
}

// Only returns the Backend that does just the run with a selector, stored or not, reports it and
// stops the script. Experiments before it are done as usual.
func (l Local) Only(selector string, report func(*Entry, store.Run)) Backend {
	return func(ctx context.Context, r *Runner, batch *Batch) error {
		for _, e := range batch.Entries {
			if batch.Selector(e) == selector {
				run, err := r.Execute(ctx, batch, e)
				if err != nil {
					return err
				}
				report(e, run)
				return ErrStopped
			}
		}
		prefix, _, _ := strings.Cut(selector, ":")
		if number, err := strconv.Atoi(prefix); err == nil && number > batch.Number {
			return l.All(ctx, r, batch)
		}
		if missing := batch.Missing(); len(missing) > 0 {
			return script.Usagef("--only: there is no run %q up to the first experiment that is incomplete; "+
				"one of its runs is %q", selector, batch.Selector(missing[0]))
		}
		return nil
	}
}
