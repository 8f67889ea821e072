package constraint

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// SlotsShape adds up, over groups of slots, a measure of how many meetings of some events lie in the group.
// Without a measure, it holds that number between the group's limits.
// It reads Events, Subject, Groups, and Shape.Slots or the groups' Limits.
var SlotsShape = define("SlotsShape", eval.Kind{
	ReadsSplit: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &slotsPoint{GroupSet: b.GroupSet(rule.Groups), rule: rule, track: model.None}
		if rule.Shape != nil {
			p.measure = rule.Shape.Slots
		}
		for _, event := range rule.Events {
			for meeting := b.Gene(event).First; meeting < b.Gene(event).End; meeting++ {
				p.meetings = append(p.meetings, meeting)
			}
		}
		single := !slices.ContainsFunc(rule.Groups, func(g model.Group) bool { return len(g.Slots) != 1 })
		if !single || rule.Curve != model.Linear {
			b.Watch(p, eval.Triggers{Times: rule.Events})
			return
		}
		p.track = b.TrackOf(rule.Events)
		if p.measure != nil && !p.repeatsASlot() {
			b.WatchDays(newCrowdPoint(p), []int32{p.track})
			return
		}
		b.WatchDays(p, []int32{p.track})
	},
})

type slotsPoint struct {
	*eval.GroupSet
	rule     *model.Rule
	measure  model.SlotsMeasure
	meetings []int32
	// track is that of the events if each group is one slot and the curve is linear, or else model.None.
	track int32
}

// of is the deviation of a group in which so many meetings lie.
func (p *slotsPoint) of(group, meetings int) int {
	if p.measure != nil {
		return p.measure.Slots(meetings)
	}
	return p.Groups[group].Limits.Outside(meetings)
}

// lies reports whether a placement has an hour in a group.
func (p *slotsPoint) lies(w *eval.Workspace, at eval.Placement, group int) bool {
	if at.Start == eval.NoTime {
		return false
	}
	day := at.Start.Day()
	if at.Start.Hour()+int(at.Length) > w.Hours[day] {
		// A meeting from a file may run into the next day.
		first := w.SlotOf(at.Start)
		next, _ := slices.BinarySearch(p.Groups[group].Slots, first)
		return next < len(p.Groups[group].Slots) && p.Groups[group].Slots[next] < first+int(at.Length)
	}
	for _, part := range p.Parts[group] {
		if part.Day == day {
			return part.Hours&at.Span() != 0
		}
	}
	return false
}

// lying is the number of meetings in a group.
func (p *slotsPoint) lying(w *eval.Workspace, group int) int {
	if p.track != model.None {
		part := &p.Parts[group][0]
		return w.Lessons(p.track, eval.At(part.Day, bits.TrailingZeros64(part.Hours)))
	}
	n := 0
	for _, meeting := range p.meetings {
		if p.lies(w, w.Placement(meeting), group) {
			n++
		}
	}
	return n
}

// CountDay is a day's share of the count, for a point that has a track.
func (p *slotsPoint) CountDay(w *eval.Workspace, day int) int {
	sum := 0
	for _, part := range p.OnDay[day] {
		sum += p.of(part.Group, w.Lessons(p.track, eval.At(day, bits.TrailingZeros64(part.Hours))))
	}
	return p.rule.Weight * sum
}

func (p *slotsPoint) Count(w *eval.Workspace) int {
	sum := 0
	if !p.Days {
		for group := range p.Groups {
			sum += p.of(group, p.lying(w, group))
		}
		return p.rule.Price(sum)
	}
	var onDay [model.MaxDays]int32
	for _, meeting := range p.meetings {
		at := w.Placement(meeting)
		if at.Start == eval.NoTime {
			continue
		}
		for day, left := at.Start.Day(), at.Start.Hour()+int(at.Length); left > 0; day++ {
			onDay[day]++
			left -= w.Hours[day]
		}
	}
	for _, part := range p.All {
		sum += p.of(part.Group, int(onDay[part.Day]))
	}
	return p.rule.Price(sum)
}

