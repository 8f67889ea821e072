package main

import (
	"fmt"
	"slices"
	"testing"

	"pstt-script/testdata/needs"
)

// Each round is one seed, and the two solvers take turns on one core. A round takes nearly four minutes.
func BenchmarkRatioPenaltyAgainstTheYardstick(b *testing.B) {
	yardstick, program := needs.BuildYardstick(b), buildProgram(b)
	for _, seconds := range []float64{1, 10} {
		for _, school := range []string{"t1", "t2", "t3", "t4", "t5", "t6", "t7", "t8", "large", "huge"} {
			b.Run(fmt.Sprintf("%gs/%s", seconds, school), func(b *testing.B) {
				bench, path := newBench(b, program), needs.Shared(b, "schools/"+school+".json")
				var ours, theirs, hard []float64
				for b.Loop() {
					seed := int64(len(ours) + 1)
					report, _ := bench.onThreads(1, "solve", path, "--seconds", fmt.Sprint(seconds), "--seed", fmt.Sprint(seed), "--jobs", "1", "--json").start().wait(0)
					ours, hard = append(ours, bench.numbers(report, "penalty")...), append(hard, bench.numbers(report, "hard")...)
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
