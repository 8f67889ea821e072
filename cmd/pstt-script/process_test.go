package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// A lab is a folder in which a test runs the program, where a transcript would not do.
type lab struct {
	t      testing.TB
	folder string
}

func newLab(t testing.TB, files map[string]string) lab {
	l := lab{t, t.TempDir()}
	for name, text := range files {
		l.write(name, text)
	}
	return l
}

func (l lab) must(err error) {
	l.t.Helper()
	if err != nil {
		l.t.Fatal(err)
	}
}

func (l lab) path(name string) string { return filepath.Join(l.folder, name) }

func (l lab) write(name, text string) {
	l.t.Helper()
	l.must(os.MkdirAll(filepath.Dir(l.path(name)), 0o755))
	l.must(os.WriteFile(l.path(name), []byte(text), 0o644))
}

func (l lab) read(name string) string {
	l.t.Helper()
	data, err := os.ReadFile(l.path(name))
	l.must(err)
	return string(data)
}

func (l lab) await(what string, holds func() bool) {
	l.t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			l.t.Fatal("waited in vain for", what)
		}
	}
}

// A process is a program with its output. The test ends it if it outlives the test.
type process struct {
	*exec.Cmd
	lab            lab
	stdout, stderr bytes.Buffer
}

func (l lab) command(program string, args ...string) *process {
	p := &process{Cmd: exec.CommandContext(l.t.Context(), program, args...), lab: l}
	p.Dir = l.folder
	p.Stdout = &p.stdout
	p.Stderr = &p.stderr
	return p
}

func (p *process) start() *process {
	p.lab.t.Helper()
	p.lab.must(p.Start())
	p.lab.t.Cleanup(func() {
		// Both fail for a process that was waited for.
		_ = p.Process.Kill()
		_, _ = p.Process.Wait()
	})
	return p
}

// wait returns the output once the process has ended with a status, which is -1 if it was killed.
func (p *process) wait(want int) (stdout, stderr string) {
	p.lab.t.Helper()
	got, err := statusOf(p.Wait())
	p.lab.must(err)
	if got != want {
		p.lab.t.Fatalf("%s: got exit status %d, want %d\n%s", p.Args, got, want, &p.stderr)
	}
	return p.stdout.String(), p.stderr.String()
}

// run runs pstt-script, which must succeed.
func (l lab) run(args ...string) (stdout, stderr string) {
	l.t.Helper()
	return l.command("pstt-script", args...).start().wait(0)
}

func (l lab) wantIn(text, part string) {
	l.t.Helper()
	if !strings.Contains(text, part) {
		l.t.Errorf("got %q, want it to contain %q", text, part)
	}
}
