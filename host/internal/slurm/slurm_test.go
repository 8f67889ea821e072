package slurm

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pstt-script/core"
	"pstt-script/host/internal/runner"
	"pstt-script/host/internal/store"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sampleRun has about the size of a run on a thesis school.
func sampleRun(seed int64) *finishedRun {
	end := core.Moment{Evaluations: 9, Seconds: 0.25, Cost: core.Cost{Soft: 3, Penalty: 0.03}}
	return &finishedRun{
		Run: runKey{Seed: seed},
		Outcome: store.Outcome{
			Seed: seed, End: end, Finished: "2000-01-01T00:00:00Z",
			Labels: []store.Label{{Algorithm: "a\xff", Run: int(seed)}},
		},
		Details: core.Details{
			Violations: slices.Repeat([]core.Violation{{Constraint: "gaps", Type: "idle", Count: 3}}, 3),
			Trace:      slices.Repeat([]core.Moment{end}, 20),
			Samples:    []core.Sample{{Name: "far", Number: math.Inf(1)}},
			Timetable:  strings.Repeat("{}", 1000),
		},
	}
}

func journalOf(t testing.TB, runs ...*finishedRun) (journal []byte) {
	for _, e := range runs {
		var err error
		journal, err = appendFrame(journal, e)
		must(t, err)
	}
	return journal
}

func TestAJournalThatIsCutAtAnyByteGivesItsWholeRunsAndLaterTheRest(t *testing.T) {
	want := []*finishedRun{sampleRun(1), {Run: runKey{1, 2}, Outcome: store.Outcome{Feasible: &core.Moment{}}}}
	want[0].Details.Timetable = "{}"
	want[0].Details.Trace = nil
	whole := journalOf(t, want...)
	first := len(journalOf(t, want[0]))
	path := filepath.Join(t.TempDir(), "journal")
	for cut := range whole {
		var got []*finishedRun
		read := func(data []byte, offset int64) int64 {
			must(t, os.WriteFile(path, data, 0o600))
			defer func() { must(t, os.Remove(path)) }()
			offset, err := readJournal(path, offset, func(e *finishedRun) error {
				got = append(got, e)
				return nil
			})
			must(t, err)
			return offset
		}
		// A crashed node leaves either nothing after the cut, or rubbish.
		offset := read(append(whole[:cut:cut], slices.Repeat([]byte{0xAA}, cut%2*len(whole))...), 0)
		if len(got) != min(1, cut/first) {
			t.Fatalf("cut at %d: got %d runs", cut, len(got))
		}
		read(append(whole, make([]byte, 50)...), offset)
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("cut at %d: got %+v, want %+v", cut, got, want)
		}
	}
}

func TestShortRunsArePackedAndLongOnesAreNot(t *testing.T) {
	runs := []int{0, 1, 2, 3, 4, 5}
	seconds := []float64{4, 4, 4, 50, 50, 1}
	for cpus, want := range map[int]string{
		1: "[[0 1] [2] [3] [4] [5]]", 2: "[[0 1 2] [3 4] [5]]", 1 << 40: "[[0 1 2 3 4 5]]",
	} {
		if got := fmt.Sprint(pack(runs, seconds, 10, cpus)); got != want {
			t.Errorf("%d CPUs: got %s, want %s", cpus, got, want)
		}
	}
}

// budgetsOfASecond has each limit but that of seconds, at what is guessed to take one.
var budgetsOfASecond = []core.Budget{{Generations: 10}, {Evaluations: 1e5}, {Effort: 5e8}}

func TestEveryLimitOfABudgetGivesAGuess(t *testing.T) {
	for _, budget := range append(budgetsOfASecond, core.Budget{Seconds: 1}) {
		if got := guessSeconds(budget); math.Abs(got-1) > 1e-9 {
			t.Errorf("%s: got %v seconds, want 1", budget, got)
		}
	}
}

func TestOnlyABudgetOfSecondsAloneMustFitTheTimeLimit(t *testing.T) {
	limit := timeLimit{"1", "--slurm-time"}
	for _, budget := range append(budgetsOfASecond, core.Budget{}) {
		alone := budget == core.Budget{}
		budget.Seconds = 100
		warned := false
		err := limit.check([]*runner.Entry{{Setup: &store.Setup{Budget: budget}}}, func(string) { warned = true })
		if (err != nil) != alone || warned == alone {
			t.Errorf("%s: got the error %v, and a warning is %v", budget, err, warned)
		}
	}
}

func TestTasksFillHalfOfATimeLimitInAnyFormatOfSbatch(t *testing.T) {
	for limit, want := range map[string]float64{
		"2": 120, "2:03": 123, "1:02:03": 3723, "1-2": 93600, "1-2:03": 93780, "1-2:03:04": 93784, "0": 2e6,
		"": 2e6, "UNLIMITED": 2e6,
	} {
		site := Site{Time: limit, TaskSeconds: 1e6}
		if got := site.taskSeconds(); got != want/2 || site.Check() != nil {
			t.Errorf("%q: got %v and %v, want %v", limit, got, site.Check(), want/2)
		}
	}
}

// finishedSubmission returns one whose tasks have each left a journal of 100 runs, and an empty store.
func finishedSubmission(t testing.TB, tasks int) (*submission, *store.Store) {
	s := &submission{folder: t.TempDir(), manifest: manifest{Setups: []store.Setup{{Fingerprint: "f"}}}}
	for task := range tasks {
		var runs []*finishedRun
		for i := range 100 {
			// Seeds come in no order.
			runs = append(runs, sampleRun(int64(task*100+i)*2654435761%(1<<32)))
		}
		must(t, os.WriteFile(s.path(fmt.Sprint(task, ".0", journalSuffix)), journalOf(t, runs...), 0o600))
	}
	results, err := store.Opener{}.Open(s.path("store.db"))
	must(t, err)
	t.Cleanup(func() { must(t, results.Close()) })
	return s, results
}

func TestGatheringIsIdempotentAndReportsAnotherResultForARepeatableRun(t *testing.T) {
	s, results := finishedSubmission(t, 1)
	other := sampleRun(0)
	other.Outcome.End.Soft = 77
	other.Warnings = []string{"from a run"}
	must(t, os.WriteFile(s.path("0.1"+journalSuffix), journalOf(t, sampleRun(0), other), 0o600))
	for range 2 {
		var warnings []string
		s.read = nil
		must(t, s.gather(results, func(w string) { warnings = append(warnings, w) }))
		outcomes, err := results.Outcomes("f")
		must(t, err)
		if len(outcomes) != 100 || len(warnings) != 2 || warnings[0] != "from a run" ||
			!strings.Contains(warnings[1], "soft 77") {
			t.Errorf("got %d runs and %q, want 100, the run's warning and one conflict", len(outcomes), warnings)
		}
	}
}
