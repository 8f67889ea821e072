package pstt

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
)

// checkDomain refuses a course section that has no possible allele, and says why.
func (f *File) checkDomain(s *source, event int) error {
	school := f.School
	pattern := school.Events[event].Pattern
	if pattern.Possible(school) {
		return nil
	}
	p, count := entry("course_sections", event), len(pattern.Lengths)
	if count > len(school.Days) {
		return s.errorIn(p.key("meetings"), "%d meetings need different days (ES1), but the week has %d",
			count, len(school.Days))
	}
	if meeting, cause := f.firstBreach(event, pattern.Presets); cause != "" {
		return s.errorIn(p.key("preset").index(meeting), "%s", cause)
	}
	var people []string
	for _, role := range school.Events[event].Roles {
		if role.Family == roomFamily {
			continue
		}
		who := fmt.Sprintf("%s %q", role.Name, school.Resources[role.Resource].Name)
		if days := f.daysWithTime(school.Open[role.Resource]); len(days) == 0 {
			return s.errorIn(p, "it cannot be placed, as %s has no free hour in the week", who)
		} else if len(days) < count {
			return s.errorIn(p, "it needs %d days, one for each meeting (ES1), but %s has only %s",
				count, who, strings.Join(days, ", "))
		}
		people = append(people, who)
	}
	all := strings.Join(people, " and ")
	for meeting, length := range pattern.Lengths {
		if slices.Max(pattern.Starts(school, meeting)) == 0 {
			return s.errorIn(p.key("meetings").index(meeting),
				"the grade's slots, the breaks and the excluded slots leave %s no time for a meeting of length %d",
				all, length)
		}
	}
	days := f.daysWithTime(pattern.Allowed)
	if len(days) < count {
		return s.errorIn(p, "it needs %d days, one for each meeting (ES1), but %s share only %s",
			count, all, strings.Join(days, ", "))
	}
	return s.errorIn(p,
		"it needs %d days, one for each meeting (ES1), but too few of those that %s share (%s) have time for meetings of these lengths and presets",
		count, all, strings.Join(days, ", "))
}

func (f *File) daysWithTime(hours []uint64) (names []string) {
	for day, open := range hours {
		if open != 0 {
			names = append(names, f.School.Days[day].Name)
		}
	}
	return names
}

// firstBreach finds a meeting whose start breaks a rule that holds by construction, and names the
// rule. Starts are slots of the week or None. The cause is empty if all is well.
func (f *File) firstBreach(event int, starts []int) (meeting int, cause string) {
	pattern, in := f.School.Events[event].Pattern, f.Instance
	for meeting, start := range starts {
		if start == model.None {
			continue
		}
		day, hour, length := start/in.Hours, start%in.Hours, pattern.Lengths[meeting]
		if preset := pattern.Presets[meeting]; preset != model.None && preset != start {
			return meeting, fmt.Sprintf("got %s, want its preset, %s (CS_PRE)", in.slot(start), in.slot(preset))
		}
		if hour+length > in.Hours {
			return meeting, fmt.Sprintf("a meeting of length %d at %s runs past the end of the day",
				length, in.slot(start))
		}
		for n := range length {
			if pattern.Allowed[day]>>(hour+n)&1 == 0 {
				return meeting, fmt.Sprintf("the meeting covers %s, which is %s",
					in.slot(start+n), f.whyClosed(event, start+n))
			}
		}
		for _, other := range starts[:meeting] {
			if other != model.None && other/in.Hours == day {
				return meeting, fmt.Sprintf("its meetings at %s and %s are on the same day (ES1)",
					in.slot(other), in.slot(start))
			}
		}
	}
	return 0, ""
}

// whyClosed explains a slot that an event's meetings may not cover.
func (f *File) whyClosed(event, slot int) string {
	in := f.Instance
	cs := &in.CourseSections[event]
	if slices.Contains(in.Breaks, slot%in.Hours) {
		return "in a break (S_EXC, I_EXC)"
	}
	var grade string
	for _, name := range cs.sections() {
		section := f.sections[name]
		if slices.Contains(in.Sections[section].Excluded, slot) {
			return fmt.Sprintf("excluded for section %q (S_EXC)", name)
		}
		if f.School.Open[section][slot/in.Hours]>>(slot%in.Hours)&1 == 0 {
			grade = in.Sections[section].Grade
		}
	}
	for _, name := range cs.instructors() {
		if slices.Contains(in.Instructors[f.instructors[name]].Excluded, slot) {
			return fmt.Sprintf("excluded for instructor %q (I_EXC)", name)
		}
	}
	return fmt.Sprintf("not among the slots of grade %q (S_PRE)", grade)
}
