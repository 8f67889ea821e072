//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

// resumedStudy says when each run begins, and prints all that is repeatable about each.
const resumedStudy = `
def noisy(run, inner):
    print("begun")
    inner(run)
    run.record("draw", run.random.choice(range(1000)))

racing = flag.bool("race", False)
study = experiment(
    {name: configure(noisy, inner = configure(load_algorithm(name), population = 10)) for name in ["ga", "ma-vdhc"]},
    ["t4"], 20, budget(evaluations = 2000))

def main():
    results = study.race(alpha = 1e-4, round_size = 8).results if racing else study.run()
    print(results.summary())
    for r in results:
        print(r, r.seed, r.penalty, r.evaluations, r.violations, r.climbers, r.recorded("draw"), r.solution.penalty)
        print([(m["evaluations"], m["penalty"]) for m in r.trace])
`

// signalAfter runs pstt-script, and signals it once it has said "begun" so many times, or "holding".
func (l lab) signalAfter(begun int, signal syscall.Signal, args ...string) (stdout, stderr string) {
	l.t.Helper()
	p := l.command("pstt-script", args...)
	p.Stderr = nil
	pipe, err := p.StderrPipe()
	l.must(err)
	p.start()
	sent := false
	for lines := bufio.NewScanner(io.TeeReader(pipe, &p.stderr)); lines.Scan(); {
		if strings.HasSuffix(lines.Text(), "begun") {
			begun--
		}
		if !sent && (begun == 0 || strings.HasSuffix(lines.Text(), "holding")) {
			p.send(signal)
			sent = true
		}
	}
	if signal == syscall.SIGKILL {
		return p.wait(-1)
	}
	return p.wait(exitInterrupted)
}

// held is a last experiment that does not end while --hold is given, so that no signal comes too late.
// It may be the only run that is left.
const held = `
hold = flag.bool("hold", False)
report_all = main

def spin(run):
    print("holding")
    while True:
        pass

def main():
    report_all()
    if hold:
        experiment({"spin": spin}, ["t4"], 1, budget(generations = 1)).run()
`

func TestAResumedExperimentEqualsAnUnbrokenOne(t *testing.T) {
	t.Parallel()
	catchHangups()
	files := map[string]string{"study.star": resumedStudy + held}
	for _, race := range []string{"--race=false", "--race=true"} {
		want, _ := newLab(t, files).run("run", "study.star", race, "--jobs", "1")
		for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGKILL} {
			t.Run(fmt.Sprint(race, "/", signal), func(t *testing.T) {
				l := newLab(t, files)
				for _, begun := range []int{1, 5, 13} {
					_, said := l.signalAfter(begun, signal, "run", "study.star", race, "--hold", "--jobs", "2")
					if signal != syscall.SIGKILL {
						l.wantIn(said, "interrupted; the same command goes on from here")
					}
				}
				got, said := l.run("run", "study.star", race, "--jobs", "3")
				if got != want {
					t.Errorf("got\n%s\nwant\n%s", got, want)
				}
				// A kill may come while the disk is still busy with the first runs.
				if signal != syscall.SIGKILL && strings.Contains(said, ": 0 reused") {
					t.Errorf("no run was kept: %s", said)
				}
			})
		}
	}
}

func TestAnInterruptedSolveWritesItsBestTimetable(t *testing.T) {
	t.Parallel()
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		l := newLab(t, map[string]string{"endless.star": `
def algorithm(run):
    print(climb.vdhc()(run, run.random_solution()).penalty, "begun")
    while True:
        pass
`})
		solved, said := l.signalAfter(1, signal, "solve", "t1", "--algorithm", "endless.star", "--seconds", "600",
			"--json", "-o", "best.json")
		scored, _ := l.run("score", "t1", "best.json", "--json")
		var reported, written struct{ Penalty float64 }
		l.must(json.Unmarshal([]byte(solved), &reported))
		l.must(json.Unmarshal([]byte(scored), &written))
		reached, err := strconv.ParseFloat(strings.Fields(said)[0], 64)
		l.must(err)
		if reported.Penalty != reached || written.Penalty != reached {
			t.Errorf("%v: reported %v and wrote %v, want %v", signal, reported.Penalty, written.Penalty, reached)
		}
	}
}

