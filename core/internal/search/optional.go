package search

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A lesson or role is optional if no hard rule asks for its time or resource, or if such a rule weighs
// less than a clash. This file has the steps by which every neighbourhood leaves such ones open and
// takes them back in. None of them takes a random number for a gene that has no option.

// One in so many moves of an optional lesson or role leaves it open.
const opensOneIn = 8

// tradesWithOpen reports whether the move of a meeting is to be tradeWithOpen, in place of its
// neighbourhood's own: now and then for an optional one with a time, and always for one without.
func (s *State) tradesWithOpen(meeting int32) bool {
	return s.GeneAt(meeting).Optional && s.aim == eval.NoTime && s.drawsTrade(meeting)
}

func (s *State) drawsTrade(meeting int32) bool {
	return s.Placement(meeting).Start == eval.NoTime || s.rng.Below(opensOneIn) == 0
}

// tradeWithOpen takes the time from an optional meeting that has one, and else gives it one.
func (s *State) tradeWithOpen(meeting int32) bool {
	if s.Placement(meeting).Start == eval.NoTime {
		return s.takeIn(meeting)
	}
	s.Move(meeting, eval.NoTime)
	// Some rules are met only by all of a lesson's hours or by none.
	const wholeOneIn = 4
	if s.rng.Below(wholeOneIn) == 0 {
		g := s.GeneAt(meeting)
		for other := g.First; other < g.End; other++ {
			s.Move(other, eval.NoTime)
		}
	}
	return true
}

// takeIn gives a start to a meeting that has none: a free one or, as often, any one. In that case
// the optional meetings that are in its way are mostly left open.
func (s *State) takeIn(meeting int32) bool {
	const clashesOneIn = 8
	start := s.freeStart(meeting)
	if start == eval.NoTime || s.rng.Coin() {
		start = s.DrawStart(s.rng, meeting)
	}
	if start == eval.NoTime {
		return false
	}
	// A clash may be soft, and cheaper than a lesson that is left open.
	makesRoom := s.rng.Below(clashesOneIn) > 0
	s.Move(meeting, start)
	if makesRoom {
		for _, resource := range s.GeneAt(meeting).Resources {
			s.clearWay(meeting, resource)
		}
	}
	s.reseat(meeting)
	if makesRoom {
		for role := range s.GeneAt(meeting).Roles {
			if resource := s.Choice(meeting, role); resource != none {
				s.clearWay(meeting, resource)
			}
		}
	}
	return true
}

// clearWay leaves open the optional meetings that clash with a meeting on one of its resources.
func (s *State) clearWay(meeting, resource int32) {
	at := s.Placement(meeting)
	day := at.Start.Day()
	for t := at.Start; t < at.Start+eval.Time(at.Length) && t.Hour() < s.Hours[day]; t++ {
		s.effort++
		if s.Clashing(resource, day)>>t.Hour()&1 == 0 {
			continue
		}
		if other := s.holder(resource, t); other != none && s.GeneAt(other).Optional && s.movesFreely(other) {
			s.Move(other, eval.NoTime)
		}
	}
}

// resplitOpen gives a random split to the gene of a meeting without a time, so that a part of a
// lesson can be taken in where all of it cannot.
func (s *State) resplitOpen(g *eval.Gene) bool {
	s.Resplit(g, random.Pick(s.rng, g.Splits))
	return true
}
