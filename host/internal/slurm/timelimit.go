package slurm

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"os"
	"strings"

	"pstt-script/core"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/script"
)

// A timeLimit is how long Slurm lets a task run.
type timeLimit struct {
	// text is in a format of sbatch, and is empty if no limit is known.
	text string
	// source names where the limit was set.
	source string
}

// option returns the value of the last of the user's own options with a name.
func (s Site) option(name string) (value string) {
	for _, option := range s.Options {
		if given, ok := strings.CutPrefix(option, name+"="); ok {
			value = given
		}
	}
	return value
}

// timeLimit looks where sbatch does, in the same order.
func (s Site) timeLimit(ctx context.Context) timeLimit {
	for _, limit := range []timeLimit{
		{s.option("--time"), "--slurm-option --time"},
		{s.Time, "--slurm-time"},
		{os.Getenv("SBATCH_TIMELIMIT"), "SBATCH_TIMELIMIT"},
	} {
		if limit.text != "" {
			return limit
		}
	}
	partitions, _ := output(command(ctx, "scontrol", "--oneliner", "show", "partition")) // Then no limit is known.
	return partitionLimit(partitions, cmp.Or(s.option("--partition"), s.Partition, os.Getenv("SBATCH_PARTITION")))
}

// partitionLimit finds a partition, or else the default one, in what scontrol shows.
func partitionLimit(partitions, name string) timeLimit {
	for line := range strings.Lines(partitions) {
		settings := map[string]string{}
		for _, field := range strings.Fields(line) {
			key, value, _ := strings.Cut(field, "=")
			settings[key] = value
		}
		if name == "" && settings["Default"] == "YES" || name != "" && settings["PartitionName"] == name {
			limit := timeLimit{settings["DefaultTime"], "the partition " + settings["PartitionName"]}
			if limit.text == "NONE" {
				limit.text = settings["MaxTime"]
			}
			return limit
		}
	}
	return timeLimit{}
}

// check refuses runs that the limit is bound to cut short, and warns of those that it may.
func (l timeLimit) check(runs []*runner.Entry, warn func(string)) error {
	seconds, _ := limitSeconds(l.text)
	// Slurm rounds a limit up to whole minutes.
	seconds = 60 * math.Ceil(seconds/60)
	for _, run := range runs {
		budget := run.Setup.Budget
		if budget.Seconds < seconds {
			continue
		}
		problem := fmt.Sprintf("a run has a budget of %g seconds, but the time limit from %s ends a task after %g; "+
			"give --slurm-time %.0f or more", budget.Seconds, l.source, seconds, math.Ceil(budget.Seconds/60)+1)
		if budget == (core.Budget{Seconds: budget.Seconds}) {
			return script.Usagef("%s", problem)
		}
		warn(problem)
	}
	return nil
}
