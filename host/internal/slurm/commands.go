package slurm

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// CheckInstalled returns an error, with a way out, unless jobs can be submitted and found again.
func CheckInstalled() error {
	for _, program := range []string{"sbatch", "squeue", "scancel"} {
		if _, err := exec.LookPath(program); err != nil {
			return fmt.Errorf("--slurm: there is no %s on the PATH; "+
				"without Slurm, share the runs among machines with --shard I/N", program)
		}
	}
	if os.Getenv("SBATCH_CLUSTERS") != "" {
		return errors.New("--slurm: SBATCH_CLUSTERS would send jobs where squeue does not look; " +
			"unset it, and submit from a login node of that cluster")
	}
	return nil
}

// command leaves out the variables that would hide our jobs from squeue and scancel, make sbatch
// wait for them, or split their logs.
func command(ctx context.Context, program string, args ...string) *exec.Cmd {
	c := exec.CommandContext(ctx, program, args...)
	unwanted := []string{"SQUEUE_", "SCANCEL_", "SBATCH_WAIT=", "SBATCH_ERROR="}
	c.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return slices.ContainsFunc(unwanted, func(prefix string) bool {
			return strings.HasPrefix(variable, prefix)
		})
	})
	return c
}

func output(c *exec.Cmd) (string, error) {
	var said bytes.Buffer
	c.Stderr = &said
	out, err := c.Output()
	if err != nil {
		return "", fmt.Errorf("%s failed: %s", c.Args[0], cmp.Or(strings.TrimSpace(said.String()), err.Error()))
	}
	return string(out), nil
}

// ownJobs spares the controller from sending the jobs of everyone.
func ownJobs() string { return "--user=" + strconv.Itoa(os.Getuid()) }

func scancel(ctx context.Context, name string) error {
	_, err := output(command(ctx, "scancel", ownJobs(), "--name="+name))
	return err
}

// A queued is what Slurm still holds of a submission.
type queued struct {
	waiting, running int
	// obstacle is a reason for waiting that time alone may not remove.
	obstacle string
}

// A state that is not listed, such as one of a later Slurm, counts as alive: a run had better be late than done twice.
var endStates = []string{
	"BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "TIMEOUT",
}

var obstacle = regexp.MustCompile(`(?i)^Partition|^Invalid|^BadConstraints|held|NeverSatisfied|PerJob`)

// squeue has an entry for each of the names that has tasks alive. It needs no accounting database.
func squeue(ctx context.Context, names []string) (map[string]queued, error) {
	if len(names) == 0 {
		return nil, nil
	}
	out, err := output(command(ctx, "squeue", "--noheader", "--all", "--array", "--states=all", "--format=%j|%T|%r",
		ownJobs(), "--name="+strings.Join(names, ",")))
	queue := map[string]queued{}
	for line := range strings.Lines(out) {
		fields := strings.SplitN(strings.TrimSpace(line), "|", 3)
		if len(fields) < 3 || slices.Contains(endStates, fields[1]) {
			continue
		}
		q := queue[fields[0]]
		if fields[1] == "RUNNING" || fields[1] == "COMPLETING" {
			q.running++
		} else {
			q.waiting++
			if obstacle.MatchString(fields[2]) {
				q.obstacle = fields[2]
			}
		}
		queue[fields[0]] = q
	}
	return queue, err
}

var (
	arrayLimit = regexp.MustCompile(`(?i)\b(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d+)`)
	jobLimit   = regexp.MustCompile(`\bMaxJobCount\s*=\s*(\d+)`)
)

// maxArraySize is the most tasks of one array. Where scontrol does not tell, it is Slurm's default.
func maxArraySize(ctx context.Context) (int, error) {
	config, _ := output(command(ctx, "scontrol", "show", "config"))
	var limits []int
	for _, match := range arrayLimit.FindAllStringSubmatch(config, -1) {
		if limit, err := strconv.Atoi(match[1]); err == nil {
			limits = append(limits, limit)
		}
	}
	if limits == nil {
		limits = []int{1001}
	}
	if slices.Min(limits) == 0 {
		return 0, errors.New("this cluster allows no job arrays; submit jobs of your own with --shard I/N")
	}
	// Each task counts as a job, and the site has other users too.
	if match := jobLimit.FindStringSubmatch(config); match != nil {
		if limit, err := strconv.Atoi(match[1]); err == nil {
			limits = append(limits, max(1, limit/2))
		}
	}
	return slices.Min(limits), nil
}
