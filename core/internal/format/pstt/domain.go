package pstt

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

// checkDomain refuses a course section that has no possible allele, and says why.
func (f *File) checkDomain(s *source, event int) error {
	school, cs := f.School, &f.Instance.CourseSections[event]
	pattern := school.Events[event].Pattern
	if pattern.Possible(school) {
		return nil
	}
	p := entry("course_sections", event)
	if len(pattern.Lengths) > len(school.Days) {
		return s.errorIn(p.key("meetings"), "no possible allele: %d meetings need different days (ES1), but the week has %d",
			len(pattern.Lengths), len(school.Days))
	}
	if meeting, cause := f.firstBreach(event, pattern.Presets); cause != "" {
		return s.errorIn(p.key("preset").index(meeting), "no possible allele: %s", cause)
	}
	both := fmt.Sprintf("section %q and instructor %q", cs.Section, cs.Instructor)
	for meeting, length := range pattern.Lengths {
		if slices.Max(pattern.Starts(school, meeting)) == 0 {
			return s.errorIn(p.key("meetings").index(meeting),
				"no possible allele: the grade's slots, the breaks and the excluded slots leave %s no time for a meeting of length %d", both, length)
		}
	}
	return s.errorIn(p, "no possible allele: its %d meetings need different days (ES1), but too few days have time for them that is open to %s",
		len(pattern.Lengths), both)
}

// firstBreach finds a meeting whose start breaks a rule that holds by construction, and names the
// rule. Starts are slots of the week or None. The cause is empty if all is well.
func (f *File) firstBreach(event int, starts []int) (meeting int, cause string) {
	pattern, hours := f.School.Events[event].Pattern, f.Instance.Hours
	var days uint64
	for meeting, start := range starts {
		if start == model.None {
			continue
		}
		day, hour, length := start/hours, start%hours, pattern.Lengths[meeting]
		if preset := pattern.Presets[meeting]; preset != model.None && preset != start {
			return meeting, fmt.Sprintf("got slot %d, want its preset %d (CS_PRE)", start, preset)
		}
		if hour+length > hours {
			return meeting, fmt.Sprintf("a meeting of length %d at slot %d runs past the end of the day", length, start)
		}
		for n := range length {
			if pattern.Allowed[day]>>(hour+n)&1 == 0 {
				return meeting, f.whyClosed(event, start+n)
			}
		}
		if days>>day&1 != 0 {
			return meeting, fmt.Sprintf("slot %d is on the same day as another of its meetings (ES1)", start)
		}
		days |= 1 << day
	}
	return 0, ""
}

// whyClosed explains a slot that an event's meetings may not cover.
func (f *File) whyClosed(event, slot int) string {
	in := f.Instance
	cs := &in.CourseSections[event]
	section := &in.Sections[f.sections[cs.Section]]
	var cause string
	switch {
	case slices.Contains(in.Breaks, slot%in.Hours):
		cause = "in a break (S_EXC, I_EXC)"
	case slices.Contains(section.Excluded, slot):
		cause = fmt.Sprintf("excluded for section %q (S_EXC)", cs.Section)
	case slices.Contains(in.Instructors[f.instructors[cs.Instructor]].Excluded, slot):
		cause = fmt.Sprintf("excluded for instructor %q (I_EXC)", cs.Instructor)
	default:
		cause = fmt.Sprintf("not among the slots of grade %q (S_PRE)", section.Grade)
	}
	return fmt.Sprintf("the meeting covers slot %d, which is %s", slot, cause)
}
