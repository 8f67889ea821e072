package search

import "pstt-script/core/internal/eval"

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
		if resource != none && (g.Roles[role].Sticky || g.Roles[role].Sole) {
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
		busy |= s.Busy(resource, day)
		twice |= s.Clashing(resource, day)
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
