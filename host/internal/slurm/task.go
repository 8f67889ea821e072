package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"sync"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

var errDiverged = errors.New("the script did not repeat itself on the node; " +
	"what it declares must not depend on the clock, as a trial_run with a budget of seconds does")

// A Task is one task of a submission, on its node. It opens no store.
type Task struct {
	Invocation *Invocation

	submission *submission
	number     int
	earlier    [][]earlierRun
	// done tells a script that came to its batch from one that ended early.
	done bool
	// diskErr is a fault of the node and not of the script, so the runs are worth another try.
	diskErr error

	mutex    sync.Mutex
	warnings []string
}

// OpenTask returns a task of the submission in a folder.
func OpenTask(folder string, number int) (*Task, error) {
	s, err := openSubmission(folder)
	var way replay
	if err == nil {
		err = load(s.path(replayFile), 0, &way)
	}
	if err != nil {
		return nil, fmt.Errorf("%s holds no submission that is under way: %w", folder, err)
	}
	if number < 0 || number >= len(s.Tasks) {
		return nil, fmt.Errorf("%s: got task %d, want one from 0 to %d", folder, number, len(s.Tasks)-1)
	}
	return &Task{Invocation: &way.Invocation, submission: s, number: number, earlier: way.Earlier}, nil
}

// RunJobs answers the script's earlier batches with the submitter's results. Of the submitted batch
// it does the task's share, and then stops the script.
func (t *Task) RunJobs(
	ctx context.Context, r *runner.Runner, title string, jobs []builtins.Job,
) ([]core.Record, error) {
	batch := r.NextBatch(title)
	if batch.Number <= len(t.earlier) {
		return t.recall(t.earlier[batch.Number-1], jobs)
	}
	for i := range jobs {
		jobs[i].Warn = t.warn
	}
	if _, err := r.Plan(batch, jobs); err != nil {
		return nil, err
	}
	if err := t.do(ctx, r, batch); err != nil {
		return nil, err
	}
	t.done = true
	return nil, runner.ErrStopped
}

func (t *Task) recall(runs []earlierRun, jobs []builtins.Job) ([]core.Record, error) {
	if len(runs) != len(jobs) {
		return nil, errDiverged
	}
	records := make([]core.Record, len(jobs))
	for i, run := range runs {
		records[i] = runner.RecordOf(&jobs[i], run.End, run.Feasible, func() (*core.Details, error) {
			var details core.Details
			return &details, t.onDisk(load(t.submission.path(earlierFile), run.Details, &details))
		})
	}
	return records, nil
}

func (t *Task) onDisk(err error) error {
	if err != nil {
		t.diskErr = err
	}
	return err
}

func (t *Task) warn(message string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if !slices.Contains(t.warnings, message) {
		t.warnings = append(t.warnings, message)
	}
}

func (t *Task) takeWarnings() (warnings []string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	warnings, t.warnings = t.warnings, nil
	return warnings
}

func (t *Task) do(ctx context.Context, r *runner.Runner, batch *runner.Batch) error {
	planned := make(map[identity]*runner.Entry, len(batch.Entries))
	for _, run := range batch.Entries {
		planned[identityOf(run)] = run
	}
	journal, finished, err := t.openJournal()
	if err != nil {
		return t.onDisk(err)
	}
	defer journal.Close()
	var share []*runner.Entry
	keys := map[identity]runKey{}
	for _, key := range t.submission.Tasks[t.number] {
		id := t.submission.identity(key)
		if planned[id] == nil {
			return &script.Explained{
				Text: fmt.Sprintf("no run has the fingerprint %.12s that was submitted: %v",
					id.fingerprint, errDiverged),
			}
		}
		keys[id] = key
		if !finished[key] {
			share = append(share, planned[id])
		}
	}
	return r.Parallel(ctx, batch, share, t.submission.CPUs, func(runs []store.Run) (err error) {
		var frames []byte
		for _, run := range runs {
			e := finishedRun{
				keys[identity{run.Setup.Fingerprint, run.Seed}], run.Outcome, *run.Details, t.takeWarnings(),
			}
			frames, err = appendFrame(frames, &e)
			if err != nil {
				return err
			}
		}
		if _, err := journal.Write(frames); err != nil {
			return t.onDisk(err)
		}
		return t.onDisk(journal.Sync())
	})
}

// openJournal returns a new journal, and the runs in those of earlier starts. Going on with one of
// those would trust that a node which Slurm gave up on has stopped writing.
func (t *Task) openJournal() (*os.File, map[runKey]bool, error) {
	finished := map[runKey]bool{}
	for start := 0; ; start++ {
		path := t.submission.path(fmt.Sprintf("%d.%d%s", t.number, start, journalSuffix))
		journal, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if !errors.Is(err, fs.ErrExist) {
			return journal, finished, err
		}
		_, err = readJournal(path, 0, func(e *finishedRun) error {
			finished[e.Run] = true
			return nil
		})
		if err != nil {
			return nil, nil, err
		}
	}
}

// Finish takes what became of a script that was not interrupted, and returns the task's error. It
// tells the submitter of one that another try would meet again.
func (t *Task) Finish(err error, log io.Writer) error {
	switch {
	case t.done || t.diskErr != nil:
		return t.diskErr
	case err == nil:
		err = errDiverged
	}
	report := failure{Message: err.Error()}
	if failed := (*runner.Failure)(nil); errors.As(err, &failed) {
		report = failure{
			Fingerprint: failed.Entry.Setup.Fingerprint, Seed: failed.Entry.Seed, Message: failed.Cause.Error(),
		}
	}
	// The submitter cancels the job when it sees the report, so the log must have the error by then.
	fmt.Fprintln(log, err)
	return errors.Join(fmt.Errorf("task %d failed", t.number),
		save(t.submission.path(fmt.Sprint(t.number, failureSuffix)), &report))
}
