package fet

import (
	"iter"
	"maps"
	"slices"
	"strings"

	kinds "pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// This file has the rules on when activities are: alone, in pairs, and in chosen slots.

func breakTimes(r *reader, c *constraint) {
	week := r.listedHours(c, "Break_Time")
	for day, hours := range week {
		r.breaks[day] |= hours
	}
	shape := &model.Shape{Meeting: hoursOutside{r.otherHours(week)}, Says: "lies in a break"}
	r.addOn(c, kinds.MeetingShape, upTo(len(r.activities)), model.Rule{Shape: shape})
}

// startOf returns the day and the hour of a preferred starting time, of which either may be None for any.
func (f *File) startOf(e *element) (day, hour int) {
	find := func(table *nameTable, tags []string) int {
		field := e.Child(tags...)
		if field == nil {
			return model.None
		}
		if _, known := table.index[field.Text]; !known && (field.Text == "" || field.Text == "Any") {
			return model.None
		}
		return table.find(field)
	}
	return find(f.days, dayTags), find(f.hours, hourTags)
}

func preferredStart(r *reader, c *constraint) {
	events := single(r, c)
	day, hour := r.startOf(c.element)
	starts := r.noHours()
	for d := range starts {
		switch {
		case day != model.None && d != day:
		case hour == model.None:
			starts[d] = span(0, r.dayLength())
		default:
			starts[d] = 1 << hour
		}
	}
	r.limitStarts(c, events, starts)
	for _, event := range events {
		e := &r.School.Events[event]
		if c.hard && day != model.None && hour != model.None && hour+e.Duration <= r.dayLength() {
			e.Time = day*r.dayLength() + hour
		}
	}
}

func preferredStarts(selected selector) func(*reader, *constraint) {
	return func(r *reader, c *constraint) {
		r.limitStarts(c, selected(r, c), r.listedHours(c, "Preferred_Starting_Time"))
	}
}

// limitStarts adds a hard rule in the kind that the analysis of a school understands.
func (r *reader) limitStarts(c *constraint, events []int, starts []uint64) {
	if !c.hard {
		shape := &model.Shape{Meeting: startsOutside{starts}, Says: "starts outside its preferred times"}
		r.addOn(c, kinds.MeetingShape, events, model.Rule{Shape: shape})
		return
	}
	slots := r.slotsOf(starts)
	for i := range events {
		r.addOn(c, kinds.PreferTimes, events[i:i+1], model.Rule{Slots: slots})
	}
}

func preferredSlots(selected selector) func(*reader, *constraint) {
	return func(r *reader, c *constraint) {
		events := selected(r, c)
		week := r.listedHours(c, "Preferred_Time_Slot")
		if !c.hard {
			shape := &model.Shape{Meeting: hoursOutside{week}, Says: "lies outside its preferred times"}
			r.addOn(c, kinds.MeetingShape, events, model.Rule{Shape: shape})
			return
		}
		for duration, group := range r.byDuration(events) {
			starts := slices.Clone(week)
			for day := range starts {
				for later := 1; later < duration; later++ {
					starts[day] &= week[day] >> later
				}
			}
			r.limitStarts(c, group, starts)
		}
	}
}

// byDuration yields each duration of some events, from the shortest, with the events that have it.
func (r *reader) byDuration(events []int) iter.Seq2[int, []int] {
	groups := map[int][]int{}
	for _, event := range events {
		duration := r.School.Events[event].Duration
		groups[duration] = append(groups[duration], event)
	}
	return func(yield func(int, []int) bool) {
		for _, duration := range slices.Sorted(maps.Keys(groups)) {
			if !yield(duration, groups[duration]) {
				return
			}
		}
	}
}

// groupName names some events in a sentence.
func (r *reader) groupName(events []int) string {
	const mostNamed = 3
	var titles []string
	for _, event := range events[:min(len(events), mostNamed)] {
		titles = append(titles, r.School.Events[event].Title)
	}
	name := "the group of " + strings.Join(titles, ", ")
	if len(events) > mostNamed {
		name += " and " + quantity(len(events)-mostNamed, "other")
	}
	return name
}

// addPairs adds a rule on each pair of some events.
func (r *reader) addPairs(c *constraint, events []int, role string, measure model.PairMeasure, says string) {
	if len(events) > 1 {
		r.pairs.Spend(c.element, len(events)*(len(events)-1)/2)
		r.addOn(c, kinds.PairShape, events, model.Rule{Role: role, Shape: &model.Shape{Pair: measure, Says: says}})
	}
}

// addAcross adds a rule on each of the first events with each of the second.
func (r *reader) addAcross(c *constraint, first, second []int, shape *model.Shape) {
	events := asSet(slices.Concat(first, second))
	if len(first) > 0 && len(second) > 0 && len(events) > 1 {
		r.pairs.Spend(c.element, len(first)*len(second))
		r.addOn(c, kinds.PairShape, events, model.Rule{Parts: [][]int{first, second}, Shape: shape})
	}
}

func eachPair(selected selector, measure model.PairMeasure, says string) func(*reader, *constraint) {
	return func(r *reader, c *constraint) { r.addPairs(c, selected(r, c), "", measure, says) }
}

// minDaysBetween has two hard rules besides if it is soft, even at the weight 0: no three of its
// activities share a day, and if it says so, two that do must touch.
func minDaysBetween(r *reader, c *constraint) {
	events := listed(r, c)
	least := numberIn(c.Need("MinDays"), 1, maxNumber)
	mustTouch := flagIn(c.element, "Consecutive_If_Same_Day", false)
	says := "are fewer than " + quantity(least, "day") + " apart"
	if least == 1 {
		says = "are on the same day"
	}
	r.addPairs(c, events, "", daysApart{model.Range{Min: least, Max: model.Unlimited}}, says)
	if c.hard {
		return
	}
	if mustTouch {
		r.addPairs(c.part("consecutive"), events, "", apartOnOneDay{}, "are on the same day but not consecutive")
	}
	// Three that all touch each other cannot be, so the rule above covers this one.
	if len(events) > 2 && !mustTouch {
		rule := model.Rule{Subject: r.groupName(events), Groups: r.wholeDays(model.Range{Max: 2})}
		r.addOn(c.part("three"), kinds.SlotsShape, events, rule)
	}
}

// wholeDays returns a group of slots for each day.
func (r *reader) wholeDays(limits model.Range) []model.Group {
	if r.allSlots == nil {
		r.allSlots = upTo(r.School.Slots())
	}
	var groups []model.Group
	for _, day := range r.School.Days {
		groups = append(groups, model.Group{Name: day.Name, Slots: r.allSlots[day.First:][:day.Length], Limits: limits})
	}
	return groups
}

func maxDaysBetween(r *reader, c *constraint) {
	most := countIn(c.element, "MaxDays")
	r.addPairs(c, listed(r, c), "", daysApart{model.Range{Max: most}}, "are more than "+quantity(most, "day")+" apart")
}

func minGapsBetween(r *reader, c *constraint) {
	least := countIn(c.element, "MinGaps")
	r.addPairs(c, listed(r, c), "", gapShort{least}, "are fewer than "+quantity(least, "hour")+" apart")
}

// sameStartingTime links the activities of each duration if it is hard, so that they move as one gene.
func sameStartingTime(r *reader, c *constraint) {
	const says = "start at different times"
	events := listed(r, c)
	measure := otherStart{day: true, hour: true}
	if !c.hard {
		r.addPairs(c, events, "", measure, says)
		return
	}
	var leaders []int
	for _, group := range r.byDuration(events) {
		leaders = append(leaders, group[0])
		if len(group) > 1 {
			r.addOn(c, kinds.LinkEvents, group, model.Rule{Subject: r.groupName(group)})
		}
	}
	r.addPairs(c.part("durations"), leaders, "", measure, says)
}

func twoConsecutive(r *reader, c *constraint) {
	r.addPairs(c, twoInOrder(r, c), "", notConsecutive{r.breaks, false}, "are not consecutive in that order")
}

func twoGrouped(r *reader, c *constraint) {
	r.addPairs(c, twoInOrder(r, c), "", notConsecutive{r.breaks, true}, "are not consecutive")
}

func threeGrouped(r *reader, c *constraint) {
	events := threeInOrder(r, c)
	hours := 0
	for _, event := range events {
		hours += r.School.Events[event].Duration
	}
	shape := &model.Shape{Says: "is not one block"}
	for _, breaks := range r.breaks {
		shape.Days = append(shape.Days, notOneBlock{breaks, hours})
	}
	rule := model.Rule{Subject: r.groupName(events), Shape: shape}
	if !c.hard {
		rule.Curve = model.Step
	}
	r.addOn(c, kinds.DayShape, asSet(events), rule)
}

// The two edges of a day.
var (
	dayStart = &model.Shape{Pair: outdone{before: true}, Says: "are on one day, which the first of them should begin"}
	dayEnd   = &model.Shape{Pair: outdone{}, Says: "are on one day, which the first of them should end"}
)

func studentsOf(r *reader, c *constraint, event int) []*person {
	return r.sectionsOf(c.element, r.activities[event].leaves)
}

func teachersOf(r *reader, _ *constraint, event int) []*person {
	var people []*person
	for _, teacher := range r.activities[event].teachers {
		people = append(people, r.teachers[teacher])
	}
	return people
}

func atEdgeOfDay(
	selected selector, peopleOf func(*reader, *constraint, int) []*person, edge *model.Shape,
) func(*reader, *constraint) {
	return func(r *reader, c *constraint) {
		for _, event := range selected(r, c) {
			r.addAcross(c, []int{event}, r.eventsOf(c, peopleOf(r, c, event)), edge)
		}
	}
}

func occupyMaxSlots(r *reader, c *constraint) {
	r.limitOccupied(c, model.Range{Max: countIn(c.element, "Max_Number_of_Occupied_Time_Slots")}, "many")
}

func occupyMinSlots(r *reader, c *constraint) {
	least := countIn(c.element, "Min_Number_of_Occupied_Time_Slots")
	r.limitOccupied(c, model.Range{Min: least, Max: model.Unlimited}, "few")
}

func (r *reader) limitOccupied(c *constraint, limits model.Range, amount string) {
	events := listed(r, c)
	shape := &model.Shape{Says: "occupies too " + amount + " of the selected hours"}
	for _, hours := range r.listedHours(c, "Selected_Time_Slot") {
		shape.Days = append(shape.Days, hoursOver{within: hours})
	}
	r.addOn(c, kinds.WeekShape, events, model.Rule{Subject: r.groupName(events), Limits: limits, Shape: shape})
}

func maxSimultaneous(r *reader, c *constraint) {
	r.limitSimultaneous(c, model.Range{Max: countIn(c.element, "Max_Number_of_Simultaneous_Activities")}, nil)
}

func minSimultaneous(r *reader, c *constraint) {
	least := countIn(c.element, "Min_Number_of_Simultaneous_Activities")
	var shape *model.Shape
	if flagIn(c.element, "Allow_Empty_Slots", false) {
		shape = &model.Shape{Slots: someButFew{least}, Says: "has fewer than " + quantity(least, "lesson") + " at once"}
	}
	r.limitSimultaneous(c, model.Range{Min: least, Max: model.Unlimited}, shape)
}

func (r *reader) limitSimultaneous(c *constraint, limits model.Range, shape *model.Shape) {
	events := listed(r, c)
	rule := model.Rule{Subject: r.groupName(events), Shape: shape}
	for _, slot := range r.slotsOf(r.listedHours(c, "Selected_Time_Slot")) {
		rule.Groups = append(rule.Groups, model.Group{Name: r.School.SlotNames[slot], Slots: []int{slot}, Limits: limits})
	}
	if len(rule.Groups) > 0 {
		r.addOn(c, kinds.SlotsShape, events, rule)
	}
}
