package core

import (
	"fmt"

	"pstt-script/core/internal/eval"
)

// A Workspace is a timetable of a run that can be changed, priced, and changed back. No change
// can leave the domains.
type Workspace struct {
	run  *Run
	eval *eval.Workspace
	// session changes whenever the workspace is handed to another user.
	session int
	// source is the solution that was loaded.
	source *Solution
	// floor is the state that Undo returns to. While a climber is at work, Keep only raises it,
	// so that the climber's whole step can still be taken back.
	floor    eval.Mark
	climbing int
	// counted is the version of the timetable whose pricing was last counted, and floorCounted the
	// last such that was kept.
	counted, floorCounted uint64

	genes []int32
	types []int
	drawn eval.Alleles
}

func (r *Run) newWorkspace() *Workspace {
	return &Workspace{run: r, eval: r.newEvaluator()}
}

func (r *Run) newEvaluator() *eval.Workspace {
	w := eval.NewWorkspace(r.school.problem)
	if r.options.Verify {
		w.Audit()
	}
	return w
}

func (w *Workspace) load(s *Solution) {
	w.eval.Become(s.alleles)
	if s.pricedBy != nil {
		s.price, s.pricedBy = w.run.evaluate(w.eval), nil
	}
	w.source, w.floor, w.climbing, w.counted = s, w.eval.Mark(), 0, w.eval.Version()
	w.floorCounted = w.counted
}

// Run is the run that the workspace belongs to.
func (w *Workspace) Run() *Run { return w.run }

// Session changes when the workspace passes to another user, which tells a holder that it is stale.
func (w *Workspace) Session() int { return w.session }

// Cost prices the timetable as it stands, which is an evaluation if it has changed.
func (w *Workspace) Cost() Cost { return w.priced().cost() }

func (w *Workspace) priced() price {
	if w.counted == w.eval.Version() {
		return priceOf(w.eval)
	}
	w.counted = w.eval.Version()
	return w.run.evaluate(w.eval)
}

// Solution returns the timetable as it stands.
func (w *Workspace) Solution() *Solution {
	if w.eval.Alleles().Equal(w.source.alleles) {
		return w.source
	}
	s := w.run.unpriced(w.eval.Alleles().Clone())
	if w.counted == w.eval.Version() {
		s.price, s.pricedBy = priceOf(w.eval), nil
	}
	return s
}

// Keep makes the timetable as it stands the one that Undo returns to.
func (w *Workspace) Keep() {
	if w.climbing == 0 {
		w.eval.Keep()
	}
	w.floor = w.eval.Mark()
	if w.counted == w.eval.Version() {
		w.floorCounted = w.counted
	}
}

// Undo takes back the changes since Keep, or since the present climber began.
func (w *Workspace) Undo() {
	w.eval.Undo(w.floor)
	w.counted = w.floorCounted
}

// nest begins a stretch whose changes Keep cannot make final, and in which Undo cannot reach
// those before it. The function that it returns ends the stretch.
func (w *Workspace) nest() (leave func()) {
	floor, floorCounted := w.floor, w.floorCounted
	w.climbing++
	w.Keep()
	return func() {
		w.climbing--
		w.floor, w.floorCounted = floor, floorCounted
	}
}

// Owns returns an error unless a level is one of the run's school.
func (w *Workspace) Owns(level *Level) error {
	if level.school.problem != w.eval.Problem {
		return errOtherSchool("level", level.school, w.run.school)
	}
	return nil
}

// Violations is the count at a level of the type with an index in School.Types.
func (w *Workspace) Violations(level *Level, typ int) int { return w.eval.Violations(level.level, typ) }

// FamilyViolations adds up the counts at a level of its family's types, or of all for the whole school.
func (w *Workspace) FamilyViolations(level *Level) int { return w.eval.FamilyViolations(level.level) }

// Blame is how many violations of a type a gene takes part in.
func (w *Workspace) Blame(gene *Gene, typ int) int { return w.eval.Blame(gene.index, typ) }

// Violated lists the types of a level's family, or any for the whole school, that are violated
// there. The list is valid until the next call.
func (w *Workspace) Violated(level *Level) []int {
	w.types = w.eval.Violated(w.types[:0], level.level)
	return w.types
}

// Blamed lists the genes of a level that take part in violations of a type.
func (w *Workspace) Blamed(level *Level, typ int) []*Gene {
	var genes []*Gene
	for _, gene := range w.eval.Blamed(nil, level.level, typ) {
		genes = append(genes, &w.run.school.genes[gene])
	}
	return genes
}

// Week lists, for each day, the number of lessons that a resource has in each hour.
func (w *Workspace) Week(resource *Level) ([][]int, error) {
	if resource.level.Resource < 0 {
		return nil, fmt.Errorf(
			"got a %s level, want that of one resource, such as a section or an instructor", resource.Tier())
	}
	week := make([][]int, len(w.eval.Hours))
	for day, hours := range w.eval.Hours {
		week[day] = make([]int, hours)
		for hour := range hours {
			week[day][hour] = w.eval.Lessons(int32(resource.level.Resource), eval.At(day, hour))
		}
	}
	return week, nil
}
