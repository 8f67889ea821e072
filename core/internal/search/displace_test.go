package search

import (
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

func TestDisplaceChoosesAmongFreeStartsEvenly(t *testing.T) {
	const hours, draws = 6, 6000
	school := &model.School{
		Days:      []model.Day{{Length: hours}},
		SlotNames: make([]string, hours),
		Families:  []model.Family{{Tiers: []string{"section"}}},
		Resources: []model.Resource{{Name: "A"}},
		Events:    []model.Event{{Name: "lesson", Duration: 1, Time: model.None, Roles: []model.Role{{Resource: 0}}}},
	}
	problem, err := eval.Compile(school, constraint.Kinds, eval.Options{})
	if err != nil {
		t.Fatal(err)
	}
	rng := random.New(1)
	waiting := problem.RandomAlleles(rng)
	waiting.Placements[0].Start = eval.NoTime
	s := NewState(eval.NewWorkspace(problem))
	s.Restore(waiting)
	s.Begin(rng, s.NewScope(problem.Whole))
	var taken [hours]int
	for range draws {
		mark := s.Mark()
		if !Displace(s, 0) {
			t.Fatal("the meeting got no start")
		}
		taken[s.Placement(0).Start.Hour()]++
		s.Undo(mark)
	}
	for _, n := range taken {
		// The bounds are five standard deviations from the mean.
		if n < 855 || n > 1145 {
			t.Fatalf("got the starts %v times, want each about 1000 times", taken)
		}
	}
}
