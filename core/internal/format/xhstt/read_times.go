package xhstt

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

func (r *reader) readTimes(times *element) {
	allow(times, "TimeGroups", "Time")
	var titles []string
	var declaredDays []int
	for group := range itemsOf(times, "TimeGroup", "Day", "Week") {
		allow(group, "Name")
		r.times.defineGroup(group)
		if group.Tag == "Day" {
			declaredDays = append(declaredDays, len(titles))
		}
		titles = append(titles, cmp.Or(textOf(group, "Name"), group.ID))
	}
	var days []int
	for time := range times.All("Time") {
		allow(time, "Name", "Week", "Day", "TimeGroups")
		if r.times.define(time) == model.MaxSlots {
			time.Refuse("more than the limit of %d times", model.MaxSlots)
		}
		r.times.join(time, "Week", "Day")
		days = append(days, r.times.groups.find(time.Child("Day")))
	}
	if len(days) == 0 {
		times.Refuse("got no <Time>, want at least one")
	}
	r.School.SlotNames = r.times.ids
	r.School.Days = cutIntoDays(days, titles)
	if len(r.School.Days) > model.MaxDays {
		r.School.Days = cutIntoDays(slices.Repeat([]int{model.None}, len(days)), nil)
	}
	r.School.Calendar = r.calendar(days, declaredDays, titles)
}

// cutIntoDays cuts the line of times where the day changes or a run is full. days holds a time group or
// None for each time. A day that comes in several runs is numbered from its second.
func cutIntoDays(days []int, titles []string) (cut []model.Day) {
	names := uniqueNames{}
	for first, end := 0, 0; first < len(days); first = end {
		for end < min(len(days), first+model.MaxDayLength) && days[end] == days[first] {
			end++
		}
		name := fmt.Sprintf("Times %d-%d", first+1, end)
		if days[first] != model.None {
			name = titles[days[first]]
		}
		cut = append(cut, model.Day{Name: names.take(name, "%s (%d)"), First: first, Length: end - first})
	}
	return cut
}

// uniqueNames counts the times that each name has been asked for.
type uniqueNames map[string]int

// take returns the name, or if that is taken, the name and a number in the given format.
func (u uniqueNames) take(name, format string) string {
	u[name]++
	if u[name] == 1 {
		return name
	}
	return u.take(fmt.Sprintf(format, name, u[name]), format)
}
