package host

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"
	"sync/atomic"
	"time"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
)

// DefaultSeconds is the budget of Solve if it is given none.
const DefaultSeconds = 10

// SolveOptions say how to solve a school.
type SolveOptions struct {
	SchoolOptions
	// Algorithm is a bundled one or a file; by default "default".
	Algorithm string
	// Settings are NAME=VALUE for the algorithm's parameters.
	Settings []string
	// Seed is that of the run.
	Seed int64
	// Budget is by default DefaultSeconds.
	Budget core.Budget
	// Threads is how many to use, or 0 for one on each core.
	Threads int
	// Start is a file with the timetable to start from, and Solution names one of several in it.
	Start, Solution string
	// Keep adds a soft cost for each meeting that leaves its time in Start. The results leave that cost out.
	Keep bool
	// Output is the file for the timetable, if it is to be written. One of core.GridExtensions gives grids.
	Output string
	// JSON prints one object instead of a table.
	JSON bool
	Scrutiny
}

// Solve does one run and writes its best timetable, also if the run is interrupted. If the
// algorithm fails, the best so far goes to a file beside the output, which the error names.
func (h *Host) Solve(ctx context.Context, o SolveOptions) error {
	h = h.withStreams()
	started := time.Now()
	o.Algorithm = cmp.Or(o.Algorithm, "default")
	o.Budget = cmp.Or(o.Budget, core.Budget{Seconds: DefaultSeconds})
	if err := o.Budget.Check(); err != nil {
		return script.UsageError{Err: err}
	}
	s, end := h.printingTo(h.Err).newSession(ctx, o.Seed)
	defer end()
	s.scrutinize(o.Scrutiny)
	if err := checkOutput(o.Output, o.School, o.Start); err != nil {
		return err
	}
	job, err := s.solveJob(o)
	if err != nil && ctx.Err() != nil {
		// The signal came while the algorithm was loading. There is a timetable to write all the same.
		job.Algorithm = starlark.NewBuiltin("first_timetable", firstTimetable)
	} else if err != nil {
		return s.explain(err)
	}
	posed, err := h.openProblem(o)
	if err != nil {
		return err
	}
	h.warnIfImpossible(posed.own)
	h.warnIfLocked(posed.own)
	h.warnIfMisnamed(o.Output, posed.own)
	job.School = posed.searched
	job.Started = started
	outcome, failure := s.executeShowingProgress(job)
	if failure != nil {
		return errors.Join(s.explain(failure), o.rescue(outcome.Best))
	}
	if ctx.Err() != nil {
		failure = ErrInterrupted
	}
	if outcome.Best == nil {
		return failure
	}
	return errors.Join(failure, h.reportSolved(o, posed, outcome))
}

// firstTimetable is the algorithm that stops at the timetable that a search would start from.
func firstTimetable(
	thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, _ []starlark.Tuple,
) (starlark.Value, error) {
	method, err := args[0].(starlark.HasAttrs).Attr("random_solution")
	if err != nil {
		return nil, err
	}
	return starlark.Call(thread, method, nil, nil)
}

func (s *session) solveJob(o SolveOptions) (builtins.Job, error) {
	job := builtins.Job{
		RunOptions: core.RunOptions{
			Seed: o.Seed, Budget: o.Budget, Threads: threads(o.Threads), Warn: s.warn, Verify: o.Verify,
		},
	}
	algorithm, err := s.loadAlgorithm(o.Algorithm)
	if err != nil {
		return job, err
	}
	if _, err := s.configure(algorithm, nil); err != nil {
		return job, fmt.Errorf("%s: %w", o.Algorithm, err)
	}
	settings, err := s.settings(o.Settings)
	if err == nil {
		job.Algorithm, err = s.configure(algorithm, settings)
	}
	if err != nil {
		return job, script.Usagef("--set: %w", err)
	}
	builtins.Freeze(job.Algorithm)
	return job, nil
}

// configure calls the builtin of that name, which its errors leave out.
func (s *session) configure(algorithm starlark.Value, settings []starlark.Tuple) (starlark.Value, error) {
	configured, err := starlark.Call(s.thread, s.loader.Predeclared["configure"], starlark.Tuple{algorithm}, settings)
	if err != nil {
		return nil, errors.New(advice.WithoutBuiltin("configure", err.Error()))
	}
	return configured, nil
}

// constants are the words of --set that are no strings, in whatever case they are written.
var constants = map[string]starlark.Value{"true": starlark.True, "false": starlark.False, "none": starlark.None}

var bareWord = regexp.MustCompile(`^[\w-]+$`)

// settings reads values as Starlark expressions. A bare word that is no number is a string.
func (s *session) settings(texts []string) ([]starlark.Tuple, error) {
	var settings []starlark.Tuple
	for _, text := range texts {
		name, source, ok := strings.Cut(text, "=")
		if !ok {
			return nil, fmt.Errorf("got %q, want NAME=VALUE", text)
		}
		source = strings.TrimSpace(source)
		var value starlark.Value
		err := s.watch(s.thread, func() (err error) {
			value, err = starlark.EvalOptions(script.Dialect, s.thread, name, source, s.loader.Predeclared)
			return err
		})
		_, isNumber := starlark.AsFloat(value)
		if constant, ok := constants[strings.ToLower(source)]; ok {
			value = constant
		} else if bareWord.MatchString(source) && !isNumber {
			value = starlark.String(source)
		} else if err != nil {
			return nil, err
		}
		settings = append(settings, starlark.Tuple{starlark.String(strings.TrimSpace(name)), value})
	}
	return settings, nil
}

func (s *session) executeShowingProgress(job builtins.Job) (core.Outcome, error) {
	var latest atomic.Pointer[core.Moment]
	job.Improved = func(m core.Moment) { latest.Store(&m) }
	defer s.console.Status(func() string {
		elapsed := time.Since(job.Started).Seconds()
		line := fmt.Sprintf("%.0f s", elapsed)
		if limit := job.Budget.Seconds; limit > 0 {
			line = fmt.Sprintf("%s %.0f s left", runner.Gauge(elapsed/limit), math.Ceil(limit-elapsed))
		}
		if m := latest.Load(); m != nil {
			line += fmt.Sprintf(", best hard %d, soft %d", m.Hard, m.Soft)
		}
		return line
	})()
	outcome, _, err := job.Execute(s.ctx, s.runThread(""))
	return outcome, err
}
