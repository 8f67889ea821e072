package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pstt-script/core"
	"pstt-script/testdata/needs"
)

var (
	fetMatch = flag.String("fet-examples", "",
		"use those of FET's examples whose names match this pattern; . is all (default: a sample, or all in the benchmark)")
	fetSeconds = flag.Float64("fet-seconds", 30, "the most CPU time that FET, and we in the benchmark, get for an example")
	fetEffort  = flag.Float64("fet-effort", 0, "our effort for an example (default: 3e8, or 1e10 in the benchmark)")
	fetKept    = flag.Bool("fet-kept", false, "in the test, do without FET's own timetable where the folder lacks its run")
	fetFolder  = flag.String("fet-folder", "", "keep the runs on FET's examples here, and do only the missing ones")
)

// fetSample names examples that are quick to solve, and that have many types of constraint between them.
const fetSample = `small-school|EEBLJ-Noturno|primaria$|ET2012-2013-S2|School-10-Oradea|SPAIN_20-21-locked`

func fetExamples(tb testing.TB, pattern string) []needs.FETExample {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		tb.Fatal(err)
	}
	unwanted := func(e needs.FETExample) bool { return !wanted.MatchString(e.Name) }
	examples := slices.DeleteFunc(needs.FETExamples(tb), unwanted)
	if len(examples) == 0 {
		tb.Fatalf("no example matches %q", pattern)
	}
	return examples
}

// fetFolderLab returns the folder of the runs on FET's examples, which -fet-folder keeps.
func fetFolderLab(tb testing.TB) lab {
	if *fetFolder == "" {
		return newLab(tb, nil)
	}
	folder, err := filepath.Abs(filepath.Join(*fetFolder, fmt.Sprintf("%gs", *fetSeconds)))
	l := lab{tb, folder}
	l.must(err)
	l.must(os.MkdirAll(folder, 0o755))
	return l
}

// remembered returns what a file holds, or else does the work and saves its result there.
func remembered[T any](l lab, name string, work func() T) (result T) {
	data, err := os.ReadFile(l.path(name))
	if !errors.Is(err, fs.ErrNotExist) {
		l.must(err)
		l.must(json.Unmarshal(data, &result))
		return result
	}
	result = work()
	data, err = json.Marshal(result)
	l.must(err)
	l.write(name+".new", string(data))
	l.must(os.Rename(l.path(name+".new"), l.path(name)))
	return result
}

// fetsRun returns FET's run on an example. Its timetable is in the file NAME.theirs.fet.
func (l lab) fetsRun(example needs.FETExample) needs.FETRun {
	return remembered(l, example.Name+".theirs.json", func() needs.FETRun {
		data, err := os.ReadFile(example.Path)
		l.must(err)
		run := needs.RunFET(l.t, data, time.Duration(*fetSeconds*float64(time.Second)))
		if run.Solved {
			l.write(example.Name+".theirs.fet", string(run.Locked))
		}
		return run
	})
}

type fetCost struct {
	Hard, Soft            int64
	SoftConflicts         float64 `json:"soft_conflicts"`
	EvaluationsToFeasible int64   `json:"evaluations_to_feasible"`
}

func (l lab) fetCost(args ...string) (cost fetCost) {
	line, _ := l.run(append(args, "--json")...)
	l.must(json.Unmarshal([]byte(line), &cost))
	return cost
}

func TestEveryAlgorithmWritesFETFilesThatScoreAlike(t *testing.T) {
	small, err := os.ReadFile("../../testdata/schools/small.fet")
	l := newLab(t, map[string]string{"small.fet": string(small)})
	l.must(err)
	for _, algorithm := range l.algorithms() {
		solved := l.fetCost("solve", "small.fet", "--algorithm", algorithm, "--evaluations", "2000", "--verify",
			"--jobs", "1", "-o", "out.fet")
		scored := l.fetCost("score", "small.fet", "out.fet")
		// A file has no way to say that real rooms were chosen for what is no virtual room.
		if scored.Hard > solved.Hard || scored.Soft != solved.Soft {
			t.Errorf("%s: the timetable costs %+v, and its file %+v", algorithm, solved, scored)
		}
	}
}

func TestEveryExampleOfFETIsRead(t *testing.T) {
	for _, example := range needs.FETExamples(t) {
		school, err := core.LoadSchool(example.Path, core.LoadOptions{})
		if err != nil {
			t.Error(err)
		} else if warnings := school.Warnings(); len(warnings) > 0 {
			t.Errorf("%s: got the warnings %q", example.Name, warnings)
		}
	}
}

