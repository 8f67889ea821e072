package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/pprof"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pstt-script/core"
	"pstt-script/host"
	"pstt-script/testdata/needs"
)

// A bench times the program as `go build` makes it.
type bench struct {
	lab
	program string
}

func buildProgram(b *testing.B) string {
	l := newLab(b, nil)
	build := exec.Command("go", "build", "-buildvcs=false", "-o", l.path("pstt-script"), ".")
	if output, err := build.CombinedOutput(); err != nil {
		b.Fatalf("building the program: %v\n%s", err, output)
	}
	return l.path("pstt-script")
}

func newBench(b *testing.B, program string) bench { return bench{newLab(b, nil), program} }

func (b bench) onThreads(threads int, args ...string) *process {
	p := b.command(b.program, args...)
	p.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", threads))
	return p
}

// output runs the program, which must succeed, and returns what it prints.
func (b bench) output(threads int, args ...string) string {
	stdout, _ := b.onThreads(threads, args...).start().wait(0)
	return stdout
}

// seconds is the time from the start of the process to its end.
func (b bench) seconds(threads int, args ...string) float64 {
	began := time.Now()
	b.output(threads, args...)
	return time.Since(began).Seconds()
}

// newStore returns the flags for a store that holds no run.
func (b bench) newStore() []string {
	b.must(os.RemoveAll(b.path("new.db")))
	return []string{"--results", b.path("new.db")}
}

// megabytes is the peak of resident memory on one thread. It watches /proc, because what wait
// reports includes the memory of the process that started the program.
func (b bench) megabytes(args ...string) (peak float64) {
	if runtime.GOOS != "linux" {
		b.t.Skip("needs Linux, to read the peak memory")
	}
	p, highWater := b.onThreads(1, args...).start(), regexp.MustCompile(`VmHWM:\s*(\d+) kB`)
	for ; ; time.Sleep(2 * time.Millisecond) {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.Process.Pid))
		match := highWater.FindSubmatch(status)
		if match == nil {
			p.wait(0)
			return peak
		}
		kibibytes, err := strconv.ParseFloat(string(match[1]), 64)
		b.must(err)
		peak = kibibytes * 1024 / 1e6
	}
}

// profileShare runs a command in this process on one thread, and returns the share of its CPU
// profile whose stacks count. A stack is a function a line, the innermost first.
func (b bench) profileShare(counts func(stack string) bool, args ...string) float64 {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	file, err := os.Create(b.path("cpu.prof"))
	b.must(err)
	b.must(pprof.StartCPUProfile(file))
	err = dispatch(context.Background(), &host.Host{Out: io.Discard, Err: io.Discard}, args)
	pprof.StopCPUProfile()
	b.must(err)
	b.must(file.Close())
	traces, _ := b.command("go", "tool", "pprof", "-traces", "cpu.prof").start().wait(0)
	var counted, all time.Duration
	for _, trace := range regexp.MustCompile(`(?m)^-+\+-+\n`).Split(traces, -1)[1:] {
		if fields := strings.Fields(trace); len(fields) > 0 {
			spent, err := time.ParseDuration(fields[0])
			b.must(err)
			all += spent
			if counts(trace) {
				counted += spent
			}
		}
	}
	return counted.Seconds() / all.Seconds()
}

// numbers returns a field of each line of JSON.
func (b bench) numbers(lines, field string) (values []float64) {
	for line := range strings.Lines(lines) {
		var object map[string]json.RawMessage
		var value float64
		b.must(json.Unmarshal([]byte(line), &object))
		b.must(json.Unmarshal(object[field], &value))
		values = append(values, value)
	}
	return values
}

// schoolFile returns the path of a file that holds a school of the benchmarks, such as "t1" or "huge".
func schoolFile(b *testing.B, name string) string {
	return needs.SchoolFile(b, name, func(source string) ([]byte, error) {
		school, err := core.LoadSchool(source, core.LoadOptions{})
		if err != nil {
			return nil, err
		}
		return school.Encode()
	})
}

// thesisRun is the thesis's own run: population 50 for 2,000 generations.
func thesisRun(school, algorithm string) []string {
	return []string{"solve", school, "--algorithm", algorithm, "--generations", "2000"}
}

func BenchmarkRatioThesisRun(b *testing.B) {
	yardstick, program := needs.BuildYardstick(b), buildProgram(b)
	for _, name := range needs.Schools("t1") {
		school := schoolFile(b, name)
		millionMoves := func(seconds float64) float64 { return seconds * yardstick.MovesPerSecond(school) / 1e6 }
		for _, algorithm := range []string{"ma-vdhc", "ma-vdhc-scripted"} {
			b.Run(filepath.Base(name)+"/"+algorithm, func(b *testing.B) {
				bench := newBench(b, program)
				var times []float64
				needs.Ratio(b, "M-yardstick-moves", func() float64 {
					seconds := bench.seconds(1, thesisRun(school, algorithm)...)
					times = append(times, seconds)
					return millionMoves(seconds)
				})
				b.ReportMetric(needs.Median(times), "seconds")
			})
		}
		// All that is not under the core counts as the interpreter's: the bindings and the background collector too.
		b.Run(filepath.Base(name)+"/interpreter", func(b *testing.B) {
			bench, run := newBench(b, program), thesisRun(school, "ma-vdhc")
			outsideCore := func(stack string) bool {
				// The meter of CPU time is at the bottom of every stack of a run.
				stack = strings.ReplaceAll(stack, " pstt-script/core.(*CPUMeter).Measure", "")
				return !strings.Contains(stack, " pstt-script/core")
			}
			needs.Ratio(b, "M-yardstick-moves", func() float64 {
				return bench.profileShare(outsideCore, run...) * millionMoves(bench.seconds(1, run...))
			})
		})
	}
}

