package core

import (
	"cmp"
	"math"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/random"
)

// fiddle makes one of the single changes that a script can make.
func fiddle(t *rapid.T, w *Workspace, rng *random.Stream) {
	meeting := random.Pick(rng, w.Meetings(w.run.school.Whole().Genes()))
	n := random.Pick(rng, everyNeighbourhood())
	var err error
	switch rng.Below(5) {
	case 0:
		_, err = w.Propose(n, Aim{})
	case 1:
		aim := Aim{Meeting: &meeting}
		if starts, _ := w.Starts(meeting); len(starts) > 0 && n.takesStart() {
			aim.Start = new(random.Pick(rng, starts))
		}
		_, err = w.Propose(n, aim)
	case 2:
		w.Redraw(meeting.Gene)
	case 3:
		w.Undo()
	default:
		reinsert(t, w, meeting)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// reinsert takes a meeting out, reads all that can be read then, and puts it back at the promised price.
func reinsert(t *rapid.T, w *Workspace, meeting Meeting) {
	defer w.Keep()
	if w.TakeOut(meeting) != nil {
		return
	}
	for typ := range w.run.school.model.Types {
		w.Blamed(w.run.school.Whole(), typ)
	}
	w.Keep()
	places, err := w.Places(meeting, 2)
	if err != nil {
		t.Fatal(err)
	}
	if len(places) == 0 {
		// The run is done, or the meeting never had a start.
		w.Redraw(meeting.Gene)
		return
	}
	if err := w.Apply(places[0].Move); err != nil {
		t.Fatal(err)
	}
	if got := w.Change(); math.Abs(got-places[0].Change) > 1e-6*math.Abs(got)+0.01 {
		t.Fatalf("got a change of %v, but Places said %v", got, places[0].Change)
	}
}

func TestWalksAndSingleMovesStayInsideTheDomainsAndPriceRightly(t *testing.T) {
	forAllSchools(t, 60, func(t *rapid.T, school *School, rng *random.Stream) {
		r := endless(school, int64(rng.Below(1000)))
		own := &OwnMove{Propose: func(w *Workspace, _ Meeting) (bool, error) {
			fiddle(t, w, rng)
			fiddle(t, w, rng)
			return rng.Chance(0.9), nil
		}}
		walk, err := r.Walk(r.RandomSolution(), append(everyNeighbourhood(), Neighbourhood{Weight: 1, Own: own}))
		if err != nil {
			t.Fatal(err)
		}
		always := Judge(func(float64) (bool, error) { return true, nil })
		for _, rule := range []Acceptance{Temperature(1), Threshold(1), Ceiling(50), History(5), always} {
			factors := walk.TypeWeights()
			for typ := range min(len(factors), 3) {
				factors[typ] = float64(rng.Below(4))
			}
			fiddle(t, walk.Workspace, rng)
			if err := cmp.Or(walk.SetTypeWeights(factors), walk.Press(rng.Coin())); err != nil {
				t.Fatal(err)
			}
			if _, err := walk.Go(60, rule); err != nil {
				t.Fatal(err)
			}
			for _, s := range []*Solution{walk.Solution(), walk.Best(), r.Best()} {
				if err := school.problem.CheckDomains(s.alleles); err != nil {
					t.Fatal(err)
				}
				w := s.workspace()
				checkAgainstOracle(t, w, s.timetable())
				if priceOf(w) != s.priced() {
					t.Fatalf("got the price %v, want %v", s.priced(), priceOf(w))
				}
			}
		}
	})
}

func TestADescentUnderOtherWeightsGainsJustWhatItsEnergyFalls(t *testing.T) {
	forAllSchools(t, 100, func(t *rapid.T, school *School, rng *random.Stream) {
		r := endless(school, 1)
		walk, err := r.Walk(r.RandomSolution(), everyNeighbourhood())
		if err != nil {
			t.Fatal(err)
		}
		factors := walk.TypeWeights()
		for typ := range factors {
			factors[typ] = float64(rng.Below(4))
		}
		if err := walk.SetTypeWeights(factors); err != nil {
			t.Fatal(err)
		}
		before := walk.Energy()
		tallies, err := walk.Go(200, Acceptance{})
		gain := 0.0
		for _, tally := range tallies {
			gain += tally.Gain
		}
		if fall := before - walk.Energy(); err != nil || math.Abs(gain-fall) > 1e-9*before+1e-6 {
			t.Fatalf("got a gain of %v for a fall of %v: %v", gain, fall, err)
		}
	})
}
