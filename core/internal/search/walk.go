package search

import (
	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// A Walk is a timetable in motion. It makes batches of moves from a mix, and remembers the best
// timetable. Scripts and the compiled methods both steer it between batches.
type Walk struct {
	*State
	Mix *Mix
	// onBest hears of each timetable that is the best of the walk so far.
	onBest func()

	best     eval.Alleles
	bestCost eval.Cost
	// lowest is the lowest cost since a replica's turn began.
	lowest eval.Cost
	// from is where the present move began, and rise is how much the last one raised the energy.
	from Origin
	rise int64
}

// NewWalk begins a walk at the timetable as it stands, under the school's own weights.
func (s *State) NewWalk(mix *Mix, onBest func()) *Walk {
	w := &Walk{State: s, Mix: mix, onBest: onBest, best: s.Alleles().Clone(), bestCost: s.Cost(), lowest: unseen}
	s.steer(float64(s.HardUnit) / float64(s.SoftUnit))
	return w
}

// Batch makes so many evaluations under an acceptance rule, and returns how many it made. That is
// none if no neighbourhood of the mix applies. It ends all marks.
func (w *Walk) Batch(evaluations int, rule Acceptance) int {
	if !w.Mix.applies {
		return 0
	}
	w.Scope = w.Mix.Scope
	w.priced = 0
	w.allowance = evaluations
	onBoard, suits := w.boardRule(rule)
	w.Mix.setBulk(suits)
	for i := range w.Mix.options {
		moves := w.Mix.bulkMoves(i, evaluations, evaluations-w.priced)
		if moves > 0 && w.onBoard(&w.Mix.options[i], moves, onBoard) {
			w.priced += moves
		} else if moves > 0 {
			w.Mix.setBulk(false)
		}
	}
	if w.priced < evaluations {
		w.Mix.watchSuspects(w.State)
	}
	for w.priced < evaluations {
		rule.step(w)
	}
	w.clock += int64(w.priced)
	return w.priced
}

// propose makes a random move that raises the energy by at most slack. If it returns true, the
// caller must accept the move or reject it.
func (w *Walk) propose(slack int64) bool {
	before := w.Effort.Total()
	w.Sync()
	// The origin is built in place, because copying it shows in the profile.
	mark := w.Mark()
	w.from.Mark = mark
	w.from.tilted = w.tilted()
	w.origin = mark
	o, meeting := w.Mix.draw(w.State)
	w.slack = slack
	if w.tilt != nil {
		// A move knows only the school's weights, so it cannot tell when to give up.
		w.slack = anySlack
	}
	w.priced++
	fits := o.Propose(w.State, meeting)
	w.Effort.Add(effort.Proposal, 1)
	w.countLooks()
	if len(w.Changes(mark)) == 0 {
		fits = false
	} else if !fits || !w.risesAtMost(w.from, slack) {
		fits = false
		w.reject()
	}
	o.Effort += w.Effort.Total() - before
	if fits {
		w.rise = w.Rise(w.from)
	}
	return fits
}

func (w *Walk) reject() { w.Undo(w.from.Mark) }

// accept commits the move that was proposed last.
func (w *Walk) accept() {
	w.Mix.last.credit(w.rise)
	w.Commit(w.from.Mark)
	w.NoteIfBest()
}

// try proposes a move and accepts it if it is within the slack. It returns the change of energy.
func (w *Walk) try(slack int64) (rise int64, moved bool) {
	if !w.propose(slack) {
		return 0, false
	}
	w.accept()
	return w.rise, true
}

// NoteIfBest remembers the timetable as it stands if it is the best of the walk.
func (w *Walk) NoteIfBest() {
	cost := w.Cost()
	if cost.Less(w.lowest) {
		w.lowest = cost
	}
	if cost.Less(w.bestCost) {
		w.best.CopyFrom(w.Alleles())
		w.bestCost = cost
		w.onBest()
	}
}

// ForgetBest makes the timetable as it stands the best of the walk.
func (w *Walk) ForgetBest() {
	w.bestCost = unseen
	w.NoteIfBest()
}

// Best is the best timetable, which the caller must clone to keep.
func (w *Walk) Best() eval.Alleles { return w.best }

// AddPressure makes the hard violations that the timetable has now weigh more. With ease, it takes
// some pressure away everywhere else. It ends all marks.
func (w *Walk) AddPressure(ease bool) {
	w.Press(ease, int64(w.Scale.LeastHard))
	if w.boarded.Board != nil {
		w.boarded.Press(ease)
	}
}
