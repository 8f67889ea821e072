package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// LimitIdleTimes holds the idle hours of some groups, added up, between limits.
// It reads Resource, Groups, Limits.
var LimitIdleTimes = define("LimitIdleTimes", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := newIdlePoint(rule, b.GroupSet(rule.Groups), rule.Limits)
		p.declare(b, p, measureIdle)
	},
})

type idlePoint struct{ groupSum }

func newIdlePoint(rule *model.Rule, groups *eval.GroupSet, limits model.Range) *idlePoint {
	return &idlePoint{groupSum{groups, rule, int32(rule.Resource), limitedTotal(rule, limits)}}
}

func measureIdle(hours uint64) model.DayMeasure { return idleMeasure(hours) }

type idleMeasure uint64

func (m idleMeasure) Measure(busy uint64, _ int) int {
	return bits.OnesCount64(idleHours(busy, uint64(m)))
}

// idleHours are the free hours of a group that have a busy one of the group on either side.
func idleHours(busy, group uint64) uint64 {
	busy &= group
	return group &^ busy & fromFirst(busy) & upToLast(busy)
}

func fromFirst(mask uint64) uint64 { return mask | -mask }

// upToLast sets all bits below the highest. For days of the usual length it reads a table, since
// scanning bits is slow on some CPUs.
func upToLast(mask uint64) uint64 {
	if mask < uint64(len(smeared)) {
		return uint64(smeared[mask])
	}
	return 1<<bits.Len64(mask) - 1
}

var smeared = func() (table [1 << 12]uint16) {
	for mask := range table {
		table[mask] = 1<<bits.Len(uint(mask)) - 1
	}
	return table
}()

// idleIn returns the idle hours in one part of a group.
func (p *idlePoint) idleIn(w *eval.Workspace, part eval.Part) uint64 {
	if p.WithinDays {
		return idleHours(w.Busy(p.track, part.Day), part.Hours)
	}
	return p.idleAcrossDays(w, part)
}

func (p *idlePoint) idleAcrossDays(w *eval.Workspace, part eval.Part) uint64 {
	busy := w.Busy(p.track, part.Day) & part.Hours
	after, before := fromFirst(busy), upToLast(busy)
	for _, other := range p.Parts[part.Group] {
		if w.Busy(p.track, other.Day)&other.Hours == 0 {
			continue
		}
		if other.Day < part.Day {
			after = part.Hours
		} else if other.Day > part.Day {
			before = part.Hours
		}
	}
	return part.Hours &^ busy & after & before
}

func (p *idlePoint) idle(w *eval.Workspace) int {
	sum := 0
	for _, parts := range p.OnDay {
		for _, part := range parts {
			sum += bits.OnesCount64(p.idleIn(w, part))
		}
	}
	return sum
}

func (p *idlePoint) Count(w *eval.Workspace) int { return p.total.Of(p.idle(w)) }

// beside returns the idle hours that directly precede and follow some hours of a day.
func (p *idlePoint) beside(w *eval.Workspace, day int, hours uint64) (before, after uint64) {
	for _, part := range p.OnDay[day] {
		if part.Hours&hours != 0 {
			earlier, later := runsBeside(w.Busy(p.track, day)&part.Hours, p.idleIn(w, part), hours)
			before |= earlier
			after |= later
		}
	}
	return before, after
}

// runsBeside returns those of the idle hours that no busy one parts from the given hours.
func runsBeside(busy, idle, hours uint64) (before, after uint64) {
	earlier, later := (hours-1)&^hours, ^(hours | (hours - 1))
	return idle & earlier &^ upToLast(busy&earlier), idle & later &^ fromFirst(busy&later)
}

// Blame is the idle hours next to the gene's meetings. A lack of idle hours is every gene's fault.
func (p *idlePoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	if limits := p.total.Limits; limits != (model.Range{}) {
		if idle := p.idle(w); idle <= limits.Max {
			return limits.Outside(idle)
		}
	}
	blame := 0
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		before, after := p.beside(w, day, hours)
		blame += bits.OnesCount64(before | after)
	}
	return blame
}

// Repair slides each meeting that is next to a gap across it; between two gaps, across either.
func (p *idlePoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	if p.total.Limits.Min > 0 && p.idle(w) < p.total.Limits.Min {
		relocateWithin(w, rng, pickMeeting(w, rng, g, anyMeeting), p.track, anyHour)
		return
	}
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		if before, after := p.beside(w, day, hours); before|after != 0 {
			w.Move(meeting, slide(w, rng, meeting, before, after))
		}
	}
}

// slide returns the farthest start of a meeting across the idle hours on one side of it.
func slide(w *eval.Workspace, rng *random.Stream, meeting int32, before, after uint64) eval.Time {
	at := w.Placement(meeting)
	day, earlier := at.Start.Day(), after == 0 || before != 0 && rng.Coin()
	if earlier {
		after = before
	}
	starts := w.Domain(meeting, at.Length).Days[day] & eval.Fitting(after|at.Span(), int(at.Length))
	switch {
	case starts == 0:
		return at.Start
	case earlier:
		return eval.At(day, bits.TrailingZeros64(starts))
	default:
		return eval.At(day, bits.OnesCount64(upToLast(starts))-1)
	}
}

func (p *idlePoint) Explain(w *eval.Workspace) []eval.Fault {
	name := resourceName(w, p.rule.Resource)
	var faults []eval.Fault
	var all []int
	for group, parts := range p.Parts {
		var slots []int
		for _, part := range parts {
			slots = append(slots, slotsOf(w, part.Day, p.idleIn(w, part))...)
		}
		all = append(all, slots...)
		if len(slots) > 0 {
			faults = append(faults, fault(slots, "%s has %s %s",
				name, counted(len(slots), "idle hour"), during(w, p.GroupSet, group)))
		}
	}
	limits := p.total.Limits
	if limits == (model.Range{}) {
		return faults
	}
	where := "in all"
	if len(p.Groups) == 1 {
		where = during(w, p.GroupSet, 0)
	}
	return []eval.Fault{fault(all, "%s has %s %s, %s",
		name, counted(len(all), "idle hour"), where, against(len(all), limits))}
}
