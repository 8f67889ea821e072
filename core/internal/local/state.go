// Package local holds the neighbourhoods of a timetable and the searches that walk them.
package local

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

const (
	none      int32 = model.None
	oneHolder       = 1 << 32
)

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
	s.rng, s.movable = rng, s.movable[:0]
	s.Restore(start)
	clear(s.inScope)
	for _, gene := range genes {
		g := &s.Genes[gene]
		s.inScope[gene] = true
		for meeting := g.First; meeting < g.End && (!g.Fixed || len(g.Roles) > 0); meeting++ {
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

// enter adds a committed meeting to holders if sign is 1, and takes it out if it is -1.
func (s *State) enter(meeting int32, sign int64) {
	at, g := s.committed.Placements[meeting], s.GeneAt(meeting)
	if at.Start == eval.NoTime {
		if at.Length > 0 && sign > 0 {
			s.waiting = append(s.waiting, meeting)
		} else if at.Length > 0 {
			s.waiting[slices.Index(s.waiting, meeting)] = s.waiting[len(s.waiting)-1]
			s.waiting = s.waiting[:len(s.waiting)-1]
		}
		return
	}
	slot := s.SlotOf(at.Start)
	for _, resources := range [2][]int32{g.Resources, s.committed.Choices[s.Meetings[meeting].Choice:][:len(g.Roles)]} {
		for _, resource := range resources {
			for i := 0; resource != none && i < int(at.Length); i++ {
				s.holders[int(resource)*s.slots+slot+i] += sign * (oneHolder + int64(meeting))
			}
		}
	}
}

// holder returns a committed meeting that has a resource at a time, or none.
func (s *State) holder(resource int32, t eval.Time) int32 {
	switch sum := s.holders[int(resource)*s.slots+s.firstSlot[t.Day()&63]+t.Hour()]; sum >> 32 {
	case 0:
		return none
	case 1:
		return int32(sum)
	default:
		return s.oneOfSeveral(resource, t)
	}
}

func (s *State) oneOfSeveral(resource int32, t eval.Time) int32 {
	found, n := none, 0
	track := &s.Tracks[resource]
	for list, genes := range [2][]int32{track.Genes, track.Choosers} {
		for _, gene := range genes {
			for meeting := s.Genes[gene].First; meeting < s.Genes[gene].End; meeting++ {
				at := s.committed.Placements[meeting]
				if at.Start == eval.NoTime || t < at.Start || t >= at.Start+eval.Time(at.Length) || list == 1 && s.roleOf(meeting, resource) < 0 {
					continue
				}
				n++
				if s.rng.Below(n) == 0 {
					found = meeting
				}
			}
		}
	}
	return found
}

// roleOf returns the role in which a meeting has chosen a resource, or -1.
func (s *State) roleOf(meeting, resource int32) int {
	for role := range s.GeneAt(meeting).Roles {
		if s.Choice(meeting, role) == resource {
			return role
		}
	}
	return -1
}

// bound lists the resources that go where a meeting goes: the fixed ones, and those of roles that
// cannot easily take another. The list is valid until the next call.
func (s *State) bound(meeting int32) []int32 {
	g := s.GeneAt(meeting)
	if len(g.Roles) == 0 {
		return g.Resources
	}
	return s.withBoundRoles(g, meeting)
}

func (s *State) withBoundRoles(g *eval.Gene, meeting int32) []int32 {
	resources := append(s.resources[:0], g.Resources...)
	for role, resource := range s.Alleles().Choices[s.Meetings[meeting].Choice:][:len(g.Roles)] {
		if resource != none && (g.Roles[role].Sticky || len(g.Roles[role].Candidates) == 1) {
			resources = append(resources, resource)
		}
	}
	s.resources = resources
	return resources
}

// free returns the hours of a day in which the bound resources of a meeting have no other lesson.
func (s *State) free(meeting int32, day int) uint64 {
	var busy, twice uint64
	for _, resource := range s.bound(meeting) {
		busy, twice = busy|s.Busy(resource, day), twice|s.Clashing(resource, day)
	}
	if at := s.Placement(meeting); at.Start.Day() == day {
		busy &^= at.Span() &^ twice
	}
	return ^busy
}

// freeStart returns a random other start of a meeting at which it clashes with nothing, or no time.
func (s *State) freeStart(meeting int32) eval.Time {
	at, days := s.Placement(meeting), len(s.Hours)
	domain, open := s.Domain(meeting, at.Length).Days, s.OpenDays(meeting)
	day := s.rng.Below(days)
	for range days {
		day++
		if day == days {
			day = 0
		}
		if open>>day&1 == 0 || domain[day] == 0 {
			continue
		}
		s.effort++
		starts := domain[day] & eval.Fitting(s.free(meeting, day), int(at.Length))
		if day == at.Start.Day() {
			starts &^= 1 << at.Start.Hour()
		}
		if starts != 0 {
			return eval.At(day, s.rng.Bit(starts))
		}
	}
	return eval.NoTime
}

// movesFreely reports whether a move may give a meeting another start.
func (s *State) movesFreely(meeting int32) bool {
	gene := s.Meetings[meeting].Gene
	return s.inScope[gene] && !s.Genes[gene].Fixed
}
