package core

import (
	"fmt"
	"math"

	"pstt-script/core/internal/eval"
)

// TakeOut leaves a meeting without a time. In a school of the format "pstt", the workspace then
// holds no timetable until the meeting has one again: see Complete.
func (w *Workspace) TakeOut(m Meeting) error {
	if err := w.has(m); err != nil {
		return err
	}
	if m.Gene.compiled().Fixed {
		return fmt.Errorf("the school fixes the time of %s, so it cannot be taken out", m.Gene.Name())
	}
	w.eval.Move(m.index, eval.NoTime)
	return nil
}

// Complete returns an error if a meeting is taken out that the school's format demands a time for.
// Until it has one, the cost leaves it out, the run takes no note of it, and there is no Solution.
func (w *Workspace) Complete() error {
	if w.eval.Missing() == 0 {
		return nil
	}
	name := ""
	for meeting, at := range w.eval.Alleles().Placements {
		if at.Start == eval.NoTime && w.eval.GeneAt(int32(meeting)).DistinctDays {
			name = w.eval.GeneName(w.eval.Meetings[meeting].Gene)
		}
	}
	return fmt.Errorf("a meeting of %s is still taken out; put it back, or undo", name)
}

// A Place is a move of a meeting to a start, with its change of penalty, or in a walk of energy.
type Place struct {
	Move   Move
	Change float64
}

// Places returns so many of the best other starts of a meeting, the best first. Each start that it
// prices is an evaluation. The moves also find other resources for open roles that would clash.
func (w *Workspace) Places(m Meeting, count int) ([]Place, error) {
	if err := w.has(m); err != nil {
		return nil, err
	}
	if w.run.Done() || count < 1 {
		return nil, nil
	}
	scope, err := w.scopeOf(nil)
	if err != nil {
		return nil, err
	}
	state := w.searchState()
	best, evaluations := state.Places(scope, m.index, count, int(min(w.run.evaluationsLeft(), math.MaxInt32)))
	w.run.spend(int64(evaluations))
	places := make([]Place, len(best))
	for i, place := range best {
		move := startMove(m.index, place.Start)
		move.seats = true
		places[i] = Place{move, float64(place.Rise) / state.PerPenalty()}
	}
	return places, nil
}
