package search

import (
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

const none int32 = model.None

// A State is a workspace with what neighbourhoods need to know of it. A move starts from the
// timetable that the index describes, and ends in Commit or Undo.
type State struct {
	*eval.Workspace
	rng *random.Stream
	context
	steering

	// committed is the timetable that holders describes, and version is the workspace's name for it.
	committed eval.Alleles
	version   uint64
	// holders has, at resource×slots + slot, the sum of the meetings there, each plus oneHolder.
	holders []int64
	slots   int
	// waiting lists the committed meetings that have no time.
	waiting []int32
	// firstSlot is that of each day.
	firstSlot [model.MaxDays]int

	// clock counts the evaluations of all moves.
	clock int64
	// effort counts the resources and days that moves have looked at since countLooks.
	effort int

	candidates []int32
	resources  []int32
	starts     []eval.Time
	blocking   [mostDisplaced + 1]int32
	tried      []uint64
	stamp      uint64
	seating    random.Stream

	chain   chain
	boarded boarded
}

// A context is what a move is told. A script's move may make other moves, so it is saved as one.
type context struct {
	Scope
	// slack is how much the move, which began at origin, may raise the energy. Moves use it to give up early.
	origin eval.Mark
	slack  int64
	// aim is the start that the move is to give its first meeting, or no time.
	aim eval.Time
	// priced counts the timetables that were priced, and allowance is how many may be.
	priced, allowance int
}

// NewState prepares a workspace for local search.
func NewState(w *eval.Workspace) *State {
	s := &State{
		Workspace: w,
		committed: w.Alleles().Clone(),
		version:   w.Version(),
		slots:     w.School.Slots(),
		chain:     newChain(w.Problem),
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

// Reset gives the state a random stream, and makes it behave as a new one would, whatever it has held.
func (s *State) Reset(rng *random.Stream) {
	s.Sync()
	slices.Sort(s.waiting)
	s.effort = 0
	s.End(rng)
}

// Begin prepares for the moves of one search, under the school's own weights.
func (s *State) Begin(rng *random.Stream, scope Scope) {
	s.Sync()
	s.End(rng)
	s.Scope = scope
}

// End forgets the scope and the weights of a search, and gives the state a stream for single moves.
func (s *State) End(rng *random.Stream) {
	s.rng = rng
	s.context = context{aim: eval.NoTime}
	s.steerByPenalty()
	s.boarded = boarded{}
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
	s.Follow(since)
	s.Keep()
}

// Follow brings the index up to date. That is quick if it was up to date at a mark.
func (s *State) Follow(since eval.Mark) {
	if since.Version() != s.version {
		s.Sync()
		return
	}
	for _, change := range s.Changes(since) {
		s.reenter(change.Meeting)
	}
	s.version = s.Version()
	s.countLooks()
}

// FollowIfQuick is Follow if that is quick. Otherwise it leaves the work to the next Sync, which may never come.
func (s *State) FollowIfQuick(since eval.Mark) {
	if since.Version() == s.version {
		s.Follow(since)
	}
}

// Sync brings the index up to date, whatever has happened to the workspace.
func (s *State) Sync() {
	if s.version != s.Version() {
		s.catchUp()
	}
}

func (s *State) catchUp() {
	now := s.Alleles()
	for meeting, at := range now.Placements {
		if at != s.committed.Placements[meeting] {
			s.reenter(int32(meeting))
		}
	}
	if !slices.Equal(now.Choices, s.committed.Choices) {
		for meeting := range int32(len(s.Meetings)) {
			if !slices.Equal(now.ChoicesAt(s.Problem, meeting), s.committed.ChoicesAt(s.Problem, meeting)) {
				s.reenter(meeting)
			}
		}
	}
	s.Effort.Add(effort.Meeting, len(now.Placements)+len(now.Choices))
	s.version = s.Version()
}

func (s *State) reenter(meeting int32) {
	now := s.Alleles()
	s.enter(meeting, -1)
	s.committed.Placements[meeting] = now.Placements[meeting]
	copy(s.committed.ChoicesAt(s.Problem, meeting), now.ChoicesAt(s.Problem, meeting))
	s.enter(meeting, 1)
	s.Effort.Add(effort.Index, 2+len(s.GeneAt(meeting).Resources))
}

func (s *State) countLooks() {
	s.Effort.Add(effort.Look, s.effort)
	s.effort = 0
}
