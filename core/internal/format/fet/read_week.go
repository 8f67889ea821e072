package fet

import (
	"math/bits"

	"pstt-script/core/internal/model"
)

func (r *reader) readWeek(root *element) {
	r.days = readPeriods(root.Need("Days_List"), "Day", "day", model.MaxDays)
	r.hours = readPeriods(root.Need("Hours_List"), "Hour", "hour", model.MaxDayLength)
	school := r.School
	school.HourNames = r.hours.names
	for _, day := range r.days.names {
		school.Days = append(school.Days, model.Day{Name: day, First: school.Slots(), Length: r.dayLength()})
		for _, hour := range r.hours.names {
			school.SlotNames = append(school.SlotNames, day+" "+hour)
		}
	}
	r.breaks = r.noHours()
}

// readPeriods reads the days or the hours. Early files have bare names in the list.
func readPeriods(list *element, tag, what string, most int) *nameTable {
	table := newNameTable(what)
	for e := range list.All(tag, "Name") {
		name := e
		if e.Tag == tag {
			name = e.Need("Name")
		}
		i, isNew := table.define(name.Text)
		if !isNew {
			name.Refuse("the %s %.80q is declared twice", what, name.Text)
		}
		if i == most {
			e.Refuse("more than the limit of %d %ss", most, what)
		}
	}
	if len(table.names) == 0 {
		list.Refuse("there is no <%s>", tag)
	}
	return table
}

func (f *File) dayLength() int { return len(f.hours.names) }

// noHours returns a week, which is a mask of hours for each day, that is empty.
func (f *File) noHours() []uint64 { return make([]uint64, len(f.days.names)) }

// span has a bit for each of length hours from hour on.
func span(hour, length int) uint64 { return (1<<uint(length) - 1) << uint(hour) }

// The spellings of a slot's day and hour, in all constraints and versions.
var (
	dayTags  = []string{"Day", "Preferred_Day", "Preferred_Starting_Day", "Selected_Day"}
	hourTags = []string{"Hour", "Preferred_Hour", "Preferred_Starting_Hour", "Selected_Hour"}
)

// listedHours returns the week of the slots that are a constraint's children with a tag.
func (r *reader) listedHours(c *constraint, tag string) []uint64 {
	week := r.noHours()
	for slot := range c.All(tag) {
		week[r.days.find(slot.Need(dayTags...))] |= 1 << r.hours.find(slot.Need(hourTags...))
	}
	return week
}

// interval returns the hours from a constraint's start up to its end, which if empty is that of the day.
func (r *reader) interval(c *constraint) uint64 {
	start := r.hours.find(c.Need("Interval_Start_Hour"))
	end := r.dayLength()
	if e := filled(c.element, "Interval_End_Hour"); e != nil {
		end = r.hours.find(e)
		if end <= start {
			e.Refuse("got %.80q, want an hour after the start of the interval", e.Text)
		}
	}
	return span(start, end-start)
}

// slotsOf lists the slots of a week.
func (r *reader) slotsOf(week []uint64) []int {
	var slots []int
	for day, hours := range week {
		for ; hours != 0; hours &= hours - 1 {
			slots = append(slots, day*r.dayLength()+bits.TrailingZeros64(hours))
		}
	}
	return slots
}

// otherHours returns the week of the hours that a week lacks.
func (r *reader) otherHours(week []uint64) []uint64 {
	others := r.noHours()
	for day, hours := range week {
		others[day] = span(0, r.dayLength()) &^ hours
	}
	return others
}

// showBreaks tells the grids of the breaks. The model's own breaks are those that every day has.
func (r *reader) showBreaks() {
	daily := span(0, r.dayLength())
	for _, hours := range r.breaks {
		daily &= hours
	}
	for ; daily != 0; daily &= daily - 1 {
		r.School.Breaks = append(r.School.Breaks, bits.TrailingZeros64(daily))
	}
	open := r.otherHours(r.breaks)
	for range r.School.Resources {
		r.School.Open = append(r.School.Open, open)
	}
}
