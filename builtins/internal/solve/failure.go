package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// A failure is an algorithm's error with the functions that the algorithm was configured with,
// since a wrong result of one of those shows only in the code that uses it.
type failure struct {
	error
	algorithm starlark.Value
}

func (f failure) Unwrap() error { return f.error }

// Given yields those functions, each with the parameter that it came by. One that is not that
// parameter's value itself, but a part of it, comes with "".
func (f failure) Given(yield func(parameter string, fn *starlark.Function) bool) {
	a, _ := algorithmClass.Is(f.algorithm)
	var nested []starlark.Value
	for _, setting := range a.settings {
		if fn, ok := setting.Value.(*starlark.Function); !ok {
			nested = append(nested, setting.Value)
		} else if !yield(setting.Key, fn) {
			return
		}
	}
	const mostParts = 1000
	for i := 0; i < min(len(nested), mostParts); i++ {
		if fn, ok := nested[i].(*starlark.Function); !ok {
			nested = append(nested, bind.Parts(nested[i])...)
		} else if !yield("", fn) {
			return
		}
	}
}

// caught returns the error that some work of the core ends with: a school's rule may fail whenever
// a timetable is priced, and so may verification.
func caught(work func()) (err error) {
	defer bind.Catch(&err)
	work()
	return nil
}
