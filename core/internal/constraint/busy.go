package constraint

import (
	"math"
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// DailyMax counts busy hours over a day's maximum: S_MAXWL, S_DIVMAXWL and I_MAXWL.
// It reads Resource, Limits.Max; Events and Subject if only those events count.
var DailyMax = define("DailyMax", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		bindDaily(b, rule, model.Range{Max: rule.Limits.Max})
	},
})

// DailyMin counts the hours by which a busy day falls short: S_MINWL, S_DIVMINWL and I_MINWL.
// It reads Resource, Limits.Min; Events and Subject if only those events count.
var DailyMin = define("DailyMin", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		bindDaily(b, rule, model.Range{Min: rule.Limits.Min, Max: model.Unlimited})
	},
})

// LimitBusyTimes holds the busy hours of each group that has any between limits.
// It reads Resource, Groups, Limits.
var LimitBusyTimes = define("LimitBusyTimes", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := newBusyPoint(b, rule, b.GroupSet(rule.Groups), rule.Limits)
		p.declare(b, p, p.measure)
	},
})

type busyPoint struct {
	groupSum
	limits model.Range
}

func newBusyPoint(b *eval.Binder, rule *model.Rule, groups *eval.GroupSet, limits model.Range) *busyPoint {
	p := &busyPoint{groupSum{groups, rule, int32(rule.Resource), listTotal(rule)}, limits}
	if rule.Events != nil {
		p.track = b.TrackOf(rule.Events)
	}
	return p
}

func (p *busyPoint) measure(hours uint64) model.DayMeasure {
	return busyMeasure{hours, p.limits, p.rule.Curve}
}

// A dailyPoint is a busyPoint whose groups are days that are all alike, so that one table has their deviations.
type dailyPoint struct {
	*busyPoint
	deviations dayTable
	taught     uint64
}

func bindDaily(b *eval.Binder, rule *model.Rule, limits model.Range) {
	p := newBusyPoint(b, rule, b.TeachingDays(), limits)
	if !fitsDayTables(b) || len(p.All) == 0 || rule.Curve != model.Linear || limits.Min > math.MaxUint8 {
		p.declare(b, p, p.measure)
		return
	}
	taught := p.All[0].Hours
	p.declare(b, &dailyPoint{p, tabulate(b, busyMeasure{taught, limits, model.Linear}), taught}, p.measure)
}

func (p *dailyPoint) Count(w *eval.Workspace) int {
	return p.total.Weight * p.deviations.sum(w.Week(p.track))
}

func (p *dailyPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	if len(g.Roles) > 0 {
		return p.busyPoint.Blame(w, g)
	}
	week := w.Week(p.track)
	blame := 0
	for _, at := range w.PlacementsOf(g) {
		if at.Start != eval.NoTime && at.Span()&p.taught != 0 {
			blame += int(p.deviations[week.Busy(at.Start.Day())])
		}
	}
	return blame
}

type busyMeasure struct {
	hours  uint64
	limits model.Range
	curve  model.Curve
}

func (m busyMeasure) Measure(busy uint64, _ int) int {
	return m.curve.Each(busyDeviation(bits.OnesCount64(busy&m.hours), m.limits))
}

func busyDeviation(busy int, limits model.Range) int {
	if busy == 0 {
		return 0
	}
	return limits.Outside(busy)
}

func (p *busyPoint) deviation(w *eval.Workspace, group int) int {
	return busyDeviation(p.busyIn(w, group), p.limits)
}

func (p *busyPoint) Count(w *eval.Workspace) int {
	sum := 0
	if p.WithinDays && p.rule.Curve == model.Linear {
		for _, part := range p.All {
			busy := bits.OnesCount64(w.Busy(p.track, part.Day) & part.Hours)
			sum += p.limits.Outside(busy) * min(busy, 1)
		}
		return p.total.Of(sum)
	}
	for group := range p.Parts {
		sum += p.rule.Curve.Each(p.deviation(w, group))
	}
	return p.total.Of(sum)
}

