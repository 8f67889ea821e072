package analysis

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// A domain bounds what an event can do in a feasible timetable. It may allow too much, never too little.
type domain struct {
	// timed is set if all its lessons must have a time.
	timed bool
	// cover holds the slots that it may occupy.
	cover set
	// fixed holds the blocks of slots that it must occupy.
	fixed []block
	// pieces and lengths bound the number and the lengths of its meetings.
	pieces, lengths model.Range
	// longest holds, for an event with a pattern, its longest meeting that can fall on each day.
	longest []int
}

// A block is some slots in a row.
type block struct{ start, length int }

func (x *index) domains() []domain {
	domains := make([]domain, len(x.Events))
	for e, event := range x.Events {
		all := model.Range{Min: 1, Max: event.Duration}
		domains[e] = domain{timed: event.Time != model.None, pieces: all, lengths: all}
	}
	for _, rule := range x.hard[constraint.AssignTime] {
		domains[rule.Events[0]].timed = true
	}
	for _, rule := range x.hard[constraint.SplitEvents] {
		d := &domains[rule.Events[0]]
		d.pieces = overlap(d.pieces, rule.Limits)
		d.lengths = overlap(d.lengths, rule.Lengths)
	}
	preferred := make([][]*model.Rule, len(x.Events))
	for _, rule := range x.hard[constraint.PreferTimes] {
		preferred[rule.Events[0]] = append(preferred[rule.Events[0]], rule)
	}
	for e := range domains {
		if pattern := x.Events[e].Pattern; pattern != nil {
			domains[e] = x.patternDomain(pattern)
		} else {
			x.narrow(e, &domains[e], preferred[e])
		}
	}
	for _, rule := range x.hard[constraint.MeetingShape] {
		x.narrowByMeasure(rule, domains)
	}
	return domains
}

// narrowByMeasure follows a hard rule on single meetings, such as FET's breaks, for the events whose
// meetings have one length.
func (x *index) narrowByMeasure(rule *model.Rule, domains []domain) {
	if rule.Role != "" || rule.Shape.Family != "" {
		return
	}
	covers := map[int]set{}
	for _, e := range rule.Events {
		d := &domains[e]
		length := d.lengths.Min
		if length != d.lengths.Max {
			continue
		}
		if covers[length] == nil {
			covers[length] = x.faultlessCover(rule.Shape.Meeting, length)
		}
		d.cover = d.cover.and(covers[length])
	}
}

// faultlessCover returns the slots that a meeting of some length can occupy while it counts nothing.
func (x *index) faultlessCover(measure model.MeetingMeasure, length int) set {
	cover := x.slotSet(nil)
	for start := 0; start+length <= x.Slots(); start++ {
		day, hour := x.Locate(start)
		if measure.Meeting(model.Place{Day: day, Hour: hour, Length: length, Room: model.None}) == 0 {
			cover.addBlock(start, length)
		}
	}
	return cover
}

func overlap(a, b model.Range) model.Range {
	return model.Range{Min: max(a.Min, b.Min), Max: min(a.Max, b.Max)}
}

// patternDomain takes a meeting with only one possible start as fixed, whether or not it is preset.
func (x *index) patternDomain(pattern *model.Pattern) domain {
	d := domain{
		timed:   true,
		cover:   x.slotSet(nil),
		pieces:  model.Range{Min: len(pattern.Lengths), Max: len(pattern.Lengths)},
		lengths: model.Range{Min: slices.Min(pattern.Lengths), Max: slices.Max(pattern.Lengths)},
		longest: make([]int, len(x.Days)),
	}
	covered := make([]uint64, len(x.Days))
	for m, length := range pattern.Lengths {
		choices, start := 0, 0
		for day, starts := range pattern.Starts(x.School, m) {
			if starts == 0 {
				continue
			}
			choices += bits.OnesCount64(starts)
			start = x.Days[day].First + bits.TrailingZeros64(starts)
			d.longest[day] = max(d.longest[day], length)
			for n := range length {
				covered[day] |= starts << n
			}
		}
		if choices == 1 {
			d.fixed = append(d.fixed, block{start, length})
		}
	}
	for day, hours := range covered {
		for ; hours != 0; hours &= hours - 1 {
			d.cover.add(x.Days[day].First + bits.TrailingZeros64(hours))
		}
	}
	return d
}

// narrow completes the domain of an event with an open split.
func (x *index) narrow(e int, d *domain, preferred []*model.Rule) {
	// Following PreferTimes takes a pass for each length, which is not worth it for very long pieces.
	const longestFollowed = 16
	event := &x.Events[e]
	if d.lengths.Min <= d.lengths.Max {
		fewest := (event.Duration + d.lengths.Max - 1) / d.lengths.Max
		d.pieces = overlap(d.pieces, model.Range{Min: fewest, Max: event.Duration / d.lengths.Min})
	}
	d.cover = x.week
	switch {
	case event.Time != model.None:
		// Every piece starts at the fixed time, so a split event may end early.
		length := 1
		if x.occupiesAllItsHours(e, d) {
			length = event.Duration
		}
		d.fixed = []block{{event.Time, length}}
		d.cover = x.slotSet(nil)
		d.cover.addBlock(event.Time, event.Duration)
	case len(preferred) > 0 && d.lengths.Max <= longestFollowed:
		d.cover = x.preferredCover(d.lengths, preferred)
	}
	for _, r := range x.resourcesOf[e] {
		d.cover = d.cover.and(x.available[r])
	}
}

// occupiesAllItsHours reports whether an event has as many distinct slots as its duration: its
// pieces must have times and cannot overlap.
func (x *index) occupiesAllItsHours(e int, d *domain) bool {
	return d.timed && (d.pieces.Max == 1 || slices.ContainsFunc(x.resourcesOf[e], x.clashFree))
}

func (x *index) preferredCover(lengths model.Range, preferred []*model.Rule) set {
	cover := x.slotSet(nil)
	for length := lengths.Min; length <= lengths.Max; length++ {
		starts := x.week
		for _, rule := range preferred {
			if rule.Length == 0 || rule.Length == length {
				starts = starts.and(x.slotSet(rule.Slots))
			}
		}
		for start := range starts.all() {
			if start+length <= x.Slots() {
				cover.addBlock(start, length)
			}
		}
	}
	return cover
}
