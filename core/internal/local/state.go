// Package local holds the neighbourhoods of a timetable and the searches that walk them.
package local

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
	// holders has, at resource×slots + slot, the exclusive-or of the meetings there, each plus one.
	holders []int32
	slots   int

	chain chain
}

// NewState prepares a workspace for local search.
func NewState(w *eval.Workspace) *State {
	s := &State{
		Workspace: w,
		inScope:   make([]bool, len(w.Genes)),
		committed: w.Alleles().Clone(),
		slots:     w.School.Slots(),
		chain:     newChain(w.Problem),
	}
	s.holders = make([]int32, len(w.School.Resources)*s.slots)
	for meeting := range int32(len(w.Meetings)) {
		s.flip(meeting)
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
		s.flip(meeting)
		s.committed.Placements[meeting] = now.Placements[meeting]
		first := int(s.Meetings[meeting].Choice)
		copy(s.committed.Choices[first:], now.Choices[first:first+len(s.GeneAt(meeting).Roles)])
		s.flip(meeting)
	}
	s.Keep()
}

// flip enters a committed meeting in holders, or takes it out.
func (s *State) flip(meeting int32) {
	at, g := s.committed.Placements[meeting], s.GeneAt(meeting)
	if at.Start == eval.NoTime {
		return
	}
	slot := s.SlotOf(at.Start)
	for _, resources := range [2][]int32{g.Resources, s.committed.Choices[s.Meetings[meeting].Choice:][:len(g.Roles)]} {
		for _, resource := range resources {
			for i := 0; resource != none && i < int(at.Length); i++ {
				s.holders[int(resource)*s.slots+slot+i] ^= meeting + 1
			}
		}
	}
}

// holder returns a committed meeting that has a resource at a time, or none.
func (s *State) holder(resource int32, t eval.Time) int32 {
	if s.Clashing(resource, t.Day())>>t.Hour()&1 == 0 {
		return s.holders[int(resource)*s.slots+s.SlotOf(t)] - 1
	}
	return s.oneOfSeveral(resource, t)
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
				if n++; s.rng.Below(n) == 0 {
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

// pick returns a meeting to move. It may be an unused one.
func (s *State) pick() int32 { return random.Pick(s.rng, s.movable) }

// target returns a random start from the domain of a used meeting, or no time if it has none.
func (s *State) target(meeting int32) eval.Time {
	if starts := s.Domain(meeting, s.Placement(meeting).Length).List; len(starts) > 0 {
		return random.Pick(s.rng, starts)
	}
	return eval.NoTime
}
