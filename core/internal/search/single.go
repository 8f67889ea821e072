package search

import (
	"cmp"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// mostTries is how often a single move is drawn before it is taken not to exist.
const mostTries = 10

// An Aim says where a single move begins and ends. Either part may be left to chance.
type Aim struct {
	// Meeting is model.None for a random one.
	Meeting int32
	// Start is eval.NoTime for a random one.
	Start eval.Time
}

// ProposeOne makes one move of a mix, unjudged, with at most so many evaluations. It reports whether
// it found one, and how many evaluations that was. It may be called from within a batch.
func (s *State) ProposeOne(mix *Mix, aim Aim, allowance int) (moved bool, evaluations int) {
	outer := s.context
	defer func() { s.context = outer }()
	s.Sync()
	s.context = context{Scope: mix.Scope, origin: s.Mark(), slack: anySlack, aim: aim.Start}
	s.priced = 1
	s.allowance = allowance
	s.clock++
	if !mix.applies {
		return false, 1
	}
	mix.setBulk(false)
	if aim.Meeting == none {
		mix.watchSuspects(s)
	}
	for try := 0; try < mostTries && !moved; try++ {
		o, meeting := &mix.options[0], aim.Meeting
		if meeting == none {
			o, meeting = mix.draw(s)
		} else if !o.Applies(s.GeneAt(meeting)) {
			break
		}
		moved = o.Propose(s, meeting) && len(s.Changes(s.origin)) > 0
		s.Effort.Add(effort.Proposal, 1)
		s.countLooks()
		if !moved {
			s.Undo(s.origin)
			s.Sync()
		}
	}
	return moved, s.priced
}

// Confine wraps a move that is not one of this package's, and so knows nothing of the scope. The move
// returns how many evaluations it made itself.
func Confine(move func(meeting int32) (fits bool, evaluations int)) Proposer {
	return func(s *State, meeting int32) bool {
		fits, evaluations := move(meeting)
		s.priced += evaluations
		outside := func(c eval.Change) bool { return !s.inScope[s.Meetings[c.Meeting].Gene] }
		return fits && !slices.ContainsFunc(s.Changes(s.origin), outside)
	}
}

// target is the start that a move is aimed at, or else a random one.
func (s *State) target(meeting int32) eval.Time {
	if s.aim != eval.NoTime {
		return s.aim
	}
	return s.DrawStart(s.rng, meeting)
}

// Seat gives a meeting a start, and finds other resources of a scope for those of its roles that
// clash there. From the same timetable it finds the same, so that a price of Places holds.
func (s *State) Seat(scope Scope, meeting int32, start eval.Time) {
	if len(s.GeneAt(meeting).Roles) == 0 {
		s.Move(meeting, start)
		return
	}
	s.Sync()
	outerScope, outerStream := s.Scope, s.rng
	s.seating = *random.New(uint64(meeting)<<16 | uint64(uint16(start)))
	s.Scope = scope
	s.rng = &s.seating
	s.Move(meeting, start)
	s.reseat(meeting)
	s.countLooks()
	s.Scope = outerScope
	s.rng = outerStream
}

// A Place is a start for a meeting, and how much seating it there raises the energy.
type Place struct {
	Start eval.Time
	Rise  int64
}

// Places returns so many of the best other starts of a meeting, the best first and equal ones in random
// order. It prices at most allowance starts, and returns how many that was.
func (s *State) Places(scope Scope, meeting int32, count, allowance int) (best []Place, evaluations int) {
	starts := s.AllowedStarts(s.starts[:0], meeting)
	s.starts = starts
	random.Shuffle(s.rng, starts)
	starts = starts[:min(len(starts), allowance)]
	from := s.Origin()
	limit := int64(anySlack)
	for _, start := range starts {
		s.Seat(scope, meeting, start)
		s.Effort.Add(effort.Listing, 1)
		if s.risesAtMost(from, limit) {
			best = append(best, Place{start, s.Rise(from)})
			slices.SortStableFunc(best, func(a, b Place) int { return cmp.Compare(a.Rise, b.Rise) })
			if len(best) >= count {
				best = best[:count]
				limit = best[count-1].Rise - 1
			}
		}
		s.Undo(from.Mark)
	}
	return best, len(starts)
}
