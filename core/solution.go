package core

import (
	"fmt"
	"slices"
	"sync/atomic"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/format/fet"
	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/model"
)

// A Cost is what a timetable is judged by. Searches steer by Penalty; reports rank by Less.
type Cost struct {
	// Hard and Soft are the plain sums of violations.
	Hard, Soft int64
	// Penalty is their sum under the school's weights.
	Penalty float64
}

// Less compares hard first and then soft.
func (c Cost) Less(d Cost) bool { return c.Hard < d.Hard || c.Hard == d.Hard && c.Soft < d.Soft }

// Fitness is 1 / (1 + penalty).
func (c Cost) Fitness() float64 { return 1 / (1 + c.Penalty) }

// A price is a Cost in the integers that comparisons use.
type price struct {
	score   eval.Cost
	penalty int64
}

func priceOf(w *eval.Workspace) price { return price{w.Score(), w.Penalty(w.Cost())} }

func (p price) cost() Cost { return Cost{p.score.Hard, p.score.Soft, inPenaltyUnits(p.penalty)} }

func inPenaltyUnits(penalty int64) float64 { return float64(penalty) / eval.WeightScale }

// A Solution is a timetable of a school. It never changes. The run that made it prices it when its cost
// is first needed, and from then on it belongs to no run.
type Solution struct {
	school  *School
	alleles eval.Alleles
	// pricedBy is the run that will price the solution when its cost is first needed. It is nil
	// once price is known.
	pricedBy *Run
	price    price
	// stored is nil unless the solution was read from a file.
	stored *model.Solution
	// keys is set once a distance has needed it.
	keys atomic.Pointer[[]uint64]
}

// Name is the Id of its group in an XHSTT archive, or the name of its file, or "".
func (s *Solution) Name() string {
	if s.stored == nil {
		return ""
	}
	return s.stored.Name
}

// Warnings lists what was changed as the solution was read, or looks like a slip in its file.
func (s *Solution) Warnings() []string {
	if s.stored == nil {
		return nil
	}
	return slices.Clone(s.stored.Warnings)
}

// School is the school that the solution was priced for.
func (s *Solution) School() *School { return s.school }

// Cost prices the solution if that is still to do, which counts as one evaluation of its run.
func (s *Solution) Cost() Cost { return s.priced().cost() }

// SoftConflicts is the soft cost in the unit of FET's "total soft conflicts", if the school is from a FET file.
func (s *Solution) SoftConflicts() (total float64, isFET bool) {
	if s.school.Format() != "fet" {
		return 0, false
	}
	return float64(s.Cost().Soft) / fet.ConflictUnit, true
}

func (s *Solution) priced() price {
	if s.pricedBy != nil {
		r := s.pricedBy.heir()
		r.release(r.acquire(s))
	}
	return s.price
}

func (s *Solution) setPrice(p price) {
	s.price = p
	s.pricedBy = nil
}

// Equal reports whether two solutions are the same timetable of the same school.
func (s *Solution) Equal(other *Solution) bool {
	if s.comparable(other) {
		return s.alleles.Equal(other.alleles)
	}
	return s.school.fileDigest == other.school.fileDigest && s.Compact() == other.Compact()
}

// Hash is the same for solutions that are Equal. It does not price the solution.
func (s *Solution) Hash() uint64 {
	var sum uint64
	p := s.school.problem
	// A sum over the hours does not depend on the order of genes, or on how meetings are cut.
	for meeting, at := range s.alleles.Placements {
		for hour := 0; hour < int(at.Length) && at.Start != eval.NoTime; hour++ {
			for _, event := range p.GeneAt(int32(meeting)).Events {
				const odd = 0x9E3779B97F4A7C15
				mixed := (uint64(event)*model.MaxSlots + uint64(p.SlotOf(at.Start)+hour) + 1) * odd
				sum += (mixed ^ mixed>>32) * odd
			}
		}
	}
	return sum
}

// comparable reports whether two solutions can be compared gene by gene.
func (s *Solution) comparable(other *Solution) bool {
	return s.school.fileDigest == other.school.fileDigest && s.school.problem.SameLayout(other.school.problem)
}

func errOtherSchool(what string, got, want *School) error {
	if got.name == want.name {
		return fmt.Errorf("the %s belongs to another version of school %s", what, want.name)
	}
	return fmt.Errorf("got a %s of school %s, want one of %s", what, got.name, want.name)
}

func (s *Solution) timetable() model.Timetable {
	if s.stored != nil {
		return s.stored.Timetable
	}
	return s.school.problem.Timetable(s.alleles)
}

func (s *Solution) workspace() *eval.Workspace {
	w := eval.NewWorkspace(s.school.problem)
	w.Become(s.alleles)
	return w
}

// A Violation is the count of one constraint.
type Violation struct {
	// Constraint is the name of a type, or the Id of an XHSTT constraint.
	Constraint string
	// Type and Hard are those of its ConstraintType.
	Type string
	Hard bool
	// Count is not multiplied by the type's weight. For an XHSTT constraint it is the cost, which has
	// the constraint's own weight and cost function in it.
	Count int64
	// Meaning says in a few words what a code such as EC1 counts. It is empty for other types.
	Meaning string
}

// Violations lists the violated constraints, in the order of the school's types.
func (s *Solution) Violations() []Violation {
	var violations []Violation
	school, index := s.school.model, map[[2]string]int{}
	for _, v := range s.workspace().ViolatedRules() {
		rule := &school.Rules[v.Rule]
		t := school.Types[rule.Type]
		key := [2]string{rule.Label, t.Name}
		if _, listed := index[key]; !listed {
			index[key] = len(violations)
			violations = append(violations, Violation{rule.Label, t.Name, t.Hard, 0, pstt.Meanings[t.Name]})
		}
		violations[index[key]].Count += int64(v.Count)
	}
	slices.SortStableFunc(violations, func(a, b Violation) int {
		return s.school.typeIndex[a.Type] - s.school.typeIndex[b.Type]
	})
	return violations
}
