package eval

import (
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// A lesson or role is optional if no hard rule asks for its time or resource, or if such a rule weighs
// less than a clash. This file has the draws and the climbing move that leave such ones open. None of it
// runs, or takes a random number, for a gene that has no option.

// drawOpenChance draws the chance that each meeting of one allele is left open. Half of all alleles
// are whole, a quarter are wholly open, and the rest reach everything between.
func drawOpenChance(rng *random.Stream) float64 {
	return [...]float64{0, 0, 0.5, 1}[rng.Below(4)]
}

// drawOpenMeetings takes the times from some of an optional gene's meetings.
func drawOpenMeetings(rng *random.Stream, placements []Placement) {
	chance := drawOpenChance(rng)
	for i := range placements {
		if rng.Chance(chance) {
			placements[i].Start = NoTime
		}
	}
}

// drawOptionalRole draws an optional role for all meetings. Its choices lie stride apart.
func drawOptionalRole(rng *random.Stream, choices []int32, stride int, role *Role) {
	const mixedChance = 0.25
	resources := role.Candidates[1:]
	// To fill a role that no rule asks for seldom pays.
	if len(resources) == 0 || !role.Wanted && rng.Coin() {
		resources = role.Candidates[:1]
	}
	resource := random.Pick(rng, resources)
	chance := drawOpenChance(rng)
	mixed := rng.Chance(mixedChance)
	for i := 0; i < len(choices); i += stride {
		if mixed {
			resource = random.Pick(rng, resources)
		}
		choices[i] = resource
		if rng.Chance(chance) {
			choices[i] = model.None
		}
	}
}

// repairOrLeaveOpen is the hill climbing move of a gene with options. Leaving something open is as
// a rule the last resort, but now and then it comes first, since a repair may only shift the fault.
func (w *Workspace) repairOrLeaveOpen(rng *random.Stream, gene int32, typ, blame int) bool {
	const firstChance = 0.25
	if rng.Chance(firstChance) {
		return w.leaveOpen(rng, gene, typ, blame) || w.tryRepair(rng, gene, typ, blame)
	}
	return w.tryRepair(rng, gene, typ, blame) || w.leaveOpen(rng, gene, typ, blame)
}

// leaveOpen empties an optional role or takes an optional time, if that lowers both the gene's blame
// and the cost. It tries one meeting after another, and then all of them at once.
func (w *Workspace) leaveOpen(rng *random.Stream, gene int32, typ, blame int) bool {
	g := &w.Genes[gene]
	meetings := g.End - g.First
	first := int32(rng.Below(int(meetings)))
	for i := range meetings {
		meeting := g.First + (first+i)%meetings
		if w.leaveMeetingsOpen(meeting, meeting+1, typ, blame) {
			return true
		}
	}
	return meetings > 1 && w.leaveMeetingsOpen(g.First, g.End, typ, blame)
}

// leaveMeetingsOpen is leaveOpen for the meetings of one gene from first up to end. Of the roles and
// the time, it gives up the one that leaves the lowest cost.
func (w *Workspace) leaveMeetingsOpen(first, end int32, typ, blame int) bool {
	gene := w.Meetings[first].Gene
	g := &w.Genes[gene]
	// The parts are the roles, and after them the time.
	timePart := len(g.Roles)
	open := func(part int) {
		for meeting := first; meeting < end; meeting++ {
			if part == timePart && g.Optional {
				w.Move(meeting, NoTime)
			} else if part != timePart && g.Roles[part].Optional {
				w.Choose(meeting, part, model.None)
			}
		}
	}
	mark := w.Mark()
	best := model.None
	lowest := mark.Cost()
	for part := range timePart + 1 {
		open(part)
		if w.Cost().Less(lowest) && w.Blame(gene, typ) < blame {
			best = part
			lowest = w.Cost()
		}
		w.Undo(mark)
	}
	if best != model.None {
		open(best)
	}
	return best != model.None
}
