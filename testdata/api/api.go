// Package api compares what the product offers with one of the records in this folder, which list
// what has been promised.
package api

import (
	"errors"
	"flag"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "add new lines to the records in testdata/api, and renew the reference")

// Updating reports whether the tests were run with -update.
func Updating() bool { return *update }

// Check fails unless a record has just these lines. With -update it adds those that are new, but
// never removes one.
func Check(t testing.TB, path string, lines []string) {
	t.Helper()
	check(t, path, lines, *update)
}

func check(t testing.TB, path string, lines []string, update bool) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		t.Fatal(err)
	}
	recorded := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	if gone := without(recorded, lines); len(gone) > 0 {
		t.Errorf("%s: these promises are broken:\n%s", path, strings.Join(gone, "\n"))
	}
	added := without(lines, recorded)
	switch {
	case len(added) == 0:
	case !update:
		t.Errorf("%s: these are new; to promise them for ever, run the test with -update:\n%s",
			path, strings.Join(added, "\n"))
	case !t.Failed():
		all := slices.Compact(slices.Sorted(slices.Values(lines)))
		if err := os.WriteFile(path, []byte(strings.Join(all, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func without(lines, others []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(others, line) })
}
