package host

import (
	"io"
	"runtime"
	"testing"
	"time"

	"pstt-script/core"
	"pstt-script/testdata/needs"
)

func oneCore(b *testing.B) {
	before := runtime.GOMAXPROCS(1)
	b.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

func secondsOf(b *testing.B, do func() error) float64 {
	began := time.Now()
	if err := do(); err != nil {
		b.Fatal(err)
	}
	return time.Since(began).Seconds()
}

// thesisRun is the thesis's own run: population 50 for 2,000 generations on t1.
func thesisRun(b *testing.B, algorithm string) func() error {
	options := SolveOptions{Algorithm: algorithm, Seed: 1, Budget: core.Budget{Generations: 2000}}
	options.School = needs.Shared(b, "schools/t1.json")
	return func() error { return (&Host{Out: io.Discard, Err: io.Discard}).Solve(b.Context(), options) }
}

func BenchmarkRatioThesisRun(b *testing.B) {
	yardstick := needs.BuildYardstick(b)
	for _, algorithm := range []string{"ma-vdhc", "ma-vdhc-scripted"} {
		b.Run(algorithm, func(b *testing.B) {
			oneCore(b)
			needs.Ratio(b, "M-yardstick-moves", func() float64 {
				return secondsOf(b, thesisRun(b, algorithm)) * yardstick.MovesPerSecond("t1") / 1e6
			})
		})
	}
}
