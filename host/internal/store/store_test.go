package store

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pstt-script/core"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sampleRun(seed int64) Run {
	moment := core.Moment{Evaluations: 9, Generation: 2, Seconds: 0.25, Cost: core.Cost{Soft: 3, Penalty: 0.03}}
	return Run{
		Setup: &Setup{
			Fingerprint: "f", Job: "j", School: "it's", Budget: core.Budget{Evaluations: 9},
			Parameters: `{"size":9,"rate":0.5,"name":"9","improve":null}`, Observed: true,
		},
		Outcome: Outcome{
			Seed: seed, End: moment, Feasible: &core.Moment{Evaluations: 4, Generation: 1, Seconds: 0.125},
			Finished: "2000-01-01T00:00:00Z", Labels: []Label{{`"; DROP TABLE labels`, 1, -5}},
			CPUSeconds: 0.2, Threads: 1, Processor: "Z80",
		},
		Details: &core.Details{
			Violations: []core.Violation{{Constraint: "gaps", Type: "idle", Count: 3}},
			Trace:      []core.Moment{moment},
			Climbers:   []core.ClimberCount{{Name: "HC", Attempts: 5, Successes: 1}},
			Samples:    []core.Sample{{Name: "zero"}, {Name: "third", Number: 1.0 / 3}, {Name: "text", JSON: `"1"`}},
			Timetable:  strings.Repeat("{}", 2000),
		},
	}
}

func openNew(t *testing.T) *Store {
	s, err := Opener{}.Open(filepath.Join(t.TempDir(), "store.db"))
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

func TestARunIsReadBackAsItWasFirstStored(t *testing.T) {
	s := openNew(t)
	run := sampleRun(1)
	later := sampleRun(1)
	later.End.Soft++
	must(t, s.Add([]Run{run, later}))
	outcomes, err := s.Outcomes("f")
	must(t, err)
	details, err := outcomes[0].ReadDetails()
	must(t, err)
	run.id = outcomes[0].id
	run.from = s.main
	if !reflect.DeepEqual(outcomes, []Outcome{run.Outcome}) || !reflect.DeepEqual(details, run.Details) {
		t.Errorf("got %+v and %+v, want %+v and %+v", outcomes, details, run.Outcome, run.Details)
	}
}

func TestAFullDiskStoresNoPartOfARun(t *testing.T) {
	s := openNew(t)
	must(t, s.Add([]Run{sampleRun(1)}))
	// SQLite raises the limit to the present size.
	_, err := s.main.db.Exec("PRAGMA max_page_count = 1")
	must(t, err)
	err = s.Add([]Run{sampleRun(2), sampleRun(3)})
	if err == nil || !strings.Contains(err.Error(), "the disk is full") {
		t.Fatalf("got %v, want a full disk", err)
	}
	if outcomes, err := s.Outcomes("f"); err != nil || len(outcomes) != 1 {
		t.Errorf("got %v and %v, want the first run alone", outcomes, err)
	}
}

func TestAnotherCoreChangesTheFingerprintAndAnotherVersionStringDoesNot(t *testing.T) {
	base := Setup{CoreDigest: "a", Version: "1"}
	if other := (Setup{CoreDigest: "b", Version: "1"}); other.Hash() == base.Hash() {
		t.Error("another core has the same fingerprint")
	}
	if other := (Setup{CoreDigest: "a", Version: "2"}); other.Hash() != base.Hash() {
		t.Error("the same core has another fingerprint")
	}
}
