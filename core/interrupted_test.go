package core

import (
	"testing"

	"pstt-script/core/internal/search"
)

func TestWhatWasBuiltWhenTheEvaluationsEndIsTheBest(t *testing.T) {
	school := open(t, "t3")
	for _, method := range []Method{Construct(), Pack()} {
		r := NewRun(school, RunOptions{Seed: 1, Budget: Budget{Evaluations: 20}})
		start := r.RandomSolution()
		built := improved(t, searchOf(method, nil, 0), r, start)
		outcome := r.Finish()
		if !built.Cost().Less(start.Cost()) || !outcome.Best.Equal(built) || outcome.End.Evaluations != 20 {
			t.Errorf("%s: built %v from %v, but the run ended with %+v", method.name, built.Cost(), start.Cost(), outcome.End)
		}
		if priceOf(outcome.Best.workspace()) != outcome.Best.price {
			t.Errorf("%s: the best does not cost %v", method.name, outcome.Best.Cost())
		}
	}
}

// A budget of seconds and Ctrl-C both end a run through Stop.
func TestWhatWasBuiltWhenTheRunIsStoppedIsTheBest(t *testing.T) {
	school := open(t, "t3")
	r := endless(school, 1)
	start := r.RandomSolution()
	stopped := Construct()
	construct := stopped.own
	stopped.own = func(s *search.State, m search.Meter) { construct(s, &stoppingMeter{m, r}) }
	built := improved(t, searchOf(stopped, nil, 0), r, start)
	if best := r.Finish().Best; !built.Cost().Less(start.Cost()) || !best.Equal(built) {
		t.Errorf("built %v from %v, but the best is %v", built.Cost(), start.Cost(), best.Cost())
	}
}

// A stoppingMeter stops its run after a thousand evaluations.
type stoppingMeter struct {
	search.Meter
	run *Run
}

func (m *stoppingMeter) Next(made int) (int, float64) {
	if m.run.Evaluations() > 1000 {
		m.run.Stop()
	}
	return m.Meter.Next(made)
}
