package main

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"pstt-script/host"
)

// clusterFlags are the flags of run that share its runs among machines.
type clusterFlags struct {
	flags   *pflag.FlagSet
	submit  bool
	options host.SlurmOptions
	task    int
}

func defineClusterFlags(flags *pflag.FlagSet, shard *host.Shard) *clusterFlags {
	c := &clusterFlags{flags: flags}
	o := &c.options
	flags.Func("shard", "do only one share of the runs: `I/N` is the I-th of N", func(text string) error {
		first, second, _ := strings.Cut(text, "/")
		share, shareErr := strconv.Atoi(first)
		of, ofErr := strconv.Atoi(second)
		*shard = host.Shard{Share: share, Of: of}
		if shareErr != nil || ofErr != nil || share < 1 || share > of {
			return errors.New("want I/N with I from 1 to N, such as 2/5")
		}
		return nil
	})
	flags.BoolVar(&c.submit, "slurm", false, "do the runs as Slurm job arrays")
	flags.BoolVar(&o.Print, "slurm-print", false, "print the batch script and the calls of sbatch, and submit nothing")
	flags.StringVar(&o.Partition, "slurm-partition", "", "the partition `NAME`")
	flags.StringVar(&o.Account, "slurm-account", "", "the account `NAME`")
	flags.StringVar(&o.Time, "slurm-time", "", "the time `LIMIT` of a task, such as 30 or 2:00:00")
	flags.StringVar(&o.Memory, "slurm-memory", "", "the memory `SIZE` of a task, such as 2G")
	flags.Var(positive[int]{&o.CPUs}, "slurm-cpus", "CPUs of a task, each with a run of its own (default 1)")
	flags.Var(positive[int]{&o.AtOnce}, "slurm-at-once", "the most tasks that run at once")
	flags.Var(positive[float64]{&o.TaskSeconds}, "slurm-pack",
		"pack short runs into tasks of about N seconds (default 120)")
	flags.IntVar(&o.Retries, "slurm-retries", 3, "submit a lost run again at most `N` times")
	flags.StringArrayVar(&o.Options, "slurm-option", nil,
		"another `OPTION` for sbatch, such as --qos=short (repeatable)")
	flags.StringVar(&o.Folder, "slurm-folder", "", "a `FOLDER` that the nodes share (default: that of the store)")
	flags.IntVar(&c.task, "slurm-task", 0,
		"what the batch script calls: do task `N` of the submission in the folder SCRIPT")
	return c
}

func (c *clusterFlags) isTask() bool { return c.flags.Changed("slurm-task") }

// slurm returns nil unless Slurm was asked for.
func (c *clusterFlags) slurm() (o *host.SlurmOptions, err error) {
	if c.submit || c.options.Print {
		return &c.options, nil
	}
	c.flags.Visit(func(f *pflag.Flag) {
		if strings.HasPrefix(f.Name, "slurm-") {
			err = usagef("--%s needs --slurm", f.Name)
		}
	})
	return nil, err
}
