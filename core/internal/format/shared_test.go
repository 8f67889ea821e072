package format_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pstt-script/core/internal/format"
	"pstt-script/testdata/needs"
)

func sharedFiles(t testing.TB, patterns ...string) (paths []string) {
	t.Helper()
	for _, pattern := range patterns {
		folder, name := filepath.Split(pattern)
		found := must(filepath.Glob(filepath.Join(needs.Shared(t, folder), name)))
		if len(found) == 0 {
			t.Fatalf("no shared file matches %s", pattern)
		}
		paths = append(paths, found...)
	}
	return paths
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// roundTrip checks that a written solution reads back the same, and returns the file.
func roundTrip(t *testing.T, doc *format.Document, solution format.Solution) []byte {
	t.Helper()
	written, err := doc.Write(solution.Timetable, format.Report{})
	if err != nil {
		t.Fatal(err)
	}
	again, err := doc.ReadSolutions("written", written)
	if err != nil {
		t.Fatal(err)
	}
	if len(again) != 1 || !reflect.DeepEqual(again[0].Timetable, solution.Timetable) {
		t.Errorf("solution %q changed on its way through a file", solution.Name)
	}
	return written
}

func TestSharedThesisSchoolsLoadWithTheirPlantedTimetables(t *testing.T) {
	for _, planted := range sharedFiles(t, "schools/*.planted.json") {
		t.Run(filepath.Base(planted), func(t *testing.T) {
			path := strings.Replace(planted, ".planted", "", 1)
			doc := must(format.Read(path, must(os.ReadFile(path)), format.Options{}))
			roundTrip(t, doc, must(doc.ReadSolutions(planted, must(os.ReadFile(planted))))[0])
			again := must(format.Read(path, doc.Instance().Marshal(), format.Options{}))
			if !reflect.DeepEqual(again.School, doc.School) {
				t.Error("the school changed on its way through Marshal")
			}
		})
	}
}

func TestSharedArchivesLoadWithAllTheirSolutions(t *testing.T) {
	for _, path := range sharedFiles(t, "xhstt/*.xml", "xhstt/legacy/*.xml") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data := must(os.ReadFile(path))
			doc, err := format.Read(path, data, format.Options{})
			if err != nil {
				t.Fatal(err)
			}
			stored, err := doc.Stored()
			if want := strings.Count(string(data), "<Solution "); err != nil || len(stored) != want {
				t.Fatalf("got %d solutions and error %v, want %d", len(stored), err, want)
			}
			if len(stored) == 0 || len(data) > 1<<20 {
				return
			}
			again := must(format.Read("written", roundTrip(t, doc, stored[0]), format.Options{}))
			if !reflect.DeepEqual(again.School, doc.School) {
				t.Error("the school changed on its way through Write")
			}
		})
	}
}

func TestReferenceScorerCostsAWrittenArchiveLikeItsSource(t *testing.T) {
	python := needs.Program(t, "python3")
	scorer := filepath.Join(needs.Peers(t), "score_xhstt.py")
	costs := func(archive []byte) (costs []string) {
		path := filepath.Join(t.TempDir(), "archive.xml")
		if err := os.WriteFile(path, archive, 0o600); err != nil {
			t.Fatal(err)
		}
		out, err := exec.CommandContext(t.Context(), python, scorer, path).CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		for line := range strings.Lines(string(out)) {
			costs = append(costs, line[strings.Index(line, `"hard"`):])
		}
		return costs
	}
	source := fixture("everything.xml")
	want := costs([]byte(source))
	for _, text := range []string{source, padded(source)} {
		doc := must(format.Read("everything.xml", []byte(text), format.Options{}))
		for i, solution := range must(doc.Stored()) {
			if got := costs(roundTrip(t, doc, solution)); len(got) != 1 || got[0] != want[i] {
				t.Errorf("%s: got %s, want %s", solution.Name, got, want[i])
			}
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for _, path := range sharedFiles(b, "schools/huge.json", "xhstt/NL-KP-03.xml") {
		data := must(os.ReadFile(path))
		b.Run(filepath.Base(path), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				must(must(format.Read(path, data, format.Options{})).Stored())
			}
		})
	}
}
