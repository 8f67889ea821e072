package store

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pstt-script/core"
)

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func fileWith(t *testing.T, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "store.db")
	must(t, os.WriteFile(path, data, 0o600))
	return path
}

// runsIn reads a whole store, and leaves out where each run was found.
func runsIn(path string) ([]Run, error) {
	s, err := Opener{}.OpenExisting(path)
	if err != nil {
		return nil, err
	}
	defer s.Close()
	runs, err := wholeRuns(s)
	for i := range runs {
		runs[i].from = nil
		runs[i].id = 0
	}
	return runs, err
}

func connectTo(t *testing.T, path string) *sql.DB {
	db, err := sql.Open("sqlite", path)
	must(t, err)
	t.Cleanup(func() { must(t, db.Close()) })
	return db
}

func TestAStoreOfTheFirstReleaseChangesOnlyWhenARunIsAddedAndThenLosesNothing(t *testing.T) {
	released := contentOf(t, "../../../testdata/release-1/results.db")
	path := fileWith(t, released)
	before, err := runsIn(path)
	must(t, err)
	s, err := Opener{}.Open(path)
	must(t, err)
	must(t, s.CheckWritable())
	must(t, s.Close())
	if len(before) != 8 || !bytes.Equal(contentOf(t, path), released) {
		t.Fatalf("got %d runs, want 8 and the file as it was", len(before))
	}

	s, err = Opener{}.Open(path)
	must(t, err)
	must(t, s.Add([]Run{sampleRun(1)}))
	must(t, s.Close())
	after, err := runsIn(path)
	must(t, err)
	if !reflect.DeepEqual(after, append(before, sampleRun(1))) {
		t.Errorf("got %+v, want %+v and the new run", after, before)
	}
	var version, unknown int
	must(t, connectTo(t, path).QueryRow(`SELECT user_version, count(*) FROM pragma_user_version, runs
		WHERE coalesce(effort, cpu_seconds, threads, processor, job, parameters) IS NULL`).Scan(&version, &unknown))
	if version != 2 || unknown != 8 {
		t.Errorf("got version %d and %d runs without the new columns, want 2 and 8", version, unknown)
	}

	var parameters string
	var observed int
	must(t, connectTo(t, path).QueryRow(`SELECT group_concat(name || '=' || quote(value), ' '),
		(SELECT sum(observed) FROM runs) FROM runs JOIN parameters USING (fingerprint)`).Scan(&parameters, &observed))
	if want := "size=9 rate=0.5 name='9' improve=NULL"; parameters != want || observed != 1 {
		t.Errorf("got %s and %d observed runs, want %s and 1", parameters, observed, want)
	}
}

func TestAStoreThatIsCutShortIsRefusedAndLeftAsItIs(t *testing.T) {
	s := openNew(t)
	must(t, s.Add([]Run{sampleRun(1), sampleRun(2)}))
	for _, whole := range [][]byte{contentOf(t, s.Path()), contentOf(t, "../../../testdata/release-1/results.db")} {
		end := len(whole)
		for _, length := range []int{1, 2, 16, 50, 100, 512, 4096, end / 2, end - 4096, end - 512, end - 4, end - 1} {
			path := fileWith(t, whole[:length])
			_, readErr := Opener{}.OpenExisting(path)
			_, writeErr := Opener{}.Open(path)
			if readErr == nil || writeErr == nil || !bytes.Equal(contentOf(t, path), whole[:length]) {
				t.Errorf("%d of %d bytes: got %v and %v, want it refused and unchanged", length, end, readErr, writeErr)
			}
		}
	}
}

func TestAStoreThatHasLostAPageIsRefusedBeforeThePageIsNeeded(t *testing.T) {
	const pageSize = 4096
	whole := contentOf(t, "../../../testdata/release-1/results.db")
	for start := 0; start < len(whole); start += pageSize {
		broken := bytes.Clone(whole)
		clear(broken[start : start+pageSize])
		s, err := Opener{}.OpenExisting(fileWith(t, broken))
		if err == nil {
			must(t, s.Close())
			// The last page of a long text has no structure, and schema 1 has no checksums.
			if isTreePage := slices.Contains([]byte{2, 5, 10, 13}, whole[start]); isTreePage {
				t.Errorf("the page at %d is zeros, and the store opens", start)
			}
		}
	}
}

