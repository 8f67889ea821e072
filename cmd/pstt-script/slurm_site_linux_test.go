package main

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"
)

// fakeSbatch does an array's tasks before it answers. A test's own lines go in between, and can read $call and $size.
const fakeSbatch = `
for argument; do
	case $argument in --array=0-*) size=$((${argument#*0-} + 1)) ;; esac
done
shift $(($# - 3))
echo $size >>sbatch.calls
call=$(wc -l <sbatch.calls)
work() { for i in $(seq 0 $((size - 1))); do SLURM_ARRAY_TASK_ID=$i sh "$@"; done; }
%s
work "$@"
echo $call
`

// newFakeSite returns a cluster whose programs are scripts, each of which notes its calls in PROGRAM.calls.
func newFakeSite(t *testing.T, sbatch, squeue, scontrol string) cluster {
	l := newLab(t, studyFiles())
	for program, lines := range map[string]string{
		"sbatch":   fmt.Sprintf(fakeSbatch, sbatch),
		"squeue":   `echo "$*" >>squeue.calls` + "\n" + squeue,
		"scontrol": scontrol,
		"scancel":  "",
	} {
		// A file that this process wrote could still be open in a child of another test, and then cannot be run.
		l.write(program+".sh", "#!/bin/sh\n"+lines+"\n")
		l.command("install", "-D", program+".sh", "bin/"+program).start().wait(0)
	}
	return cluster{l, append(os.Environ(), "PATH="+l.path("bin")+":"+os.Getenv("PATH"))}
}

// finishStudy submits a task for each of the six runs, and returns the sizes of the arrays that were tried.
func (c cluster) finishStudy() (sizes, said string) {
	c.t.Helper()
	_, said = c.submit("study.star", oneRunEach, "--slurm-retries=0").start().wait(0)
	c.wantIn(said, "6 new")
	if left := c.glob("*.slurm/pstt-*"); left != nil {
		c.t.Errorf("got %q left behind", left)
	}
	return strings.Join(strings.Fields(c.read("sbatch.calls")), " "), said
}

const refuseAsFull = `{ echo "sbatch: error: Slurm temporarily unable to accept job, sleeping and retrying" >&2
sleep 120; touch slept; exit 1; }`

func TestArraysShrinkToWhatTheSiteTakes(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ sbatch, scontrol, want string }{
		"a stated MaxJobCount": {scontrol: "echo 'MaxJobCount             = 8'", want: "4 2"},
		"a crowded queue":      {sbatch: "[ $size -le 3 ] || " + refuseAsFull, want: "6 3 3"},
		"a full queue":         {sbatch: "[ $call -gt 3 ] || " + refuseAsFull, want: "6 3 1 1 2 3"},
		"a limit of the user": {
			sbatch: "case $call in 1|3) echo QOSMaxSubmitJobPerUserLimit >&2; exit 1; esac", want: "6 3 3 3",
		},
		"a hidden MaxArraySize": {
			sbatch: "[ $size -le 2 ] || { echo Invalid job array specification >&2; exit 1; }", want: "6 3 1 1 1 1 1 1",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			site := newFakeSite(t, c.sbatch, "", c.scontrol)
			sizes, said := site.finishStudy()
			site.wantSame(sizes, c.want)
			if site.glob("slept") != nil || strings.Contains(said, "waiting for room") != (name == "a full queue") {
				t.Errorf("sbatch was left to sleep, or the wait is misreported: %s", said)
			}
		})
	}
}

func TestAFailedSbatchIsTriedAgainUnlessItMadeItsJob(t *testing.T) {
	t.Parallel()
	const timeout = `echo "Batch job submission failed: Socket timed out on send/recv operation" >&2; exit 1`
	for sbatch, want := range map[string]string{
		"[ $call -gt 1 ] || { " + timeout + "; }": "6 6",
		`work "$@"; ` + timeout:                   "6",
	} {
		c := newFakeSite(t, sbatch, "", "")
		sizes, said := c.finishStudy()
		c.wantSame(sizes, want)
		c.wantIn(said, "timed out on send/recv operation; trying again")
	}
}

func TestARequestThatSbatchFindsWrongIsNotTriedAgain(t *testing.T) {
	t.Parallel()
	c := newFakeSite(t, "echo Invalid account or account/partition combination specified >&2; exit 1", "", "")
	_, said := c.submit("study.star").start().wait(exitFailed)
	c.wantIn(said, "Invalid account")
	c.wantSame(c.read("sbatch.calls"), "1\n")
}

func TestRunsThatAreLongerThanTheirTaskAreRefusedAtOnce(t *testing.T) {
	t.Parallel()
	c := newFakeSite(t, "", "", `echo PartitionName=long Default=NO DefaultTime=NONE MaxTime=UNLIMITED
echo PartitionName=debug Default=NO DefaultTime=NONE MaxTime=00:05:00
echo PartitionName=main Default=YES DefaultTime=00:02:00 MaxTime=1-00:00:00`)
	study := func(more string) *process {
		return c.submit(strings.Fields("compare --runs 1 --seconds 600 " + more)...).start()
	}
	for args, source := range map[string]string{
		"--slurm-time 1":                          "--slurm-time ends a task after 60;",
		"--slurm-time 10 --slurm-print":           "--slurm-time ends a task after 600;",
		"--slurm-time 30 --slurm-option=--time=3": "--slurm-option --time ends a task after 180;",
		"--slurm-partition debug":                 "the partition debug ends a task after 300;",
		"":                                        "the partition main ends a task after 120;",
	} {
		_, said := study(args).wait(exitUsage)
		c.wantIn(said, source+" give --slurm-time 11 or more")
	}
	study("--slurm-print --slurm-time 11").wait(0)
	study("--slurm-print --slurm-partition long").wait(0)
	_, said := study("--slurm-print --evaluations 100").wait(0)
	c.wantIn(said, "warning: a run has a budget of 600 seconds")
	if c.glob("sbatch.calls") != nil {
		t.Error("a job was submitted")
	}
}

func TestTheQueueIsAskedOnlyForTheUsersJobsAndSecondsApart(t *testing.T) {
	t.Parallel()
	// The first job never runs, and leaves the queue at the second request.
	c := newFakeSite(t, "[ $call -gt 1 ] || { echo 1; exit; }", `for last; do :; done
[ $(wc -l <squeue.calls) -gt 1 ] || echo "${last#--name=}|PENDING|Priority"`, "")
	began := time.Now()
	_, said := c.submit("study.star").start().wait(0)
	lasted := time.Since(began)
	c.wantIn(said, "submitted 6 runs again")
	calls := strings.Split(strings.TrimSpace(c.read("squeue.calls")), "\n")
	// A slow machine can only make the pauses longer.
	if len(calls) < 2 || lasted < time.Duration(len(calls))*3*time.Second {
		t.Errorf("got %d requests in %v", len(calls), lasted)
	}
	for _, call := range calls {
		c.wantIn(call, fmt.Sprintf(" --user=%d ", os.Getuid()))
	}
}
