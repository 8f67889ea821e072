package search

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// Rules on days cannot be read off a partial timetable, since a gap may yet be filled and a short day may
// grow. This file asks instead what each day needs at least to become right: how many hours, and how much of
// each weekly allowance. A track is in order while the needs of its days add up to no more than it has.

const (
	// hopeless is the need of a day that no further lesson can mend.
	hopeless = 1 << 12
	// longestListedDay is the longest day whose needs are kept in a list, and mostMappedDays bounds the map of a longer.
	longestListedDay = 12
	mostMappedDays   = 1 << 14
	// patience is how many hours are added to a day in vain before it is taken to be as good as it gets.
	patience = 5
)

// A ruledTrack is a track that has rules on its days.
type ruledTrack struct {
	// meetings is sorted. byWeight has them too, the lightest first as of the step sortedAt.
	meetings, byWeight []int32
	sortedAt           int64
	// exclusive is true if they never overlap.
	exclusive bool
	days      []*dayNeeds
	// The needs of all days may add up to at most have. Entry 0 is the hours. A weekly maximum then has two
	// entries, its own sum and that plus the hours; a minimum has one, the hours less those that its sum takes.
	have []int32
	// busy and spare, which is have less the needs, are those of the partial timetable.
	busy  []uint64
	spare []int32
	// soft holds the soft rules that add up day by day.
	soft []eval.SumDemand
}

// A dayRule is the part of a hard rule that lies on one day.
type dayRule struct {
	measures []model.DayMeasure
	form     ruleForm
	// hoursEach is the fewest hours that a unit of a weekly minimum takes.
	hoursEach int
}

type ruleForm uint8

const (
	daily ruleForm = iota
	weeklyMaximum
	weeklyMinimum
)

func (r *dayRule) of(busy uint64, hours int) int {
	sum := 0
	for _, m := range r.measures {
		sum += m.Measure(busy, hours)
	}
	return sum
}

// dayNeeds remembers the needs of the days that have the same rules and usable hours.
type dayNeeds struct {
	rules  []dayRule
	hours  int
	usable uint64
	width  int
	// listed and mapped give where the needs of some busy hours end in known.
	listed []int32
	mapped map[uint64]int32
	known  []int32
	// looks counts the measures that were taken.
	looks *int
}

func (d *dayNeeds) of(busy uint64) []int32 {
	var end int32
	if d.listed != nil {
		end = d.listed[busy]
	} else {
		end = d.mapped[busy]
	}
	if end == 0 {
		end = d.learn(busy)
	}
	return d.known[int(end)-d.width : end]
}

// learn adds one hour after another to a day, each time the one that mends most, and keeps the least needs
// of those of these days that break no daily rule. That finds the best way to fill gaps and short days
// without trying every way.
func (d *dayNeeds) learn(busy uint64) int32 {
	if len(d.mapped) >= mostMappedDays {
		clear(d.mapped)
		d.known = nil
	}
	d.known = append(d.known, make([]int32, d.width)...)
	needs := d.known[len(d.known)-d.width:]
	broken, weekly := d.faults(busy)
	needs[0] = hopeless + int32(min(broken, hopeless))
	for day, vain := busy, 0; ; vain++ {
		if broken == 0 {
			d.lower(needs, day)
		}
		if broken+weekly == 0 || d.usable&^day == 0 || vain >= patience || broken == 0 && vain > 0 {
			break
		}
		before := broken*hopeless + weekly
		day, broken, weekly = d.bestAddition(day)
		if broken*hopeless+weekly < before {
			vain = -1
		}
	}
	if d.listed != nil {
		d.listed[busy] = int32(len(d.known))
	} else {
		d.mapped[busy] = int32(len(d.known))
	}
	return int32(len(d.known))
}

// faults returns by how much a day breaks the daily rules, and what it adds to the weekly maxima.
func (d *dayNeeds) faults(busy uint64) (broken, weekly int) {
	*d.looks += len(d.rules)
	for i := range d.rules {
		switch r := &d.rules[i]; r.form {
		case daily:
			broken += r.of(busy, d.hours)
		case weeklyMaximum:
			weekly += r.of(busy, d.hours)
		case weeklyMinimum:
		}
	}
	return broken, weekly
}

// bestAddition returns a day with one more hour, and its faults. Of equals it takes the most compact.
func (d *dayNeeds) bestAddition(busy uint64) (best uint64, broken, weekly int) {
	lowest := math.MaxInt
	for free := d.usable &^ busy; free != 0; free &= free - 1 {
		day := busy | free&-free
		b, w := d.faults(day)
		if rank := (b*hopeless+w)<<7 + bits.Len64(day) - bits.TrailingZeros64(day); rank < lowest {
			lowest = rank
			best, broken, weekly = day, b, w
		}
	}
	return best, broken, weekly
}

// lower brings needs down to those of a day that breaks no daily rule.
func (d *dayNeeds) lower(needs []int32, busy uint64) {
	first := needs[0] >= hopeless
	hours := bits.OnesCount64(busy)
	entry := 0
	put := func(need int) {
		if first || int32(need) < needs[entry] {
			needs[entry] = int32(need)
		}
		entry++
	}
	put(hours)
	for i := range d.rules {
		switch r := &d.rules[i]; r.form {
		case weeklyMaximum:
			value := r.of(busy, d.hours)
			put(value)
			put(hours + value)
		case weeklyMinimum:
			put(hours - r.hoursEach*r.of(busy, d.hours))
		case daily:
		}
	}
}

