package search

import (
	"math/bits"

	"pstt-script/core/internal/eval"
)

// matchingDepth is how many other meetings may be moved on to free a resource.
const matchingDepth = 2

// reseat looks for other resources for those roles of a moved meeting that now clash and need not
// keep their resource. An optional role that finds none is emptied, if its clash is hard.
func (s *State) reseat(meeting int32) {
	roles, at := s.GeneAt(meeting).Roles, s.Placement(meeting)
	if at.Start == eval.NoTime {
		return
	}
	for role := range roles {
		held := s.Choice(meeting, role)
		if roles[role].Sticky {
			continue
		}
		lacking := held == none && roles[role].Wanted
		clashing := held != none && s.Clashing(held, at.Start.Day())&at.Span() != 0
		if !lacking && !clashing {
			continue
		}
		s.stamp++
		matched := s.match(meeting, role, matchingDepth)
		if !matched && clashing && roles[role].Optional && s.ClashCost(held).Hard > 0 {
			s.Choose(meeting, role, none)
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
				pressed := cost.Hard * s.Pressure(held, at.Start.Day()) * eval.PressureStep
				gain += eval.Weigh(cost.Hard, pressed, s.rates) + cost.Soft*s.rates.Soft
			case roles[role].Wanted && !roles[role].Required:
				gain += int64(float64(at.Length)*s.Scale.MostSoft) * s.rates.Soft
			case roles[role].Wanted:
				gain += int64(float64(at.Length)*s.Scale.LeastHard) * s.rates.Hard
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
		if other == none || other == meeting || !s.inScope[s.Meetings[other].Gene] {
			continue
		}
		otherRole := s.roleOf(other, resource)
		if s.Placement(other).Start == eval.NoTime || otherRole < 0 || s.GeneAt(other).Roles[otherRole].Sticky {
			continue
		}
		if s.match(other, otherRole, depth-1) {
			if resource != held {
				s.Choose(meeting, role, resource)
			}
			return true
		}
	}
	return false
}
