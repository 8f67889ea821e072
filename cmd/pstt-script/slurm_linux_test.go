package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"pstt-script/testdata/needs"
)

// A cluster is a lab whose programs talk to the private Slurm of .ci/slurm, and never to a site's.
type cluster struct {
	lab
	environment []string
}

func newCluster(t testing.TB, files map[string]string) cluster {
	needs.Program(t, "sbatch")
	config := os.Getenv("PSTT_SLURM_CONF")
	const lack = "needs a cluster: start one with .ci/slurm, and set PSTT_SLURM_CONF"
	if config == "" && os.Getenv("PSTT_REQUIRE_PEERS") != "" {
		t.Fatal(lack)
	} else if config == "" {
		t.Skip(lack)
	}
	c := cluster{newLab(t, files), append(os.Environ(), "SLURM_CONF="+config)}
	t.Cleanup(c.cancelJobs)
	return c
}

// cancelJobs ends the jobs that a test has left, which would outlive it.
func (c cluster) cancelJobs() {
	for _, folder := range c.glob("*.slurm/pstt-*") {
		scancel := exec.Command("scancel", "--name="+filepath.Base(folder))
		scancel.Env = c.environment
		c.must(scancel.Run())
	}
}

func (c cluster) command(program string, args ...string) *process {
	p := c.lab.command(program, args...)
	p.Env = c.environment
	return p
}

func (c cluster) slurm(program string, args ...string) string {
	c.t.Helper()
	out, _ := c.command(program, args...).start().wait(0)
	return out
}

func (c cluster) submit(args ...string) *process {
	return c.command("pstt-script", append([]string{"run", "--slurm"}, args...)...)
}

// A submitter is a process whose messages can be read while it runs.
type submitter struct {
	*process
	log string
}

func (c cluster) submitInBackground(args ...string) submitter {
	return c.inBackground(c.submit(args...))
}

func (c cluster) inBackground(p *process) submitter {
	log, err := os.CreateTemp(c.t.TempDir(), "")
	c.must(err)
	defer log.Close()
	p.Stderr = log
	return submitter{p.start(), log.Name()}
}

func (s submitter) said() string {
	text, err := os.ReadFile(s.log)
	s.lab.must(err)
	return string(text)
}

// awaitJob returns the name of the job in the first message that begins with some words.
func (s submitter) awaitJob(words string) string {
	s.lab.t.Helper()
	message := regexp.MustCompile(`(?m)^` + words + `.*(pstt-[A-Z2-7]{16})`)
	s.lab.await(words, func() bool { return message.MatchString(s.said()) })
	return message.FindStringSubmatch(s.said())[1]
}

func (c cluster) release(name string) {
	c.slurm("scontrol", "release",
		strings.Join(strings.Fields(c.slurm("squeue", "--all", "--noheader", "--format=%F", "--name="+name)), ","))
}

