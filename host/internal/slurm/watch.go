package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pstt-script/host/internal/runner"
)

// A watch sees one batch through. It takes steps under the folder's lock, and each step starts from
// the folder and the queue, so submitters may be killed at any point or work side by side.
type watch struct {
	*Submitter
	runner *runner.Runner
	batch  *runner.Batch
	bar    *runner.Bar

	// known holds the folders that were met, by name. It has nil for those that are dealt with.
	known map[string]*watched
	// tries counts how often we submitted each run.
	tries map[identity]int
	// lostLog is the log of the latest task that left the queue without all its runs.
	lostLog string
	// began is when the watch did, and silentSince when squeue began to fail, if it fails now.
	began, silentSince time.Time

	// arraySize is the size to try, once the site has refused an array. It grows again if the queue was full.
	arraySize    int
	queueWasFull bool
	// failures counts the calls of sbatch that failed since the last progress. None is made before nextSubmission.
	failures       int
	nextSubmission time.Time
}

type watched struct {
	*submission
	// ours is true if we submitted it, and wanted if it has runs of the batch.
	ours, wanted bool
	announced    bool
	// taken is how many of the tasks sbatch is known to have taken from us.
	taken int
}

func (w *watch) untilDone(ctx context.Context) error {
	w.began = time.Now()
	for {
		lock, err := w.lock(ctx)
		if err != nil {
			return err
		}
		if err := errors.Join(w.step(ctx, lock), lock.Close()); err != nil || len(w.batch.Missing()) == 0 {
			return err
		}
		// The file system is shared, so it is read ever more rarely.
		if err := pause(ctx, min(250*time.Millisecond+time.Since(w.began)/10, 30*time.Second)); err != nil {
			return err
		}
	}
}

// queuePause is the time between requests to the controller, which serves everyone.
func (w *watch) queuePause() time.Duration {
	return min(4*time.Second+time.Since(w.began)/10, time.Minute)
}

// readQueue asks squeue if that is due. Unless it has answered, every submission must be taken for alive.
func (w *watch) readQueue(ctx context.Context, names []string) (queue map[string]queued, answered bool, err error) {
	const longestSilence = 15 * time.Minute
	if len(names) == 0 {
		w.silentSince = time.Time{}
		return nil, true, nil
	}
	if time.Since(w.asked) < w.queuePause() {
		return nil, false, nil
	}
	queue, err = squeue(ctx, names)
	w.asked = time.Now()
	if err == nil {
		w.silentSince = time.Time{}
		return queue, true, nil
	}
	if w.silentSince.IsZero() {
		w.silentSince = w.asked
	}
	if ctx.Err() != nil || time.Since(w.silentSince) > longestSilence {
		return nil, false, err
	}
	w.Warn(err.Error() + "; trying again")
	return nil, false, nil
}

func (w *watch) step(ctx context.Context, lock *os.File) error {
	if err := w.discover(); err != nil {
		return err
	}
	// The queue is read before the journals, so a job that is gone has written all that it will.
	names := w.names()
	queue, answered, err := w.readQueue(ctx, names)
	if err != nil {
		return err
	}
	var failed error
	for _, name := range names {
		q, alive := queue[name]
		if s := w.known[name]; alive && s.wanted {
			w.announce(s, q)
		}
		failure, err := w.tend(ctx, w.known[name], alive || !answered)
		if err != nil {
			return err
		}
		failed = cmp.Or(failed, failure)
	}
	before := len(w.batch.Missing())
	if err := w.runner.Refresh(w.batch); err != nil {
		return err
	}
	if done := before - len(w.batch.Missing()); done > 0 {
		w.runner.Done += done
		w.bar.Advance(done)
		w.failures = 0
	}
	if failed != nil || !w.silentSince.IsZero() {
		return failed
	}
	return w.submit(ctx, lock, w.unclaimed())
}

func (w *watch) announce(s *watched, q queued) {
	if !s.ours && !s.announced {
		w.Console.Printf("picked up %s, with %s in the queue\n", s.name(), count(q.running+q.waiting, "task"))
	}
	s.announced = true
	if q.obstacle != "" {
		w.Warn(fmt.Sprintf("%s is kept waiting by Slurm, for this reason: %s", s.name(), q.obstacle))
	}
}

func (w *watch) names() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(w.known)), func(name string) bool { return w.known[name] == nil })
}

