package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"pstt-script/host/internal/runner"
)

// mostFailures is how often sbatch may fail in a row, for a reason that may pass. The waits between them double.
const mostFailures = 6

// submit makes a submission of runs, and hands Slurm as much of it as the site takes.
func (w *watch) submit(ctx context.Context, lock *os.File, runs []*runner.Entry) error {
	if len(runs) == 0 || time.Now().Before(w.nextSubmission) {
		return nil
	}
	if slices.ContainsFunc(runs, func(run *runner.Entry) bool { return w.tries[identityOf(run)] > w.Site.Retries }) {
		return fmt.Errorf("gave up on %s after %s; the others are stored, and the same command tries again\n%s",
			count(len(runs), "run"), count(w.Site.Retries+1, "submission"), w.lastWords())
	}
	prepared, err := w.prepare(ctx, w.runner, runs)
	if err == nil {
		err = prepared.write(w.Invocation, w.runner)
	}
	if err != nil {
		return err
	}
	s := &watched{submission: prepared, ours: true, wanted: true}
	w.known[s.name()] = s
	jobs, err := w.submitArrays(ctx, lock, s)
	w.asked = time.Now()
	if len(jobs) > 0 {
		w.failures = 0
		w.noteSubmitted(s, jobs)
	}
	switch {
	case err == nil || ctx.Err() != nil:
		return err
	case len(jobs) > 0:
		w.Warn(err.Error() + "\nThe rest will be submitted when the arrays that it took have ended.")
		return nil
	default:
		return w.recoverFrom(err, s)
	}
}

// submitArrays halves the first array until the site takes it, and then adds arrays until the site refuses one.
func (w *watch) submitArrays(ctx context.Context, lock *os.File, s *watched) (jobs []string, err error) {
	previous := ""
	for s.taken < min(len(s.Tasks), mostTasks) {
		size := min(s.arrayAt(s.taken), cmp.Or(w.arraySize, mostTasks))
		job, err := sbatch(ctx, lock, w.Site.arguments(s.submission, s.taken, size, previous))
		if err != nil {
			full := queueFull.MatchString(err.Error())
			if len(jobs) > 0 || !full && !perhapsTooLarge.MatchString(err.Error()) {
				return jobs, err
			}
			w.queueWasFull = full
			w.arraySize = max(1, size/2)
			if size == 1 {
				return nil, err
			}
			continue
		}
		jobs = append(jobs, job)
		previous = job
		s.taken += size
		if w.queueWasFull {
			w.arraySize = max(w.arraySize, 2*size)
		}
	}
	return jobs, nil
}

func (w *watch) noteSubmitted(s *watched, jobs []string) {
	runs := slices.Concat(s.Tasks[:s.taken]...)
	again := ""
	for _, run := range runs {
		w.tries[s.identity(run)]++
		if w.tries[s.identity(run)] > 1 {
			again = " again"
		}
	}
	w.Console.Printf("submitted %s%s in %s, as %s (job %s)\n",
		count(len(runs), "run"), again, count(s.taken, "task"), s.name(), strings.Join(jobs, ", "))
}

// recoverFrom deals with a submission of which sbatch took nothing. It returns nil if there is to be another try.
func (w *watch) recoverFrom(failure error, s *watched) error {
	switch {
	case queueFull.MatchString(failure.Error()):
		w.Warn(failure.Error() +
			"\nThe queue is full; waiting for room. Slurm counts a job for some minutes after it has ended.")
		w.nextSubmission = time.Now().Add(w.queuePause())
		return w.withdraw(s)
	case badRequest.MatchString(failure.Error()):
		return errors.Join(failure, w.withdraw(s))
	}
	// A call that timed out may have made a job all the same, so the submission stays until squeue has been asked.
	w.failures++
	if w.failures >= mostFailures {
		return fmt.Errorf("%w\ngave up after %d tries; the same command tries again", failure, mostFailures)
	}
	w.Warn(failure.Error() + "; trying again")
	w.nextSubmission = time.Now().Add(time.Second << w.failures)
	return nil
}

func (w *watch) withdraw(s *watched) error {
	w.known[s.name()] = nil
	return s.retire()
}
