// Package model describes a school and its timetables as plain data, free of any file format.
// Readers fill it in and the evaluator compiles it.
package model

// None stands for a missing slot or resource.
const None = -1

// Limits that the evaluator's layout sets. Readers refuse a school beyond them.
const (
	MaxDays      = 64
	MaxDayLength = 64
	MaxSlots     = MaxDays * MaxDayLength
	MaxEvents    = 200_000
	MaxResources = 100_000
)

// A School is one timetabling problem. Its parts refer to each other by index.
type School struct {
	Name string
	// Days cut the line of slots into consecutive runs, in order and without holes.
	Days []Day
	// SlotNames has a name for every slot.
	SlotNames []string
	// Breaks are the hours of every day in which nothing is taught and nobody is idle.
	Breaks    []int
	Families  []Family
	Resources []Resource
	Events    []Event
	Types     []Type
	Rules     []Rule

	// HourNames and Open are only for showing timetables, and may be nil or short. HourNames has
	// a name or "" for each hour of a day. Open has, for each resource and day, a bit for each
	// hour that the resource's exclusions leave to the patterns.
	HourNames []string
	Open      [][]uint64
	// Calendar holds the true days, if Days differ from them. An XHSTT file may list the first hours
	// of all days and then the second ones, and Days then has a day for each slot. No cost depends on it.
	Calendar []CalendarDay
}

// A Day is a run of at most MaxDayLength slots.
type Day struct {
	Name          string
	First, Length int
}

// A Family is the resources of one sort, such as sections, with its hierarchy of levels.
type Family struct {
	// Tiers names the kinds of level from the widest down to the resources themselves,
	// such as branch, grade, division, section.
	Tiers []string
}

// Name is what one resource of the family is called, such as "section".
func (f Family) Name() string { return f.Tiers[len(f.Tiers)-1] }

// A Resource is busy in slots: a section, an instructor, a room.
type Resource struct {
	// Name is unique in its family.
	Name string
	// Title is a friendlier name for display, if the file has one.
	Title  string
	Family int
	// Path names the levels above the resource, one for each tier of its family but the last.
	Path []string
	// Sets names the sets of students that it is a part of, if the file has any. No cost depends on them.
	Sets []string
}

// An Event is a course section: lessons that are taught in one or more meetings.
type Event struct {
	// Name is unique in the school.
	Name string
	// Title is a friendlier name for display, if the file has one.
	Title string
	// Course is the Id of its XHSTT Course or the `course` of its course section, or "". No cost depends on it.
	Course string
	// Duration is the total length of its meetings.
	Duration int
	Roles    []Role
	// Time is the slot at which an event with an open split is fixed, or None.
	Time int
	// Pattern is nil where the split is open and meetings may stay without a time.
	Pattern *Pattern
}

// A Pattern prescribes an event's meetings. Each lies within one day, and no two on the same day.
type Pattern struct {
	Lengths []int
	// Presets holds a start or None for each meeting.
	Presets []int
	// Allowed has, for each day, a bit for each hour that a meeting may cover.
	Allowed []uint64
}

// A Role is an event's need for one resource.
type Role struct {
	// Name may be empty if the resource is fixed.
	Name   string
	Family int
	// Resource is None where the solver chooses it.
	Resource int
	// Workload is what the whole event adds to the workload of the resource.
	Workload int
}

// Slots is the number of slots in the week.
func (s *School) Slots() int { return len(s.SlotNames) }

// Locate returns the day of a slot and its hour within that day.
func (s *School) Locate(slot int) (day, hour int) {
	for day < len(s.Days)-1 && slot >= s.Days[day+1].First {
		day++
	}
	return day, slot - s.Days[day].First
}
