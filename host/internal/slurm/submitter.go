package slurm

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
)

// mostTasks keeps a submission well within Slurm's default MaxJobCount of 10,000.
const mostTasks = 5000

// A Submitter does the batches of one script on a cluster.
type Submitter struct {
	Site Site
	// Folder is absolute, and holds the submissions for one store.
	Folder     string
	Invocation *Invocation
	Console    *runner.Console
	Warn       func(message string)

	// limit and maxArraySize are looked up once.
	limit        *timeLimit
	maxArraySize int
	// asked is when the controller last had a request from us.
	asked time.Time
}

// checkTime returns a usage error if the runs cannot end within the time limit of a task.
func (s *Submitter) checkTime(ctx context.Context, runs []*runner.Entry) error {
	if s.limit == nil {
		s.limit = new(s.Site.timeLimit(ctx))
	}
	return s.limit.check(runs, s.Warn)
}

// All is the Backend that submits the missing runs that no job has, and waits for them all.
func (s *Submitter) All(ctx context.Context, r *runner.Runner, batch *runner.Batch) error {
	missing := len(batch.Missing())
	if missing == 0 {
		return nil
	}
	if err := s.checkTime(ctx, batch.Missing()); err != nil {
		return err
	}
	if err := r.Store.CheckWritable(); err != nil {
		return err
	}
	w := &watch{
		Submitter: s, runner: r, batch: batch, bar: s.Console.Bar(batch.Title, missing), known: map[string]*watched{},
		tries: map[identity]int{},
	}
	err := w.untilDone(ctx)
	w.bar.Close()
	switch {
	case err == nil || errors.As(err, new(*runner.Failure)):
		return err
	case ctx.Err() != nil:
		w.sayWhatIsQueued(ctx)
		return context.Cause(ctx)
	default:
		w.sayWhatIsQueued(ctx)
		return &script.Explained{Text: err.Error()}
	}
}

// Print returns the Backend that writes what would be submitted for the first incomplete batch,
// and stops the script.
func (s *Submitter) Print(out io.Writer) runner.Backend {
	return func(ctx context.Context, r *runner.Runner, batch *runner.Batch) error {
		if len(batch.Missing()) == 0 {
			return nil
		}
		if err := s.checkTime(ctx, batch.Missing()); err != nil {
			return err
		}
		sub, err := s.prepare(ctx, r, batch.Missing())
		if err != nil {
			return &script.Explained{Text: err.Error()}
		}
		text := fmt.Sprintf("%s\n# For %s in %s:\n",
			batchScript, count(sub.runs(), "run"), count(len(sub.Tasks), "task"))
		after := ""
		for first := 0; first < min(len(sub.Tasks), mostTasks); first += sub.arrayAt(first) {
			line := script.Command([]string{"sbatch"}, s.Site.arguments(sub, first, sub.arrayAt(first), after)...)
			after = "PREVIOUS"
			text += "# " + strings.ReplaceAll(line, "\n", "\n# ") + "\n"
		}
		if _, err := io.WriteString(out, text); err != nil {
			return &script.Explained{Text: "cannot write the output: " + err.Error()}
		}
		return runner.ErrStopped
	}
}

func (s *Submitter) prepare(ctx context.Context, r *runner.Runner, runs []*runner.Entry) (*submission, error) {
	runs = runner.Interleave(runs)
	seconds, err := expectedSeconds(r.Store, runs)
	if err != nil {
		return nil, err
	}
	if s.maxArraySize == 0 {
		s.maxArraySize, err = maxArraySize(ctx)
		if err != nil {
			return nil, err
		}
	}
	limited := s.Site
	limited.Time = s.limit.text
	tasks := pack(runs, seconds, limited.taskSeconds(), s.Site.cpus())
	return newSubmission(s.Folder, tasks, s.maxArraySize, s.Site.cpus()), nil
}

// arrayAt is the size of the array that begins with a task.
func (m *manifest) arrayAt(first int) int {
	return min(m.ArraySize, len(m.Tasks)-first, mostTasks-first)
}

// lock waits until no other submitter is looking at the folder or changing it.
func (s *Submitter) lock(ctx context.Context) (*os.File, error) {
	const advice = "name a folder that the nodes share, and that can be written and locked, with --slurm-folder"
	err := os.MkdirAll(s.Folder, 0o777)
	var file *os.File
	if err == nil {
		file, err = os.OpenFile(filepath.Join(s.Folder, "lock"), os.O_RDWR|os.O_CREATE, 0o666)
	}
	if err != nil {
		return nil, fmt.Errorf("%w; %s", err, advice)
	}
	for began := time.Now(); ; {
		locked, err := tryLock(file)
		if locked {
			return file, nil
		}
		if err != nil {
			err = fmt.Errorf("%s: cannot lock: %w; %s", file.Name(), err, advice)
			return nil, errors.Join(err, file.Close())
		}
		err = pause(ctx, 100*time.Millisecond)
		if time.Since(began) > time.Minute {
			s.Warn("waiting for another pstt-script, or its sbatch, to let go of " + file.Name())
		}
		if err != nil {
			return nil, errors.Join(err, file.Close())
		}
	}
}

func pause(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-time.After(d):
		return nil
	}
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
