package search

import (
	"pstt-script/core/internal/board"
	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// OffBoard is the move of a neighbourhood with a plan where no board makes it. It also changes splits, which a
// board does not do for genes with open roles.
func OffBoard(s *State, meeting int32) bool {
	g := s.GeneAt(meeting)
	switch {
	case Splitting(g) && s.rng.Chance(resplitsOffBoard):
		return Resplit(s, meeting)
	case Choosing(g) && (!Timed(g) || s.rng.Chance(reassignmentsOffBoard)):
		return Reassign(s, meeting)
	default:
		return Kempe(s, meeting)
	}
}

// A boarded is a state's board, with the timetable and the level that it last had in common with the workspace.
type boarded struct {
	*board.Board
	version uint64
	level   *eval.Level
}

// boardRule returns the form that an acceptance rule takes on a board, if it has one.
func (w *Walk) boardRule(rule Acceptance) (board.Rule, bool) {
	soft := float64(w.rates.Soft)
	own := board.Rule{HardWeight: float64(w.rates.Hard) / soft}
	switch rule := rule.(type) {
	case Temperature:
		own.Temperature = float64(rule) / soft
	case Threshold:
		own.Threshold = float64(rule) / soft
	default:
		return own, false
	}
	return own, w.tilt == nil
}

// onBoard makes so many moves of a neighbourhood that has a plan, and commits their result.
func (w *Walk) onBoard(o *option, moves int, rule board.Rule) bool {
	before := w.Effort.Total()
	w.Sync()
	b := &w.boarded
	if b.Board == nil {
		b.Board = board.New(o.Plan)
	}
	if b.version != w.Version() || b.level != w.Level {
		w.Effort.Add(effort.BoardLoad, o.Plan.Size())
		b.level = nil
		mark := w.Mark()
		if !b.Load(w.Workspace, w.inScope, w.rng.Uint64()) {
			return false
		}
		w.Commit(mark)
		w.NoteIfBest()
	}
	report := b.Walk(w.rng, moves, rule, w.bestCost)
	if report.Lowest.Less(w.bestCost) {
		w.takeFromBoard(b.ShowBest, report.Lowest)
	}
	w.takeFromBoard(b.Show, b.Cost())
	if report.Lowest.Less(w.lowest) {
		w.lowest = report.Lowest
	}
	b.version = w.Version()
	b.level = w.Level
	w.countBoardWork(moves, report.Work, o.Plan.Size())
	o.Tried += int64(moves)
	o.Accepted += report.Accepted
	o.Improved += report.Improved
	o.Worsened += report.Worsened
	o.Gain += float64(report.Gain * float64(w.rates.Soft))
	o.Effort += w.Effort.Total() - before
	return true
}

func (w *Walk) takeFromBoard(show func(into *eval.Workspace), cost eval.Cost) {
	mark := w.Mark()
	show(w.Workspace)
	w.Commit(mark)
	w.AuditCost("moves in bulk", cost)
	w.NoteIfBest()
}

func (w *Walk) countBoardWork(moves int, work board.Work, size int) {
	w.Effort.Add(effort.Cell, size)
	w.Effort.Add(effort.BoardMove, moves)
	w.Effort.Add(effort.BoardLook, int(work.Looks))
	w.Effort.Add(effort.BoardStep, int(work.Steps))
	w.Effort.Add(effort.BoardRow, int(work.Rows))
	w.Effort.Add(effort.BoardSkip, int(work.Skips))
	w.Effort.Add(effort.BoardSeat, int(work.Seats))
	w.Effort.Add(effort.BoardCommit, int(work.Commits))
}

// Relax takes all pressure away. It ends all marks.
func (s *State) Relax() {
	s.Workspace.Relax()
	if s.boarded.Board != nil {
		s.boarded.Relax()
	}
}
