package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

// BenchmarkTuningAgainstIrace gives both tuners the same task and number of runs, with another seed in each round.
// It reports the winners' mean costs on the test schools, and the share of paired runs that ours wins.
func BenchmarkTuningAgainstIrace(b *testing.B) {
	const runs = "500"
	// CI does not install R, so its lack is never a failure.
	if err := exec.Command("Rscript", "-e", "library(irace)").Run(); err != nil {
		b.Skip("needs R with the package irace:", err)
	}
	program := buildProgram(b)
	task := filepath.Join(needs.Peers(b), "irace.star")
	driver := filepath.Join(needs.Peers(b), "irace.R")
	sums := map[string]float64{}
	rounds := 0
	for b.Loop() {
		rounds++
		seed := strconv.Itoa(rounds)
		ours := newBench(b, program)
		ours.write("rival.csv", newBench(b, "Rscript").output(1, driver, program, task, seed, runs))
		figures := ours.output(1, "run", task, "--rival=rival.csv", "--seed="+seed, "--runs="+runs)
		b.Logf("seed %s: %s", seed, strings.Join(strings.Fields(figures), " "))
		for line := range strings.Lines(figures) {
			var name string
			var value float64
			_, err := fmt.Sscan(line, &name, &value)
			ours.must(err)
			sums[name] += value
		}
	}
	for name, sum := range sums {
		b.ReportMetric(sum/float64(rounds), name)
	}
}
