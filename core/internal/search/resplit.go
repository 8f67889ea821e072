package search

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Resplit cuts a meeting in two where it stands, or joins another of its gene to it.
func Resplit(s *State, meeting int32) bool {
	g, at := s.GeneAt(meeting), s.Placement(meeting)
	if g.Optional && at.Start == eval.NoTime {
		return s.resplitOpen(g)
	}
	if len(g.Splits) < 2 || at.Start == eval.NoTime {
		return false
	}
	pieces := s.piecesOf(g, meeting)
	if at.Length > 1 && (len(pieces) == 0 || s.rng.Coin()) {
		head := int16(1 + s.rng.Below(int(at.Length)-1))
		pieces = append(pieces, piece{eval.Placement{Start: at.Start, Length: head}, meeting, false},
			piece{eval.Placement{Start: at.Start + eval.Time(head), Length: at.Length - head}, meeting, false})
		return s.recut(g, pieces) || s.redraw(g)
	}
	if len(pieces) == 0 {
		return false
	}
	other := &pieces[s.rng.Below(len(pieces))]
	if s.rng.Coin() && at.Start.Hour() >= int(other.Length) {
		at.Start -= eval.Time(other.Length)
	}
	*other = piece{eval.Placement{Start: at.Start, Length: at.Length + other.Length}, meeting, false}
	return s.recut(g, pieces) || s.redraw(g)
}

// redraw gives a gene a random split, which reaches those that no single cut or join does.
func (s *State) redraw(g *eval.Gene) bool {
	const rarely = 8
	if s.rng.Below(rarely) > 0 {
		return false
	}
	s.Resplit(g, random.Pick(s.rng, g.Splits))
	for meeting := g.First; meeting < g.End; meeting++ {
		if at := s.Placement(meeting); at.Length > 0 && at.Start == eval.NoTime {
			s.Move(meeting, s.DrawStart(s.rng, meeting))
		}
	}
	return true
}
