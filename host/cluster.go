package host

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/core/table"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/slurm"
)

// A Shard is one of several shares of the runs. The zero value means all runs.
type Shard struct {
	// Share counts from 1, and Of is the number of shares.
	Share, Of int
}

// SlurmOptions say how to do runs as Slurm job arrays. Zero values leave the choice to the site.
// Tasks start a copy of this program with `run --slurm-task N FOLDER`, which must call RunSlurmTask.
type SlurmOptions struct {
	// Time and Memory are the limits of a task, as sbatch takes them.
	Partition, Account, Time, Memory string
	// CPUs is how many runs a task does at once, and AtOnce how many tasks may run at once.
	CPUs, AtOnce int
	// TaskSeconds is the length that short runs are packed up to; by default two minutes.
	TaskSeconds float64
	// Retries is how often a run that was lost is submitted again.
	Retries int
	// Options go to sbatch as they are.
	Options []string
	// Folder is one that the nodes share; by default that of the store.
	Folder string
	// Print asks for the batch script instead of a submission.
	Print bool
}

// spread checks the options that share runs among machines, and returns the Backend for Slurm if
// they ask for it. It must be called before the script reads a file.
func (h *Host) spread(s *session, o RunOptions) (runner.Backend, error) {
	sharded := o.Shard != (Shard{})
	switch {
	case sharded && (o.Shard.Share < 1 || o.Shard.Share > o.Shard.Of):
		return nil, script.Usagef("--shard: got %d/%d, want I/N with I from 1 to N", o.Shard.Share, o.Shard.Of)
	case o.Slurm != nil && runtime.GOOS == "windows":
		return nil, script.Usagef("--slurm is not supported on Windows; " +
			"run the command on the cluster's login node, or share the runs with --shard")
	case sharded && o.Slurm != nil:
		return nil, script.Usagef("--shard and --slurm exclude each other")
	case o.Only != "":
		// The advice for a failed run adds --only to the user's command, whatever that was.
		return nil, nil
	case (sharded || o.Slurm != nil) && o.Scrutiny != (Scrutiny{}):
		return nil, script.Usagef("--profile and --verify store no runs, so they cannot go with --shard or --slurm")
	case o.Slurm == nil:
		return nil, nil
	}
	c := o.Slurm
	site := slurm.Site{
		Partition: c.Partition, Account: c.Account, Time: c.Time, Memory: c.Memory,
		CPUs: c.CPUs, AtOnce: c.AtOnce, TaskSeconds: c.TaskSeconds, Retries: c.Retries, Options: c.Options,
	}
	if err := site.Check(); err != nil {
		return nil, err
	}
	here, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	invocation := &slurm.Invocation{
		Script: o.Script, Args: o.Args, Seed: o.Seed, Threads: threads(o.Threads), Format: string(o.Format),
		MaxMemory: h.MaxMemory, Store: o.Store,
		Inputs: slurm.Inputs{Folder: here},
	}
	submitter := &slurm.Submitter{Site: site, Invocation: invocation, Console: s.console, Warn: s.warn}
	submitter.Folder, err = submissionFolder(cmp.Or(o.Store, DefaultStore), c.Folder)
	if err != nil {
		return nil, err
	}
	if c.Print {
		s.out = io.Discard
		return submitter.Print(h.Out), nil
	}
	s.read = invocation.Inputs.Recording(s.read)
	s.snapshot = invocation.Inputs.Recording(s.opener().Snapshot)
	return submitter.All, slurm.CheckInstalled()
}

// submissionFolder is the store's own, since whoever finds results there puts them in that store.
func submissionFolder(store, parent string) (string, error) {
	store, err := filepath.Abs(store)
	if err != nil || parent == "" {
		return store + ".slurm", err
	}
	return filepath.Abs(filepath.Join(parent,
		fmt.Sprintf("%s-%.4x.slurm", filepath.Base(store), sha256.Sum256([]byte(store)))))
}

func (e *experiments) sayHowToMerge(batch *runner.Batch, left int) {
	shard := e.options.Shard
	store := script.Quote(e.runner.Store.Path())
	e.console.Printf(
		"share %d/%d is done, and the script stops here: the other shares have %s of the %d that it waits for.\n"+
			"Merge their stores with\n  pstt-script results OTHER.db… --merge %s\n"+
			"Then run the script with the merged store: "+
			"without --shard to finish here, or with it on each machine to share what follows.\n",
		shard.Share, shard.Of, countOfRuns(left), len(batch.Entries), store)
}

// RunSlurmTask does one task of the submission in a folder, which becomes the current one. It
// replays the submitted script in silence, with the files and results that the submitter had.
func (h *Host) RunSlurmTask(ctx context.Context, folder string, number int) error {
	h = h.withStreams()
	folder, err := filepath.Abs(folder)
	if err != nil {
		return err
	}
	task, err := slurm.OpenTask(folder, number)
	if err != nil {
		return err
	}
	// No file there has the name of a bundled school, which a new one of the user's would hide.
	if err := os.Chdir(folder); err != nil {
		return err
	}
	in := task.Invocation
	silent := h.printingTo(io.Discard)
	silent.MaxMemory = in.MaxMemory
	s, end := silent.newSession(ctx, in.Seed)
	defer end()
	s.threads = in.Threads
	s.read = in.Inputs.Replay
	s.snapshot = in.Inputs.Replay
	s.storePath = in.Store
	s.replaying = true
	r := s.newRunner()
	s.runJobs = func(title string, jobs []builtins.Job) ([]core.Record, error) {
		return task.RunJobs(s.ctx, r, title, jobs)
	}
	module, err := s.loadScript(RunOptions{Script: in.Script, Args: in.Args, Format: table.Format(in.Format)})
	if err == nil && module.Globals["main"] != nil {
		err = s.call(module.Globals["main"])
	}
	if ctx.Err() != nil {
		return ErrInterrupted
	}
	if !errors.As(err, new(*runner.Failure)) {
		err = s.explain(err)
	}
	return task.Finish(err, h.Err)
}
