package host

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

// experiments runs the experiments of one script. It opens the store when the first one begins.
type experiments struct {
	*session
	options RunOptions
	store   *store.Store
	runner  *runner.Runner
	cluster runner.Backend
}

func (e *experiments) run(title string, jobs []builtins.Job) ([]core.Record, error) {
	if e.runner == nil {
		if e.store == nil {
			results, err := e.openStore()
			if err != nil {
				return nil, &script.Explained{Text: err.Error()}
			}
			e.store = results
		}
		e.runner = e.newRunner()
		e.runner.Store = e.store
		e.runner.Backend = e.backend()
		e.runner.AnyBuild = e.options.AnyBuild
		e.runner.Stale = e.sayWhatIsStale
	}
	records, err := e.runner.Run(e.ctx, title, jobs)
	if errors.As(err, new(*store.Error)) {
		// The line of the script is not to blame.
		err = &script.Explained{Text: err.Error()}
	}
	return records, err
}

func (s *session) newRunner() *runner.Runner {
	return &runner.Runner{
		Loader: s.loader, MasterSeed: s.seed, Version: Version(),
		NewThread: func(job *builtins.Job) *starlark.Thread {
			return s.runThread(fmt.Sprintf("[%s/%s/%d] ", job.Name, job.School.Name(), job.Number))
		},
	}
}

func (e *experiments) openStore() (*store.Store, error) {
	if e.scrutiny != (Scrutiny{}) {
		return store.OpenTemporary()
	}
	results, err := e.opener().Open(cmp.Or(e.options.Store, DefaultStore))
	if e.options.Store == "" && e.cluster == nil && e.options.Shard == (Shard{}) &&
		errors.Is(err, store.ErrCannotWrite) {
		e.warn("this folder cannot be written, so the runs will not be kept; name a store with --results")
		return store.OpenTemporary()
	}
	return results, err
}

// sayWhatIsStale explains, before they begin, why runs are done that the user has done before.
func (e *experiments) sayWhatIsStale(stale runner.Stale) {
	if e.options.Only != "" {
		return
	}
	path := e.runner.Store.Path()
	if stale.Same > 0 && !e.options.AnyBuild {
		e.console.Printf("%s in %s will be done again, because only another build has stored them: %s. "+
			"To accept them instead, press Ctrl-C and add --any-build.\n",
			countOfRuns(stale.Same), path, strings.Join(stale.Builds, "; "))
	}
	if stale.Namesakes > 0 {
		e.console.Printf("%s will be done although another build has stored runs of the same names in %s, since "+
			"the algorithm or the school is not known to be the same. `results` and load_results still open those.\n",
			countOfRuns(stale.Namesakes), path)
	}
}

func threads(jobs int) int { return cmp.Or(jobs, runtime.GOMAXPROCS(0)) }

func (e *experiments) backend() runner.Backend {
	local := runner.Local{Threads: threads(e.options.Threads), Console: e.console}
	shard := e.options.Shard
	switch {
	case e.cluster != nil:
		return e.cluster
	case e.options.Only == "" && shard != (Shard{}):
		return local.Shard(shard.Share, shard.Of, e.sayHowToMerge)
	case e.options.Only == "":
		return local.All
	}
	return local.Only(e.options.Only, func(entry *runner.Entry, run store.Run) {
		e.print(fmt.Sprintf("%s: hard %d, soft %d after %s\n",
			entry, run.End.Hard, run.End.Soft, quantity(run.End.Evaluations, "evaluation")), false)
	})
}

// finish says what became of the runs, and words the error of main.
func (e *experiments) finish(err error) error {
	if err == nil && e.cluster != nil && e.options.Slurm.Print {
		e.console.Printf("there is nothing to submit\n")
	}
	var failure *runner.Failure
	switch {
	case errors.Is(err, runner.ErrStopped):
		err = e.writeErr
	case errors.As(err, &failure) && e.options.Only == "" && len(e.options.Command) > 0:
		err = fmt.Errorf("%w\nTo repeat it alone: %s",
			failure, script.Command(e.options.Command, "--only", failure.Selector))
	case failure != nil:
		err = failure
	case err == nil && e.options.Only != "":
		err = script.Usagef("--only: the script has no run %q; write it as ALGORITHM/SCHOOL/NUMBER", e.options.Only)
	default:
		err = e.explain(err)
	}
	r := e.runner
	if r == nil {
		return err
	}
	e.runner = nil
	if e.options.Only == "" {
		e.console.Printf("%s: %d reused, %d new, in %s\n", countOfRuns(r.Asked), r.Reused, r.Done, r.Store.Path())
	}
	if r.Accepted > 0 {
		e.console.Printf("%s of another build accepted, as --any-build asks\n", countOfRuns(r.Accepted))
	}
	if errors.Is(err, ErrInterrupted) {
		err = fmt.Errorf("%w; the same command goes on from here", err)
	}
	return err
}

// close ends the life of the records too, which read their timetables from the store.
func (e *experiments) close() error {
	if e.store == nil {
		return nil
	}
	return e.store.Close()
}
