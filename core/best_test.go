package core

import (
	"os"
	"path/filepath"
	"testing"

	"pstt-script/testdata/needs"
)

func TestTheKeptTimetablesCostWhatTheManualSays(t *testing.T) {
	costs := map[string][2]int64{
		"AU-BG-98.xml": {0, 65}, "DK-HG-12.xml": {12, 1904}, "NL-KP-03.xml": {0, 86}, "NL-KP-09.xml": {0, 460},
		"UK-SP-06.xml": {2, 506},
	}
	paths, err := filepath.Glob(filepath.Join("..", "testdata", "best", "*.xml"))
	if err != nil || len(paths) != len(costs) {
		t.Fatalf("got the files %v and %v, want %d", paths, err, len(costs))
	}
	check := newPeerCheck(t)
	for _, path := range paths {
		name := filepath.Base(path)
		schoolPath := needs.Shared(t, "xhstt/"+name)
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		solutions, err := open(t, schoolPath).ReadSolutions(path, data)
		if err != nil {
			t.Fatal(err)
		}
		if got := solutions[0].Cost(); [2]int64{got.Hard, got.Soft} != costs[name] {
			t.Errorf("%s: got %v, want %v", name, got, costs[name])
		}
		check.add(name, schoolPath, data, solutions...)
	}
	check.compare()
}
