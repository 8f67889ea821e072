package core

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

func numbersOf(r *Run, name string) (numbers []float64) {
	for _, sample := range r.Samples() {
		if sample.Name == name {
			numbers = append(numbers, sample.Number)
		}
	}
	return numbers
}

func observedRun(t *testing.T) *Run {
	return NewRun(open(t, "t1"), RunOptions{Seed: 1, Budget: Budget{Effort: 1e15}, Observe: true})
}

func mustObserve(t *testing.T, r *Run, members ...*Solution) {
	t.Helper()
	if err := r.Observe(members); err != nil {
		t.Fatal(err)
	}
}

func TestObservingChangesNeitherTheCourseNorTheEffortOfARun(t *testing.T) {
	school := open(t, "t1")
	course := func(observe bool, threads int) (text, observations string) {
		r := NewRun(school, RunOptions{Seed: 3, Budget: Budget{Effort: 2e7}, Observe: observe})
		members := []*Solution{r.RandomSolution(), r.RandomSolution(), r.RandomSolution()}
		for _, share := range []float64{0.3, 1} {
			mustObserve(t, r, members...)
			for _, member := range members {
				member.Cost()
			}
			orPanic(members[0].MeetingDistance(members[1]))
			err := r.Map(len(members), threads, share, func(i int, part *Run) (err error) {
				members[i], err = searchOf(Anneal(Cooling{}), everyNeighbourhood(), 0).Improve(part, members[i])
				return err
			})
			if err != nil {
				t.Fatal(err)
			}
		}
		outcome := r.Finish()
		text = outcome.Best.Compact()
		for _, m := range append(outcome.Trace, outcome.End) {
			text += fmt.Sprintln(m.Cost, m.Evaluations, m.Effort)
		}
		for _, s := range r.Samples() {
			observations += fmt.Sprintln(s.Name, s.Number, s.Evaluations, s.Effort)
		}
		return text, observations
	}
	plain, none := course(false, 1)
	observed, some := course(true, 1)
	if plain != observed || none != "" || some == "" {
		t.Errorf("got\n%s%s, want observations only on request, and\n%s%s", observed, some, plain, none)
	}
	if _, again := course(true, 3); again != some {
		t.Errorf("on three threads: got\n%s, want\n%s", again, some)
	}
}

func TestACensusHasTheMeanDistanceAndTheSpreadOfThePricedMembers(t *testing.T) {
	r := observedRun(t)
	a, b := r.RandomSolution(), r.RandomSolution()
	gap := math.Abs(a.Cost().Penalty - b.Cost().Penalty)
	apart := float64(orPanic(a.MeetingDistance(b))) / float64(len(a.sortedMeetings()))
	mustObserve(t, r, a, a, b, b)
	mustObserve(t, r, a)
	mustObserve(t, r)
	near := func(x, y float64) bool { return math.Abs(x-y) < 1e-9 }
	if got, want := numbersOf(r, "diversity"), []float64{apart * 4 / 6, 0}; !slices.EqualFunc(got, want, near) {
		t.Errorf("diversity: got %v, want %v", got, want)
	}
	mustObserve(t, r, a, b, r.RandomSolution())
	if got, want := numbersOf(r, "spread"), []float64{gap / 2, 0, gap / 2}; !slices.EqualFunc(got, want, near) {
		t.Errorf("spread: got %v, want %v", got, want)
	}
}

func TestObservationsAreThinnedEvenlyAndGiveWayToTheScriptsOwn(t *testing.T) {
	const batches = 10_000
	r := observedRun(t)
	member := r.RandomSolution()
	for i := range batches {
		r.observeBatch(8, 2, float64(i))
		mustObserve(t, r, member)
	}
	for _, name := range []string{"acceptance", "temperature", "diversity"} {
		if n := len(numbersOf(r, name)); n < mostObservations/2 || n > mostObservations {
			t.Errorf("%s: got %d points, want %d to %d", name, n, mostObservations/2, mostObservations)
		}
	}
	if rates := slices.Compact(numbersOf(r, "acceptance")); !slices.Equal(rates, []float64{0.25}) {
		t.Errorf("got the rates %v, want 0.25 throughout", rates)
	}
	temperatures := numbersOf(r, "temperature")
	for i := 1; i < len(temperatures)-1; i++ {
		if step := temperatures[i] - temperatures[i-1]; step != 32 {
			t.Fatalf("got a step of %v at point %d, want 32", step, i)
		}
	}
	r.Record(Sample{Name: "diversity", Number: 7})
	if got := numbersOf(r, "diversity"); !slices.Equal(got, []float64{7}) {
		t.Errorf("got %v, want only the script's own value", got)
	}
}
