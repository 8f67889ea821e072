package core

import (
	"fmt"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/search"
)

// A Workspace is a timetable of a run that can be changed, priced, and changed back. No change
// can leave the domains.
type Workspace struct {
	run  *Run
	eval *eval.Workspace
	// session changes whenever the workspace is handed to another user.
	session int
	// source is the solution that was loaded, if one was.
	source *Solution
	// floor is the state that Undo returns to. While a climber is at work, Keep only raises it,
	// so that the climber's whole step can still be taken back.
	floor    search.Origin
	climbing int
	// counted is the version of the timetable whose pricing was last counted, and floorCounted the
	// last such that was kept.
	counted, floorCounted uint64

	// A workspace is unsettled until its run has first loaded it, and so is its state until that is first used.
	unsettled, stateUnsettled bool
	// state, scopes and singles serve the moves of neighbourhoods.
	state   *search.State
	scopes  []search.Scope
	singles []single
	// level is that of the walk or search that owns the workspace, or nil.
	level *Level
	// walking is set if a Walk owns it, and inBatch while that makes a batch.
	walking *search.Walk
	inBatch bool

	genes []int32
	types []int
	drawn eval.Alleles
}

func (w *Workspace) load(s *Solution) {
	w.become(s.alleles)
	w.source = s
	if s.pricedBy != nil {
		s.setPrice(w.run.evaluate(w.eval))
	} else if !w.run.Done() {
		// It may have been priced outside the run.
		w.run.offer(w.eval, s.price)
	}
}

// become gives the workspace another timetable, whose pricing is not to be counted again.
func (w *Workspace) become(a eval.Alleles) {
	w.eval.Effort.Add(effort.Solution, 1)
	if w.unsettled {
		w.unsettled = false
		w.eval.Effort.Add(effort.FirstLoad, a.Size())
		w.unmeasured(func() {
			w.eval.Become(a)
			w.eval.Settle()
		})
	} else {
		w.eval.Become(a)
	}
	if w.state != nil {
		w.state.ExpireSuspects()
	}
	w.source = nil
	w.climbing = 0
	w.holdAsPriced()
}

// holdAsPriced makes the timetable as it stands the one that Undo returns to, and takes it as counted.
func (w *Workspace) holdAsPriced() {
	w.markFloor()
	w.counted = w.eval.Version()
	w.floorCounted = w.counted
}

func (w *Workspace) markFloor() {
	if w.walking == nil {
		w.floor = search.Origin{Mark: w.eval.Mark()}
	} else {
		w.floor = w.walking.Origin()
	}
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
	p := w.run.evaluate(w.eval)
	w.noteIfBest()
	return p
}

// noteIfBest shows a walk a timetable that single moves have led to.
func (w *Workspace) noteIfBest() {
	if w.walking != nil && w.eval.Missing() == 0 {
		w.walking.NoteIfBest()
	}
}

// Solution returns the timetable as it stands. It panics with the error of Complete, if there is one.
func (w *Workspace) Solution() *Solution {
	must(w.Complete())
	if w.source != nil && w.eval.Alleles().Equal(w.source.alleles) {
		return w.source
	}
	s := w.run.unpriced(w.eval.Alleles().Clone())
	if w.counted == w.eval.Version() {
		s.setPrice(priceOf(w.eval))
	}
	return s
}

// Keep makes the timetable as it stands the one that Undo returns to.
func (w *Workspace) Keep() {
	if w.climbing == 0 {
		if !w.stateUnsettled {
			w.state.FollowIfQuick(w.floor.Mark)
		}
		w.eval.Keep()
	}
	w.markFloor()
	if w.counted == w.eval.Version() {
		w.floorCounted = w.counted
	}
}

// Change is how the changes that Undo would take back have changed the penalty, or in a walk the energy.
// It prices the timetable as Cost does.
func (w *Workspace) Change() float64 {
	now := w.priced()
	if w.walking != nil {
		return float64(w.walking.Rise(w.floor)) / w.walking.PerPenalty()
	}
	return inPenaltyUnits(now.penalty - w.eval.Penalty(w.floor.Cost()))
}

// Undo takes back the changes since Keep, or since the present climber began.
func (w *Workspace) Undo() {
	w.eval.Undo(w.floor.Mark)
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
		w.floor = floor
		w.floorCounted = floorCounted
	}
}

// Owns returns an error unless a level is one of the run's school.
func (w *Workspace) Owns(level *Level) error {
	if level.school.problem != w.eval.Problem {
		return errOtherSchool("level", level.school, w.run.school)
	}
	return nil
}

func (w *Workspace) ownsResource(level *Level) error {
	if level.level.Resource < 0 {
		return fmt.Errorf("got a %s level, want that of one resource, such as a section or an instructor", level.Tier())
	}
	return w.Owns(level)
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
	if err := w.ownsResource(resource); err != nil {
		return nil, err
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
