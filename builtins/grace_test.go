package builtins

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core"
)

// lateScript records a value after its budget of one second is spent, and after so many more ticks and turns of a loop.
const lateScript = `
def algorithm(run):
    run.random_solution().penalty
    while not run.done:
        tick()
    for _ in range(%d):
        tick()
    for _ in range(%d):
        pass
    run.record("final", 1)
`

// tick does not divide a second, so it never ends together with a timer.
const tick = 70 * time.Millisecond

// The clock is synctest's, which only the script's ticks move on.
func TestARecordAfterALimitOfSecondsIsKeptOrElseTheUserIsTold(t *testing.T) {
	for _, c := range []struct {
		name         string
		ticks, turns int
		kept         bool
	}{
		{"at the end of the grace", 27, 0, true},
		{"after more steps than other budgets allow", 0, 10_000_000, true},
		{"after the grace", 28, 0, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				samples, warnings := runForASecond(t, fmt.Sprintf(lateScript, c.ticks, c.turns))
				kept := len(samples) == 1 && samples[0].Name == "final"
				told := strings.Contains(warnings, "was cut off, so what it would have recorded or returned is lost")
				if kept != c.kept || told == c.kept {
					t.Errorf("got the records %v and the warnings %q", samples, warnings)
				}
			})
		})
	}
}

func runForASecond(t *testing.T, source string) (samples []core.Sample, warnings string) {
	t.Helper()
	names := Predeclared()
	names["tick"] = starlark.NewBuiltin("tick",
		func(*starlark.Thread, *starlark.Builtin, starlark.Tuple, []starlark.Tuple) (starlark.Value, error) {
			time.Sleep(tick)
			return starlark.None, nil
		})
	thread := &starlark.Thread{}
	Attach(thread, &Environment{})
	globals, err := starlark.ExecFileOptions(&syntax.FileOptions{While: true}, thread, "late.star", source, names)
	if err != nil {
		t.Fatal(err)
	}
	school, err := core.LoadSchool("t4", core.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	job := Job{Algorithm: globals["algorithm"], School: school}
	job.Budget.Seconds = 1
	job.Warn = func(message string) { warnings += message }
	outcome, samples, err := job.Execute(t.Context(), thread)
	if err != nil || outcome.Best == nil {
		t.Fatalf("got the timetable %v and the error %v", outcome.Best, err)
	}
	return samples, warnings
}
