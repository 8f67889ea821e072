package format_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pstt-script/core/internal/format"
)

const shared = "../../../../shared"

func sharedFiles(t testing.TB, patterns ...string) (paths []string) {
	t.Helper()
	for _, pattern := range patterns {
		found, _ := filepath.Glob(filepath.Join(shared, pattern))
		paths = append(paths, found...)
	}
	if len(paths) == 0 {
		t.Skip("needs the schools in ../shared")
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
			doc := must(format.Read(path, must(os.ReadFile(path)), ""))
			roundTrip(t, doc, must(doc.ReadSolutions(planted, must(os.ReadFile(planted))))[0])
			again := must(format.Read(path, doc.Instance().Marshal(), ""))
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
			doc, err := format.Read(path, data, "")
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
			again := must(format.Read("written", roundTrip(t, doc, stored[0]), ""))
			if !reflect.DeepEqual(again.School, doc.School) {
				t.Error("the school changed on its way through Write")
			}
		})
	}
}

func BenchmarkLoad(b *testing.B) {
	for _, path := range sharedFiles(b, "schools/huge.json", "xhstt/NL-KP-03.xml") {
		data := must(os.ReadFile(path))
		b.Run(filepath.Base(path), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				must(must(format.Read(path, data, "")).Stored())
			}
		})
	}
}
