package search

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// SwapResources gives a role of a meeting another resource, and its old one to the meeting that
// had that resource at the time. An optional role may also just be emptied or filled.
func SwapResources(s *State, meeting int32) bool {
	role, resource := s.drawResource(meeting)
	at := s.Placement(meeting)
	if role >= 0 && s.GeneAt(meeting).Roles[role].Optional && s.needsNoPartner(meeting, role, resource) {
		s.assign(meeting, role, resource)
		return true
	}
	if role < 0 || resource == none || at.Start == eval.NoTime {
		return false
	}
	other, old := s.holder(resource, at.Start), s.Choice(meeting, role)
	if other == none && s.GeneAt(meeting).Roles[role].Sticky {
		// The resource is free then, but may have to give up other work for this.
		day := s.rng.Below(len(s.Hours))
		if busy := s.Busy(resource, day); busy != 0 {
			other = s.holder(resource, eval.At(day, s.rng.Bit(busy)))
		}
	}
	if other == none || !s.inScope[s.Meetings[other].Gene] {
		return false
	}
	otherRole := s.roleOf(other, resource)
	if otherRole < 0 || !s.mayChoose(other, otherRole, old) {
		return false
	}
	s.assign(meeting, role, resource)
	s.assign(other, otherRole, old)
	return true
}

// needsNoPartner reports whether a role is to be emptied, or is empty and is to take a free resource.
func (s *State) needsNoPartner(meeting int32, role int, resource int32) bool {
	if resource == none {
		return true
	}
	at := s.Placement(meeting)
	free := at.Start == eval.NoTime || s.holder(resource, at.Start) == none
	return free && s.Choice(meeting, role) == none
}

func (s *State) mayChoose(meeting int32, role int, resource int32) bool {
	_, found := slices.BinarySearch(s.GeneAt(meeting).Roles[role].Candidates, resource)
	return found || resource == none
}
