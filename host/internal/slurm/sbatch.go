package slurm

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"regexp"
	"strings"
)

// These tell the failures of sbatch apart, by the words of Slurm.
var (
	// queueFull is a limit on the jobs of the site or the user, which passes as jobs end.
	queueFull = regexp.MustCompile(`(?i)` + sleeping + `|temporarily unavailable|Unable to create job record|` +
		`MaxJobCount|SubmitJob|too many jobs`)
	// perhapsTooLarge may or may not be about the size of the array.
	perhapsTooLarge = regexp.MustCompile(`(?i)job submit limit|Invalid job array`)
	// badRequest would be the answer to every try.
	badRequest = regexp.MustCompile(`(?i)invalid|unrecognized|ambiguous|requires an argument|denied|not permitted|` +
		`violates|can ?not be satisfied|configuration is not available|than permitted|No partition specified`)
)

// sleeping is what sbatch says before it spends two minutes on an array for which there is no room.
const sleeping = "sleeping and retrying"

// An impatientLog takes what sbatch says, and stops it when it goes to sleep.
type impatientLog struct {
	text string
	stop func()
}

func (l *impatientLog) Write(data []byte) (int, error) {
	l.text += string(data)
	if strings.Contains(l.text, sleeping) {
		l.stop()
	}
	return len(data), nil
}

var submittedJob = regexp.MustCompile(`(?m)^(\d+)(;.*)?$`)

// sbatch returns the id of the new job. It inherits the lock: if we are killed, nobody may look at
// the queue before it has had its answer.
func sbatch(ctx context.Context, lock *os.File, args []string) (job string, err error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	said := &impatientLog{stop: stop}
	c := command(ctx, "sbatch", args...)
	c.ExtraFiles = []*os.File{lock}
	c.Stderr = said
	killAsGroup(c)
	out, err := c.Output()
	if match := submittedJob.FindSubmatch(out); match != nil {
		return string(match[1]), nil
	}
	if err != nil {
		return "", fmt.Errorf("sbatch failed: %s", cmp.Or(strings.TrimSpace(said.text), err.Error()))
	}
	return "", fmt.Errorf("sbatch --parsable: got %q, want a job's id", out)
}
