package core

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/search"
)

// An Outcome is what a run achieved.
type Outcome struct {
	// Best is nil if the run priced nothing.
	Best *Solution
	// End is the best cost and all that the run spent.
	End Moment
	// Feasible is when the hard cost first reached zero, or nil.
	Feasible *Moment
	// Trace holds the improvements of the best cost, thinned to one for each 2% more evaluations.
	Trace []Moment
	// Climbers counts those that were tried.
	Climbers []ClimberCount
	// Threads is the most that the run has used at once.
	Threads int
}

// A Moment is the best cost at some point of a run.
type Moment struct {
	// Evaluations and Generation are the run's counts at that point.
	Evaluations, Generation int64
	// Effort is the work that it had done. It is 0 in runs that the first release stored.
	Effort int64
	// Seconds is the time that the run had taken.
	Seconds float64
	Cost
}

// A ClimberCount says how often a climber or move was tried, and how often it lowered the penalty.
type ClimberCount struct {
	// Name is that of a climber or a neighbourhood.
	Name string
	// Attempts includes the Successes.
	Attempts, Successes int64
}

func (c ClimberCount) isUnused() bool { return c.Attempts == 0 }

// progress is the best timetable of a run and how it came about.
type progress struct {
	best price
	// solution is the best timetable if it is not nil. Otherwise alleles is, which offers overwrite.
	solution *Solution
	alleles  *eval.Alleles
	trace    []Moment
	// Improvements overwrite the last moment of the trace until this many evaluations are made.
	nextMoment int64
	feasible   *Moment
}

func (p *progress) isEmpty() bool { return p.solution == nil && p.alleles == nil }

// offer keeps a timetable if it is the best so far.
func (r *Run) offer(w *eval.Workspace, p price) {
	best := &r.progress
	if !p.score.Less(best.best.score) || w.Missing() > 0 {
		return
	}
	if best.alleles == nil {
		best.alleles = new(w.Alleles().Clone())
	}
	best.alleles.CopyFrom(w.Alleles())
	best.solution = nil
	r.improveTo(p)
}

// Offer makes a solution the run's best if it is better, even if the run is done or the solution was
// made elsewhere. It must be of some version of the run's school, but may lie outside the domains.
func (r *Run) Offer(s *Solution) error {
	if s.school.fileDigest != r.school.fileDigest {
		return errOtherSchool("solution", s.school, r.school)
	}
	admitted, err := r.Admit(s)
	if err != nil {
		admitted, err = r.school.solutionOf(s.timetable())
	}
	if err != nil {
		return err
	}
	if p := admitted.priced(); p.score.Less(r.progress.best.score) {
		r.progress.solution = admitted
		r.improveTo(p)
	}
	return nil
}

func (r *Run) improveTo(p price) {
	r.progress.best = p
	if r.isSolved() {
		r.exhaust()
	}
	r.trace(r.now())
}

// adoptBest takes over the best timetable of a part, if it is better.
func (r *Run) adoptBest(part *progress) {
	if part.best.score.Less(r.progress.best.score) {
		r.progress.best = part.best
		r.progress.solution = part.solution
		r.progress.alleles = part.alleles
	}
}

func (r *Run) isSolved() bool { return r.progress.best.score == eval.Cost{} }

// trace notes the moment of a new best cost.
func (r *Run) trace(moment Moment) {
	best := &r.progress
	if len(best.trace) > 0 {
		// Parts that ran at the same time are traced one after another.
		moment.Seconds = max(moment.Seconds, best.trace[len(best.trace)-1].Seconds)
	}
	if r.options.Improved != nil {
		r.options.Improved(moment)
	}
	firstFeasible := best.feasible == nil && moment.Hard == 0
	if moment.Evaluations < best.nextMoment && !firstFeasible {
		best.trace[len(best.trace)-1] = moment
		return
	}
	best.trace = append(best.trace, moment)
	best.nextMoment = moment.Evaluations + moment.Evaluations/50 + 1
	if firstFeasible {
		best.feasible = new(moment)
		best.nextMoment = 0
	}
}

func (r *Run) now() Moment {
	return Moment{
		Evaluations: r.evaluations,
		Generation:  r.generation,
		Effort:      r.Effort(),
		Seconds:     r.Seconds(),
		Cost:        r.progress.best.cost(),
	}
}

// Best is the best solution that the run has priced, or nil.
func (r *Run) Best() *Solution {
	best := &r.progress
	if best.solution == nil && best.alleles != nil {
		best.solution = &Solution{school: r.school, alleles: best.alleles.Clone(), price: best.best}
	}
	return best.solution
}

// Finish ends the run.
func (r *Run) Finish() Outcome {
	r.end()
	return Outcome{
		Best:     r.Best(),
		End:      r.now(),
		Feasible: r.progress.feasible,
		Trace:    r.progress.trace,
		Climbers: slices.DeleteFunc(slices.Clone(r.climbers), ClimberCount.isUnused),
		Threads:  max(1, r.threads),
	}
}

func (r *Run) end() {
	if r.timer != nil {
		r.timer.Stop()
	}
	r.Stop()
	r.exhaust()
}

func (r *Run) countMoves(counter int, tally search.Tally) {
	r.climbers[counter].Attempts += tally.Tried
	r.climbers[counter].Successes += tally.Improved
}

// counter returns the place in r.climbers of a name.
func (r *Run) counter(name string) int {
	i := slices.IndexFunc(r.climbers, func(c ClimberCount) bool { return c.Name == name })
	if i < 0 {
		i = len(r.climbers)
		r.climbers = append(r.climbers, ClimberCount{Name: name})
	}
	return i
}
