// Package slurm does the runs of experiments as Slurm job arrays.
//
// A submission is a folder that the nodes can reach. It holds all that its tasks need and all that
// they leave, and its name is that of its jobs, so that the folder and squeue tell its whole state.
package slurm

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"pstt-script/host/internal/script"
)

// DefaultTaskSeconds is how long tasks are meant to be, unless a Site says otherwise.
const DefaultTaskSeconds = 120

// A Site holds the user's choices for a cluster. Zero values leave the choice to Slurm.
type Site struct {
	// Time and Memory are the limits of a task, as sbatch takes them.
	Partition, Account, Time, Memory string
	// CPUs is how many runs a task does at once, and AtOnce how many tasks may run at once.
	CPUs, AtOnce int
	// TaskSeconds is the length that short runs are packed up to.
	TaskSeconds float64
	// Retries is how often a run that was lost is submitted again.
	Retries int
	// Options go to sbatch as they are.
	Options []string
}

// reserved lists the options of sbatch that would keep us from finding a job or its files.
var reserved = []string{"--array", "--job-name", "--output", "--error", "--clusters", "--wait", "--wrap", "--test-only"}

// Check returns a usage error for what cannot work. The rest is for sbatch to judge.
func (s Site) Check() error {
	if _, ok := limitSeconds(s.Time); !ok {
		return script.Usagef("--slurm-time: got %q, want minutes, HOURS:MINUTES:SECONDS or DAYS-HOURS", s.Time)
	}
	if s.Retries < 0 {
		return script.Usagef("--slurm-retries: got %d, want 0 or more", s.Retries)
	}
	for _, option := range s.Options {
		name, _, _ := strings.Cut(option, "=")
		if !strings.HasPrefix(name, "--") || name == "--" {
			return script.Usagef("--slurm-option: got %q, want a long option of sbatch, such as --qos=short", option)
		}
		for _, ours := range reserved {
			// sbatch takes the start of a name too.
			if strings.HasPrefix(ours, name) {
				return script.Usagef("--slurm-option: %s of sbatch cannot be used, "+
					"since the jobs or their logs would not be found", ours)
			}
		}
	}
	return nil
}

func (s Site) cpus() int { return max(1, s.CPUs) }

// taskSeconds leaves half of the time limit for runs that take longer than expected.
func (s Site) taskSeconds() float64 {
	limit, _ := limitSeconds(s.Time)
	return min(cmp.Or(s.TaskSeconds, DefaultTaskSeconds), limit/2)
}

var timeFormat = regexp.MustCompile(`^(?:(\d+)-)?(\d+)(?::(\d+))?(?::(\d+))?$`)

// limitSeconds reads a time limit of sbatch. It is infinite if there is none.
func limitSeconds(text string) (seconds float64, ok bool) {
	parts := timeFormat.FindStringSubmatch(text)
	if parts == nil {
		return math.Inf(1), text == "" || strings.EqualFold(text, "unlimited") || strings.EqualFold(text, "infinite")
	}
	units := []float64{86400, 3600, 60, 1}
	if parts[1] == "" && parts[4] == "" {
		units = []float64{0, 60, 1, 0}
	}
	for i, unit := range units {
		n, _ := strconv.ParseFloat(parts[i+1], 64) // A part that is left out counts as 0.
		seconds += n * unit
	}
	return cmp.Or(seconds, math.Inf(1)), true
}

// batchScript holds no text of the user's, so nothing in it needs quoting.
const batchScript = `#!/bin/sh
# One task of pstt-script. $1 is the submission's folder, and $2 the number of the array's first task.
exec "$1/pstt-script" run --slurm-task "$(($2 + SLURM_ARRAY_TASK_ID))" "$1" >>"$1/$2+$SLURM_ARRAY_TASK_ID.log" 2>&1
`

// arguments are those of sbatch for an array of tasks. Options are not in the script, where
// variables such as SBATCH_JOB_NAME would override them. after is the job of the array before.
func (s Site) arguments(sub *submission, first, count int, after string) []string {
	array := fmt.Sprintf("--array=0-%d", count-1)
	if s.AtOnce > 0 {
		array += fmt.Sprintf("%%%d", s.AtOnce)
	}
	// Slurm's own messages join the log. A backslash anywhere in the pattern would turn %a off.
	output := fmt.Sprintf("%s/%d+%%a.log", strings.ReplaceAll(sub.folder, "%", "%%"), first)
	if strings.Contains(output, `\`) {
		output = "/dev/null"
	}
	args := []string{
		"--parsable", "--job-name=" + sub.name(), array, "--output=" + output, "--open-mode=append",
		"--ntasks=1", fmt.Sprint("--cpus-per-task=", s.cpus()),
	}
	for _, option := range [][2]string{
		{"partition", s.Partition}, {"account", s.Account}, {"time", s.Time}, {"mem", s.Memory},
	} {
		if option[1] != "" {
			args = append(args, "--"+option[0]+"="+option[1])
		}
	}
	args = append(args, s.Options...)
	// Slurm throttles each array by itself, so they take turns.
	if s.AtOnce > 0 && after != "" {
		args = append(args, "--dependency=afterany:"+after)
	}
	return append(args, sub.path(scriptFile), sub.folder, strconv.Itoa(first))
}