func TestADamagedStoreNeverGivesAWrongValue(t *testing.T) {
	s := openNew(t)
	run := sampleRun(1)
	run.Details.Timetable = "{}"
	must(t, s.Add([]Run{run}))
	whole := contentOf(t, s.Path())
	path := fileWith(t, nil)
	const pageSize = 4096
	refused := 0
	// The rows lie at the ends of the pages. The first page has the schema.
	for at := pageSize; at < len(whole); at++ {
		if whole[at] == 0 || at%pageSize < pageSize-80 || at%3 != 0 {
			continue
		}
		broken := bytes.Clone(whole)
		broken[at] ^= 1 << (at % 7)
		must(t, os.WriteFile(path, broken, 0o600))
		runs, err := runsIn(path)
		if err != nil {
			refused++
		} else if len(runs) > 0 && !reflect.DeepEqual(runs, []Run{run}) {
			t.Errorf("byte %d: got %+v with %+v", at, runs[0], runs[0].Details)
		}
	}
	if refused == 0 {
		t.Error("no damage was noticed")
	}
}

func TestValuesThatSQLiteChangesAreNoDamage(t *testing.T) {
	s := openNew(t)
	run := sampleRun(1)
	run.Labels[0].Algorithm = "a\x00b\xff"
	run.Details.Samples = []core.Sample{
		{Number: math.NaN()}, {Number: math.Copysign(0, -1)}, {Number: math.Inf(-1)}, {Number: 3}, {Name: "12"},
	}
	must(t, s.Add([]Run{run}))
	_, err := runsIn(s.Path())
	must(t, err)
}

func TestAChangeWithSQLIsNoDamage(t *testing.T) {
	s := openNew(t)
	must(t, s.Add([]Run{sampleRun(1)}))
	_, err := connectTo(t, s.Path()).Exec(`UPDATE labels SET algorithm = 'renamed'; DELETE FROM trace; VACUUM;
		UPDATE setups SET school = 'ours'; UPDATE outcomes SET threads = 2`)
	must(t, err)
	runs, err := runsIn(s.Path())
	if err != nil || runs[0].Labels[0].Algorithm != "renamed" {
		t.Errorf("got %+v and %v, want the renamed run", runs, err)
	}
}

func TestRunsWaitBesideAStoreThatIsBeingReadAndEnterItLater(t *testing.T) {
	path := filepath.Join(t.TempDir(), "store.db")
	var said []string
	opener := Opener{Say: func(message string) { said = append(said, message) }}
	s, err := opener.Open(path)
	must(t, err)
	want := []Run{sampleRun(1), sampleRun(2), sampleRun(3)}
	must(t, s.Add(want[:2]))
	halfRead, err := connectTo(t, path).Query("SELECT * FROM runs")
	must(t, err)
	halfRead.Next()

	must(t, s.CheckWritable())
	must(t, s.Add(want[2:]))
	outcomes, err := s.Outcomes("f")
	must(t, err)
	renamed := Run{Setup: want[0].Setup, Outcome: outcomes[0]}
	renamed.Labels = []Label{{Algorithm: "again", Run: 1}}
	want[0].addLabels(renamed.Labels)
	must(t, s.Add([]Run{renamed}))
	must(t, s.Close())
	if len(said) != 2 || !strings.Contains(said[0], "locked") || !strings.Contains(said[1], path+".waiting") {
		t.Errorf("got %q, want word of the lock, and of where the runs are", said)
	}
	check := func() {
		t.Helper()
		if got, err := runsIn(path); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v and %v, want %+v", got, err, want)
		}
	}
	check()

	must(t, halfRead.Close())
	s, err = Opener{}.Open(path)
	must(t, err)
	must(t, s.Close())
	if _, err := os.Stat(path + ".waiting"); err == nil {
		t.Error("the runs still wait")
	}
	check()
}

func TestAWaitForAWriterIsAnnouncedAndEndsWithTheContext(t *testing.T) {
	s := openNew(t)
	writer, err := connectTo(t, s.Path()).Conn(t.Context())
	must(t, err)
	defer writer.Close()
	_, err = writer.ExecContext(t.Context(), "BEGIN EXCLUSIVE")
	must(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	opener := Opener{Context: func() context.Context { return ctx }, Say: func(string) { cancel() }}
	if _, err := opener.OpenExisting(s.Path()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the end of the context", err)
	}
}

func TestASnapshotHasAllOfAStore(t *testing.T) {
	s := openNew(t)
	must(t, s.Add([]Run{sampleRun(1)}))
	snapshot, err := Opener{}.Snapshot(s.Path())
	must(t, err)
	copied, err := OpenSnapshot("copy", snapshot)
	must(t, err)
	defer copied.Close()
	runs, err := wholeRuns(copied)
	must(t, err)
	want := sampleRun(1)
	want.from = copied.main
	want.id = 1
	if !reflect.DeepEqual(runs, []Run{want}) {
		t.Errorf("got %+v, want %+v", runs, want)
	}
}