func BenchmarkRatioMemoryOfDefault(b *testing.B) {
	program := buildProgram(b)
	for _, name := range needs.Schools("huge") {
		b.Run(filepath.Base(name), func(b *testing.B) {
			bench, school := newBench(b, program), schoolFile(b, name)
			needs.Ratio(b, "MB", func() float64 { return bench.megabytes("solve", school, "--seconds", "5") })
		})
	}
}

func BenchmarkRatioGAAgainstDEAP(b *testing.B) {
	python, peer := needs.PythonWith(b, "deap"), filepath.Join(needs.Peers(b), "deap_ga.py")
	program := buildProgram(b)
	for _, name := range needs.Schools("t1", "t5") {
		b.Run(filepath.Base(name), func(b *testing.B) {
			bench, school := newBench(b, program), schoolFile(b, name)
			needs.Ratio(b, "x-DEAP-evaluations/s", func() float64 {
				ours := bench.output(1, "solve", school, "--algorithm", "ga", "--seconds", "2", "--json")
				theirs, _ := bench.command(python, "-B", peer, school, "2", "1").start().wait(0)
				ourRate := bench.numbers(ours, "evaluations")[0] / bench.numbers(ours, "seconds")[0]
				return ourRate / bench.numbers(theirs, "evaluations_per_second")[0]
			})
		})
	}
}

func BenchmarkRatioTwoThreads(b *testing.B) {
	if runtime.NumCPU() < 2 {
		b.Skip("needs two cores")
	}
	bench := newBench(b, buildProgram(b))
	study := []string{"run", "compare", "--algorithm", "ma-vdhc", "--runs", "20", "--generations", "200"}
	needs.Ratio(b, "x-one-thread", func() float64 {
		one := bench.seconds(1, slices.Concat(study, bench.newStore())...)
		two := bench.seconds(2, slices.Concat(study, bench.newStore())...)
		return one / two
	})
}

// The figure is an upper bound. It adds the CPU time of tracing, packing and storing to all the time
// that the process spends outside its runs, which includes its start and its waits for the disk.
func BenchmarkRatioStoringAndTracing(b *testing.B) {
	bench := newBench(b, buildProgram(b))
	study := []string{
		"run", "compare", "--algorithm", "ma-vdhc", "--runs", "8", "--seconds", "1", "--jobs", "1",
		"--table", "runs", "--format", "json",
	}
	keeping := regexp.MustCompile(
		`internal/store\.|database/sql\.|core\.\(\*Run\)\.(offer|Finish)|core\.\(\*Solution\)\.(Compact|Violations)`,
	)
	needs.Ratio(b, "%-of-run-time", func() float64 {
		began := time.Now()
		runs := bench.output(1, slices.Concat(study, bench.newStore())...)
		whole, running := time.Since(began).Seconds(), 0.0
		for _, seconds := range bench.numbers(runs, "seconds") {
			running += seconds
		}
		keepingShare := bench.profileShare(keeping.MatchString, slices.Concat(study, bench.newStore())...)
		return 100 * (whole/running - 1 + keepingShare)
	})
}

// manyRuns is an experiment of short runs, which still leave a timetable, a trace and climbers each.
func manyRuns(runs int, more ...string) []string {
	study := []string{
		"run", "compare", "--school", "t1", "--school", "t4", "--evaluations", "100",
		"--runs", fmt.Sprint(runs / 4), "--table", "summary",
	}
	return append(study, more...)
}

func BenchmarkRatioReopen10000Runs(b *testing.B) {
	yardstick, t1 := needs.BuildYardstick(b), schoolFile(b, "t1")
	bench := newBench(b, buildProgram(b))
	bench.seconds(runtime.NumCPU(), manyRuns(10_000)...)
	needs.Ratio(b, "M-yardstick-moves", func() float64 {
		return bench.seconds(1, manyRuns(10_000)...) * yardstick.MovesPerSecond(t1) / 1e6
	})
}

func BenchmarkRatioMemoryOf10000Runs(b *testing.B) {
	bench := newBench(b, buildProgram(b))
	needs.Ratio(b, "x-memory-of-1000-runs", func() float64 {
		few := bench.megabytes(manyRuns(1_000, bench.newStore()...)...)
		return bench.megabytes(manyRuns(10_000, bench.newStore()...)...) / few
	})
}