// A needsMaker makes ruled tracks, which share what they can.
type needsMaker struct {
	hours    []int
	measures map[model.DayMeasure]int
	days     map[string]*dayNeeds
	looks    *int
}

// track takes the sums of a track, the hours of each day that its meetings can cover, and their total length.
func (m *needsMaker) track(sums []eval.SumDemand, usable []uint64, length int) *ruledTrack {
	t := &ruledTrack{have: []int32{int32(length)}, busy: make([]uint64, len(m.hours)), sortedAt: -1}
	rules := make([][]dayRule, len(m.hours))
	var minima []eval.DaySum
	for _, sum := range sums {
		switch limits := sum.Total.Limits; {
		case sum.Weight.Hard > 0:
			t.addMaximum(rules, sum.DaySum)
			if limits.Min > 0 {
				minima = append(minima, sum.DaySum)
			}
		case limits == model.Range{}:
			t.soft = append(t.soft, sum)
		}
	}
	for _, sum := range minima {
		each := m.hoursEach(sum, rules, usable, len(t.have))
		addRule(rules, sum, dayRule{form: weeklyMinimum, hoursEach: each})
		t.have = append(t.have, int32(length-each*sum.Total.Limits.Min))
	}
	t.spare = slices.Clone(t.have)
	for day := range m.hours {
		t.days = append(t.days, m.day(rules[day], m.hours[day], usable[day], len(t.have)))
		for i, need := range t.days[day].of(0) {
			t.spare[i] -= need
		}
	}
	return t
}

func (t *ruledTrack) addMaximum(rules [][]dayRule, sum eval.DaySum) {
	most := sum.Total.Limits.Max
	if most == 0 {
		addRule(rules, sum, dayRule{form: daily})
	} else if most < model.Unlimited {
		addRule(rules, sum, dayRule{form: weeklyMaximum})
		t.have = append(t.have, int32(most), t.have[0]+int32(most))
	}
}

// addRule gives each day its part of a sum.
func addRule(rules [][]dayRule, sum eval.DaySum, rule dayRule) {
	measures := make([][]model.DayMeasure, len(rules))
	for _, term := range sum.Terms {
		measures[term.Day] = append(measures[term.Day], term.Measure)
	}
	for day := range rules {
		rule.measures = measures[day]
		if rule.form != daily || rule.measures != nil {
			rules[day] = append(rules[day], rule)
		}
	}
}

// hoursEach returns 1, unless a sum counts days. It then returns the fewest hours that the other rules let
// a day have: five working days of at least three hours leave a teacher of sixteen hours just one to spare.
func (m *needsMaker) hoursEach(sum eval.DaySum, rules [][]dayRule, usable []uint64, width int) int {
	fewest, seen := model.MaxDayLength, uint64(0)
	for _, term := range sum.Terms {
		day := term.Day
		if seen>>day&1 == 1 || term.Measure.Measure(usable[day], m.hours[day]) > 1 {
			return 1
		}
		seen |= 1 << day
		needs := m.day(slices.Clone(rules[day]), m.hours[day], usable[day], width)
		for hours := usable[day]; hours != 0; hours &= hours - 1 {
			fewest = min(fewest, int(needs.of(hours & -hours)[0]))
		}
	}
	return fewest
}

func (m *needsMaker) day(rules []dayRule, hours int, usable uint64, width int) *dayNeeds {
	key := binary.AppendUvarint([]byte{byte(hours)}, usable)
	for _, r := range rules {
		key = binary.AppendUvarint(append(key, byte(r.form), byte(r.hoursEach)), uint64(len(r.measures)))
		for _, measure := range r.measures {
			if m.measures[measure] == 0 {
				m.measures[measure] = len(m.measures) + 1
			}
			key = binary.AppendUvarint(key, uint64(m.measures[measure]))
		}
	}
	d := m.days[string(key)]
	if d == nil {
		d = &dayNeeds{rules: rules, hours: hours, usable: usable, width: width, looks: m.looks}
		if hours <= longestListedDay {
			d.listed = make([]int32, 1<<hours)
		} else {
			d.mapped = map[uint64]int32{}
		}
		m.days[string(key)] = d
	}
	return d
}

// lackIf is how much would be lacking in all if a day changed from some busy hours to others.
func (t *ruledTrack) lackIf(spare []int32, day int, from, to uint64) int32 {
	was, is := t.days[day].of(from), t.days[day].of(to)
	lack := int32(0)
	for i, left := range spare {
		lack += max(0, is[i]-was[i]-left)
	}
	return lack
}

// change makes what is spare follow such a change.
func (t *ruledTrack) change(spare []int32, day int, from, to uint64) {
	was, is := t.days[day].of(from), t.days[day].of(to)
	for i := range spare {
		spare[i] -= is[i] - was[i]
	}
}

// set gives a day of the partial timetable other busy hours.
func (t *ruledTrack) set(day int, busy uint64) {
	t.change(t.spare, day, t.busy[day], busy)
	t.busy[day] = busy
}

func lackOf(spare []int32) (lack int32) {
	for _, left := range spare {
		lack += max(0, -left)
	}
	return lack
}

// softRise is the soft cost of such a change.
func (t *ruledTrack) softRise(day int, from, to uint64) (rise int64) {
	hours := t.days[day].hours
	for i := range t.soft {
		sum := &t.soft[i]
		for _, term := range sum.Terms {
			if term.Day == day {
				change := term.Measure.Measure(to, hours) - term.Measure.Measure(from, hours)
				rise += sum.Weight.Soft * int64(change*sum.Total.Weight)
			}
		}
	}
	return rise
}