// FET's own timetable is compared, then ours, and then ours with one activity moved.
func TestCostsAreThoseOfFET(t *testing.T) {
	needs.Program(t, "fet-cl")
	pattern := fetSample
	if *fetMatch != "" {
		pattern = *fetMatch
	}
	for _, example := range fetExamples(t, pattern) {
		t.Run(example.Name, func(t *testing.T) {
			school, err := core.LoadSchool(example.Path, core.LoadOptions{})
			c := fetComparison{lab: newLab(t, nil), school: school}
			c.must(err)
			effort := fmt.Sprintf("%.0f", cmp.Or(*fetEffort, 3e8))
			solve := []string{"solve", example.Path, "--effort", effort, "--jobs", "1", "-o", "ours.fet"}
			kept := fetFolderLab(t)
			var theirs needs.FETRun
			if _, err := os.Stat(kept.path(example.Name + ".theirs.json")); err == nil || !*fetKept {
				theirs = kept.fetsRun(example)
			}
			if theirs.Solved {
				c.wantTotal("FET's own timetable", kept.read(example.Name+".theirs.fet"), theirs.Conflicts)
			}
			if c.fetCost(solve...).Hard > 0 && theirs.Solved {
				// Only a feasible timetable puts every rule to the test.
				c.fetCost(append(solve, "--start", kept.path(example.Name+".theirs.fet"))...)
			}
			ours := c.timetable(c.read("ours.fet"))
			c.ask("our timetable", ours)
			if ours.Cost().Hard == 0 {
				c.askWithOneMoved(ours)
			}
			t.Logf("FET solved it: %t; it accepted %d timetables of ours, and refused %d", theirs.Solved, c.accepted, c.refused)
		})
	}
}

// A fetComparison compares the costs of one school's timetables with FET's.
type fetComparison struct {
	lab
	school            *core.School
	judge             needs.FETJudge
	accepted, refused int
}

func (c *fetComparison) timetable(locked string) *core.Solution {
	solutions, err := c.school.ReadSolutions("locked.fet", []byte(locked))
	c.must(err)
	return solutions[0]
}

func (c *fetComparison) wantTotal(what, locked string, want float64) {
	s := c.timetable(locked)
	if got, _ := s.SoftConflicts(); s.Cost().Hard > 0 || !needs.SameConflicts(got, want) {
		c.t.Errorf("%s: got %v, want no hard cost and the total %v", what, s.Violations(), want)
	}
	if causes := c.school.Causes(); len(causes) > 0 {
		c.t.Errorf("%s is feasible, although %s", what, causes[0])
	}
}

func (c *fetComparison) ask(what string, s *core.Solution) {
	locked, err := s.Encode("")
	c.must(err)
	run := c.judge.Ask(c.t, locked, s.Cost().Hard == 0)
	if run.Solved != (s.Cost().Hard == 0) {
		c.t.Errorf("%s: got %v, but FET accepts it: %t\n%s", what, s.Violations(), run.Solved, run.Words)
	}
	if !run.Solved {
		c.refused++
		return
	}
	c.accepted++
	// No lock can say that an activity has no room, so FET may give it one. Its total is of what it returns.
	if ours, _ := s.SoftConflicts(); !needs.SameConflicts(ours, run.Conflicts) {
		c.t.Logf("%s: the total is %v, and %v with the rooms that FET adds", what, ours, run.Conflicts)
	}
	c.wantTotal(what, string(run.Locked), run.Conflicts)
}

// askWithOneMoved tries random moves, and asks about the first to change each one type of constraint.
func (c *fetComparison) askWithOneMoved(s *core.Solution) {
	const tries = 30
	rng := rand.New(rand.NewPCG(1, 1))
	compact := s.Compact()
	starts := regexp.MustCompile(`"starts":\[(\d+)\],"lengths":\[(\d+)`).FindAllStringSubmatchIndex(compact, -1)
	days := c.school.Days()
	before := s.Violations()
	asked := map[string]bool{}
	for range tries {
		at := starts[rng.IntN(len(starts))]
		length, err := strconv.Atoi(compact[at[4]:at[5]])
		c.must(err)
		start := rng.IntN(len(days))*days[0] + rng.IntN(days[0]-length+1)
		moved, err := c.school.ParseCompact(compact[:at[2]] + strconv.Itoa(start) + compact[at[3]:])
		if err != nil {
			continue // The school locks the activity.
		}
		var changed []string
		for _, v := range moved.Violations() {
			if !slices.Contains(before, v) {
				changed = append(changed, v.Type)
			}
		}
		if key := strings.Join(changed, " and "); !asked[key] && (len(changed) == 1 || moved.Cost().Hard == 0) {
			asked[key] = true
			c.ask("with a move that changes "+key, moved)
		}
	}
}
