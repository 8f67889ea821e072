package core

import (
	"strings"
	"testing"
)

type operation func(r *Run, s *Solution) (*Solution, error)

// crossing crosses a solution with a random one, as the first parent or the second.
func crossing(c Crossover, first bool) operation {
	return func(r *Run, s *Solution) (*Solution, error) {
		a, b := s, r.RandomSolution()
		if !first {
			a, b = b, a
		}
		child, _, err := c.Apply(r, a, b)
		return child, err
	}
}

func TestTheZeroValuesOfOperatorsAreTheirDefaults(t *testing.T) {
	school := open(t, "t1")
	directed := VDHC{
		Strategy:    RandomImprovement,
		MaxFailures: 10,
		OnFailure:   func(s *Step) (*Level, error) { return s.Level, nil },
	}
	for name, pair := range map[string][2]operation{
		"VDHC":   {(&VDHC{}).Improve, (&VDHC{Strategy: RandomImprovement, MaxFailures: 10}).Improve},
		"Repeat": {(&Repeat{}).Improve, directed.Improve},
		"Repeat with a climber": {
			(&Repeat{Climber: &Climber{Type: "EC1"}}).Improve,
			(&Repeat{Climber: TypeClimber("EC1", RandomImprovement), MaxFailures: 10}).Improve,
		},
		"Mutation":           {(&Mutation{}).Apply, (&Mutations()[0]).Apply},
		"Mutation of a tier": {(&Mutation{Tier: "section"}).Apply, (&Mutation{Tier: "section", Units: AllUnits}).Apply},
		"Crossover":          {crossing(Crossover{}, true), crossing(Crossover{Cut: Uniform}, true)},
	} {
		changed := false
		for seed := range int64(5) {
			var results [2]*Solution
			for i, apply := range pair {
				r := endless(school, seed)
				start := r.RandomSolution()
				results[i] = orPanic(apply(r, start))
				changed = changed || !results[i].Equal(start)
			}
			if !results[0].Equal(results[1]) {
				t.Errorf("%s, seed %d: the zero value differs from the defaults", name, seed)
			}
		}
		if !changed {
			t.Errorf("%s does nothing", name)
		}
	}
}

func TestOperatorsRefuseASolutionOfAnotherSchoolAndTakeOneOfAnotherVersion(t *testing.T) {
	school := open(t, "t1")
	weighted := orPanic(school.WithWeights(map[string]float64{"hard": 7}))
	for name, apply := range map[string]operation{
		"VDHC":          (&VDHC{}).Improve,
		"Repeat":        (&Repeat{}).Improve,
		"Mutation":      (&Mutation{}).Apply,
		"first parent":  crossing(Crossover{}, true),
		"second parent": crossing(Crossover{}, false),
	} {
		_, err := apply(endless(school, 1), endless(open(t, "t4"), 1).RandomSolution())
		if want := "got a solution of school t4, want one of t1"; err == nil || err.Error() != want {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
		result := orPanic(apply(endless(weighted, 1), endless(school, 1).RandomSolution()))
		if got, want := result.Cost(), orPanic(weighted.ParseCompact(result.Compact())).Cost(); got != want {
			t.Errorf("%s: got the cost %v, want %v", name, got, want)
		}
	}
}

func TestOperatorsSayWhatIsWrongWithTheirSettings(t *testing.T) {
	school := open(t, "t1")
	foreign := open(t, "t4").Whole()
	goingTo := func(level *Level) operation {
		next := func(*Step) (*Level, error) { return level, nil }
		return (&VDHC{OnFailure: next, OnSuccess: next}).Improve
	}
	for _, c := range []struct {
		apply operation
		want  string
	}{
		{goingTo(foreign), "got a level of school t4, want one of t1"},
		{goingTo(nil), "returned no level"},
		{(&VDHC{FirstLevel: func(*Step) (*Level, error) { return nil, nil }}).Improve, "FirstLevel of VDHC returned no"},
		{(&VDHC{FirstLevel: func(*Step) (*Level, error) { return foreign, nil }}).Improve, "got a level of school t4"},
		{(&VDHC{Choose: func(*Step) (*Climber, error) { return nil, nil }}).Improve, "returned no climber"},
		{(&VDHC{Climbers: []*Climber{nil}}).Improve, "is nil"},
		{(&VDHC{Strategy: "Best"}).Improve, `got the strategy "Best"`},
		{(&Repeat{Climber: TypeClimber("EC1", "Best")}).Improve, `got the strategy "Best"`},
		{(&Repeat{Climber: &Climber{}}).Improve, "needs a Type or a Climb"},
		{(&Mutation{Tier: "section", Units: "all"}).Apply, `got the units "all"`},
		{crossing(Crossover{Cut: "uniform"}, true), `got the cut "uniform"`},
		{func(r *Run, s *Solution) (*Solution, error) {
			_, err := r.Edit(s).Climb(TypeClimber("EC1", ""), foreign)
			return s, err
		}, "got a level of school t4, want one of t1"},
	} {
		r := endless(school, 1)
		if _, err := c.apply(r, r.RandomSolution()); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func orPanic[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
