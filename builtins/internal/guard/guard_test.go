package guard

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

func evaluate(thread *starlark.Thread, source string) (starlark.StringDict, error) {
	options := &syntax.FileOptions{Set: true, Recursion: true}
	_, program, err := starlark.SourceProgramOptions(options, "test.star", source, starlark.StringDict{}.Has)
	if err != nil {
		return nil, err
	}
	// Unlike ExecFile, Init leaves the globals unfrozen.
	return program.Init(thread, nil)
}

func TestTheErrorOfACancelledThreadIsToldFromOthers(t *testing.T) {
	thread := &starlark.Thread{}
	_, err := evaluate(thread, "x = 1 // 0")
	if err == nil || Cancelled(err) {
		t.Errorf("got %v, want an error that is no cancellation", err)
	}
	thread.Cancel("enough")
	_, err = evaluate(thread, "x = 1")
	if !Cancelled(err) {
		t.Errorf("got %v, want a cancellation", err)
	}
}

func TestFreezeReachesTheContainersOfAClosureThatRefersToItself(t *testing.T) {
	const source = `
def make():
    items, keys, members = [], {}, set()
    def change(which):
        if which == "list":
            items.append(change)
        elif which == "dict":
            keys[1] = 2
        else:
            members.add(1)
    return change

change = make()
`
	thread := &starlark.Thread{}
	globals, err := evaluate(thread, source)
	if err != nil {
		t.Fatal(err)
	}
	Freeze(globals["change"])
	for _, which := range []starlark.String{"list", "dict", "set"} {
		_, err := starlark.Call(thread, globals["change"], starlark.Tuple{which}, nil)
		if err == nil || !strings.Contains(err.Error(), "frozen") {
			t.Errorf("%s: got %v, want an error about a frozen value", which, err)
		}
	}
}

func TestAnEndlessRecursionIsAnError(t *testing.T) {
	thread := &starlark.Thread{}
	err := Watch(t.Context(), thread, func() error {
		_, err := evaluate(thread, "def again():\n    again()\nagain()")
		return err
	})
	if err == nil || !strings.Contains(err.Error(), "the recursion does not end") {
		t.Errorf("got %v, want an error about the recursion", err)
	}
}

func TestAHugeCopyIsAnError(t *testing.T) {
	_, err := evaluate(&starlark.Thread{}, "x = list(range(1 << 30))")
	if err == nil || !strings.Contains(err.Error(), "want at most") {
		t.Errorf("got %v, want an error about the size", err)
	}
}