func (l lab) wantSame(got, want string) {
	l.t.Helper()
	if got != want || want == "" {
		l.t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func (l lab) glob(pattern string) []string {
	paths, err := filepath.Glob(l.path(pattern))
	l.must(err)
	return paths
}

const hold = "--slurm-option=--hold"

// oneRunEach makes a task of each run.
const oneRunEach = "--slurm-pack=1e-9"

const smallStudy = `
load("sizes.star", "sizes")

note = flag.string("note", "")

def noting(run, inner):
    inner(run)
    run.record("note", note)

algorithms = {name: configure(noting, inner = a) for name, a in sizes.items()}
study = experiment(algorithms, [flag.string("school", "t4")], 3, budget(evaluations = 100))

def show(results):
    print(results.summary("soft"))
    for r in results:
        trace = [m["penalty"] for m in r.trace]
        print(r, r.seed, r.penalty, r.evaluations, r.violations, r.climbers, r.solution.penalty, trace)

def main():
    results = study.run()
    show(results)
    print([r.recorded("note") for r in results])
`

func studyFiles() map[string]string {
	return map[string]string{"study.star": smallStudy, "sizes.star": `
load("@pstt/memetic.star", "memetic")
sizes = {str(n): memetic(population = n) for n in [4, 8]}
`}
}

func TestSlurmGivesWhatALocalRunGives(t *testing.T) {
	t.Parallel()
	files := studyFiles()
	files["study.star"] += `
def main():
    first = study.run()
    show(first)
    winner = min(first, key = lambda r: r.penalty)
    for evaluations in [7, 100 + len(winner.trace) + winner.solution.soft % 9 + threads()]:
        write_text("out/budget.txt", str(evaluations))
        evaluations = int(read_text("out/budget.txt"))
    show(experiment({"again": sizes[winner.algorithm]}, ["t1"], 2, budget(evaluations = evaluations)).run())
    race = experiment(sizes, ["t4"], 6, budget(evaluations = 40)).race(alpha = 1e-6, round_size = 2)
    print(race.table())
    show(race.results)
`
	c := newCluster(t, files)
	want, _ := newLab(t, files).run("run", "study.star", "--jobs=3", "--seed=5", "--format=markdown")
	// The program's file is replaced while it runs, as by a build.
	c.slurm("cp", needs.Program(t, "pstt-script"), ".")
	p := c.command(c.path("pstt-script"), "run", "study.star", "--jobs=3", "--seed=5", "--format=markdown", "--slurm",
		"--slurm-cpus=2").start()
	c.must(os.Remove(c.path("pstt-script")))
	c.write("pstt-script", "half a build")
	got, said := p.wait(0)
	c.wantSame(got, want)
	c.wantIn(said, "submitted 6 runs in 1 task")
	c.wantIn(said, "0 reused, 20 new")
	if left := c.glob("*.slurm/pstt-*"); left != nil {
		t.Errorf("got %q left behind", left)
	}
}

func TestSlurmSplitsArraysAndPassesTheSiteOptions(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	c.environment = append(c.environment, "SBATCH_JOB_NAME=other", "SBATCH_WAIT=1", "SQUEUE_PARTITION=main")
	s := c.submitInBackground("study.star", hold, oneRunEach, "--slurm-at-once=3", "--slurm-partition=hidden",
		"--slurm-account=lab", "--slurm-time=7", "--slurm-memory=200M", "--slurm-option=--comment=it's a test")
	c.environment = c.environment[:len(c.environment)-1]
	name := s.awaitJob("submitted 6 runs in 6 tasks")
	queue := c.slurm("squeue", "--all", "--noheader", "--sort=i", "--name="+name, "--format=%K %P %a %l %m %k %E")
	const site = `%3 hidden lab 7:00 200M it's a test `
	if !regexp.MustCompile(`^0-3` + site + `\(null\)\n0-1` + site + `afterany:\d+`).MatchString(queue) {
		t.Errorf("got the queue\n%s", queue)
	}
	c.release(name)
	got, _ := s.wait(0)
	want, _ := c.run("run", "study.star", "--results=local.db")
	c.wantSame(got, want)
	if strings.Count(s.said(), "submitted") != 1 {
		t.Errorf("got %s, want one submission", s.said())
	}
}

func TestSlurmJobsOutliveTheirSubmitterAndEditsAndAreNotSubmittedTwice(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	want, _ := c.run("run", "study.star", "--results=local.db")
	killed := c.submitInBackground("study.star", hold, oneRunEach)
	name := killed.awaitJob("submitted")
	c.must(killed.Process.Kill())
	killed.wait(-1)

	interrupted := c.submitInBackground("study.star")
	interrupted.awaitJob("picked up")
	c.must(interrupted.Process.Signal(syscall.SIGINT))
	interrupted.wait(exitInterrupted)
	c.wantIn(interrupted.said(), "6 tasks still queued (0 running, 6 waiting); to cancel: scancel --name="+name)

	both := []submitter{c.submitInBackground("study.star"), c.submitInBackground("study.star")}
	for _, s := range both {
		s.awaitJob("picked up")
	}
	c.write("study.star", "fail('edited')")
	c.must(os.Remove(c.path("sizes.star")))
	c.write("t4", "now a file hides the bundled school")
	c.release(name)
	for _, s := range both {
		got, _ := s.wait(0)
		c.wantSame(got, want)
	}
	if said := interrupted.said() + both[0].said() + both[1].said(); strings.Contains(said, "submitted") {
		t.Errorf("got %s, want no more submissions", said)
	}
}

// wrapSbatch has some lines of shell run before each call of the real sbatch.
func (c *cluster) wrapSbatch(lines string) {
	c.write("wrapper", "#!/bin/sh\n"+lines+"\nexec "+needs.Program(c.t, "sbatch")+` "$@"`)
	c.slurm("install", "-D", "wrapper", "bin/sbatch")
	c.environment = append(c.environment, "PATH="+c.path("bin")+":"+os.Getenv("PATH"))
}

func TestSlurmWaitsForTheSbatchOfAKilledSubmitter(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	c.wrapSbatch("echo call >>calls; kill -9 $PPID; sleep 2")
	c.submitInBackground("study.star").wait(-1)
	_, said := c.submit("study.star").start().wait(0)
	c.wantIn(said, "6 new")
	c.wantSame(c.read("calls"), "call\n")
}

func TestSlurmSubmitsLaterWhatALimitOfTheSiteKeptOut(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	c.wrapSbatch(`case "$*" in *" 4") echo too many jobs >&2; exit 1; esac`)
	_, said := c.submit("study.star", oneRunEach, "--slurm-retries=0").start().wait(0)
	for _, part := range []string{"too many jobs", "submitted 4 runs in", "submitted 2 runs in", "6 new"} {
		c.wantIn(said, part)
	}
}

func TestSlurmSubmittersThatStartTogetherSubmitOnce(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	first := c.submit("study.star").start()
	second := c.submit("study.star").start()
	got, said := first.wait(0)
	want, saidToo := second.wait(0)
	c.wantSame(got, want)
	if strings.Count(said+saidToo, "submitted") != 1 {
		t.Errorf("got %s%s, want one submission", said, saidToo)
	}
}

func TestSlurmKeepsTheRunsOfAnEditedScriptApartAndTakesUpWhatARequeuedTaskLeft(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	c.run("generate", "--preset=t4", "-o", "school.json")
	args := []string{"study.star", "--school=school.json"}
	want, _ := c.run(append([]string{"run", "--results=local.db"}, args...)...)
	old := c.submitInBackground(append(args, hold)...)
	name := old.awaitJob("submitted")
	c.must(old.Process.Kill())
	old.wait(-1)
	school := c.read("school.json")
	c.run("generate", "--preset=t4", "--seed=2", "-o", "school.json")

	// The task is started by hand, and killed in the middle of its last entry.
	folder := filepath.Join("pstt-results.db.slurm", name)
	c.run("run", "--slurm-task=0", folder)
	journal := c.read(folder + "/0.0.runs")
	c.write(folder+"/0.0.runs", journal[:len(journal)-100])
	c.run("run", "--slurm-task=0", folder)
	if second := len(c.read(folder + "/0.1.runs")); second == 0 || second > len(journal)/3 {
		t.Errorf("got %d bytes from the second start, want one run of the six in %d", second, len(journal))
	}
	c.slurm("scancel", "--name="+name)

	edited, said := c.submit(args...).start().wait(0)
	c.wantIn(said, "submitted 6 runs")
	wantEdited, _ := c.run(append([]string{"run", "--results=local.db"}, args...)...)
	c.wantSame(edited, wantEdited)
	c.write("school.json", school)
	got, said := c.submit(args...).start().wait(0)
	c.wantSame(got, want)
	c.wantIn(said, "6 reused, 0 new")
}

// halfEndlessStudy has a run that ends at once, and then one that outlasts any test.
const halfEndlessStudy = `
def endless(run):
    while True:
        pass

def main():
    algorithms = {"quick": lambda run: run.random_solution(), "endless": endless}
    experiment(algorithms, ["t1"], 1, budget(seconds = 3600)).run()
`

func TestSlurmSubmitsAgainOnlyWhatACancelledTaskHadNotFinished(t *testing.T) {
	t.Parallel()
	c := newCluster(t, map[string]string{"study.star": halfEndlessStudy})
	s := c.submitInBackground("study.star", "--slurm-pack=1e4")
	name := s.awaitJob("submitted 2 runs in 1 task")
	c.await("a finished run", func() bool {
		info, err := os.Stat(c.path("pstt-results.db.slurm/" + name + "/0.0.runs"))
		return err == nil && info.Size() > 0
	})
	c.slurm("scancel", "--name="+name)
	s.awaitJob("submitted 1 run again")
	s.send(syscall.SIGINT)
	s.wait(exitInterrupted)
	c.wantIn(s.said(), "0 reused, 1 new")
}

func TestSlurmGivesUpOnRunsThatAreLostAgainAndAgain(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	s := c.submitInBackground("study.star", hold, "--slurm-retries=1")
	c.slurm("scancel", "--name="+s.awaitJob("submitted 6 runs in"))
	c.slurm("scancel", "--name="+s.awaitJob("submitted 6 runs again"))
	s.wait(exitFailed)
	c.wantIn(s.said(), "gave up on 6 runs after 2 submissions")
}

func TestSlurmReportsAScriptErrorOnceWithItsLog(t *testing.T) {
	t.Parallel()
	c := newCluster(t, map[string]string{"study.star": `
def broken(run):
    return 1 // (run.generation - run.generation)

def main():
    experiment({"broken": broken}, ["t4"], 6, budget(generations = 1)).run()
`})
	_, said := c.submit("study.star", oneRunEach).start().wait(exitFailed)
	c.wantIn(said, "study.star:3:")
	log := regexp.MustCompile(`The task's log is (.*)`).FindStringSubmatch(said)
	if strings.Count(said, "division by zero") != 1 || strings.Count(said, "submitted") != 1 || log == nil {
		t.Fatalf("got %s, want one submission, and one error with its log", said)
	}
	text, err := os.ReadFile(log[1])
	c.must(err)
	c.wantIn(string(text), "division by zero")
	_, advice, _ := strings.Cut(said, "To repeat it alone: ")
	_, said = c.command("sh", "-c", advice).start().wait(exitFailed)
	c.wantIn(said, "division by zero")
}

func TestSlurmRefusesAScriptThatDoesNotRepeatItself(t *testing.T) {
	t.Parallel()
	c := newCluster(t, map[string]string{"study.star": `
def main():
    trial, clock = trial_run("t4", budget = budget(seconds = 0.2)), 0
    while not trial.done:
        clock += 1
    experiment({"a": lambda run: [clock, run.random_solution()][1]}, ["t4"], 1, budget(generations = 1)).run()
`})
	_, said := c.submit("study.star").start().wait(exitFailed)
	c.wantIn(said, "the script did not repeat itself on the node")
}

func TestSlurmTakesPathsAndFlagsAsText(t *testing.T) {
	t.Parallel()
	const odd = "it's \"a\" 100%j $HOME `id`;\r\n#SBATCH é*"
	for _, folder := range []string{odd, `back\slash%a`} {
		c := newCluster(t, nil)
		c.folder = c.path(folder)
		for name, text := range studyFiles() {
			c.write(filepath.Join(odd, name), text)
		}
		args := []string{filepath.Join(odd, "study.star"), "--note", odd}
		want, _ := c.run(append([]string{"run"}, args...)...)
		got, _ := c.submit(append(args, "--results", odd+".db", "--slurm-retries=0")...).start().wait(0)
		c.wantSame(got, want)
	}
}

func TestSlurmSaysWhySbatchRefusedAndLeavesNothing(t *testing.T) {
	t.Parallel()
	c := newCluster(t, studyFiles())
	_, said := c.submit("study.star", "--slurm-partition=none", "--slurm-folder=scratch").start().wait(exitFailed)
	c.wantIn(said, "Invalid partition name")
	if left := c.glob("scratch/*.slurm/*"); len(left) != 1 {
		t.Errorf("got %q, want only the lock", left)
	}
}

func TestWithoutSlurmTheBatchScriptPrintsAndSubmittingPointsToShards(t *testing.T) {
	t.Parallel()
	c := cluster{newLab(t, studyFiles()), []string{"PATH=" + t.TempDir()}}
	_, said := c.submit("study.star").start().wait(exitFailed)
	c.wantIn(said, "there is no sbatch on the PATH; without Slurm, share the runs among machines with --shard")
	out, _ := c.submit("study.star", "--slurm-print", oneRunEach, "--slurm-account=my\nlab").start().wait(0)
	c.wantIn(out, "--array=0-5 ")
	c.wantIn(out, " '--account=my\n# lab' ")
	if !strings.HasPrefix(out, "#!/bin/sh\n") || c.glob("*.slurm") != nil {
		t.Errorf("got %q and the folders %q, want the script alone", out, c.glob("*.slurm"))
	}
}

// BenchmarkRatioSlurmTask compares the CPU time of a task with one run of one evaluation, which is
// all overhead, to that of a local command with the same run. Slurm's own delay is not in it.
func BenchmarkRatioSlurmTask(b *testing.B) {
	c := newCluster(b, nil)
	program := buildProgram(b)
	study := []string{"run", "compare", "--school=t1", "--algorithm=ga", "--runs=1", "--evaluations=1"}
	s := c.inBackground(c.command(program, append(study, "--slurm", hold)...))
	name := s.awaitJob("submitted")
	c.must(s.Process.Kill())
	s.wait(-1)
	c.slurm("scancel", "--name="+name)
	folder := "pstt-results.db.slurm/" + name
	seconds := func(args ...string) float64 {
		p := c.command(program, args...).start()
		p.wait(0)
		return (p.ProcessState.UserTime() + p.ProcessState.SystemTime()).Seconds()
	}
	var total float64
	needs.Ratio(b, "task/local", func() float64 {
		task := seconds("run", "--slurm-task=0", folder)
		local := seconds(append(study, "--results=local.db")...)
		c.must(errors.Join(os.Remove(c.path(folder+"/0.0.runs")), os.Remove(c.path("local.db"))))
		total += task
		return task / local
	})
	b.ReportMetric(1000*total/float64(b.N), "ms/task")
}
