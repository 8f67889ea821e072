package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// SpreadEvents holds the number of meetings of some events that start in each group between limits.
// It reads Events, Subject, Groups (with their Limits).
var SpreadEvents = define("SpreadEvents", eval.Kind{
	ReadsSplit: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &spreadPoint{GroupSet: b.GroupSet(rule.Groups), rule: rule, total: listTotal(rule)}
		for _, event := range rule.Events {
			g := b.Gene(event)
			for meeting := g.First; meeting < g.End; meeting++ {
				p.meetings = append(p.meetings, meeting)
			}
		}
		binding := func(g model.Group) bool { return g.Limits.Min > 0 || g.Limits.Max < len(p.meetings) }
		if !slices.ContainsFunc(rule.Groups, binding) {
			return
		}
		p.oncePerDay = rule.Curve != model.SumSquares && rule.Curve != model.SumSteps && p.Days
		for _, group := range rule.Groups {
			p.oncePerDay = p.oncePerDay && group.Limits == model.Range{Max: 1}
		}
		b.Watch(p, eval.Triggers{Times: rule.Events})
	},
})

type spreadPoint struct {
	meetings []int32
	// oncePerDay marks the usual rule, at most one meeting on each day, which has a shortcut.
	oncePerDay bool
	total      eval.Total
	*eval.GroupSet
	rule *model.Rule
}

// fewGroups is how many groups are tallied without allocating.
const fewGroups = 32

// tally counts the meetings that start in each group.
func (p *spreadPoint) tally(w *eval.Workspace, buffer *[fewGroups]int32) []int32 {
	starts := buffer[:min(len(p.Groups), fewGroups)]
	if len(p.Groups) > fewGroups {
		starts = make([]int32, len(p.Groups))
	}
	for _, meeting := range p.meetings {
		if start := w.Placement(meeting).Start; start != eval.NoTime {
			for _, part := range p.OnDay[start.Day()] {
				starts[part.Group] += int32(part.Hours >> start.Hour() & 1)
			}
		}
	}
	return starts
}

func (p *spreadPoint) Count(w *eval.Workspace) int {
	if !p.oncePerDay {
		return p.countByGroups(w)
	}
	var days, repeats uint64
	for _, meeting := range p.meetings {
		if start := w.Placement(meeting).Start; start != eval.NoTime {
			repeats += days >> (start.Day() & 63) & 1
			days |= 1 << (start.Day() & 63)
		}
	}
	if repeats == 0 {
		return 0
	}
	return p.total.Of(int(repeats))
}

func (p *spreadPoint) countByGroups(w *eval.Workspace) int {
	var buffer [fewGroups]int32
	sum := 0
	for group, n := range p.tally(w, &buffer) {
		sum += p.rule.Curve.Each(p.Groups[group].Limits.Outside(int(n)))
	}
	return p.total.Of(sum)
}

// hoursWhere returns the hours of a day in the groups whose number of starts passes a test.
func (p *spreadPoint) hoursWhere(day int, starts []int32, test func(n int, limits model.Range) bool) (hours uint64) {
	for _, part := range p.OnDay[day] {
		if test(int(starts[part.Group]), p.Groups[part.Group].Limits) {
			hours |= part.Hours
		}
	}
	return hours
}

func overfull(n int, limits model.Range) bool { return n > limits.Max }
func full(n int, limits model.Range) bool     { return n >= limits.Max }
func short(n int, limits model.Range) bool    { return n < limits.Min }

func (p *spreadPoint) crowded(w *eval.Workspace, meeting int32, starts []int32) bool {
	start := w.Placement(meeting).Start
	return start != eval.NoTime && p.hoursWhere(start.Day(), starts, overfull)>>start.Hour()&1 == 1
}

// Blame is the gene's meetings in overfull groups, plus all that groups fall short by.
func (p *spreadPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	var buffer [fewGroups]int32
	starts, blame := p.tally(w, &buffer), 0
	for group, n := range starts {
		blame += max(0, p.Groups[group].Limits.Min-int(n))
	}
	for meeting := g.First; meeting < g.End; meeting++ {
		if p.crowded(w, meeting, starts) {
			blame++
		}
	}
	return blame
}

// Repair moves a meeting, from an overfull group if one is, to a group that is short or has room.
func (p *spreadPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	var buffer [fewGroups]int32
	starts := p.tally(w, &buffer)
	meeting := pickMeeting(w, rng, g, func(m int32) bool { return p.crowded(w, m, starts) })
	if meeting == noMeeting {
		meeting = pickMeeting(w, rng, g, anyMeeting)
	}
	if !relocateKindly(w, rng, meeting, func(day int) uint64 { return p.hoursWhere(day, starts, short) }) {
		relocateKindly(w, rng, meeting, func(day int) uint64 { return ^p.hoursWhere(day, starts, full) })
	}
}

func (p *spreadPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	var buffer [fewGroups]int32
	for group, n := range p.tally(w, &buffer) {
		limits := p.Groups[group].Limits
		if limits.Outside(int(n)) == 0 {
			continue
		}
		var slots []int
		for _, meeting := range p.meetings {
			if slot := w.SlotOf(w.Placement(meeting).Start); slices.Contains(p.Groups[group].Slots, slot) {
				slots = append(slots, slot)
			}
		}
		faults = append(faults, fault(slots, "%s has %s %s, %s",
			groupName(w, p.rule), counted(int(n), "meeting"), during(w, p.GroupSet, group), against(int(n), limits)))
	}
	return faults
}
