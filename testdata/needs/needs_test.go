package needs

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// A recorder notes how a test would have ended.
type recorder struct {
	testing.TB
	end string
}

func (r *recorder) Skipf(string, ...any)  { r.end = "skip" }
func (r *recorder) Fatalf(string, ...any) { r.end = "fail" }

func TestWhatIsMissingSkipsUnlessRequired(t *testing.T) {
	for value, want := range map[string]string{"": "skip", "1": "fail"} {
		t.Setenv(requireVariable, value)
		file, program := &recorder{TB: t}, &recorder{TB: t}
		Shared(file, "no/such/file")
		Program(program, "no-such-program")
		if file.end != want || program.end != want {
			t.Errorf("%s=%q: got %q and %q, want %q", requireVariable, value, file.end, program.end, want)
		}
	}
}

func TestTheDataIsWhereTheSettingSays(t *testing.T) {
	elsewhere := t.TempDir()
	if err := os.Mkdir(filepath.Join(elsewhere, "schools"), 0o700); err != nil {
		t.Fatal(err)
	}
	for setting, folder := range map[string]string{elsewhere: elsewhere, "testdata": fromCheckout(t, "testdata")} {
		t.Setenv(dataVariable, setting)
		if got, want := Shared(&recorder{TB: t}, "schools"), filepath.Join(folder, "schools"); got != want {
			t.Errorf("%s=%s: got %s, want %s", dataVariable, setting, got, want)
		}
	}
}

func TestNamedSchoolsReplaceTheUsualOnes(t *testing.T) {
	for setting, want := range map[string][]string{"": {"t1"}, "t3, my school.json,": {"t3", "my school.json"}} {
		t.Setenv(schoolsVariable, setting)
		if got := Schools("t1"); !slices.Equal(got, want) {
			t.Errorf("%s=%q: got %q, want %q", schoolsVariable, setting, got, want)
		}
	}
}

func TestCheckoutIsFoundFromAnyWorkingFolder(t *testing.T) {
	want := checkout(t)
	t.Chdir(t.TempDir())
	if got := checkout(&recorder{TB: t}); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
