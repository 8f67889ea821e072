// Package runner does the runs of experiments that the result store lacks.
package runner

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/fingerprint"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

// ErrStopped ends a script early, after all that was asked for is done.
var ErrStopped = errors.New("stopped as asked")

// A Runner serves the experiments of one script.
type Runner struct {
	Loader *script.Loader
	// NewThread returns a thread for one run.
	NewThread  func(job *builtins.Job) *starlark.Thread
	Store      *store.Store
	MasterSeed int64
	Version    string
	// Backend does the missing runs of a batch.
	Backend Backend

	// Asked counts the different runs that experiments asked for, Reused those that were stored
	// before the script began, and Done those that were stored since.
	Asked, Reused, Done int
	// History holds the outcome of each job of each batch that is complete.
	History [][]*store.Outcome

	asked   map[taskKey]bool
	batches int
}

// A Backend does the tasks of a batch that are not stored, and stores them.
type Backend func(ctx context.Context, r *Runner, batch *Batch) error

// A Batch is the runs of one experiment, or of one round of a race.
type Batch struct {
	// Number counts the script's batches from 1.
	Number int
	Title  string
	// Tasks holds each different run once, in an order that depends only on the script.
	Tasks []*Task
}

// Missing lists the tasks that are not stored.
func (b *Batch) Missing() []*Task {
	return slices.DeleteFunc(slices.Clone(b.Tasks), func(t *Task) bool { return t.Stored })
}

// A Task is one run, which an experiment may have entered under several names.
type Task struct {
	*builtins.Job
	// Index is the task's place in its batch.
	Index  int
	Setup  *store.Setup
	Labels []store.Label
	Stored bool

	outcome *store.Outcome
}

type taskKey struct {
	fingerprint string
	seed        int64
}

// Run returns a record for each job. All of them come from the store, so that a resumed
// experiment cannot differ from an unbroken one.
func (r *Runner) Run(ctx context.Context, title string, jobs []builtins.Job) ([]core.Record, error) {
	batch := r.NextBatch(title)
	taskOf, err := r.Plan(batch, jobs)
	if err != nil {
		return nil, err
	}
	if err := r.Refresh(batch); err != nil {
		return nil, err
	}
	r.count(batch)
	if err := r.Backend(ctx, r, batch); err != nil {
		return nil, err
	}
	if err := r.Refresh(batch); err != nil {
		return nil, err
	}
	records, outcomes := make([]core.Record, len(jobs)), make([]*store.Outcome, len(jobs))
	for i := range jobs {
		o := taskOf[i].outcome
		if o == nil {
			return nil, fmt.Errorf("%s: %s has vanished from the store", r.Store.Path(), taskOf[i])
		}
		records[i], outcomes[i] = RecordOf(&jobs[i], o.End, o.Feasible, r.Store.Details(o)), o
	}
	r.History = append(r.History, outcomes)
	return records, nil
}

// NextBatch returns the script's next batch, without tasks.
func (r *Runner) NextBatch(title string) *Batch {
	r.batches++
	return &Batch{Number: r.batches, Title: title}
}

// RecordOf returns what a script sees of a finished job.
func RecordOf(job *builtins.Job, end core.Moment, feasible *core.Moment, details func() (*core.Details, error)) core.Record {
	return core.Record{
		Algorithm: job.Name, School: job.School.Name(), Run: job.Number, Seed: job.Seed, End: end, Feasible: feasible, Details: details,
	}
}

func (r *Runner) count(batch *Batch) {
	if r.asked == nil {
		r.asked = map[taskKey]bool{}
	}
	for _, t := range batch.Tasks {
		if key := (taskKey{t.Setup.Fingerprint, t.Seed}); !r.asked[key] {
			r.asked[key] = true
			if r.Asked++; t.Stored {
				r.Reused++
			}
		}
	}
}

// Plan fills in the batch's tasks, and returns that of each job.
func (r *Runner) Plan(batch *Batch, jobs []builtins.Job) ([]*Task, error) {
	type setupKey struct {
		algorithm starlark.Value
		school    *core.School
		budget    core.Budget
	}
	codes, setups, tasks := map[starlark.Value]fingerprint.Code{}, map[setupKey]*store.Setup{}, map[taskKey]*Task{}
	taskOf := make([]*Task, len(jobs))
	for i := range jobs {
		job := &jobs[i]
		code, known := codes[job.Algorithm]
		if !known {
			var err error
			if code, err = fingerprint.Of(job.Algorithm, r.Loader); err != nil {
				return nil, fmt.Errorf("algorithm %q: %w", job.Name, err)
			}
			codes[job.Algorithm] = code
		}
		shared := setupKey{job.Algorithm, job.School, job.Budget}
		if setups[shared] == nil {
			if rules := job.Rules(); len(rules) > 0 {
				var err error
				if code, err = fingerprint.Of(append(starlark.Tuple{job.Algorithm}, rules...), r.Loader); err != nil {
					return nil, fmt.Errorf("a rule of the school %s: %w", job.School.Name(), err)
				}
			}
			setups[shared] = r.setupOf(job, code)
		}
		key := taskKey{setups[shared].Fingerprint, job.Seed}
		if tasks[key] == nil {
			tasks[key] = &Task{Job: job, Index: len(batch.Tasks), Setup: setups[shared]}
			batch.Tasks = append(batch.Tasks, tasks[key])
		}
		taskOf[i] = tasks[key]
		taskOf[i].Labels = append(taskOf[i].Labels, store.Label{Algorithm: job.Name, Run: job.Number, MasterSeed: r.MasterSeed})
	}
	return taskOf, nil
}

func (r *Runner) setupOf(job *builtins.Job, code fingerprint.Code) *store.Setup {
	s := &store.Setup{
		Version: r.Version, CoreDigest: builtins.SourceDigest(), CodeDigest: code.Digest, Code: code.Text,
		School: job.School.Name(), SchoolDigest: job.School.Digest(), Budget: job.Budget,
	}
	s.Fingerprint = s.Hash()
	return s
}

// Refresh finds out which tasks are stored, and gives those the labels that they lack.
func (r *Runner) Refresh(batch *Batch) error {
	stored := map[string]map[int64]*store.Outcome{}
	var relabelled []store.Run
	for _, t := range batch.Tasks {
		if t.outcome != nil {
			continue
		}
		if stored[t.Setup.Fingerprint] == nil {
			outcomes, err := r.Store.Outcomes(t.Setup.Fingerprint)
			if err != nil {
				return err
			}
			stored[t.Setup.Fingerprint] = make(map[int64]*store.Outcome, len(outcomes))
			for i := range outcomes {
				stored[t.Setup.Fingerprint][outcomes[i].Seed] = &outcomes[i]
			}
		}
		t.outcome = stored[t.Setup.Fingerprint][t.Seed]
		t.Stored = t.outcome != nil
		if t.Stored && slices.ContainsFunc(t.Labels, func(l store.Label) bool { return !slices.Contains(t.outcome.Labels, l) }) {
			relabelled = append(relabelled, store.Run{Setup: t.Setup, Outcome: store.Outcome{Seed: t.Seed, Labels: t.Labels}})
		}
	}
	return r.Store.Add(relabelled)
}

func (t *Task) String() string {
	return fmt.Sprintf("run %d of %q on %s (seed %d)", t.Number, t.Name, t.School.Name(), t.Seed)
}
