package xhstt

import (
	"slices"

	"pstt-script/core/internal/model"
)

// otherTimes names the times that have no day, in a school whose other times have one.
const otherTimes = "Other times"

// calendar gathers the times of each day, in whatever order the file lists them. It returns nil if
// the school's Days are those days already, or if no time has a day.
//
// dayOf holds the time group that each time names as its <Day>, or None. A time may also join a day as
// it joins any group, so declared lists the groups that are days. titles names every group.
func (r *reader) calendar(dayOf, declared []int, titles []string) []model.CalendarDay {
	dayOf = slices.Clone(dayOf)
	for _, group := range declared {
		for _, slot := range r.times.members[group] {
			if dayOf[slot] == model.None {
				dayOf[slot] = group
			}
		}
	}
	if slices.Max(dayOf) == model.None {
		return nil
	}
	slotsOf := map[int][]int{}
	for slot, group := range dayOf {
		slotsOf[group] = append(slotsOf[group], slot)
	}
	var days []model.CalendarDay
	names := uniqueNames{}
	for _, group := range orderOfDays(dayOf) {
		name := otherTimes
		if group != model.None {
			name = titles[group]
		}
		days = append(days, model.CalendarDay{Name: names.take(name, "%s (%d)"), Slots: slotsOf[group]})
	}
	if r.showsAlike(days, dayOf) {
		return nil
	}
	return days
}

// orderOfDays lists each day once. Days that follow one another keep the order of their times. If
// they are mixed, their times say nothing of it, so they come as declared and None comes last.
func orderOfDays(dayOf []int) []int {
	listed := slices.Compact(slices.Clone(dayOf))
	declared := slices.Compact(slices.Sorted(slices.Values(listed)))
	if len(listed) == len(declared) {
		return listed
	}
	if declared[0] == model.None {
		return append(declared[1:], model.None)
	}
	return declared
}

// showsAlike reports whether the school's Days have the times of a calendar, and the names of its true days.
func (r *reader) showsAlike(calendar []model.CalendarDay, dayOf []int) bool {
	return slices.EqualFunc(calendar, r.School.CalendarDays(), func(a, b model.CalendarDay) bool {
		return slices.Equal(a.Slots, b.Slots) && (a.Name == b.Name || dayOf[a.Slots[0]] == model.None)
	})
}
