package search

import (
	"math"

	"pstt-script/core/internal/eval"
)

// anySlack lets a move raise the energy by any amount.
const anySlack = math.MaxInt64 / 4

// A Meter is the budget of a search, and hears of what it finds.
type Meter interface {
	// Next counts the evaluations that were made since its last call. It returns how many to make
	// now, which is 0 at the end, and the share of the budget that is spent.
	Next(made int) (evaluations int, progress float64)
	// Offer shows a timetable that is the best of the search so far.
	Offer(w *eval.Workspace)
	// Rival returns a timetable to go on from, if another thread has a better one and it is time for that.
	Rival(own eval.Cost) *eval.Alleles
}

// Options are what every search is given.
type Options struct {
	// Level holds the genes that may change.
	Level *eval.Level
	Mix   []Neighbourhood
	// AdaptMix shifts the chances of the neighbourhoods towards those that pay for their time.
	AdaptMix bool
	// AdaptWeights raises the weight of hard violations where they persist.
	AdaptWeights bool
	Meter        Meter
}

// A Walk is what all searches share: it proposes moves from a mix, and remembers the best timetable.
type Walk struct {
	*State
	Options
	mix mix
	// pressing is whether pressure is to be applied now.
	pressing bool
	// Each of these counts down the evaluations to the next time that something is done.
	untilSuspects, untilAdapting, untilPressing int
	// Pressure was last eased so many presses ago, at that progress.
	presses int
	easedAt float64
	// made counts all evaluations.
	made int64

	best     eval.Alleles
	bestCost eval.Cost
	// lowest is the lowest cost since a replica's turn began.
	lowest eval.Cost
}

// NewWalk begins a search. It returns nil if no move of the mix applies to any gene.
func (s *State) NewWalk(options Options) *Walk {
	w := &Walk{
		State: s, Options: options, pressing: options.AdaptWeights,
		best: s.Alleles().Clone(), bestCost: s.Cost(), lowest: unseen,
	}
	if !w.mix.prepare(s, options.Mix) {
		return nil
	}
	w.steer(float64(s.HardUnit) / float64(s.SoftUnit))
	return w
}

// steer sets how much one unit of hard cost weighs against one of soft cost.
func (w *Walk) steer(hardWeight float64) {
	scale := w.steps.scale()
	w.rates = eval.Cost{Hard: max(1, int64(hardWeight*scale)), Soft: int64(scale)}
	w.relief = int64(w.steps.mostSoft * scale)
}

// run calls step until the budget is spent, and prepare before each batch of steps.
func (w *Walk) run(prepare func(progress, elapsed float64), step func()) {
	last := 0.0
	for n, progress := w.Meter.Next(0); n > 0; n, progress = w.Meter.Next(w.priced) {
		if rival := w.Meter.Rival(w.bestCost); rival != nil {
			w.Restore(*rival)
			w.noteIfBest()
		}
		if prepare != nil {
			prepare(progress, progress-last)
		}
		w.tend(n, progress)
		last = progress
		w.priced = 0
		w.allowance = n
		for w.priced < n {
			step()
		}
		w.made += int64(w.priced)
	}
}

// tend does what need not be done for every move.
func (w *Walk) tend(evaluations int, progress float64) {
	w.untilSuspects -= evaluations
	if w.untilSuspects <= 0 {
		w.untilSuspects = int(suspectsEvery * float64(len(w.Level.Genes)))
		w.mix.listSuspects(w.State, w.Level)
	}
	w.untilAdapting -= evaluations
	if w.untilAdapting <= 0 && w.AdaptMix {
		w.untilAdapting = int(adaptEvery)
		w.mix.adapt()
	}
	// Where no feasible timetable turns up, the end is spent on the true weights.
	if !w.pressing || w.bestCost.Hard > 0 && progress > pressUntil {
		w.Relax()
		return
	}
	w.untilPressing -= evaluations
	if w.untilPressing <= 0 {
		w.untilPressing = int(pressEvery * float64(len(w.movable)))
		w.presses++
		ease := w.presses >= int(easeAtLeastEvery) || w.presses >= int(easeAtMostEvery) && progress >= w.easedAt+easeShare
		w.Press(ease, int64(w.steps.leastHard))
		if ease {
			w.presses, w.easedAt = 0, progress
		}
	}
}

// propose makes a random move that raises the energy by at most slack. If it returns true, the
// caller must accept the move or undo it.
func (w *Walk) propose(mark eval.Mark, slack int64) bool {
	o, meeting := w.mix.draw(w.State)
	w.origin, w.slack, w.effort = mark, slack, 0
	w.priced++
	ok := o.Propose(w.State, meeting)
	changes := len(w.Changes(mark))
	o.effort += 4 + w.effort + changes*(4+3*len(w.GeneAt(meeting).Resources))
	if changes == 0 {
		return false
	}
	if ok && w.Within(mark, w.rates, slack) {
		return true
	}
	w.Undo(mark)
	return false
}

// accept commits the move that was proposed last, and returns its change of energy.
func (w *Walk) accept(mark eval.Mark) int64 {
	change := w.Energy(mark, w.rates)
	w.mix.last.credit(change)
	w.Commit(mark)
	w.noteIfBest()
	return change
}

// try proposes a move and accepts it if it is within the slack. It returns the change of energy.
func (w *Walk) try(slack int64) (change int64, moved bool) {
	if mark := w.Mark(); w.propose(mark, slack) {
		return w.accept(mark), true
	}
	return 0, false
}

func (w *Walk) noteIfBest() {
	cost := w.Cost()
	if cost.Less(w.lowest) {
		w.lowest = cost
	}
	if cost.Less(w.bestCost) {
		w.best.CopyFrom(w.Alleles())
		w.bestCost = cost
		w.Meter.Offer(w.Workspace)
	}
}

// Finish leaves the best timetable in the workspace, and returns what each neighbourhood did.
func (w *Walk) Finish() []Tally {
	w.Relax()
	w.Restore(w.best)
	tallies := make([]Tally, len(w.mix.options))
	for i, o := range w.mix.options {
		tallies[i] = o.Tally
	}
	return tallies
}