// Blame is the deviation of the groups that the gene's meetings lie in.
func (p *busyPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for meeting := g.First; meeting < g.End; meeting++ {
		day, hours := hoursOn(w, g, meeting, p.track)
		for _, part := range p.OnDay[day] {
			if part.Hours&hours != 0 {
				blame += p.deviation(w, part.Group)
			}
		}
	}
	return blame
}

// Repair takes one meeting in a group that is out of its limits. From a full group the meeting
// leaves; to a thin one it draws another gene's meeting. If none can come, the meeting leaves that
// too, except in the thesis's schools, whose climbers have no such repair.
func (p *busyPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	violated := func(group int) bool { return p.deviation(w, group) > 0 }
	meeting := pickMeeting(w, rng, g, func(m int32) bool { return p.groupOf(w, g, m, violated) != model.None })
	if meeting == noMeeting {
		return
	}
	group := p.groupOf(w, g, meeting, violated)
	if p.busyIn(w, group) < p.limits.Min {
		repaired := p.fill(w, rng, g, group) || release(w, rng, meeting, p.track)
		if !repaired && !g.DistinctDays {
			p.abandon(w, rng, meeting, group)
		}
	} else if !release(w, rng, meeting, p.track) {
		p.relieve(w, rng, meeting, group)
	}
}

// relieve sends a meeting to free hours in the lightest group that has room for it.
func (p *busyPoint) relieve(w *eval.Workspace, rng *random.Stream, meeting int32, full int) {
	resource, lightest := int32(p.rule.Resource), p.busyIn(w, full)
	for day, parts := range p.OnDay {
		for _, part := range parts {
			busy := p.busyIn(w, part.Group)
			if busy < lightest && startsIn(w, meeting, day, part.Hours&^w.Busy(resource, day)) != 0 {
				lightest = busy
			}
		}
	}
	relocateWithin(w, rng, meeting, resource, func(day int) uint64 {
		if lightest == p.busyIn(w, full) {
			return ^p.hoursWhere(day, func(int) bool { return true })
		}
		return p.hoursWhere(day, func(group int) bool { return p.busyIn(w, group) == lightest })
	})
}

// abandon sends a meeting from a thin group to free hours in another that is in use and has room.
func (p *busyPoint) abandon(w *eval.Workspace, rng *random.Stream, meeting int32, thin int) {
	length := int(w.Placement(meeting).Length)
	relocateWithin(w, rng, meeting, int32(p.rule.Resource), func(day int) uint64 {
		return p.hoursWhere(day, func(group int) bool {
			busy := p.busyIn(w, group)
			return group != thin && busy > 0 && busy+length <= p.limits.Max
		})
	})
}

// fill brings a meeting of another gene from a busier group to free hours in a thin one.
func (p *busyPoint) fill(w *eval.Workspace, rng *random.Stream, g *eval.Gene, thin int) bool {
	genes := w.Tracks[p.track].Genes
	resource := int32(p.rule.Resource)
	busy := p.busyIn(w, thin)
	if len(genes) == 0 {
		return false
	}
	busier := func(group int) bool { return p.busyIn(w, group) > busy }
	part, first := random.Pick(rng, p.Parts[thin]), rng.Below(len(genes))
	free := part.Hours &^ w.Busy(resource, part.Day)
	for i := range genes {
		other := &w.Genes[genes[(first+i)%len(genes)]]
		if other == g {
			continue
		}
		meeting := pickMeeting(w, rng, other, func(m int32) bool {
			return startsIn(w, m, part.Day, free) != 0 &&
				(len(p.Parts) == 1 || p.groupOf(w, other, m, busier) != model.None)
		})
		if meeting != noMeeting {
			w.Move(meeting, eval.At(part.Day, rng.Bit(startsIn(w, meeting, part.Day, free))))
			return true
		}
	}
	return false
}

func (p *busyPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	subject := ""
	if p.rule.Events != nil {
		subject = " of " + p.rule.Subject
	}
	for group := range p.Parts {
		if busy := p.busyIn(w, group); p.deviation(w, group) > 0 {
			faults = append(faults, fault(p.busySlots(w, group), "%s has %s%s %s, %s", resourceName(w, p.rule.Resource),
				counted(busy, "hour"), subject, during(w, p.GroupSet, group), against(busy, p.limits)))
		}
	}
	return faults
}
