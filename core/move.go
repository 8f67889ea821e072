package core

import (
	"errors"
	"math"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A Move is one change to a meeting: a new start, a trade of starts, or a new resource in a role.
type Move struct {
	meeting, other int32
	start          eval.Time
	role           int32
	resource       int32
	// seats is true if a new start comes with other resources for the roles that would clash.
	seats bool
}

func startMove(meeting int32, start eval.Time) Move {
	return Move{meeting: meeting, other: noPart, start: start, role: noPart, resource: noPart}
}

func swapMove(meeting, other int32) Move {
	return Move{meeting: meeting, other: other, start: eval.NoTime, role: noPart, resource: noPart}
}

func roleMove(meeting int32, role int, resource int32) Move {
	return Move{meeting: meeting, other: noPart, start: eval.NoTime, role: int32(role), resource: resource}
}

const noPart = model.None

// A MoveEffect is what a move would do now.
type MoveEffect struct {
	// From and To are the meeting before and after.
	From, To Meeting
	// Other is the meeting that it trades starts with, if there is one.
	Other *Meeting
	// Resource is the level of the resource that it takes, if it takes one.
	Resource *Level
}

// Moves lists every other start, and every other resource, that one meeting of some genes may take.
// Where the school allows it, these include no start and no resource.
func (w *Workspace) Moves(genes []*Gene) []Move {
	var moves []Move
	w.eachMeeting(genes, func(g *eval.Gene, meeting int32, at eval.Placement) {
		open := w.eval.OpenDays(meeting)
		for _, start := range w.eval.Domain(meeting, at.Length).List {
			if start != at.Start && open>>start.Day()&1 == 1 {
				moves = append(moves, startMove(meeting, start))
			}
		}
		if g.Optional && at.Start != eval.NoTime {
			moves = append(moves, startMove(meeting, eval.NoTime))
		}
		for i, role := range g.Roles {
			for _, resource := range role.Candidates {
				if resource != w.eval.Choice(meeting, i) {
					moves = append(moves, roleMove(meeting, i, resource))
				}
			}
		}
	})
	w.eval.Effort.Add(effort.Listing, len(moves))
	return moves
}

// Swaps lists the trades of starts that a meeting of some genes may make with one of another gene
// that shares a fixed resource.
func (w *Workspace) Swaps(genes []*Gene) []Move {
	var moves []Move
	listed := make([]bool, len(w.eval.Genes))
	for _, gene := range genes {
		listed[gene.index] = true
		var neighbours []int32
		for _, resource := range gene.compiled().Resources {
			neighbours = append(neighbours, w.eval.Tracks[resource].Genes...)
		}
		slices.Sort(neighbours)
		neighbours = slices.DeleteFunc(slices.Compact(neighbours), func(other int32) bool { return listed[other] })
		w.eachMeeting([]*Gene{gene}, func(_ *eval.Gene, meeting int32, _ eval.Placement) {
			for _, neighbour := range neighbours {
				for other := w.eval.Genes[neighbour].First; other < w.eval.Genes[neighbour].End; other++ {
					if move := swapMove(meeting, other); w.allows(move) {
						moves = append(moves, move)
					}
				}
			}
		})
		w.eval.Effort.Add(effort.Listing, len(neighbours))
	}
	return moves
}

// LeavesOpen reports whether, after a move, an optional meeting that it changes would have no time, or
// the role that it changes no resource.
func (w *Workspace) LeavesOpen(m Move) bool {
	isOpen := func(meeting int32) bool {
		return w.eval.GeneAt(meeting).Optional && w.eval.Placement(meeting).Start == eval.NoTime
	}
	switch {
	case m.role != noPart:
		return m.resource == noPart || isOpen(m.meeting)
	case m.other != noPart:
		return isOpen(m.meeting) || isOpen(m.other)
	default:
		return m.start == eval.NoTime
	}
}

// MoveTo returns the move of a meeting to a slot, or to no time for -1, and whether the domains allow it.
func (w *Workspace) MoveTo(m Meeting, slot int) (Move, bool) {
	if slot < model.None || slot >= w.eval.School.Slots() || w.has(m) != nil {
		return Move{}, false
	}
	move := startMove(m.index, w.eval.TimeOf(slot))
	return move, w.allows(move)
}

// SwapOf returns the trade of two meetings' starts, and whether the domains allow it.
func (w *Workspace) SwapOf(a, b Meeting) (Move, bool) {
	if w.has(a) != nil || w.has(b) != nil {
		return Move{}, false
	}
	move := swapMove(a.index, b.index)
	return move, w.allows(move)
}

func (w *Workspace) allows(m Move) bool {
	e, at := w.eval, w.eval.Placement(m.meeting)
	switch {
	case at.Length == 0:
		return false
	case m.role != noPart:
		return true
	case m.other == noPart:
		return e.Allows(m.meeting, m.start)
	}
	there := e.Placement(m.other)
	if there.Length == 0 || there.Start == at.Start {
		return false
	}
	if e.Meetings[m.meeting].Gene == e.Meetings[m.other].Gene {
		return e.Domain(m.meeting, at.Length).Has(there.Start) && e.Domain(m.other, there.Length).Has(at.Start)
	}
	return e.Allows(m.meeting, there.Start) && e.Allows(m.other, at.Start)
}

// Effect describes a move.
func (w *Workspace) Effect(m Move) MoveEffect {
	start := w.eval.Placement(m.meeting).Start
	effect := MoveEffect{From: w.meetingAt(m.meeting, start), To: w.meetingAt(m.meeting, start)}
	switch {
	case m.other != noPart:
		there := w.eval.Placement(m.other).Start
		effect.To, effect.Other = w.meetingAt(m.meeting, there), new(w.meetingAt(m.other, there))
	case m.role == noPart:
		effect.To = w.meetingAt(m.meeting, m.start)
	case m.resource != noPart:
		effect.Resource = w.run.school.levelOf(m.resource)
	}
	return effect
}

// errOutsideDomain is the error of a move that changes since it was listed have made impossible.
var errOutsideDomain = errors.New(
	"the move would leave the domains, now that the timetable has changed; list the moves again")

// Apply makes a move, unless changes since it was listed have put it outside the domains.
func (w *Workspace) Apply(m Move) error {
	if !w.allows(m) {
		return errOutsideDomain
	}
	w.apply(m)
	return nil
}

func (w *Workspace) apply(m Move) {
	switch e := w.eval; {
	case m.role != noPart:
		e.Choose(m.meeting, int(m.role), m.resource)
	case m.seats:
		scope, _ := w.scopeOf(nil) // its own level is never a foreign one
		w.searchState().Seat(scope, m.meeting, m.start)
	case m.other == noPart:
		e.Move(m.meeting, m.start)
	default:
		here, there := e.Placement(m.meeting).Start, e.Placement(m.other).Start
		e.Move(m.meeting, there)
		e.Move(m.other, here)
	}
}

// Delta is how a move would change the penalty, or in a walk the energy. That costs one evaluation to
// find out. It is infinite if the domains no longer allow the move, or the run is done.
func (w *Workspace) Delta(m Move) float64 {
	if w.run.Done() || !w.allows(m) {
		return math.Inf(1)
	}
	if w.walking != nil {
		return w.riseOf(m)
	}
	mark := w.eval.Mark()
	w.apply(m)
	delta := w.run.evaluate(w.eval).penalty - w.eval.Penalty(mark.Cost())
	w.eval.Undo(mark)
	return inPenaltyUnits(delta)
}

func (w *Workspace) riseOf(m Move) float64 {
	from := w.walking.Origin()
	w.apply(m)
	w.run.evaluate(w.eval)
	rise := w.walking.Rise(from)
	w.eval.Undo(from.Mark)
	return float64(rise) / w.walking.PerPenalty()
}

// BestMove returns the index of the move with the lowest delta under a limit, a random one of
// several, or -1.
func (w *Workspace) BestMove(moves []Move, below float64) int {
	best, ties := -1, 0
	for i, move := range moves {
		switch delta := w.Delta(move); {
		case delta < below:
			best, below, ties = i, delta, 1
		case delta == below && best >= 0:
			ties++
			if w.run.rng.Below(ties) == 0 {
				best = i
			}
		}
	}
	return best
}

// Redraw gives a gene a random allele from its domain.
func (w *Workspace) Redraw(gene *Gene) {
	if w.drawn.Placements == nil {
		w.drawn = w.eval.Alleles().Clone()
	}
	must(w.Owns(gene.school.Whole()))
	w.eval.Effort.Add(effort.Draw, 1)
	w.eval.DrawAllele(w.run.rng, w.drawn, gene.compiled())
	w.eval.AdoptGene(w.drawn, gene.compiled())
}

// Take gives a gene the allele that it has in a solution of the run's school.
func (w *Workspace) Take(gene *Gene, from *Solution) {
	must(w.Owns(gene.school.Whole()))
	w.eval.Effort.Add(effort.Listing, 1)
	w.eval.AdoptGene(w.run.mustAdmit(from).alleles, gene.compiled())
}
