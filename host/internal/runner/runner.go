// Package runner does the runs of experiments that the result store lacks.
package runner

import (
	"cmp"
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
	// AnyBuild accepts the runs that other builds did of the same jobs.
	AnyBuild bool
	// Stale, if set, hears what other builds have of a batch, before any of its runs is done.
	Stale func(Stale)

	// Asked counts the different runs that experiments asked for, Reused those that were stored
	// before the script began, and Done those that were stored since.
	Asked, Reused, Done int
	// Accepted counts those of Reused that other builds did.
	Accepted int
	// History holds the outcome of each job of each batch that is complete.
	History [][]*store.Outcome

	asked   map[entryKey]bool
	batches int
	matcher fingerprint.Matcher
	others  *otherBuilds
}

// A Backend does the entries of a batch that are not stored, and stores them.
type Backend func(ctx context.Context, r *Runner, batch *Batch) error

// A Batch is the runs of one experiment, or of one round of a race.
type Batch struct {
	// Number counts the script's batches from 1.
	Number int
	Title  string
	// Entries holds each different run once, in an order that depends only on the script.
	Entries []*Entry
}

// Missing lists the entries that are not stored.
func (b *Batch) Missing() []*Entry {
	return slices.DeleteFunc(slices.Clone(b.Entries), func(e *Entry) bool { return e.Stored })
}

// An Entry is one run of a batch. An experiment may have entered it under several names.
type Entry struct {
	*builtins.Job
	// Index is the entry's place in its batch.
	Index  int
	Setup  *store.Setup
	Labels []store.Label
	Stored bool

	// outcome is the stored run. source is its setup, which is not Setup if another build did it.
	outcome *store.Outcome
	source  *store.Setup
}

type entryKey struct {
	fingerprint string
	seed        int64
}

// Run returns a record for each job. All of them come from the store, so that a resumed
// experiment cannot differ from an unbroken one.
func (r *Runner) Run(ctx context.Context, title string, jobs []builtins.Job) ([]core.Record, error) {
	batch := r.NextBatch(title)
	entryOf, err := r.Plan(batch, jobs)
	if err != nil {
		return nil, err
	}
	if err := r.Refresh(batch); err != nil {
		return nil, err
	}
	stale, err := r.searchOtherBuilds(batch)
	if err != nil {
		return nil, err
	}
	if r.Stale != nil {
		r.Stale(stale)
	}
	r.count(batch)
	if err := r.Backend(ctx, r, batch); err != nil {
		return nil, err
	}
	if err := r.Refresh(batch); err != nil {
		return nil, err
	}
	records := make([]core.Record, len(jobs))
	outcomes := make([]*store.Outcome, len(jobs))
	for i := range jobs {
		o := entryOf[i].outcome
		if o == nil {
			return nil, fmt.Errorf("%s: %s has vanished from the store", r.Store.Path(), entryOf[i])
		}
		records[i] = recordWithoutOrigin(&jobs[i], o.End, o.Feasible, o.ReadDetails)
		records[i].Origin = entryOf[i].source.Origin(o, r.MasterSeed, entryOf[i].isOfOtherBuild())
		// The first release stored no parameters, but the job is the same.
		records[i].Origin.Parameters = cmp.Or(records[i].Origin.Parameters, entryOf[i].Setup.Parameters)
		outcomes[i] = o
	}
	r.History = append(r.History, outcomes)
	return records, nil
}

// NextBatch returns the script's next batch, without entries.
func (r *Runner) NextBatch(title string) *Batch {
	r.batches++
	return &Batch{Number: r.batches, Title: title}
}

// RecordOf returns what a script sees of a finished job.
func RecordOf(
	job *builtins.Job, end core.Moment, feasible *core.Moment, details func() (*core.Details, error),
) core.Record {
	record := recordWithoutOrigin(job, end, feasible, details)
	record.Origin = core.Origin{Budget: job.Budget, Parameters: job.Parameters(), Observed: job.Observe}
	return record
}

// recordWithoutOrigin spares a stored run the writing out of its parameters, which its setup has.
func recordWithoutOrigin(
	job *builtins.Job, end core.Moment, feasible *core.Moment, details func() (*core.Details, error),
) core.Record {
	return core.Record{
		Algorithm: job.Name, School: job.School.Name(), Run: job.Number, Seed: job.Seed, End: end,
		Feasible: feasible, Details: details,
	}
}

func (r *Runner) count(batch *Batch) {
	if r.asked == nil {
		r.asked = map[entryKey]bool{}
	}
	for _, e := range batch.Entries {
		if key := (entryKey{e.Setup.Fingerprint, e.Seed}); !r.asked[key] {
			r.asked[key] = true
			r.Asked++
			if e.Stored {
				r.Reused++
			}
			if e.isOfOtherBuild() {
				r.Accepted++
			}
		}
	}
}

