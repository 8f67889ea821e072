package main

import (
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

// perSecond gives each algorithm the same effort, and returns how much a field of its report grows in a
// CPU second. The runs share the cores, so that all meet the same changes in the machine's speed.
func (b bench) perSecond(field, school string, algorithms ...[]string) []float64 {
	solve := []string{"solve", school, "--json", "--effort", "5e8", "--algorithm"}
	var running []*process
	for _, algorithm := range algorithms {
		running = append(running, b.onThreads(1, slices.Concat(solve, algorithm)...).start())
	}
	var rates []float64
	for _, p := range running {
		report, _ := p.wait(0)
		spent := p.ProcessState.UserTime() + p.ProcessState.SystemTime()
		rates = append(rates, b.numbers(report, field)[0]/spent.Seconds())
	}
	return rates
}

// Each ratio is of evaluations a second, to those of annealing beside it.
func BenchmarkRatioMovesAgainstAnnealing(b *testing.B) {
	program := buildProgram(b)
	scripts := newBench(b, program)
	rawMoves := scripts.walkScript("raw-moves.star")
	names := []string{"annealing", "compiled", "great-deluge", "raw-shift", "raw-swap", "raw-kempe"}
	algorithms := [][]string{
		{"annealing"},
		{scripts.walkScript("compiled-annealing.star")},
		{"great-deluge"},
		{rawMoves, "--set", "neighbourhood=shift"},
		{rawMoves, "--set", "neighbourhood=swap"},
		{rawMoves, "--set", "neighbourhood=kempe"},
	}
	walkSchools(b, func(b *testing.B, school string) {
		bench := newBench(b, program)
		ratios := map[string][]float64{}
		for b.Loop() {
			rates := bench.perSecond("evaluations", school, algorithms...)
			for i := 1; i < len(names); i++ {
				ratios[names[i]] = append(ratios[names[i]], rates[i]/rates[0])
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
		with, without := []string{script, "--set", "share=0.02"}, []string{script, "--set", "share=0"}
		needs.Ratio(b, "x-moves/s-without", func() float64 {
			rates := bench.perSecond("evaluations", school, with, without, without, with)
			return (rates[0] + rates[3]) / (rates[1] + rates[2])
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
func BenchmarkRatioEffortPerSecond(b *testing.B) {
	program := buildProgram(b)
	files, err := os.ReadDir(filepath.Join("..", "..", "scripts", "algorithms"))
	if err != nil {
		b.Fatal(err)
	}
	var algorithms [][]string
	for _, file := range files {
		algorithms = append(algorithms, []string{strings.TrimSuffix(file.Name(), ".star")})
	}
	walkSchools(b, func(b *testing.B, school string) {
		bench := newBench(b, program)
		var rates []float64
		needs.Ratio(b, "spread", func() float64 {
			rates = bench.perSecond("effort", school, algorithms...)
			return slices.Max(rates) / slices.Min(rates)
		})
		b.ReportMetric(needs.Median(rates)/1e9, "G-effort/s")
		slowest, fastest := slices.Index(rates, slices.Min(rates)), slices.Index(rates, slices.Max(rates))
		b.Logf("in the last round, %s bought least and %s most", algorithms[slowest][0], algorithms[fastest][0])
	})
}
