package main

import (
	"encoding/json"
	"fmt"
	"math"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

// An ownRun is what we made of one of FET's examples.
type ownRun struct {
	// Feasible is true if the timetable has no hard cost, and Accepted if FET agrees.
	Feasible, Accepted bool
	Conflicts          float64
	// Seconds is how long the process would have taken if it had stopped at its first feasible timetable.
	Seconds float64
}

func (b bench) ownRun(example needs.FETExample) ownRun {
	output := example.Name + ".ours.fet"
	began := time.Now()
	report := b.output(1, "solve", example.Path, "--json", "--jobs", "1",
		"--seconds", fmt.Sprint(*fetSeconds), "-o", output)
	elapsed := time.Since(began).Seconds()
	var cost fetCost
	b.must(json.Unmarshal([]byte(report), &cost))
	if cost.Hard > 0 {
		return ownRun{}
	}
	var judge needs.FETJudge
	return ownRun{
		Feasible:  true,
		Accepted:  judge.Ask(b.t, []byte(b.read(output)), true).Solved,
		Conflicts: cost.SoftConflicts,
		Seconds:   elapsed - (cost.Seconds - cost.SecondsToFeasible),
	}
}

// A fetTally counts examples.
type fetTally struct {
	theirs, both, oursAlone int
	// Of those that both solve, imperfect counts the ones where FET's total is above 0.
	imperfect, lower, higher int
	logRatios                float64
}

func (t *fetTally) add(theirs needs.FETRun, ours ownRun) {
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
		ours := remembered(b.lab, example.Name+".ours.json", func() ownRun { return b.ownRun(example) })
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
	bench := bench{fetFolderLab(b), buildProgram(b)}
	var tally fetTally
	for b.Loop() {
		tally = bench.besideFET(examples)
	}
	fmt.Printf("\nOf %d examples FET solves %d in %g s. We solve %d of those, and %d others.\n",
		len(examples), tally.theirs, *fetSeconds, tally.both, tally.oursAlone)
	if tally.both == 0 {
		return
	}
	ratio := math.Exp(tally.logRatios / float64(tally.both))
	fmt.Printf("Our soft total is higher on %d, and lower on %d of the %d where FET's is above 0.\n",
		tally.higher, tally.lower, tally.imperfect)
	fmt.Printf("Our time to the first feasible timetable is %.2f times FET's, as a geometric mean.\n", ratio)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(tally.both)/float64(tally.theirs), "share-solved")
	b.ReportMetric(float64(tally.lower)/float64(max(1, tally.imperfect)), "share-lower")
	b.ReportMetric(ratio, "time-ratio")
}
