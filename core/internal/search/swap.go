package search

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Swap sends a meeting to another start, and what one of its resources has there to where it was.
func Swap(s *State, meeting int32) bool {
	resources := s.GeneAt(meeting).Resources
	if len(resources) == 0 {
		return Shift(s, meeting)
	}
	return s.exchange(meeting, s.target(meeting), random.Pick(s.rng, resources), 0)
}

// affordable estimates, without moving anything, whether the clashes that the chain would cause
// on other resources than the one that it followed are within the slack.
func (s *State) affordable(followed int32) bool {
	c := &s.chain
	var change eval.Cost
	var pressed int64
	for _, meeting := range c.meetings {
		at := s.Placement(meeting)
		side := c.side(at)
		here, there := c.starts[side], c.starts[1-side]
		hours := at.Span() >> here.Hour() & eval.Span(0, c.width)
		for _, resource := range s.bound(meeting) {
			if resource == followed {
				continue
			}
			parted := bits.OnesCount64(s.Clashing(resource, here.Day()) >> here.Hour() & hours)
			met := 0
			for hit := s.Busy(resource, there.Day()) >> there.Hour() & hours; hit != 0; hit &= hit - 1 {
				sum := s.holders[int(resource)*s.slots+s.firstSlot[there.Day()&63]+there.Hour()+bits.TrailingZeros64(hit)]
				if sum>>32 != 1 || !c.has(int32(sum)) {
					met++
				}
			}
			if met+parted > 0 {
				each := s.ClashCost(resource)
				pressure := int64(met)*s.Pressure(resource, there.Day()) - int64(parted)*s.Pressure(resource, here.Day())
				change = change.Plus(each.Times(met - parted))
				pressed += each.Hard * pressure * eval.PressureStep
			}
		}
	}
	return eval.Weigh(change.Hard, pressed, s.rates)+change.Soft*s.rates.Soft <= s.slack+s.relief
}
