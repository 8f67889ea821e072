package main

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

var repin = flag.Bool("repin", false, "rewrite the seeded results in testdata/pins")

func TestPinsOfTheSearchesHoldOnOurOwnSchools(t *testing.T) {
	checkPins(t, "own.txt", "t5",
		"../../testdata/schools/tiny.json",
		"../../testdata/schools/everything.xml",
		"../../testdata/schools/split.xml")
}

func TestPinsOfTheSearchesHoldOnRealSchools(t *testing.T) {
	checkPins(t, "xhstt.txt",
		needs.Shared(t, "xhstt/BrazilInstance3.xml"),
		needs.Shared(t, "xhstt/AU-TE-99.xml"),
		needs.Shared(t, "xhstt/Hdtt5.xml"))
}

// checkPins compares the seeded results of the searches on some schools with a file of testdata/pins.
func checkPins(t *testing.T, name string, schools ...string) {
	folder := filepath.Join("..", "..", "testdata", "pins")
	args := []string{"run", filepath.Join(folder, "searches.star")}
	for _, school := range schools {
		args = append(args, "--school", school)
	}
	here := lab{t, "."}
	got, _ := here.run(args...)
	path := filepath.Join(folder, name)
	if *repin {
		here.must(os.WriteFile(path, []byte(got), 0o644))
	}
	gotLines := strings.Split(got, "\n")
	wantLines := strings.Split(here.read(path), "\n")
	if len(gotLines) != len(wantLines) {
		t.Fatalf("got %d lines, want the %d of %s", len(gotLines), len(wantLines), path)
	}
	for i, want := range wantLines {
		if gotLines[i] != want {
			t.Errorf("a search took another course; if that is meant, run with -repin\ngot  %s\nwant %s", gotLines[i], want)
		}
	}
}