// Plan fills in the batch's entries, and returns that of each job.
func (r *Runner) Plan(batch *Batch, jobs []builtins.Job) ([]*Entry, error) {
	type setupKey struct {
		algorithm starlark.Value
		school    *core.School
		budget    core.Budget
		observed  bool
	}
	codes := map[starlark.Value]fingerprint.Code{}
	setups := map[setupKey]*store.Setup{}
	entries := map[entryKey]*Entry{}
	entryOf := make([]*Entry, len(jobs))
	for i := range jobs {
		job := &jobs[i]
		code, known := codes[job.Algorithm]
		if !known {
			var err error
			code, err = fingerprint.Of(job.Algorithm, r.Loader)
			if err != nil {
				return nil, fmt.Errorf("algorithm %q: %w", job.Name, err)
			}
			codes[job.Algorithm] = code
		}
		shared := setupKey{job.Algorithm, job.School, job.Budget, job.Observe}
		if setups[shared] == nil {
			if len(job.Rules()) > 0 {
				var err error
				code, err = fingerprint.Of(codeOf(job), r.Loader)
				if err != nil {
					return nil, fmt.Errorf("a rule of the school %s: %w", job.School.Name(), err)
				}
			}
			inputs, err := code.Inputs(job)
			if err != nil {
				return nil, fmt.Errorf("algorithm %q: %w", job.Name, err)
			}
			setups[shared] = r.setupOf(job, code, inputs)
		}
		key := entryKey{setups[shared].Fingerprint, job.Seed}
		if entries[key] == nil {
			entries[key] = &Entry{Job: job, Index: len(batch.Entries), Setup: setups[shared]}
			batch.Entries = append(batch.Entries, entries[key])
		}
		entryOf[i] = entries[key]
		entryOf[i].Labels = append(entryOf[i].Labels, store.Label{
			Algorithm: job.Name, Run: job.Number, MasterSeed: r.MasterSeed,
		})
	}
	return entryOf, nil
}

// codeOf is the value that is hashed as the code of a job. The first release hashed the same, and its runs are
// found by that.
func codeOf(job *builtins.Job) starlark.Value {
	if rules := job.Rules(); len(rules) > 0 {
		return append(starlark.Tuple{job.Algorithm}, rules...)
	}
	return job.Algorithm
}

func (r *Runner) setupOf(job *builtins.Job, code fingerprint.Code, inputs string) *store.Setup {
	s := &store.Setup{
		Version: r.Version, CoreDigest: builtins.SourceDigest(), CodeDigest: code.Digest, Code: code.Text,
		School: job.School.Name(), SchoolDigest: job.School.Digest(), Inputs: inputs, Budget: job.Budget,
		Observed: job.Observe, Parameters: job.Parameters(),
	}
	s.Fingerprint = s.Hash()
	return s
}

// Refresh finds out which entries are stored, and gives those the labels that they lack.
func (r *Runner) Refresh(batch *Batch) error {
	stored := map[string]map[int64]*store.Outcome{}
	var relabelled []store.Run
	for _, e := range batch.Entries {
		if e.outcome != nil {
			continue
		}
		if stored[e.Setup.Fingerprint] == nil {
			outcomes, err := r.outcomesBySeed(e.Setup)
			if err != nil {
				return err
			}
			stored[e.Setup.Fingerprint] = outcomes
		}
		if outcome := stored[e.Setup.Fingerprint][e.Seed]; outcome != nil {
			relabelled = append(relabelled, e.take(e.Setup, outcome)...)
		}
	}
	return r.relabel(relabelled)
}

func (r *Runner) outcomesBySeed(setup *store.Setup) (map[int64]*store.Outcome, error) {
	outcomes, err := r.Store.Outcomes(setup.Fingerprint)
	bySeed := make(map[int64]*store.Outcome, len(outcomes))
	for i := range outcomes {
		bySeed[outcomes[i].Seed] = &outcomes[i]
	}
	return bySeed, err
}

// take answers an entry with a stored run. If the run lacks one of the entry's labels, it returns what to store.
func (e *Entry) take(source *store.Setup, outcome *store.Outcome) []store.Run {
	e.Stored = true
	e.source = source
	e.outcome = outcome
	if !slices.ContainsFunc(e.Labels, func(l store.Label) bool { return !slices.Contains(outcome.Labels, l) }) {
		return nil
	}
	relabelled := store.Run{Setup: source, Outcome: *outcome}
	relabelled.Labels = e.Labels
	return []store.Run{relabelled}
}

// relabel stores new names of runs, unless the store can only be read.
func (r *Runner) relabel(runs []store.Run) error {
	err := r.Store.Add(runs)
	if errors.Is(err, store.ErrCannotWrite) {
		return nil
	}
	return err
}

func (e *Entry) isOfOtherBuild() bool { return e.Stored && e.source != e.Setup }

func (e *Entry) String() string {
	return fmt.Sprintf("run %d of %q on %s (seed %d)", e.Number, e.Name, e.School.Name(), e.Seed)
}
