//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

// catchHangups keeps the programs that tests start from inheriting a nohup.
func catchHangups() {
	if signal.Ignored(syscall.SIGHUP) {
		signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP)
	}
}

func (p *process) send(signals ...syscall.Signal) {
	p.lab.t.Helper()
	for _, s := range signals {
		p.lab.must(p.Process.Signal(s))
	}
}

// awaitReader opens a named pipe for writing, once it has a reader.
func (l lab) awaitReader(pipe string) (writer *os.File) {
	l.t.Helper()
	l.await("a reader of "+pipe, func() bool {
		writer, _ = os.OpenFile(l.path(pipe), os.O_WRONLY|syscall.O_NONBLOCK, 0) // It fails without a reader.
		return writer != nil
	})
	return writer
}

// startHeldUp starts solve on a school that comes through a pipe, where no signal can move it on. The function that
// it returns delivers the school.
func (l lab) startHeldUp(prefix ...string) (p *process, release func()) {
	l.run("generate", "--preset", "t4", "-o", "school.json")
	l.command(needs.Program(l.t, "mkfifo"), "pipe.json").start().wait(0)
	line := append(prefix, "pstt-script", "solve", "pipe.json", "--seconds", "600", "--algorithm", "endless.star",
		"-o", "best.json")
	l.write("endless.star", endlessAlgorithm)
	p = l.command(line[0], line[1:]...).start()
	writer := l.awaitReader("pipe.json")
	l.t.Cleanup(func() { _ = writer.Close() })
	return p, func() {
		_, err := writer.WriteString(l.read("school.json"))
		l.must(err)
		l.must(writer.Close())
	}
}

const endlessAlgorithm = `
def algorithm(run):
    while True:
        print(run.random_solution().penalty)
`

func TestASignalBeforeTheFirstTimetableStillLeavesTheFileThoughItIsRepeated(t *testing.T) {
	t.Parallel()
	catchHangups()
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		l := newLab(t, nil)
		p, release := l.startHeldUp()
		p.send(s, s)
		release()
		p.wait(exitInterrupted)
		l.run("score", "school.json", "best.json")
	}
}

func TestOnlyASignalThatComesASecondAfterTheFirstEndsTheProcess(t *testing.T) {
	t.Parallel()
	p, _ := newLab(t, nil).startHeldUp()
	began := time.Now()
	go func() {
		for p.Process.Signal(syscall.SIGTERM) == nil {
			time.Sleep(10 * time.Millisecond)
		}
	}()
	p.wait(-1)
	// A slow machine can only make this longer.
	if lasted := time.Since(began); lasted < time.Second {
		t.Errorf("a repeated signal ended the process after %v", lasted)
	}
}

func TestASignalWhileTheAlgorithmLoadsStillLeavesTheFile(t *testing.T) {
	t.Parallel()
	l := newLab(t, map[string]string{"slow.star": "print('begun')\nwhile True:\n    pass\n"})
	l.signalAfter(1, syscall.SIGTERM, "solve", "t4", "--algorithm", "slow.star", "-o", "best.json")
	l.run("score", "t4", "best.json")
}

func TestUnderNohupAHangupChangesNothing(t *testing.T) {
	t.Parallel()
	l := newLab(t, map[string]string{"wait.star": `
read_text("pipe")
def main():
    print(len(experiment(["ga"], ["t4"], 2, budget(evaluations = 2000)).run()), "runs")
`})
	l.command(needs.Program(t, "mkfifo"), "pipe").start().wait(0)
	p := l.command(needs.Program(t, "nohup"), "pstt-script", "run", "wait.star").start()
	writer := l.awaitReader("pipe")
	p.send(syscall.SIGHUP)
	l.must(writer.Close())
	out, _ := p.wait(0)
	l.wantIn(out, "2 runs")
}

func TestSolveWritesItsFileWhenNobodyReadsItsMessagesAnyMore(t *testing.T) {
	t.Parallel()
	l := newLab(t, map[string]string{"endless.star": endlessAlgorithm})
	reader, writer, err := os.Pipe()
	l.must(err)
	defer writer.Close()
	l.must(reader.Close())
	p := l.command("pstt-script", "solve", "t1", "--algorithm", "endless.star", "--seconds", "600", "-o", "best.json")
	p.Stderr = writer
	p.start().wait(exitBrokenPipe)
	l.run("score", "t1", "best.json")

	p = l.command("pstt-script", "doc")
	p.Stdout = writer
	if _, said := p.start().wait(exitBrokenPipe); said != "" {
		t.Errorf("got %q, want no message about a closed pipe", said)
	}
}

// oneEndlessInput is one evaluation at the prompt, so that it is under way once it has said so.
const oneEndlessInput = `[write_text("begun", ""), max(range(1 << 50))]
print("alive")
`

func TestCtrlCEndsABuiltinOfTheInterpreterAndAtThePromptOnlyThat(t *testing.T) {
	t.Parallel()
	interrupt := func(status int, command string) string {
		l := newLab(t, map[string]string{"endless.star": oneEndlessInput})
		p := l.command("sh", "-c", "exec pstt-script "+command).start()
		l.await("the script to begin", func() bool {
			_, err := os.Stat(l.path("begun"))
			return err == nil
		})
		p.send(syscall.SIGINT)
		stdout, stderr := p.wait(status)
		l.wantIn(stderr, "interrupted")
		return stdout
	}
	if out := interrupt(exitInterrupted, "run endless.star"); out != "" {
		t.Errorf("got %q from an interrupted script", out)
	}
	if out := interrupt(exitFailed, "repl < endless.star"); out != "alive\n" {
		t.Errorf("got %q, want the prompt to go on", out)
	}
}
