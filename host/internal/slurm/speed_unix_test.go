//go:build unix

package slurm

import (
	"syscall"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

func cpuSeconds(b *testing.B) float64 {
	var usage syscall.Rusage
	must(b, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()).Seconds()
}

// BenchmarkRatioGather compares the CPU time for each run in 1,000 journals to that in 100. It is 1
// if gathering is linear.
func BenchmarkRatioGather(b *testing.B) {
	seconds := func(tasks int) (cpu, wall float64) {
		s, results := finishedSubmission(b, tasks)
		before := cpuSeconds(b)
		began := time.Now()
		must(b, s.gather(results, func(warning string) { b.Error(warning) }))
		if len(s.arrived) != 100*tasks {
			b.Fatalf("got %d runs from %d tasks", len(s.arrived), tasks)
		}
		return cpuSeconds(b) - before, time.Since(began).Seconds()
	}
	var small, large, wall float64
	needs.Ratio(b, "large/small", func() float64 {
		small, _ = seconds(100)
		large, wall = seconds(1000)
		return large / small / 10
	})
	b.ReportMetric(small, "cpu-s/10k-runs")
	b.ReportMetric(large, "cpu-s/100k-runs")
	b.ReportMetric(wall, "s/100k-runs")
}
