package main

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

var fetAlone = flag.Bool("fet-alone", false, "run only FET's side of the benchmark")

// An ownRun is what we made of one of FET's examples.
type ownRun struct {
	// Feasible is true if the timetable has no hard cost, and Accepted if FET agrees.
	Feasible, Accepted bool
	Conflicts          float64
	// Seconds is the CPU time of a whole process that ends soon after its first feasible timetable.
	Seconds float64
}

func ownEffort() float64 { return cmp.Or(*fetEffort, 1e10) }

// solveWithin solves an example on one thread, and returns the cost and the process's CPU time. Its budget
// is one of effort, so that other work on the machine changes nothing, but it never has more time than FET.
func (b bench) solveWithin(example needs.FETExample, args ...string) (cost fetCost, seconds float64) {
	const shareForWriting = 0.03
	solve := []string{"solve", example.Path, "--json", "--jobs", "1", "--effort", fmt.Sprintf("%.0f", ownEffort())}
	p := b.onThreads(1, append(solve, args...)...)
	limit := time.Duration(*fetSeconds * (1 - shareForWriting) * float64(time.Second))
	used, err := needs.RunWithin(p.Cmd, limit, os.Interrupt)
	if err != nil && used < limit || json.Unmarshal(p.stdout.Bytes(), &cost) != nil {
		b.t.Fatalf("%s: %v\n%s%s", p.Args, err, &p.stdout, &p.stderr)
	}
	if used.Seconds() > *fetSeconds {
		b.t.Fatalf("%s: took %v, although it was interrupted after %v", p.Args, used, limit)
	}
	return cost, used.Seconds()
}

func (b bench) ownRun(example needs.FETExample) ownRun {
	output := example.Name + ".ours.fet"
	cost, seconds := b.solveWithin(example, "-o", output)
	if cost.Hard > 0 {
		return ownRun{}
	}
	// A run that reaches the cost 0 ends there. Any other is done again with just enough evaluations. A search
	// counts those in batches, and may have only a share of them.
	const batch, attempts = 512, 3
	evaluations := (cost.EvaluationsToFeasible + batch) * 11 / 10
	for attempt := 0; cost.Soft > 0 && attempt < attempts; attempt++ {
		short, used := b.solveWithin(example, "--evaluations", fmt.Sprint(evaluations<<attempt), "-o", "first.fet")
		if short.Hard == 0 {
			seconds = used
			break
		}
	}
	var judge needs.FETJudge
	accepted := judge.Ask(b.t, []byte(b.read(output)), true).Solved
	return ownRun{Feasible: true, Accepted: accepted, Conflicts: cost.SoftConflicts, Seconds: seconds}
}

// A fetTally counts examples.
type fetTally struct {
	all, theirs, both, oursAlone int
	// Of those that both solve, imperfect counts the ones where FET's total is above 0.
	imperfect, lower, higher int
	logRatios                float64
}

func (t *fetTally) add(theirs needs.FETRun, ours ownRun) {
	t.all++
	if !theirs.Solved {
		if ours.Accepted {
			t.oursAlone++
		}
		return
	}
	t.theirs++
	if !ours.Accepted {
		return
	}
	t.both++
	t.logRatios += math.Log(ours.Seconds / theirs.Seconds)
	if theirs.Conflicts > 0 {
		t.imperfect++
	}
	switch {
	case needs.SameConflicts(ours.Conflicts, theirs.Conflicts):
	case ours.Conflicts < theirs.Conflicts:
		t.lower++
	default:
		t.higher++
	}
}

// report prints the table of docs/fet.md.
func (t *fetTally) report(b *testing.B) {
	b.ReportMetric(0, "ns/op")
	fmt.Printf("\n| result on %d examples | |\n| --- | --- |\n", t.all)
	fmt.Printf("| FET solves | %d |\n", t.theirs)
	if *fetAlone {
		return
	}
	fmt.Printf("| we solve | %d of those, and %d others |\n", t.both, t.oursAlone)
	if t.both == 0 {
		return
	}
	ratio := math.Exp(t.logRatios / float64(t.both))
	fmt.Printf("| where both do, our soft total is higher | on %d |\n", t.higher)
	fmt.Printf("| it is lower | on %d of the %d where FET's is above 0 |\n", t.lower, t.imperfect)
	fmt.Printf("| our time to the first feasible timetable, as a geometric mean | %.2f times FET's |\n\n", ratio)
	b.ReportMetric(float64(t.both)/float64(t.theirs), "share-solved")
	b.ReportMetric(float64(t.lower)/float64(max(1, t.imperfect)), "share-lower")
	b.ReportMetric(ratio, "time-ratio")
}

func fetColumns(solved bool, seconds, conflicts float64) string {
	if !solved {
		return fmt.Sprintf("%8s %9s", "-", "-")
	}
	return fmt.Sprintf("%8.2f %9.2f", seconds, conflicts)
}

// besideFET prints a line for each example as it goes, since the testing package would cut so long a log short.
func (b bench) besideFET(examples []needs.FETExample) (tally fetTally) {
	fmt.Printf("%8s %9s %8s %9s  example\n", "FET s", "FET total", "our s", "our total")
	for _, example := range examples {
		theirs := b.fetsRun(example)
		var ours ownRun
		if !*fetAlone {
			file := fmt.Sprintf("%s.%g.ours.json", example.Name, ownEffort())
			ours = remembered(b.lab, file, func() ownRun { return b.ownRun(example) })
		}
		if ours.Feasible && !ours.Accepted {
			b.t.Errorf("%s: FET refuses a timetable that has no hard cost", example.Name)
		}
		tally.add(theirs, ours)
		fmt.Printf("%s %s  %s\n", fetColumns(theirs.Solved, theirs.Seconds, theirs.Conflicts),
			fetColumns(ours.Accepted, ours.Seconds, ours.Conflicts), example.Name)
	}
	return tally
}

// The two solvers take turns on one core, once on each example. See docs/fet.md.
func BenchmarkBesideFET(b *testing.B) {
	needs.Program(b, "fet-cl")
	examples := fetExamples(b, *fetMatch)
	bench := bench{lab: fetFolderLab(b)}
	if !*fetAlone {
		bench.program = buildProgram(b)
	}
	var tally fetTally
	for b.Loop() {
		tally = bench.besideFET(examples)
	}
	tally.report(b)
}
