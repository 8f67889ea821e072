package api

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A listener keeps the failures that are reported to it.
type listener struct {
	testing.TB
	heard string
}

func (l *listener) Errorf(format string, args ...any) { l.heard += fmt.Sprintf(format, args...) }
func (l *listener) Failed() bool                      { return l.heard != "" }

func TestARecordGrowsOnlyOnRequestAndNeverShrinks(t *testing.T) {
	path := filepath.Join(t.TempDir(), "record.txt")
	for _, step := range []struct {
		lines         string
		update        bool
		heard, record string
	}{
		{"b a", false, "with -update:\nb\na", ""},
		{"b a", true, "", "a\nb\n"},
		{"a b", false, "", "a\nb\n"},
		{"a", false, "broken:\nb", "a\nb\n"},
		{"a c", true, "broken:\nb", "a\nb\n"},
		{"c a b", true, "", "a\nb\nc\n"},
	} {
		l := &listener{TB: t}
		check(l, path, strings.Fields(step.lines), step.update)
		record, _ := os.ReadFile(path) // At first there is no record.
		heardRight := strings.HasSuffix(l.heard, step.heard) && l.Failed() == (step.heard != "")
		if !heardRight || string(record) != step.record {
			t.Fatalf("%+v: got the failure %q and the record %q", step, l.heard, record)
		}
	}
}
