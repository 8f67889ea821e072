package needs

import "testing"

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

func TestCheckoutIsFoundFromAnyWorkingFolder(t *testing.T) {
	want := checkout(t)
	t.Chdir(t.TempDir())
	if got := checkout(&recorder{TB: t}); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