// Blame is the deviation of the groups that the gene lies in, and of those that one more meeting would mend.
func (p *slotsPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for group := range p.Groups {
		n := p.lying(w, group)
		deviation := p.of(group, n)
		if deviation == 0 {
			continue
		}
		inside := func(at eval.Placement) bool { return p.lies(w, at, group) }
		lacking := n < len(p.meetings) && p.of(group, n+1) < deviation
		if lacking || slices.ContainsFunc(w.Alleles().Placements[g.First:g.End], inside) {
			blame += deviation
		}
	}
	return blame
}

// Repair moves one meeting to a start that lowers the count.
func (p *slotsPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	first := int32(rng.Below(int(g.End - g.First)))
	for i := range g.End - g.First {
		meeting := g.First + (first+i)%(g.End-g.First)
		if w.Placement(meeting).Start != eval.NoTime && relocateKindly(w, rng, meeting, p.betterStarts(w, meeting)) {
			return
		}
	}
}

func (p *slotsPoint) betterStarts(w *eval.Workspace, meeting int32) func(day int) uint64 {
	at := w.Placement(meeting)
	// rises has what the meeting would add to each group's deviation, and now is what it does add.
	rises := make([]int, len(p.Groups))
	now := 0
	for group := range p.Groups {
		others := p.lying(w, group)
		inside := p.lies(w, at, group)
		if inside {
			others--
		}
		rises[group] = p.of(group, min(others+1, len(p.meetings))) - p.of(group, others)
		if inside {
			now += rises[group]
		}
	}
	return func(day int) (starts uint64) {
		for hour := 0; hour+int(at.Length) <= w.Hours[day]; hour++ {
			then := 0
			for _, part := range p.OnDay[day] {
				if part.Hours&eval.Span(hour, int(at.Length)) != 0 {
					then += rises[part.Group]
				}
			}
			if then < now {
				starts |= 1 << hour
			}
		}
		return starts
	}
}

func (p *slotsPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for group := range p.Groups {
		n := p.lying(w, group)
		if p.of(group, n) == 0 {
			continue
		}
		slots := p.Groups[group].Slots
		where := during(w, p.GroupSet, group)
		if len(slots) == 1 {
			where = when(w, slots[0])
		}
		breach := ", " + against(n, p.Groups[group].Limits)
		if p.measure != nil {
			breach = ", and so " + says(p.rule, "has", p.of(group, n))
		}
		faults = append(faults, fault(slots, "%s has %s %s%s", groupName(w, p.rule), counted(n, "meeting"), where, breach))
	}
	return faults
}

func (p *slotsPoint) repeatsASlot() bool {
	var hours [model.MaxDays]uint64
	for _, part := range p.All {
		if hours[part.Day]&part.Hours != 0 {
			return true
		}
		hours[part.Day] |= part.Hours
	}
	return false
}

// A crowdPoint is a faster slotsPoint for one measure of single slots. It reads the slots with up to two
// meetings from the track's masks.
type crowdPoint struct {
	// hours has the slots of each day, and counts the count of each number of meetings.
	hours  []uint64
	counts []int
	*slotsPoint
}

func newCrowdPoint(p *slotsPoint) *crowdPoint {
	c := &crowdPoint{slotsPoint: p, hours: make([]uint64, len(p.OnDay)), counts: make([]int, max(3, len(p.meetings)+1))}
	for _, part := range p.All {
		c.hours[part.Day] |= part.Hours
	}
	for meetings := range len(p.meetings) + 1 {
		c.counts[meetings] = p.rule.Weight * p.measure.Slots(meetings)
	}
	return c
}

func (c *crowdPoint) CountDay(w *eval.Workspace, day int) int {
	busy, twice, hours := w.Busy(c.track, day), w.Clashing(c.track, day), c.hours[day]
	sum := c.counts[0]*bits.OnesCount64(hours&^busy) + c.counts[1]*bits.OnesCount64(hours&busy&^twice)
	extra, counts := w.Extra(c.track, day), c.counts[2:]
	for hours &= twice; hours != 0; hours &= hours - 1 {
		sum += counts[extra[bits.TrailingZeros64(hours)]]
	}
	return sum
}
