package eval_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// mornings counts a busy first hour, times a factor that an impure rule changes.
type mornings struct{ factor int }

func (m *mornings) Measure(busy uint64, _ int) int { return m.factor * int(busy&1) }

// deaf is a point that counts the busy first hours of the first resource.
type deaf struct{ eval.Point }

func (deaf) Count(w *eval.Workspace) int { return int(w.Busy(0, 0) & 1) }

func auditedSchool(t *testing.T, kinds map[model.Kind]eval.Kind, measure model.DayMeasure) *eval.Problem {
	t.Helper()
	problem, err := eval.Compile(&model.School{
		Days: []model.Day{{Name: "Mon", Length: 4}}, SlotNames: []string{"1", "2", "3", "4"},
		Families: []model.Family{{Tiers: []string{"instructor"}}}, Resources: []model.Resource{{Name: "Art"}},
		Events: []model.Event{{
			Name: "Drawing", Duration: 1, Roles: []model.Role{{}}, Time: model.None,
			Pattern: &model.Pattern{Lengths: []int{1}, Presets: []int{model.None}, Allowed: []uint64{0b1111}},
		}},
		Types: []model.Type{{Name: "EARLY", Kind: constraint.DayShape, Weight: 1}},
		Rules: []model.Rule{{Label: "EARLY", Weight: 1, Shape: &model.Shape{Days: []model.DayMeasure{measure}}}},
	}, kinds, eval.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

// wander makes random moves, and returns the cost after each and what stopped them.
func wander(problem *eval.Problem, audited bool) (costs []eval.Cost, fault string) {
	defer func() { fault = fmt.Sprint(recover()) }()
	w := eval.NewWorkspace(problem)
	rng := random.New(1)
	w.Become(problem.RandomAlleles(rng))
	if audited {
		w.Audit()
	}
	for range 50 {
		w.Move(0, w.DrawStart(rng, 0))
		costs = append(costs, w.Cost())
	}
	return costs, ""
}

func TestAnAuditNamesTheMoveAndTheConstraintOfAFault(t *testing.T) {
	untriggered := maps.Clone(constraint.Kinds)
	untriggered[constraint.DayShape] = eval.Kind{Bind: func(b *eval.Binder, _ *model.Rule) {
		b.Watch(deaf{}, eval.Triggers{})
	}}
	impure := &mornings{1}
	problems := map[string]*eval.Problem{
		"a missing trigger": auditedSchool(t, untriggered, nil),
		"an impure measure": auditedSchool(t, constraint.Kinds, impure),
	}
	impure.factor = 2
	want := regexp.MustCompile(`moving a meeting of "Drawing" from slot \d .* to slot \d.*differ in EARLY of Art`)
	for name, problem := range problems {
		if _, fault := wander(problem, true); !want.MatchString(fault) {
			t.Errorf("%s: got %q, want %s", name, fault, want)
		}
	}
}

func TestAnAuditChangesNothing(t *testing.T) {
	problem := auditedSchool(t, constraint.Kinds, &mornings{1})
	plain, _ := wander(problem, false)
	if audited, fault := wander(problem, true); len(plain) != 50 || !slices.Equal(audited, plain) {
		t.Errorf("got %v (%s), want %v", audited, fault, plain)
	}
}
