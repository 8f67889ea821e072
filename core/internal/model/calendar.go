package model

import "slices"

// A CalendarDay is a day as people know it. Its slots are in order, but need not be adjacent.
type CalendarDay struct {
	Name  string
	Slots []int
}

// CalendarDays returns the days by which the school is shown, analysed and explained.
func (s *School) CalendarDays() []CalendarDay {
	if s.Calendar != nil {
		return s.Calendar
	}
	days := make([]CalendarDay, len(s.Days))
	for i, day := range s.Days {
		days[i].Name = day.Name
		for hour := range day.Length {
			days[i].Slots = append(days[i].Slots, day.First+hour)
		}
	}
	return days
}

// LocateInCalendar returns the place of a slot's day in CalendarDays, and its hour within that day.
func (s *School) LocateInCalendar(slot int) (day, hour int) {
	for day := range s.Calendar {
		if hour, found := slices.BinarySearch(s.Calendar[day].Slots, slot); found {
			return day, hour
		}
	}
	return s.Locate(slot)
}

// CalendarDayName returns the name of one of CalendarDays.
func (s *School) CalendarDayName(day int) string {
	if s.Calendar != nil {
		return s.Calendar[day].Name
	}
	return s.Days[day].Name
}
