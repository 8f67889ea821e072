package search

import "pstt-script/core/internal/random"

// Reassign gives a role of a meeting another resource.
func Reassign(s *State, meeting int32) bool {
	role, resource := s.drawResource(meeting)
	if role < 0 {
		return false
	}
	s.assign(meeting, role, resource)
	return true
}

// drawResource returns a random role of a meeting and another resource for it, or a role of -1.
func (s *State) drawResource(meeting int32) (role int, resource int32) {
	roles := s.GeneAt(meeting).Roles
	if len(roles) == 0 {
		return -1, none
	}
	role = s.rng.Below(len(roles))
	resource = random.Pick(s.rng, roles[role].Candidates)
	if roles[role].Optional && s.rng.Below(opensOneIn) == 0 {
		resource = none
	}
	if resource == s.Choice(meeting, role) {
		return -1, none
	}
	return role, resource
}

// assign fills a role of a meeting and, most of the time, a sticky role of the gene's others too.
func (s *State) assign(meeting int32, role int, resource int32) {
	const rarely = 4
	g := s.GeneAt(meeting)
	if !g.Roles[role].Sticky || s.rng.Below(rarely) == 0 {
		s.Choose(meeting, role, resource)
		return
	}
	for m := g.First; m < g.End; m++ {
		s.Choose(m, role, resource)
	}
}
