package local

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Reassign gives a role of a meeting another resource.
func Reassign(s *State, meeting int32) bool {
	role, resource := s.drawResource(meeting)
	if role < 0 {
		return false
	}
	s.assign(meeting, role, resource)
	return true
}

// SwapResources gives a role of a meeting another resource, and its old one to the meeting that
// had that resource at the time.
func SwapResources(s *State, meeting int32) bool {
	role, resource := s.drawResource(meeting)
	at := s.Placement(meeting)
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

// drawResource returns a random role of a meeting and another resource for it, or a role of -1.
func (s *State) drawResource(meeting int32) (role int, resource int32) {
	roles := s.GeneAt(meeting).Roles
	if len(roles) == 0 {
		return -1, none
	}
	role = s.rng.Below(len(roles))
	resource = random.Pick(s.rng, roles[role].Candidates)
	if resource == s.Choice(meeting, role) {
		return -1, none
	}
	return role, resource
}

func (s *State) mayChoose(meeting int32, role int, resource int32) bool {
	_, found := slices.BinarySearch(s.GeneAt(meeting).Roles[role].Candidates, resource)
	return found || resource == none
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

// reseat looks for other resources for those roles of a moved meeting that now clash and need not
// keep their resource.
func (s *State) reseat(meeting int32) {
	roles, at := s.GeneAt(meeting).Roles, s.Placement(meeting)
	if at.Start == eval.NoTime {
		return
	}
	for role := range roles {
		held := s.Choice(meeting, role)
		if !roles[role].Sticky && (held == none && roles[role].Candidates[0] != none || held != none && s.Clashing(held, at.Start.Day())&at.Span() != 0) {
			s.stamp++
			s.match(meeting, role, matchingDepth)
		}
	}
}

// reseatIfWorthIt reseats moved meetings, unless the move would fail even if that ended all their
// clashes. It reports whether the move may still succeed.
func (s *State) reseatIfWorthIt(meetings ...int32) bool {
	var gain int64
	for _, meeting := range meetings {
		roles, at := s.GeneAt(meeting).Roles, s.Placement(meeting)
		for role := 0; role < len(roles) && at.Start != eval.NoTime; role++ {
			switch held := s.Choice(meeting, role); {
			case roles[role].Sticky:
			case held != none:
				cost := s.ClashCost(held).Times(bits.OnesCount64(s.Clashing(held, at.Start.Day()) & at.Span()))
				gain += eval.Weigh(cost.Hard, cost.Hard*s.Pressure(held, at.Start.Day())*eval.PressureStep, s.rates) + cost.Soft*s.rates.Soft
			case roles[role].Candidates[0] != none:
				gain += int64(float64(at.Length)*s.steps.leastHard) * s.rates.Hard
			}
		}
	}
	if gain == 0 {
		return true
	}
	if !s.Within(s.origin, s.rates, s.slack+gain) {
		return false
	}
	for _, meeting := range meetings {
		s.reseat(meeting)
	}
	return true
}

// matchingDepth is how many other meetings may be moved on to free a resource.
const matchingDepth = 2

// match finds a free resource for a role of a meeting along an augmenting path: it may take that
// of another meeting, if that one finds another in turn.
func (s *State) match(meeting int32, role, depth int) bool {
	candidates, at, held := s.GeneAt(meeting).Roles[role].Candidates, s.Placement(meeting), s.Choice(meeting, role)
	day, first := at.Start.Day(), s.rng.Below(len(candidates))
	for _, part := range [2][]int32{candidates[first:], candidates[:first]} {
		for _, resource := range part {
			s.effort++
			if resource != none && s.Busy(resource, day)&at.Span() == 0 {
				s.Choose(meeting, role, resource)
				return true
			}
		}
	}
	const mostTries = 4
	for i := 0; depth > 0 && i < min(mostTries, len(candidates)); i++ {
		resource := candidates[(first+i)%len(candidates)]
		if resource == none || s.tried[resource] == s.stamp {
			continue
		}
		s.tried[resource] = s.stamp
		other := s.holder(resource, at.Start)
		if other == none || other == meeting || !s.inScope[s.Meetings[other].Gene] || s.Placement(other).Start == eval.NoTime {
			continue
		}
		if otherRole := s.roleOf(other, resource); otherRole >= 0 && !s.GeneAt(other).Roles[otherRole].Sticky && s.match(other, otherRole, depth-1) {
			if resource != held {
				s.Choose(meeting, role, resource)
			}
			return true
		}
	}
	return false
}
