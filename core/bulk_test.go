package core

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

var bulk = []Neighbourhood{{Name: "bulk", Weight: 1}}

var boardKinds = []model.Kind{
	constraint.PreferTimes, constraint.SplitEvents, constraint.DistributeSplitEvents, constraint.AssignResource,
	constraint.PreferResources, constraint.AvoidSplitAssignments, constraint.SpreadEvents, constraint.LinkEvents,
	constraint.AvoidClashes, constraint.LimitWorkload, constraint.AvoidUnavailableTimes, constraint.LimitIdleTimes,
	constraint.ClusterBusyTimes, constraint.LimitBusyTimes,
}

// boardSchool returns a random school that has a plan, or nil. It keeps each random rule that a board can hold.
func boardSchool(t failer, rng *random.Stream) *School {
	shape := modelShape{events: rng.Between(2, 10), resources: rng.Between(2, 7)}
	m := &modelMaker{School: randomModel(rng, shape), Stream: rng, modelShape: shape}
	addHard := func(kind model.Kind, rule model.Rule) {
		typ := model.Type{Name: fmt.Sprint(kind, len(m.Types)), Kind: kind, Hard: true, Weight: 1}
		if rule.Resource != model.None {
			typ.Family = m.Resources[rule.Resource].Family
		}
		rule.Label = typ.Name
		rule.Weight = 1
		rule.Type = len(m.Types)
		m.Types = append(m.Types, typ)
		m.Rules = append(m.Rules, rule)
	}
	for _, event := range m.eventsWhere(func(e model.Event) bool { return e.Time == model.None }) {
		addHard(constraint.AssignTime, model.Rule{Resource: model.None, Events: []int{event}})
	}
	for resource := range m.Resources {
		addHard(constraint.AvoidClashes, model.Rule{Resource: resource})
	}
	if schoolOfModel(t, m.School, nil).plan() == nil {
		return nil
	}
	for range rng.Below(30) {
		rules, types := len(m.Rules), len(m.Types)
		m.addRule(random.Pick(rng, boardKinds))
		if schoolOfModel(t, m.School, nil).plan() == nil {
			m.Rules = m.Rules[:rules]
			m.Types = m.Types[:types]
		}
	}
	return schoolOfModel(t, m.School, nil)
}

// walkInBulk steers a verified walk at random, so that a board that reckons another cost than the school's panics.
// It returns how many moves were accepted.
func walkInBulk(t failer, school *School, rng *random.Stream, batches, moves int) (accepted int64) {
	t.Helper()
	r := NewRun(school, RunOptions{Seed: int64(rng.Below(1000)), Verify: true})
	walk, err := r.Walk(r.RandomSolution(), bulk)
	if err != nil {
		t.Fatalf("%v", err)
	}
	for range batches {
		level := school.Whole()
		if rng.Chance(0.3) {
			level = random.Pick(rng, school.AllLevels())
		}
		heat := random.Pick(rng, []float64{0, 0.3, 3, 3000}) * school.Scale().LeastSoft
		if err := cmp.Or(walk.SetLevel(level), walk.Press(rng.Coin())); err != nil {
			t.Fatalf("%v", err)
		}
		before := walk.Solution()
		tallies, err := walk.Go(int64(moves), random.Pick(rng, []Acceptance{Temperature(heat), Threshold(heat)}))
		if err != nil {
			t.Fatalf("%v", err)
		}
		accepted += tallies[0].Accepted
		after := walk.Solution()
		for _, s := range []*Solution{after, walk.Best()} {
			if err := school.problem.CheckDomains(s.alleles); err != nil {
				t.Fatalf("%v", err)
			}
		}
		for i := range school.problem.Genes {
			same := before.alleles.SameGene(after.alleles, school.problem, &school.problem.Genes[i])
			if !same && !slices.Contains(level.level.Genes, int32(i)) {
				t.Fatalf("%s changed, which is outside %s", school.genes[i].Name(), level.Name())
			}
		}
	}
	return accepted
}

func TestMovesInBulkReckonTheSchoolsCostAndKeepToDomainsAndLevels(t *testing.T) {
	var schools, accepted int64
	forAll(t, 400, func(t *rapid.T) {
		rng := random.New(rapid.Uint64().Draw(t, "seed"))
		if school := boardSchool(t, rng); school != nil {
			schools++
			accepted += walkInBulk(t, school, rng, 8, 150)
		}
	})
	if schools < 100 || accepted < 50*schools {
		t.Errorf("only %d schools had a plan, and only %d moves were accepted", schools, accepted)
	}
}

func TestMovesInBulkDoNotApplyToTheThesissSchools(t *testing.T) {
	r := endless(open(t, "t1"), 1)
	walk, err := r.Walk(r.RandomSolution(), bulk)
	if err != nil {
		t.Fatal(err)
	}
	if got := walk.Shares(); !slices.Equal(got, []float64{0}) {
		t.Errorf("got the shares %v, want none", got)
	}
}