func TestProcessesThatShareAStoreAllGetTheRightResults(t *testing.T) {
	t.Parallel()
	files := map[string]string{"study.star": resumedStudy}
	want, _ := newLab(t, files).run("run", "study.star")
	l := newLab(t, files)
	var processes []*process
	for range 3 {
		processes = append(processes, l.command("pstt-script", "run", "study.star").start())
	}
	for _, p := range processes {
		if got, _ := p.wait(0); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
	if rows, _ := l.run("results", "pstt-results.db", "--format", "json"); strings.Count(rows, "\n") != 40 {
		t.Errorf("got these rows, want 40:\n%s", rows)
	}
}

func TestAFullDiskIsAClearErrorAndLosesNoStoredRun(t *testing.T) {
	t.Parallel()
	files := map[string]string{"study.star": resumedStudy}
	want, _ := newLab(t, files).run("run", "study.star")
	l := newLab(t, files)
	l.run("run", "compare", "--school", "t4", "--runs", "1", "--evaluations", "500")
	before, _ := l.run("results", "pstt-results.db", "--format", "csv")
	// POSIX counts the limit in blocks of 512 bytes.
	limited := fmt.Sprintf("ulimit -f %d; exec pstt-script run study.star", len(l.read("pstt-results.db"))/512+64)
	out, said := l.command("sh", "-c", limited).start().wait(exitFailed)
	l.wantIn(said, "pstt-script: pstt-results.db: the disk")
	l.wantIn(said, "the runs that were stored are safe")
	if out != "" {
		t.Errorf("got the output %q from an incomplete experiment", out)
	}
	after, _ := l.run("results", "pstt-results.db", "--format", "csv")
	for row := range strings.Lines(before) {
		// The new runs may add to the columns of parameters, which follow that of the store.
		fixed, _, isRun := strings.Cut(row, ",pstt-results.db,")
		if isRun {
			l.wantIn(after, fixed)
		} else if !strings.HasPrefix(row, "algorithm,") {
			t.Errorf("got the row %q, want the header or a run", row)
		}
	}
	if got, _ := l.run("run", "study.star"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAReadOnlyFolderServesStoredRunsAndRefusesNewOnesAtOnce(t *testing.T) {
	// It is not parallel, since a program cannot be run while a forked child still holds it open for writing.
	folder, err := os.MkdirTemp("", "read-only")
	l := lab{t, folder}
	l.must(err)
	t.Cleanup(func() {
		l.must(os.Chmod(folder, 0o755))
		l.must(os.RemoveAll(folder))
	})
	program, err := exec.LookPath("pstt-script")
	l.must(err)
	l.write("pstt-script", lab{t, filepath.Dir(program)}.read("pstt-script"))
	l.must(os.Chmod(l.path("pstt-script"), 0o755))
	l.write("study.star", resumedStudy)
	l.run("run", "study.star", "--results", "kept.db")
	l.must(os.Chmod(l.path("kept.db"), 0o666))
	l.must(os.Chmod(folder, 0o555))
	run := func(status int, args ...string) string {
		p := l.command(l.path("pstt-script"), append([]string{"run", "study.star"}, args...)...)
		if os.Geteuid() == 0 {
			const nobody = 65534 // Permissions do not bind root.
			p.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		}
		if err := p.Start(); err != nil {
			t.Skipf("needs a user whom permissions bind: %v", err)
		}
		_, said := p.wait(status)
		return said
	}
	l.wantIn(run(0, "--results", "kept.db"), "40 reused, 0 new")
	l.wantIn(run(0), "the runs will not be kept")
	for _, store := range []string{"kept.db", "new.db"} {
		said := run(exitFailed, "--results", store, "--seed", "2")
		l.wantIn(said, store+": cannot be created or written")
		if strings.Contains(said, "begun") {
			t.Errorf("began a run that it could not store: %s", said)
		}
	}
}

func TestAFailingRunIsNamedAndItsCommandRepeatsIt(t *testing.T) {
	t.Parallel()
	l := newLab(t, map[string]string{"my study.star": `
def search(run, unlucky):
    draw = run.random.choice(range(1000000))
    run.record("draw", draw)
    if draw == unlucky:
        fail("drew", draw)
    return run.random_solution()

def study(unlucky):
    return experiment({"it's 50% & more": configure(search, unlucky = unlucky)}, ["t4"], 5, budget(evaluations = 9))

def main():
    third = study(None).run()[2]
    print(third.seed)
    study(third.recorded("draw")[0]["value"]).run()
`})
	failing := l.command("pstt-script", "run", "my study.star", "--jobs", "1", "--seed", "7")
	seed, said := failing.start().wait(exitFailed)
	l.wantIn(said,
		fmt.Sprintf("run 3 of \"it's 50%% & more\" on t4 (seed %s) failed\nmy study.star:6:", strings.TrimSpace(seed)))
	l.wantIn(said, "10 runs: 0 reused, 7 new")
	failure, command, _ := strings.Cut(said[strings.Index(said, "run 3"):], "To repeat it alone: ")
	for _, storeKept := range []bool{true, false} {
		if !storeKept {
			l.must(os.Remove(l.path("pstt-results.db")))
		}
		if _, again := l.command("sh", "-c", command).start().wait(exitFailed); again != "pstt-script: "+failure {
			t.Errorf("%s: got %q, want %q", command, again, failure)
		}
	}
}

func TestATerminalShowsABarWithTheTimeLeftAndErasesItAfterwards(t *testing.T) {
	t.Parallel()
	tmux := needs.Program(t, "tmux")
	l := newLab(t, nil)
	terminal := func(args ...string) *exec.Cmd {
		command := exec.Command(tmux, append([]string{"-u", "-f", os.DevNull, "-S", "socket"}, args...)...)
		command.Dir = l.folder
		return command
	}
	l.must(terminal("new-session", "-d", "-x", "150", "-y", "30",
		"sh", "-c", "trap : INT; pstt-script run compare --algorithm ga --runs 5000 --seconds 0.05 --jobs 1; "+
			"while kill -0 $"+testsVariable+"; do sleep 1; done").Run())
	defer func() { l.must(terminal("kill-server").Run()) }()
	await := func(pattern string) string {
		var screen []byte
		for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
			screen, _ = terminal("capture-pane", "-p").Output()
			if regexp.MustCompile(pattern).Match(screen) {
				return string(screen)
			}
		}
		t.Fatalf("the terminal never showed %s:\n%s", pattern, screen)
		return ""
	}
	await(`^[█░]{24} [1-9]\d*/5000 runs, \w+ left\s*$`)
	l.must(terminal("send-keys", "C-c").Run())
	if screen := await(`5000 runs: 0 reused, [1-9]\d* new.*\n.*interrupted`); strings.Contains(screen, "░") {
		t.Errorf("the bar was left on the screen:\n%s", screen)
	}
}