// discover opens the submissions of other commands, whether those still run or not.
func (w *watch) discover() error {
	entries, err := os.ReadDir(w.Folder)
	for _, e := range entries {
		if _, met := w.known[e.Name()]; met || !e.IsDir() || !submissionName.MatchString(e.Name()) {
			continue
		}
		s, err := openSubmission(filepath.Join(w.Folder, e.Name()))
		if errors.Is(err, fs.ErrNotExist) {
			s.sweep()
			w.known[e.Name()] = nil
			continue
		} else if err != nil {
			return fmt.Errorf("%w; cancel its jobs with `scancel --name=%s`, and remove its folder", err, e.Name())
		}
		w.known[e.Name()] = &watched{submission: s, wanted: len(without(w.batch.Missing(), s)) < len(w.batch.Missing())}
	}
	return err
}

// without removes the runs that a submission has.
func without(runs []*runner.Entry, s *submission) []*runner.Entry {
	claimed := map[identity]bool{}
	for _, task := range s.Tasks {
		for _, run := range task {
			claimed[s.identity(run)] = true
		}
	}
	return slices.DeleteFunc(runs, func(run *runner.Entry) bool { return claimed[identityOf(run)] })
}

func (w *watch) unclaimed() []*runner.Entry {
	runs := w.batch.Missing()
	for _, name := range w.names() {
		runs = without(runs, w.known[name].submission)
	}
	return runs
}

// tend gathers a submission, and retires it if it has no more to give. failed is the script's error.
func (w *watch) tend(ctx context.Context, s *watched, alive bool) (failed, err error) {
	_, err = os.Stat(s.path(manifestFile))
	retiredByAnother := errors.Is(err, fs.ErrNotExist)
	if !alive && !retiredByAnother {
		if err := s.freshen(); err != nil {
			return nil, err
		}
	}
	failed, err = w.failureIn(s)
	if err != nil {
		return nil, err
	}
	if retiredByAnother {
		w.known[s.name()] = nil
		return failed, nil
	}
	if failed != nil && alive {
		if err := scancel(ctx, s.name()); err != nil {
			w.Warn(err.Error())
		}
	}
	if err := s.gather(w.runner.Store, w.Warn); err != nil {
		return nil, err
	}
	if alive && failed == nil && len(s.arrived) < s.runs() {
		return nil, nil
	}
	if s.ours && failed == nil {
		// The tasks that the site had no room for were not lost.
		s.Tasks = s.Tasks[:s.taken]
	}
	for task, runs := range s.Tasks {
		if s.wanted && slices.ContainsFunc(runs, func(run runKey) bool { return !s.arrived[run] }) {
			w.lostLog = s.log(task)
			break
		}
	}
	w.known[s.name()] = nil
	return failed, s.retire()
}

// failureIn returns the first error in a submission that is one of this script, as it is now.
func (w *watch) failureIn(s *watched) (failed, err error) {
	failures, err := s.failures()
	if err != nil {
		return nil, err
	}
	for _, f := range failures {
		cause := fmt.Errorf("%s\nThe task's log is %s", f.Message, f.log)
		if f.Fingerprint == "" && s.ours {
			return cause, nil
		}
		for _, run := range w.batch.Missing() {
			if identityOf(run) == (identity{f.Fingerprint, f.Seed}) {
				return &runner.Failure{Entry: run, Selector: w.batch.Selector(run), Cause: cause}, nil
			}
		}
	}
	return nil, nil
}

// lastWords is the end of the log of a task that lost runs.
func (w *watch) lastWords() string {
	const shown = 5
	log, err := os.ReadFile(w.lostLog)
	if err != nil {
		return fmt.Sprintf("A task left no log: it was cancelled while it waited, "+
			"or its node cannot reach %s (see --slurm-folder).", w.Folder)
	}
	lines := strings.Split(strings.TrimSpace(string(log)), "\n")
	return fmt.Sprintf("The log of a task, %s, ends:\n  %s",
		w.lostLog, strings.Join(lines[max(0, len(lines)-shown):], "\n  "))
}

func (w *watch) sayWhatIsQueued(ctx context.Context) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	queue, err := squeue(ctx, w.names())
	for _, name := range w.names() {
		if q, alive := queue[name]; alive {
			w.Console.Printf("%s still queued (%d running, %d waiting); to cancel: scancel --name=%s\n",
				count(q.running+q.waiting, "task"), q.running, q.waiting, name)
		} else if err != nil {
			w.Console.Printf("tasks may still be queued; to cancel: scancel --name=%s\n", name)
		}
	}
}
