package local

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A Move changes the workspace around a used meeting. It returns false if it found no change
// inside the domains, and then leaves to its caller to undo what it began.
type Move func(s *State, meeting int32) bool

// Shift sends a meeting to another start, one at which it clashes with nothing if it can.
func Shift(s *State, meeting int32) bool {
	start := s.freeStart(meeting)
	if start == eval.NoTime || s.rng.Below(4) == 0 {
		start = s.DrawStart(s.rng, meeting)
	}
	if start == s.Placement(meeting).Start {
		return false
	}
	s.Move(meeting, start)
	return s.reseatIfWorthIt(meeting)
}

// Swap sends a meeting to another start, and what one of its resources has there to where it was.
func Swap(s *State, meeting int32) bool {
	resources := s.GeneAt(meeting).Resources
	if len(resources) == 0 {
		return Shift(s, meeting)
	}
	return s.exchange(meeting, s.DrawStart(s.rng, meeting), random.Pick(s.rng, resources), 0)
}

// Kempe trades two windows of time for a meeting and for all those that would otherwise clash.
func Kempe(s *State, meeting int32) bool {
	return s.exchange(meeting, s.DrawStart(s.rng, meeting), everyResource, 0)
}

// WideKempe is Kempe on windows that are an hour or two wider than the meeting.
func WideKempe(s *State, meeting int32) bool {
	return s.exchange(meeting, s.DrawStart(s.rng, meeting), everyResource, 1+s.rng.Below(2))
}

// BlockSwap lets a meeting and the next of one of its resources trade places, whatever their
// lengths, so that together they cover the same hours.
func BlockSwap(s *State, meeting int32) bool {
	at, resources := s.Placement(meeting), s.GeneAt(meeting).Resources
	if at.Start == eval.NoTime || len(resources) == 0 || at.Start.Hour()+int(at.Length) >= s.Hours[at.Start.Day()] {
		return false
	}
	end := at.Start + eval.Time(at.Length)
	next := s.holder(random.Pick(s.rng, resources), end)
	if next == none || s.Placement(next).Start != end || !s.inScope[s.Meetings[next].Gene] {
		return false
	}
	later := at.Start + eval.Time(s.Placement(next).Length)
	if !s.Allows(meeting, later) || !s.Allows(next, at.Start) {
		return false
	}
	s.Move(meeting, later)
	s.Move(next, at.Start)
	return s.reseatIfWorthIt(meeting, next)
}

// Resplit cuts a meeting in two where it stands, or joins another of its gene to it.
func Resplit(s *State, meeting int32) bool {
	g, at := s.GeneAt(meeting), s.Placement(meeting)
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
