package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"pstt-script/testdata/needs"
)

// Each round is one seed, and the two solvers take turns on one core. A round takes 80 seconds.
func BenchmarkRatioPenaltyAgainstTheYardstick(b *testing.B) {
	yardstick, program := needs.BuildYardstick(b), buildProgram(b)
	for _, seconds := range []float64{1, 10} {
		for _, name := range needs.Schools("t1", "t2", "t3", "t4", "t5", "t6", "t7", "t8", "large", "huge") {
			b.Run(fmt.Sprintf("%gs/%s", seconds, filepath.Base(name)), func(b *testing.B) {
				bench, school := newBench(b, program), schoolFile(b, name)
				var ours, theirs, hard []float64
				for b.Loop() {
					seed := int64(len(ours) + 1)
					report := bench.output(1, "solve", school, "--json", "--jobs", "1",
						"--seconds", fmt.Sprint(seconds), "--seed", fmt.Sprint(seed))
					ours = append(ours, bench.numbers(report, "penalty")...)
					hard = append(hard, bench.numbers(report, "hard")...)
					theirs = append(theirs, yardstick.Penalty(school, seconds, seed))
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(needs.Median(ours), "penalty")
				b.ReportMetric(needs.Median(theirs), "yardstick-penalty")
				b.ReportMetric(slices.Max(hard), "most-hard")
			})
		}
	}
}
