package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// gaps counts the idle hours of each day: S_MINGAP and I_MINGAP.
var gaps = eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) { bindIdle(b, rule, b.TeachingDays(), model.Range{}) },
}

// limitIdleTimes holds the idle hours of some groups, added up, between limits.
var limitIdleTimes = eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) { bindIdle(b, rule, b.GroupSet(rule.Groups), rule.Limits) },
}

type idlePoint struct{ groupSum }

func bindIdle(b *eval.Binder, rule *model.Rule, groups *eval.GroupSet, limits model.Range) {
	p := &idlePoint{groupSum{groups, rule, int32(rule.Resource), limitedTotal(rule, limits)}}
	p.declare(b, p, func(hours uint64) model.DayMeasure { return idleMeasure(hours) })
}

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
func upToLast(mask uint64) uint64  { return 1<<bits.Len64(mask) - 1 }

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
			busy, idle := w.Busy(p.track, day)&part.Hours, p.idleIn(w, part)
			earlier, later := ^fromFirst(hours), ^upToLast(hours)
			before |= idle & earlier &^ upToLast(busy&earlier)
			after |= idle & later &^ fromFirst(busy&later)
		}
	}
	return before, after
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
		before, after := p.beside(w, day, hours)
		if before|after == 0 {
			continue
		}
		if after == 0 || before != 0 && rng.Coin() {
			if starts := startsIn(w, meeting, day, before|hours); starts != 0 {
				w.Move(meeting, eval.At(day, bits.TrailingZeros64(starts)))
			}
		} else if starts := startsIn(w, meeting, day, after|hours); starts != 0 {
			w.Move(meeting, eval.At(day, bits.Len64(starts)-1))
		}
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
		if all = append(all, slots...); len(slots) > 0 {
			faults = append(faults, fault(slots, "%s has %s %s", name, counted(len(slots), "idle hour"), during(w, p.GroupSet, group)))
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
	return []eval.Fault{fault(all, "%s has %s %s, %s", name, counted(len(all), "idle hour"), where, against(len(all), limits))}
}
