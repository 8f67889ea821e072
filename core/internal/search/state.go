package search

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

const none int32 = model.None

// A State is a workspace with what neighbourhoods need to know of it. A move starts from the
// timetable that was last committed, and ends in Commit or Undo.
type State struct {
	*eval.Workspace
	rng *random.Stream

	// movable lists the meetings to pick from, and inScope the genes that a move may change.
	movable []int32
	inScope []bool

	// committed is the timetable that holders describes.
	committed eval.Alleles
	// holders has, at resource×slots + slot, the sum of the meetings there, each plus oneHolder.
	holders []int64
	slots   int
	// waiting lists the committed meetings that have no time.
	waiting []int32
	// firstSlot is that of each day.
	firstSlot [model.MaxDays]int

	// rates turn a cost into the energy that the search steers by, and slack is how much the
	// present move, which began at origin, may raise it. Moves use it to give up early.
	rates  eval.Cost
	origin eval.Mark
	slack  int64
	// relief is how much a move is taken to gain at most in other ways than from clashes.
	relief int64
	// priced counts the timetables that moves price on their way, and effort is a measure of the
	// time that they take which is the same on every machine.
	priced, effort int
	// allowance is how many more they may price.
	allowance int

	candidates []int32
	resources  []int32
	starts     []eval.Time
	blocking   [mostDisplaced + 1]int32
	tried      []uint64
	stamp      uint64

	chain chain
	steps steps
}

// NewState prepares a workspace for local search.
func NewState(w *eval.Workspace) *State {
	s := &State{
		Workspace: w,
		inScope:   make([]bool, len(w.Genes)),
		committed: w.Alleles().Clone(),
		slots:     w.School.Slots(),
		chain:     newChain(w.Problem),
		steps:     stepsOf(w.Problem),
	}
	s.holders = make([]int64, len(w.School.Resources)*s.slots)
	s.tried = make([]uint64, len(w.School.Resources))
	for day, d := range w.School.Days {
		s.firstSlot[day] = d.First
	}
	for meeting := range int32(len(w.Meetings)) {
		s.enter(meeting, 1)
	}
	return s
}

// Begin starts a search of some genes from a timetable. It reports whether any of them can change.
func (s *State) Begin(rng *random.Stream, start eval.Alleles, genes []int32) bool {
	s.rng = rng
	s.movable = s.movable[:0]
	s.Restore(start)
	clear(s.inScope)
	for _, gene := range genes {
		g := &s.Genes[gene]
		s.inScope[gene] = true
		if g.Fixed && len(g.Roles) == 0 {
			continue
		}
		for meeting := g.First; meeting < g.End; meeting++ {
			s.movable = append(s.movable, meeting)
		}
	}
	return len(s.movable) > 0
}

// Restore changes to another timetable and commits it.
func (s *State) Restore(a eval.Alleles) {
	s.Keep()
	mark := s.Mark()
	s.Adopt(a)
	s.Commit(mark)
}

// Commit keeps the changes since a mark.
func (s *State) Commit(since eval.Mark) {
	now := s.Alleles()
	for _, change := range s.Changes(since) {
		meeting := change.Meeting
		s.enter(meeting, -1)
		s.committed.Placements[meeting] = now.Placements[meeting]
		first := int(s.Meetings[meeting].Choice)
		copy(s.committed.Choices[first:], now.Choices[first:first+len(s.GeneAt(meeting).Roles)])
		s.enter(meeting, 1)
	}
	s.Keep()
}

// movesFreely reports whether a move may give a meeting another start.
func (s *State) movesFreely(meeting int32) bool {
	gene := s.Meetings[meeting].Gene
	return s.inScope[gene] && !s.Genes[gene].Fixed
}
