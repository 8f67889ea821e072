package builtins

import (
	"go/build"
	"io/fs"
	"strings"
	"testing"
)

func TestThePackagesThatARunCanReachAreHashedAndNoOthers(t *testing.T) {
	reached := map[string]bool{}
	var visit func(folder string)
	visit = func(folder string) {
		reached[folder] = true
		found, err := build.ImportDir(folder, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, imported := range found.Imports {
			if next, ours := strings.CutPrefix(imported, "pstt-script/builtins/"); ours && !reached[next] {
				visit(next)
			}
		}
	}
	visit("internal/lang")
	visit("internal/solve")

	hashed, err := fs.Glob(source, "internal/*")
	if err != nil {
		t.Fatal(err)
	}
	for _, folder := range hashed {
		if !reached[folder] {
			t.Errorf("%s is hashed, but no run can reach it", folder)
		}
		delete(reached, folder)
	}
	for folder := range reached {
		t.Errorf("a run can reach %s, but it is not hashed", folder)
	}
}
