package core

import (
	"errors"
	"math"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A Meeting is one stretch of a gene's lessons, as it was when a workspace listed it.
type Meeting struct {
	// Gene is the one that it belongs to.
	Gene *Gene
	// Start is a slot, and Day and Hour are its parts. All are -1 if the meeting has no time.
	Start, Day, Hour int
	// Length is in hours.
	Length int

	index int32
}

// A Move is one change to a meeting: a new start, a trade of starts, or a new resource in a role.
type Move struct {
	meeting, other int32
	start          eval.Time
	role           int32
	resource       int32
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

func (w *Workspace) meetingAt(index int32, start eval.Time) Meeting {
	m := Meeting{
		Gene:  &w.run.school.genes[w.eval.Meetings[index].Gene],
		Start: noPart, Day: noPart, Hour: noPart,
		Length: int(w.eval.Placement(index).Length),
		index:  index,
	}
	if start != eval.NoTime {
		m.Start, m.Day, m.Hour = w.eval.SlotOf(start), start.Day(), start.Hour()
	}
	return m
}

// eachMeeting calls do for the used meetings of some genes.
func (w *Workspace) eachMeeting(genes []*Gene, do func(g *eval.Gene, meeting int32, at eval.Placement)) {
	for _, gene := range genes {
		for g, meeting := gene.compiled(), gene.compiled().First; meeting < g.End; meeting++ {
			if at := w.eval.Placement(meeting); at.Length > 0 {
				do(g, meeting, at)
			}
		}
	}
}

// Meetings lists the meetings of some genes.
func (w *Workspace) Meetings(genes []*Gene) []Meeting {
	var meetings []Meeting
	w.eachMeeting(genes, func(_ *eval.Gene, meeting int32, at eval.Placement) {
		meetings = append(meetings, w.meetingAt(meeting, at.Start))
	})
	return meetings
}

// Moves lists every other start, and every other resource, that one meeting of some genes may take.
// Where the school allows it, these include no start and no resource.
func (w *Workspace) Moves(genes []*Gene) []Move {
	var moves []Move
	w.eachMeeting(genes, func(g *eval.Gene, meeting int32, at eval.Placement) {
		open := w.eval.OpenDays(meeting)
		for _, start := range w.eval.Domain(meeting, at.Length).List {
			if start != at.Start && open>>start.Day()&1 == 1 {
				moves = append(moves, Move{meeting, noPart, start, noPart, noPart})
			}
		}
		if g.Optional && at.Start != eval.NoTime {
			moves = append(moves, Move{meeting, noPart, eval.NoTime, noPart, noPart})
		}
		for i, role := range g.Roles {
			for _, resource := range role.Candidates {
				if resource != w.eval.Choice(meeting, i) {
					moves = append(moves, Move{meeting, noPart, eval.NoTime, int32(i), resource})
				}
			}
		}
	})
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
					if move := (Move{meeting, other, eval.NoTime, noPart, noPart}); w.allows(move) {
						moves = append(moves, move)
					}
				}
			}
		})
	}
	return moves
}

// MoveTo returns the move of a meeting to a slot, or to no time for -1, and whether the domains allow it.
func (w *Workspace) MoveTo(m Meeting, slot int) (Move, bool) {
	if slot < model.None || slot >= w.eval.School.Slots() {
		return Move{}, false
	}
	move := Move{m.index, noPart, w.eval.TimeOf(slot), noPart, noPart}
	return move, w.allows(move)
}

// SwapOf returns the trade of two meetings' starts, and whether the domains allow it.
func (w *Workspace) SwapOf(a, b Meeting) (Move, bool) {
	move := Move{a.index, b.index, eval.NoTime, noPart, noPart}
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
	case m.other == noPart:
		e.Move(m.meeting, m.start)
	default:
		here, there := e.Placement(m.meeting).Start, e.Placement(m.other).Start
		e.Move(m.meeting, there)
		e.Move(m.other, here)
	}
}

// Delta is how a move would change the penalty, which costs one evaluation to find out. It is
// infinite if the domains no longer allow the move, or the run is done.
func (w *Workspace) Delta(m Move) float64 {
	if w.run.Done() || !w.allows(m) {
		return math.Inf(1)
	}
	mark := w.eval.Mark()
	w.apply(m)
	delta := w.run.evaluate(w.eval).penalty - w.eval.Penalty(mark.Cost())
	w.eval.Undo(mark)
	return inPenaltyUnits(delta)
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
	w.eval.DrawAllele(w.run.rng, w.drawn, gene.compiled())
	w.eval.AdoptGene(w.drawn, gene.compiled())
}

// Take gives a gene the allele that it has in a solution of the run's school.
func (w *Workspace) Take(gene *Gene, from *Solution) { w.eval.AdoptGene(from.alleles, gene.compiled()) }
