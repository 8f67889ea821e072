package core

import (
	"path/filepath"
	"testing"

	"pstt-script/testdata/needs"
)

func open(tb testing.TB, source string) *School {
	tb.Helper()
	school, err := LoadSchool(source, LoadOptions{})
	if err != nil {
		tb.Fatal(err)
	}
	return school
}

func fixture(tb testing.TB, name string) *School {
	tb.Helper()
	return open(tb, filepath.Join("..", "testdata", "schools", name))
}

// fixtures returns small schools that have every kind of rule between them.
func fixtures(tb testing.TB) map[string]*School {
	tb.Helper()
	schools := map[string]*School{"t6": open(tb, "t6")}
	for _, name := range []string{"tiny.json", "split.xml", "everything.xml"} {
		schools[name] = fixture(tb, name)
	}
	return schools
}

func sharedSchool(tb testing.TB, name string) *School {
	tb.Helper()
	return open(tb, needs.Shared(tb, name))
}

// sharedFiles lists the shared files that match a pattern, by their names for needs.Shared.
func sharedFiles(tb testing.TB, pattern string) []string {
	tb.Helper()
	folder := filepath.Dir(pattern)
	paths, err := filepath.Glob(filepath.Join(needs.Shared(tb, folder), filepath.Base(pattern)))
	if err != nil || len(paths) == 0 {
		tb.Fatalf("no shared file matches %s: %v", pattern, err)
	}
	for i, path := range paths {
		paths[i] = folder + "/" + filepath.Base(path)
	}
	return paths
}

// endless returns a run whose budget no test exhausts.
func endless(school *School, seed int64) *Run {
	return NewRun(school, RunOptions{Seed: seed, Budget: Budget{Evaluations: 1 << 60}})
}
