package pstt

import (
	"maps"
	"slices"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// maxMeetings bounds the meetings of one section, instructor or room, as some rules compare them in pairs.
const maxMeetings = 2048

// maxJoint bounds the sections, and the instructors, of one course section.
const maxJoint = 1024

// A familyMember is a name within its family, such as a room's among the rooms.
type familyMember struct{ family, name string }

// A checker finds the first number out of range, repeated name or dangling reference of an instance.
type checker struct {
	*source
	in  *Instance
	err error
}

func (c *checker) fail(p path, format string, args ...any) {
	if c.err == nil {
		c.err = c.errorIn(p, format, args...)
	}
}

func (c *checker) between(p path, key string, n, low, high int) {
	switch {
	case n < low && high == maxNumber:
		c.fail(p.key(key), "got %d, want %d or more", n, low)
	case n < low || n > high:
		c.fail(p.key(key), "got %d, want %d to %d", n, low, high)
	}
}

func (c *checker) each(p path, key string, numbers []int, what string, low, high int) {
	for i, n := range numbers {
		if n < low || n > high {
			c.fail(p.key(key).index(i), "got %d, want %s from %d to %d", n, what, low, high)
			return
		}
	}
}

func (c *checker) slots(p path, key string, slots []int) {
	for i, slot := range slots {
		c.slot(p, key, i, slot)
	}
}

func (c *checker) slot(p path, key string, i, slot int) {
	if cause := c.in.whyNoSlot(slot); cause != "" {
		c.fail(p.key(key).index(i), "%s", cause)
	}
}

func (c *checker) limits(p path, key string, l Limits) {
	if l == (Limits{}) {
		return
	}
	p = p.key(key)
	most := valueOr(l.Max, maxNumber)
	c.between(p, "max", most, 0, maxNumber)
	c.between(p, "min", l.Min, 0, c.in.Hours)
	if l.Min > most {
		c.fail(p, "min %d is more than max %d", l.Min, most)
	}
}

// define adds the name of a list's entry to the list's index.
func (c *checker) define(index map[string]int, list string, i int, name string) {
	if first, taken := index[name]; taken {
		c.fail(entry(list, i), "duplicate name: %s[%d] has it too", list, first)
	}
	index[name] = i
}

// refer checks the sections or the instructors of a course section: its own, and then those that join it.
func (c *checker) refer(p path, family string, index map[string]int, names []string) {
	place := func(i int) path {
		if i == 0 {
			return p.key(family)
		}
		return p.key("with_" + family + "s").index(i - 1)
	}
	if len(names) > maxJoint {
		c.fail(place(maxJoint), "more than the limit of %d %ss in one course section", maxJoint, family)
	}
	for i := 0; i < len(names) && c.err == nil; i++ {
		if _, ok := index[names[i]]; !ok {
			c.fail(place(i), "unknown %s %q%s",
				family, names[i], suggest.Hint(names[i], slices.Sorted(maps.Keys(index))))
		} else if slices.Contains(names[:i], names[i]) {
			c.fail(place(i), "%s %q takes part already", family, names[i])
		}
	}
}

// check checks the instance and indexes its names.
func (f *File) check(s *source) error {
	in := f.Instance
	c := &checker{source: s, in: in}
	c.week()
	if c.err != nil {
		return c.err
	}
	c.each(nil, "breaks", in.Breaks, "an hour", 0, in.Hours-1)
	c.between(nil, "max_branches_per_day", valueOr(in.MaxBranchesPerDay, 0), 0, maxNumber)
	c.between(nil, "travel_hours", valueOr(in.TravelHours, 0), 0, maxNumber)
	for i, grade := range in.Grades {
		p, key := entry("grades", i), gradeKey{grade.Branch, grade.Name}
		if first, taken := f.grades[key]; taken {
			c.fail(p, "duplicate name: grades[%d] has it too, in the same branch", first)
		}
		f.grades[key] = i
		c.slots(p, "slots", grade.Slots)
	}
	for i, section := range in.Sections {
		p := entry("sections", i)
		c.define(f.sections, "sections", i, section.Name)
		c.slots(p, "excluded", section.Excluded)
		c.limits(p, "daily_hours", section.DailyHours)
		for _, division := range slices.Sorted(maps.Keys(section.DivisionHours)) {
			c.limits(p.key("division_hours"), division, section.DivisionHours[division])
		}
		c.between(p, "max_divisions_per_day", valueOr(section.MaxDivisionsPerDay, 0), 0, maxNumber)
	}
	for i, instructor := range in.Instructors {
		p := entry("instructors", i)
		c.define(f.instructors, "instructors", i, instructor.Name)
		c.slots(p, "excluded", instructor.Excluded)
		c.limits(p, "daily_hours", instructor.DailyHours)
	}
	if len(in.CourseSections) == 0 {
		c.fail(path{"course_sections"}, "got an empty list, want at least one course section")
	}
	meetings := map[familyMember]int{}
	for i := range in.CourseSections {
		cs, p := &in.CourseSections[i], entry("course_sections", i)
		c.define(f.events, "course_sections", i, cs.Name)
		c.refer(p, "section", f.sections, cs.sections())
		c.refer(p, "instructor", f.instructors, cs.instructors())
		c.meetings(p, cs)
		count := func(family string, names ...string) {
			for _, name := range names {
				owner := familyMember{family, name}
				meetings[owner] += len(cs.Meetings)
				if meetings[owner] > maxMeetings && name != "" {
					c.fail(p, "%s %q has more than the limit of %d meetings", family, name, maxMeetings)
				}
			}
		}
		count("section", cs.sections()...)
		count("instructor", cs.instructors()...)
		count("room", cs.Room)
		if _, known := f.rooms[cs.Room]; !known && cs.Room != "" {
			f.rooms[cs.Room] = len(f.rooms)
		}
	}
	c.labels()
	if n := len(in.Sections) + len(in.Instructors) + len(f.rooms); n > model.MaxResources {
		c.fail(nil, "got %d sections, instructors and rooms, want at most %d", n, model.MaxResources)
	}
	if n := len(in.CourseSections); n > model.MaxEvents {
		c.fail(nil, "got %d course sections, want at most %d", n, model.MaxEvents)
	}
	return c.err
}

func (c *checker) week() {
	c.between(nil, "days", c.in.Days, 1, model.MaxDays)
	c.between(nil, "hours", c.in.Hours, 1, model.MaxDayLength)
	if names := c.in.HourNames; names != nil && len(names) != c.in.Hours {
		c.fail(path{"hour_names"}, "got a list of %d, want %d: a name for each hour, breaks included",
			len(names), c.in.Hours)
	}
	names, index := c.in.DayNames, map[string]int{}
	if names != nil && len(names) != c.in.Days {
		c.fail(path{"day_names"}, "got a list of %d, want %d: a name for each day", len(names), c.in.Days)
	}
	for i, name := range names {
		if name == "" {
			c.fail(entry("day_names", i), "got an empty string, want a name")
		}
		c.define(index, "day_names", i, name)
	}
}

func (c *checker) meetings(p path, cs *CourseSection) {
	if len(cs.Meetings) == 0 {
		c.fail(p.key("meetings"), "got an empty list, want the length of each meeting")
	}
	c.each(p, "meetings", cs.Meetings, "a length", 1, c.in.Hours)
	if len(cs.Preset) != 0 && len(cs.Preset) != len(cs.Meetings) {
		c.fail(p.key("preset"), "got a list of %d, want %d: a slot or null for each meeting",
			len(cs.Preset), len(cs.Meetings))
	}
	for i, preset := range cs.Preset {
		c.slot(p, "preset", i, valueOr(preset, 0))
	}
}
