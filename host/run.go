package host

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"pstt-script/core/table"
	"pstt-script/host/internal/script"
)

// DefaultStore is the result store of a run that names none, in the current folder.
const DefaultStore = "pstt-results.db"

// RunOptions say how to run a script.
type RunOptions struct {
	// Script is a file, or the name of a bundled script.
	Script string
	// Args are the script's own flags, and Reserved the names that it may not declare.
	Args, Reserved []string
	// Seed is the master seed.
	Seed int64
	// Threads is how many to use, or 0 for one on each core.
	Threads int
	// Format is how tables print; by default for a terminal.
	Format table.Format
	// Store is the file of the result store, by default DefaultStore.
	Store string
	// AnyBuild accepts stored runs of other builds, which are otherwise done again.
	AnyBuild bool
	// Only selects one run to do alone.
	Only string
	// Command is how the user started the script, for advice on what to type next.
	Command []string
	Scrutiny
	// Shard, if set, does only a share of the runs.
	Shard Shard
	// Slurm, if set, has the runs done on a cluster.
	Slurm *SlurmOptions
}

// Run runs the top level of a script, and then its function main.
func (h *Host) Run(ctx context.Context, o RunOptions) error {
	h = h.withStreams()
	s, end := h.newSession(ctx, o.Seed)
	defer end()
	s.threads = o.Threads
	s.storePath = o.Store
	cluster, err := h.spread(s, o)
	if err != nil {
		return err
	}
	s.scrutinize(o.Scrutiny)
	module, err := s.loadScript(o)
	if at, found := module.CallOfMain(); found {
		s.warn(at.String() + ": delete this call: `run` calls the function main by itself, after the top level")
	}
	if err == nil {
		err = s.flags.Check()
	}
	if err != nil {
		return s.explain(err)
	}
	main := module.Globals["main"]
	if main == nil {
		if module.Globals["algorithm"] != nil {
			return fmt.Errorf("%s defines an algorithm and no main; try: pstt-script solve t1 --algorithm %s",
				o.Script, script.Quote(o.Script))
		}
		if !s.printed {
			s.warn(o.Script + " has no function main, and printed nothing")
		}
		return s.writeErr
	}
	experiments := &experiments{session: s, options: o, cluster: cluster}
	s.runJobs = experiments.run
	return errors.Join(experiments.finish(s.call(main)), experiments.close())
}

func (s *session) loadScript(o RunOptions) (*script.Module, error) {
	s.format = cmp.Or(o.Format, table.Terminal)
	s.flags = script.Flags{Args: o.Args, Reserved: o.Reserved}
	path, err := s.loader.Locate(o.Script, "script", "experiments", "examples", "thesis")
	if err != nil {
		return nil, err
	}
	return s.loader.Load(s.thread, path)
}

// ScriptHelp returns the docstring of a script and a list of its flags. It runs only the top level.
func (h *Host) ScriptHelp(ctx context.Context, o RunOptions) (doc, flags string, err error) {
	h = h.withStreams()
	s, end := h.printingTo(io.Discard).newSession(ctx, o.Seed)
	defer end()
	s.storePath = o.Store
	module, err := s.loadScript(o)
	if err != nil {
		return "", "", s.explain(err)
	}
	return module.Doc(), s.flags.Help(), nil
}
