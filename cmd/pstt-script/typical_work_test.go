package main

import (
	"context"
	"io"
	"testing"

	"pstt-script/host"
)

// BenchmarkTypicalWork is what `go run ./.ci/release -profile` profiles, to guide the compiler of a release.
func BenchmarkTypicalWork(b *testing.B) {
	const xhstt = "../../testdata/schools/everything.xml"
	runs := []struct{ school, algorithm string }{
		{"t1", "ma-vdhc"},
		{"t7", "ma-vdhc"},
		{"t1", "ma-vdhc-scripted"},
		{"t5", "ga"},
		{"t5", "annealing"},
		{"large", "default"},
		{xhstt, "annealing"},
		{xhstt, "default"},
	}
	for b.Loop() {
		for _, run := range runs {
			args := []string{"solve", run.school, "--algorithm", run.algorithm, "--effort", "1e9"}
			if err := dispatch(context.Background(), &host.Host{Out: io.Discard, Err: io.Discard}, args); err != nil {
				b.Fatal(err)
			}
		}
	}
}
