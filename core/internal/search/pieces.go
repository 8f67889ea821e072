package search

import (
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// A piece is a meeting-to-be of a gene whose split is changing.
type piece struct {
	eval.Placement
	// source is the meeting whose resources it takes.
	source int32
	moved  bool
}

// piecesOf lists a gene's used meetings but one.
func (s *State) piecesOf(g *eval.Gene, except int32) []piece {
	s.Effort.Add(effort.Recut, int(g.End-g.First))
	pieces := s.chain.pieces[:0]
	for meeting := g.First; meeting < g.End; meeting++ {
		if at := s.Placement(meeting); at.Length > 0 && meeting != except {
			pieces = append(pieces, piece{at, meeting, false})
		}
	}
	s.chain.pieces = slices.Grow(pieces, 2)
	return s.chain.pieces
}

// tradeHours moves the hours that a gene has in the chain's windows. It cuts the meetings that
// stick out, and joins those that come to touch.
func (s *State) tradeHours(g *eval.Gene) bool {
	c := &s.chain
	pieces := s.piecesOf(g, none)
	for i, p := range pieces {
		if !c.has(p.source) {
			continue
		}
		side := c.side(p.Placement)
		end := p.Start + eval.Time(p.Length)
		from, to := max(p.Start, c.starts[side]), min(end, c.starts[side]+eval.Time(c.width))
		across := from - c.starts[side] + c.starts[1-side]
		pieces[i] = piece{eval.Placement{Start: across, Length: int16(to - from)}, p.source, true}
		if p.Start < from {
			pieces = append(pieces, piece{eval.Placement{Start: p.Start, Length: int16(from - p.Start)}, p.source, true})
		}
		if to < end {
			pieces = append(pieces, piece{eval.Placement{Start: to, Length: int16(end - to)}, p.source, true})
		}
	}
	c.pieces = pieces
	return s.recut(g, s.join(g, pieces))
}

// join merges each moved piece with one that it touches, where the longer meeting is in the domain.
func (s *State) join(g *eval.Gene, pieces []piece) []piece {
	for i := 0; i < len(pieces); i++ {
		for j, second := range pieces {
			first := &pieces[i]
			touches := first.Start != eval.NoTime && first.Start+eval.Time(first.Length) == second.Start
			if !touches || !first.moved && !second.moved {
				continue
			}
			if domain := s.Domain(g.First, first.Length+second.Length); domain != nil && domain.Has(first.Start) {
				first.Length += second.Length
				pieces = slices.Delete(pieces, j, j+1)
				// The longer piece may now touch any other, so the search starts again.
				i = -1
				break
			}
		}
	}
	return pieces
}

// recut makes pieces the meetings of a gene, if they are inside its domain.
func (s *State) recut(g *eval.Gene, pieces []piece) bool {
	lengths := s.chain.lengths[:0]
	for _, p := range pieces {
		if domain := s.Domain(g.First, p.Length); domain == nil || p.Start != eval.NoTime && !domain.Has(p.Start) {
			return false
		}
		lengths = append(lengths, p.Length)
	}
	s.chain.lengths = lengths
	if !g.Allows(lengths) {
		return false
	}
	// Each meeting keeps its first piece, and the others take the meetings that are left.
	for meeting := g.First; meeting < g.End; meeting++ {
		if i := slices.IndexFunc(pieces, func(p piece) bool { return p.source == meeting }); i >= 0 {
			s.Place(meeting, pieces[i].Placement)
			pieces = slices.Delete(pieces, i, i+1)
		} else {
			s.Place(meeting, eval.Unused)
		}
	}
	for meeting := g.First; len(pieces) > 0; meeting++ {
		if s.Placement(meeting).Length == 0 {
			for role := range g.Roles {
				s.Choose(meeting, role, s.Choice(pieces[0].source, role))
			}
			s.Place(meeting, pieces[0].Placement)
			pieces = pieces[1:]
		}
	}
	return true
}
