package core

import (
	"fmt"
	"testing"
)

// breedInParts improves a population twice by Map, with operators whose effort depends on what their
// workspaces held before, and describes all that came of it.
func breedInParts(t *testing.T, school *School, threads int) string {
	r := NewRun(school, RunOptions{Seed: 3, Budget: Budget{Effort: 2e7}})
	members := make([]*Solution, 7)
	for i := range members {
		members[i] = r.RandomSolution()
	}
	for _, share := range []float64{0.3, 1} {
		for _, member := range members {
			member.Cost()
		}
		err := r.Map(len(members), threads, share, func(i int, part *Run) error {
			climbed, err := (&VDHC{}).Improve(part, members[i])
			if err != nil {
				return err
			}
			work := part.Edit(climbed)
			for _, n := range everyNeighbourhood() {
				if _, err := work.Propose(n, Aim{}); err != nil {
					return err
				}
			}
			part.Record(Sample{Name: "item", Number: float64(i)})
			members[i], err = searchOf(Anneal(Cooling{}), everyNeighbourhood(), 0).Improve(part, work.Solution())
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	outcome := r.Finish()
	text := fmt.Sprint(outcome.Best.Compact(), outcome.Climbers)
	for _, m := range append(outcome.Trace, outcome.End) {
		text += fmt.Sprintln(m.Cost, m.Evaluations, m.Generation, m.Effort)
	}
	for _, s := range r.Samples() {
		text += fmt.Sprintln(s.Number, s.Evaluations, s.Effort)
	}
	return text
}

func TestMapGivesTheSameOnAnyNumberOfThreads(t *testing.T) {
	for name, school := range fixtures(t) {
		want := breedInParts(t, school, 1)
		for _, threads := range []int{2, 3, 7} {
			if got := breedInParts(t, school, threads); got != want {
				t.Errorf("%s on %d threads:\ngot  %s\nwant %s", name, threads, got, want)
			}
		}
	}
}

func TestStoppingARunStopsItsPartsAndKeepsWhatTheyFound(t *testing.T) {
	r := endless(open(t, "t5"), 1)
	err := r.Map(3, 2, 1, func(_ int, part *Run) error {
		start := part.RandomSolution()
		start.Cost()
		r.Stop()
		_, err := searchOf(Descend(), everyNeighbourhood(), 0).Improve(part, start)
		return err
	})
	if outcome := r.Finish(); err != nil || outcome.Best == nil {
		t.Errorf("got the best %v and the error %v", outcome.Best, err)
	}
}

func TestARunHearsOfItsPartsRecordsAsTheyComeAndOnlyOnce(t *testing.T) {
	var heard []Moment
	options := RunOptions{Budget: Budget{Evaluations: 20_000}, Improved: func(m Moment) { heard = append(heard, m) }}
	r := NewRun(open(t, "t5"), options)
	err := r.Map(2, 1, 1, func(_ int, part *Run) error {
		_, err := searchOf(Descend(), everyNeighbourhood(), 0).Improve(part, part.RandomSolution())
		if len(heard) == 0 {
			t.Error("nothing was heard while the part ran")
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for i := 1; i < len(heard); i++ {
		if !heard[i].Less(heard[i-1].Cost) {
			t.Errorf("heard of %v after %v", heard[i].Cost, heard[i-1].Cost)
		}
	}
	if last := heard[len(heard)-1].Cost; last != r.Best().Cost() {
		t.Errorf("heard last of %v, but the best is %v", last, r.Best().Cost())
	}
}
