package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

// walkSchools are a generated school and two real ones, of which one has open roles.
func walkSchools(b *testing.B, each func(b *testing.B, school string)) {
	for _, name := range needs.Schools("t5") {
		b.Run(filepath.Base(name), func(b *testing.B) { each(b, schoolFile(b, name)) })
	}
	for _, name := range []string{"BrazilInstance3", "AU-TE-99"} {
		b.Run(name, func(b *testing.B) { each(b, needs.Shared(b, "xhstt/"+name+".xml")) })
	}
}

// walkScript returns the path of an algorithm that only the benchmarks use.
func (b bench) walkScript(name string) string {
	path, err := filepath.Abs(filepath.Join("testdata", "speed", name))
	b.must(err)
	return path
}

// perSecond is how fast a field of the report grows in a run of two seconds on one thread.
func (b bench) perSecond(field, school string, algorithm ...string) float64 {
	solve := []string{"solve", school, "--json", "--seconds", "2", "--algorithm"}
	report := b.output(1, slices.Concat(solve, algorithm)...)
	return b.numbers(report, field)[0] / b.numbers(report, "seconds")[0]
}

// Each ratio is of evaluations a second, to those of annealing beside it.
func BenchmarkRatioMovesAgainstAnnealing(b *testing.B) {
	program := buildProgram(b)
	scripts := newBench(b, program)
	rawMoves := scripts.walkScript("raw-moves.star")
	algorithms := []struct {
		name  string
		flags []string
	}{
		{"compiled", []string{scripts.walkScript("compiled-annealing.star")}},
		{"great-deluge", []string{"great-deluge"}},
		{"raw-shift", []string{rawMoves, "--set", "neighbourhood=shift"}},
		{"raw-swap", []string{rawMoves, "--set", "neighbourhood=swap"}},
		{"raw-kempe", []string{rawMoves, "--set", "neighbourhood=kempe"}},
	}
	walkSchools(b, func(b *testing.B, school string) {
		bench := newBench(b, program)
		ratios := map[string][]float64{}
		for b.Loop() {
			baseline := bench.perSecond("evaluations", school, "annealing")
			for _, algorithm := range algorithms {
				ratio := bench.perSecond("evaluations", school, algorithm.flags...) / baseline
				ratios[algorithm.name] = append(ratios[algorithm.name], ratio)
			}
		}
		b.ReportMetric(0, "ns/op")
		for name, values := range ratios {
			b.ReportMetric(needs.Median(values), name)
		}
	})
}

func BenchmarkRatioScriptedNeighbourhood(b *testing.B) {
	program := buildProgram(b)
	walkSchools(b, func(b *testing.B, school string) {
		bench := newBench(b, program)
		script := bench.walkScript("own-neighbourhood.star")
		needs.Ratio(b, "x-moves/s-without", func() float64 {
			without := bench.perSecond("evaluations", school, script, "--set", "share=0")
			return bench.perSecond("evaluations", school, script, "--set", "share=0.02") / without
		})
	})
}

func BenchmarkRatioMapOnTwoThreads(b *testing.B) {
	if runtime.NumCPU() < 2 {
		b.Skip("needs two cores")
	}
	bench := newBench(b, buildProgram(b))
	solve := []string{"solve", "t5", "--algorithm", bench.walkScript("mapped.star"), "--effort", "2e9", "-o"}
	needs.Ratio(b, "x-one-thread", func() float64 {
		one := bench.seconds(1, append(solve, "one.json")...)
		two := bench.seconds(2, append(solve, "two.json")...)
		if bench.read("one.json") != bench.read("two.json") {
			b.Error("two threads found another timetable than one")
		}
		return one / two
	})
}

// The spread is the highest effort a second of any bundled algorithm, over the lowest.
func BenchmarkEffortPerSecond(b *testing.B) {
	program := buildProgram(b)
	files, err := os.ReadDir(filepath.Join("..", "..", "scripts", "algorithms"))
	if err != nil {
		b.Fatal(err)
	}
	walkSchools(b, func(b *testing.B, school string) {
		bench := newBench(b, program)
		rates := make([][]float64, len(files))
		for b.Loop() {
			for i, file := range files {
				rates[i] = append(rates[i], bench.perSecond("effort", school, strings.TrimSuffix(file.Name(), ".star")))
			}
		}
		var medians []float64
		var listing []string
		for i, file := range files {
			medians = append(medians, needs.Median(rates[i]))
			listing = append(listing, fmt.Sprintf("%s %.2f", file.Name(), medians[i]/1e9))
		}
		b.Log(strings.Join(listing, ", "))
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(needs.Median(medians)/1e9, "G-effort/s")
		b.ReportMetric(slices.Max(medians)/slices.Min(medians), "spread")
	})
}
