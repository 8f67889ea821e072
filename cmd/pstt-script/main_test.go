package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"pstt-script/testdata/needs"
)

// TestMain puts this program on the PATH of the tests, as pstt-script.
func TestMain(m *testing.M) {
	testscript.Main(markedTests{m}, map[string]func(){"pstt-script": func() {
		go endWithTheTests()
		main()
	}})
}

// testsVariable holds the id of the process of the tests, for the programs that they start.
const testsVariable = "PSTT_TESTS_PID"

// markedTests set testsVariable before they run.
type markedTests struct{ *testing.M }

func (m markedTests) Run() int {
	if err := os.Setenv(testsVariable, strconv.Itoa(os.Getpid())); err != nil {
		panic(err)
	}
	return m.M.Run()
}

// TestTranscripts runs testdata/*.txtar. Besides what testscript offers, a transcript has:
//
//	pstt-script ARGS…          the program
//	$FIXTURES                  the folder testdata/schools of the checkout
//	status N PROGRAM ARGS…     exec that demands the exit status N
//	shared                     sets $SHARED to ../shared, or skips the transcript
//	program NAME               skips the transcript unless the program is installed
//	[race]                     the condition that the race detector is on
func TestTranscripts(t *testing.T) {
	fixtures, err := filepath.Abs("../../testdata/schools")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("FIXTURES", fixtures)
			env.Setenv(testsVariable, os.Getenv(testsVariable))
			env.Values[testKey{}] = env.T()
			return nil
		},
		Condition: isMet,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": demandStatus,
			"shared": func(ts *testscript.TestScript, _ bool, _ []string) {
				ts.Setenv("SHARED", needs.Shared(testOf(ts), ""))
			},
			"program": func(ts *testscript.TestScript, _ bool, names []string) {
				for _, name := range names {
					needs.Program(testOf(ts), name)
				}
			},
		},
	})
}

func isMet(condition string) (bool, error) {
	if condition != "race" {
		return false, errors.New("unknown condition " + condition)
	}
	build, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}), nil
}

type testKey struct{}

func testOf(ts *testscript.TestScript) testing.TB { return ts.Value(testKey{}).(testing.TB) }

func demandStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARGS…")
	}
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got, err := statusOf(ts.Exec(args[1], args[2:]...))
	ts.Check(err)
	if got != want {
		ts.Fatalf("got exit status %d, want %d", got, want)
	}
}

// statusOf tells a program's exit status from a failure to run it.
func statusOf(err error) (int, error) {
	if exit := (*exec.ExitError)(nil); errors.As(err, &exit) {
		return exit.ExitCode(), nil
	}
	return 0, err
}
