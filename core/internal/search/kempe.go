package search

import "pstt-script/core/internal/eval"

// everyResource makes an exchange follow the clashes of all resources: a Kempe chain.
const everyResource int32 = -2

// Longer chains are almost never accepted, and wider windows rarely fit a day.
const (
	longestChain = 24
	widestWindow = 5
)

// Kempe trades two windows of time for a meeting and for all those that would otherwise clash.
func Kempe(s *State, meeting int32) bool {
	return s.exchange(meeting, s.target(meeting), everyResource, 0)
}

// WideKempe is Kempe on windows that are an hour or two wider than the meeting.
func WideKempe(s *State, meeting int32) bool {
	return s.exchange(meeting, s.target(meeting), everyResource, 1+s.rng.Below(2))
}

// exchange trades the hours of a meeting, and extra hours round it, with those from a target on.
func (s *State) exchange(meeting int32, target eval.Time, follow int32, extra int) bool {
	if s.tradesWithOpen(meeting) {
		return s.tradeWithOpen(meeting)
	}
	at, c := s.Placement(meeting), &s.chain
	if at.Start == eval.NoTime {
		return Shift(s, meeting)
	}
	if target == eval.NoTime {
		return false
	}
	c.starts = [2]eval.Time{at.Start, target}
	c.width = int(at.Length)
	mayCut := s.aim == eval.NoTime && at.Length > 1 && len(s.GeneAt(meeting).Splits) > 1
	if mayCut && s.rng.Below(3) == 0 {
		c.starts[0] += eval.Time(s.rng.Below(c.width))
		c.width = 1
	}
	before := 0
	if extra > 0 {
		before = s.rng.Below(extra + 1)
	}
	after := extra - before
	for s.widen(before, after) {
		var fits bool
		before, after, fits = s.gather(meeting, follow)
		if before+after == 0 {
			return fits && (follow == everyResource || s.affordable(follow)) && s.trade()
		}
	}
	return false
}

// widen adds hours to both windows, and reports whether they still lie apart and within their days.
func (s *State) widen(before, after int) bool {
	c := &s.chain
	c.width += before + after
	for i, start := range c.starts {
		if start.Hour() < before || start.Hour()-before+c.width > s.Hours[start.Day()] {
			return false
		}
		c.starts[i] -= eval.Time(before)
	}
	apart := int(max(c.starts[0]-c.starts[1], c.starts[1]-c.starts[0])) >= c.width
	return apart && (before+after == 0 || c.width <= widestWindow)
}

// gather finds the chain. If a meeting that cannot be cut sticks out of its window, it returns by
// how much instead.
func (s *State) gather(first, follow int32) (before, after int, fits bool) {
	c := &s.chain
	c.begin(first)
	for i := 0; i < len(c.meetings); i++ {
		meeting := c.meetings[i]
		at, g := s.Placement(meeting), s.GeneAt(meeting)
		s.effort += len(g.Resources)
		side := c.side(at)
		offset := int(at.Start - c.starts[side])
		before, after = max(0, -offset), max(0, offset+int(at.Length)-c.width)
		there := c.starts[1-side]
		switch {
		case g.Fixed || !s.inScope[s.Meetings[meeting].Gene] || len(c.meetings) > longestChain:
			return 0, 0, false
		case offset >= c.width || offset+int(at.Length) <= 0:
			// It runs into the window from the day before, as one from a file may.
			return 0, 0, false
		case before+after > 0 && (len(g.Splits) < 2 || s.rng.Coin()):
			return before, after, false
		case len(g.Splits) < 2 && !s.Domain(meeting, at.Length).Has(there+eval.Time(offset)):
			return 0, 0, false
		}
		followed := []int32{follow}
		if follow == everyResource {
			followed = s.bound(meeting)
		}
		s.recruit(followed, there+eval.Time(offset+before), int(at.Length)-before-after)
	}
	return 0, 0, true
}

// recruit adds to the chain the meetings that have some resources in so many hours from a start.
func (s *State) recruit(resources []int32, start eval.Time, hours int) {
	c, slot := &s.chain, s.firstSlot[start.Day()&63]+start.Hour()
	holders, stamps, stamp := s.holders, c.stamps, c.stamp
	for _, resource := range resources {
		for i, sum := range holders[int(resource)*s.slots+slot:][:hours] {
			// This is one more than the meeting, or 0 for a free hour, with no branch to mispredict.
			entry := int32(sum) + int32(sum>>32)
			if sum >= 2*oneHolder {
				entry = s.oneOfSeveral(resource, start+eval.Time(i)) + 1
			}
			if stamps[entry] != stamp {
				c.meetings = append(c.meetings, entry-1)
				stamps[entry] = stamp
			}
		}
	}
}

// trade moves the chain's meetings to their other windows.
func (s *State) trade() bool {
	c := &s.chain
	for _, meeting := range c.meetings {
		gene := s.Meetings[meeting].Gene
		if g := &s.Genes[gene]; len(g.Splits) < 2 {
			at := s.Placement(meeting)
			side := c.side(at)
			s.Move(meeting, at.Start-c.starts[side]+c.starts[1-side])
		} else if c.geneStamp[gene] != c.stamp {
			c.geneStamp[gene] = c.stamp
			if !s.tradeHours(g) {
				return false
			}
		}
	}
	for _, meeting := range c.meetings {
		if !s.DaysDistinct(s.Meetings[meeting].Gene) {
			return false
		}
	}
	return s.reseatIfWorthIt(c.meetings...)
}
