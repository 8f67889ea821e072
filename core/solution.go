package core

import (
	"fmt"
	"io"
	"slices"
	"time"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/format"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/view"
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

// A Solution is a timetable of a school. It never changes.
type Solution struct {
	school  *School
	alleles eval.Alleles
	// pricedBy is the run that will price the solution when its cost is first needed. It is nil
	// once price is known.
	pricedBy *Run
	price    price
	// name and original are those of a solution that was read from a file.
	name     string
	original model.Timetable
}

// Name is the Id of a stored solution's group, or the name of its file, or "".
func (s *Solution) Name() string { return s.name }

// School is the school that the solution was priced for.
func (s *Solution) School() *School { return s.school }

// Cost prices the solution if that is still to do, which counts as one evaluation of its run.
func (s *Solution) Cost() Cost { return s.priced().cost() }

func (s *Solution) priced() price {
	if r := s.pricedBy; r != nil {
		r.release(r.acquire(s))
	}
	return s.price
}

// Equal reports whether two solutions are the same timetable of the same school.
func (s *Solution) Equal(other *Solution) bool {
	return s.school.problem == other.school.problem && s.alleles.Equal(other.alleles)
}

// Distance is the number of genes whose alleles differ between two solutions of one school.
func (s *Solution) Distance(other *Solution) (int, error) {
	p := s.school.problem
	if other.school.problem != p {
		return 0, errOtherSchool("solution", other.school, s.school)
	}
	distance := 0
	for i := range p.Genes {
		if !s.alleles.SameGene(other.alleles, p, &p.Genes[i]) {
			distance++
		}
	}
	return distance, nil
}

func errOtherSchool(what string, got, want *School) error {
	if got.name == want.name {
		return fmt.Errorf("the %s belongs to another version of school %s", what, want.name)
	}
	return fmt.Errorf("got a %s of school %s, want one of %s", what, got.name, want.name)
}

func (s *Solution) timetable() model.Timetable {
	if s.original != nil {
		return s.original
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
	Type       string
	Hard       bool
	Count      int64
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
			violations = append(violations, Violation{rule.Label, t.Name, t.Hard, 0})
		}
		violations[index[key]].Count += int64(v.Count)
	}
	slices.SortStableFunc(violations, func(a, b Violation) int { return s.school.typeIndex[a.Type] - s.school.typeIndex[b.Type] })
	return violations
}

// Encode returns the timetable as a file in its school's format. An XHSTT archive carries the description.
func (s *Solution) Encode(description string) ([]byte, error) {
	report := format.Report{Description: description, Date: time.Now().Format(time.DateOnly)}
	for _, v := range s.workspace().ViolatedRules() {
		// The file's instance knows nothing of rules that were added to the school.
		if v.Rule >= len(s.school.document.School.Rules) {
			continue
		}
		report.Violations = append(report.Violations, v.Violation)
		if s.school.model.Types[s.school.model.Rules[v.Rule].Type].Hard {
			report.Hard += int64(v.Count)
		} else {
			report.Soft += int64(v.Count)
		}
	}
	return s.school.document.Write(s.timetable(), report)
}

// ReadSolutions reads the timetables in a file of the school's format. If some are invalid, it
// returns the valid ones with the error.
func (s *School) ReadSolutions(path string, data []byte) ([]*Solution, error) {
	return s.solutionsOf(s.document.ReadSolutions(path, data))
}

// BestKnown is the lowest cost of the valid solutions inside the school's own file, if there are any.
func (s *School) BestKnown() (Cost, bool) { return s.bestKnown() }

func (s *School) findBestKnown() (best Cost, found bool) {
	solutions, _ := s.StoredSolutions()
	for _, solution := range solutions {
		if !found || solution.Cost().Less(best) {
			best, found = solution.Cost(), true
		}
	}
	return best, found
}

// StoredSolutions is ReadSolutions for those inside the school's own file.
func (s *School) StoredSolutions() ([]*Solution, error) { return s.solutionsOf(s.document.Stored()) }

func (s *School) solutionsOf(read []format.Solution, invalid error) ([]*Solution, error) {
	var solutions []*Solution
	for _, stored := range read {
		solution, err := s.solutionOf(stored.Timetable)
		if err != nil {
			return nil, err
		}
		solution.name = stored.Name
		solutions = append(solutions, solution)
	}
	return solutions, invalid
}

// solutionOf prices any valid timetable, by compiling the school with domains that hold it.
func (s *School) solutionOf(timetable model.Timetable) (*Solution, error) {
	wide := *s
	if err := wide.compile(eval.Options{Include: timetable, NoTables: true}); err != nil {
		return nil, err
	}
	solution := &Solution{school: &wide, alleles: *wide.problem.Included, original: timetable}
	solution.price = priceOf(solution.workspace())
	return solution, nil
}

// A GridFilter keeps the resources that are in one of Families and among Resources. An
// empty list keeps all.
type GridFilter struct{ Families, Resources []string }

// Show draws week grids for a terminal of some width, with each violation marked and explained.
func (s *Solution) Show(out io.Writer, filter GridFilter, width int) error {
	grids, err := view.Build(s.school.model, s.timetable(), s.faults(), view.Filter(filter))
	if err != nil {
		return err
	}
	return grids.WriteTerminal(out, width)
}

func (s *Solution) faults() []view.Fault {
	var faults []view.Fault
	w, school := s.workspace(), s.school.model
	for _, v := range w.ViolatedRules() {
		rule := &school.Rules[v.Rule]
		t := school.Types[rule.Type]
		for _, fault := range v.Point.Explain(w) {
			faults = append(faults, view.Fault{
				Type: t.Name, Hard: t.Hard, Resource: rule.Resource, Events: rule.Events, Slots: fault.Slots, Sentence: fault.Sentence,
			})
		}
	}
	return faults
}
