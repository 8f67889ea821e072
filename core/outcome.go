package core

import (
	"slices"

	"pstt-script/core/internal/eval"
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
}

// A Moment is the best cost at some point of a run.
type Moment struct {
	// Evaluations and Generation are the run's counts at that point.
	Evaluations, Generation int64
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

// progress is the best timetable of a run and how it came about.
type progress struct {
	best    price
	alleles *eval.Alleles
	trace   []Moment
	// Improvements overwrite the last moment of the trace until this many evaluations are made.
	nextMoment int64
	feasible   *Moment
}

// offer keeps a timetable if it is the best so far.
func (r *Run) offer(w *eval.Workspace, p price) {
	best := &r.progress
	if !p.score.Less(best.best.score) {
		return
	}
	best.best = p
	if best.alleles == nil {
		best.alleles = new(w.Alleles().Clone())
	}
	best.alleles.CopyFrom(w.Alleles())
	r.spent = r.spent || p.score == eval.Cost{}

	moment := r.now()
	if r.options.Improved != nil {
		r.options.Improved(moment)
	}
	firstFeasible := best.feasible == nil && moment.Hard == 0
	if firstFeasible {
		best.feasible = new(moment)
	}
	if r.evaluations < best.nextMoment && !firstFeasible {
		best.trace[len(best.trace)-1] = moment
		return
	}
	best.trace, best.nextMoment = append(best.trace, moment), r.evaluations+r.evaluations/50+1
	if firstFeasible {
		best.nextMoment = 0
	}
}

func (r *Run) now() Moment {
	return Moment{r.evaluations, r.generation, r.Seconds(), r.progress.best.cost()}
}

// Best is the best solution that the run has priced, or nil.
func (r *Run) Best() *Solution {
	if r.progress.alleles == nil {
		return nil
	}
	return &Solution{school: r.school, alleles: r.progress.alleles.Clone(), price: r.progress.best}
}

// Finish ends the run.
func (r *Run) Finish() Outcome {
	if r.timer != nil {
		r.timer.Stop()
	}
	r.Stop()
	tried := slices.DeleteFunc(slices.Clone(r.climbers), func(c ClimberCount) bool { return c.Attempts == 0 })
	return Outcome{Best: r.Best(), End: r.now(), Feasible: r.progress.feasible, Trace: r.progress.trace, Climbers: tried}
}

// counter returns the place in r.climbers of a name.
func (r *Run) counter(name string) int {
	i := slices.IndexFunc(r.climbers, func(c ClimberCount) bool { return c.Name == name })
	if i < 0 {
		i, r.climbers = len(r.climbers), append(r.climbers, ClimberCount{Name: name})
	}
	return i
}
