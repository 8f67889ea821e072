package generate

import (
	"fmt"
)

// Limits on the largest school that the parameters allow. They keep it quick to make, and within
// what the readers accept.
const (
	maxCourseSections = 20_000
	maxMeetings       = 200_000
	// maxCells bounds course sections × slots, and with that the lists of slots in the file.
	maxCells = 4_000_000
)

// check refuses impossible parameters, and returns the weeks that they allow. It draws nothing, so
// parameters that pass give a school for every seed.
func (p *Parameters) check() ([]week, error) {
	for _, f := range fields {
		if err := f.check(f.get(p)); err != nil {
			return nil, err
		}
	}
	for _, s := range spans {
		if span := *s.of(p); span.empty() {
			return nil, fmt.Errorf("min_%s %d is more than max_%[1]s %[3]d", s.name, span.Min, span.Max)
		}
	}
	fewestCourses, err := p.fewestCourses()
	if err != nil {
		return nil, err
	}
	weeks, err := p.weeks(fewestCourses)
	if err != nil {
		return nil, err
	}
	return weeks, p.checkSize(weeks)
}

// fewestCourses is the size of the smallest curriculum that the parameters allow.
func (p *Parameters) fewestCourses() (int, error) {
	if p.OwnCourses.Min > p.OfferedCourses.Max {
		return 0, fmt.Errorf("min_own_div_course_no %d is more than max_offered_courses_no %d",
			p.OwnCourses.Min, p.OfferedCourses.Max)
	}
	if p.OtherDivisions.Min > 0 && p.OtherCourses.Min > p.OfferedCourses.Max {
		return 0, fmt.Errorf("min_other_div_course_no %d is more than max_offered_courses_no %d",
			p.OtherCourses.Min, p.OfferedCourses.Max)
	}
	if blends := p.blends(p.Courses.Max); len(blends) > 0 {
		return blends[0].courses.Min, nil
	}
	if fewest := p.coursesWith(p.OtherDivisions.Min).Min; fewest > p.Courses.Max {
		return 0, fmt.Errorf(
			"min_own_div_course_no + min_other_divs_no × min_other_div_course_no is %d, more than max_course_no %d",
			fewest, p.Courses.Max)
	}
	return 0, fmt.Errorf("no curriculum has from min_course_no %d to max_course_no %d courses: "+
		"a section takes %d to %d from its own division (max_own_div_course_no), "+
		"and %d to %d (max_other_div_course_no) from each of %d to %d others (max_other_divs_no), "+
		"which offer at most %d (max_offered_courses_no)",
		p.Courses.Min, p.Courses.Max, p.OwnCourses.Min, p.OwnCourses.Max, p.OtherCourses.Min, p.OtherCourses.Max,
		p.OtherDivisions.Min, p.OtherDivisions.Max, p.OfferedCourses.Max)
}

// weeks lists every pair of days and hours that suits the parameters and can hold the smallest curriculum.
func (p *Parameters) weeks(fewestCourses int) (weeks []week, err error) {
	var largest week
	var closest need
	for days := p.Days.Min; days <= p.Days.Max; days++ {
		for hours := p.Hours.Min; hours <= p.Hours.Max; hours++ {
			if days*hours < p.Slots.Min || days*hours > p.Slots.Max {
				continue
			}
			w := p.newWeek(days, hours)
			met := p.needsMet(w, fewestCourses)
			if met == allNeeds {
				weeks = append(weeks, w)
			}
			if met >= closest {
				largest, closest = w, met
			}
		}
	}
	if largest.days == 0 {
		return nil, fmt.Errorf("no week of %d to %d days (min_day_no, max_day_no) "+
			"and %d to %d hours (min_daily_hour_no, max_daily_hour_no) "+
			"has from min_slot_no %d to max_slot_no %d slots",
			p.Days.Min, p.Days.Max, p.Hours.Min, p.Hours.Max, p.Slots.Min, p.Slots.Max)
	}
	return weeks, p.unmetNeed(largest, closest, fewestCourses)
}

// A need is something that a week must have room for.
type need int

// The needs are checked in this order.
const (
	needGradeDays need = iota
	needGradeHours
	needMeetings
	needMeetingLength
	needCourses
	allNeeds
)

// needsMet returns the first need that a week fails, or allNeeds.
func (p *Parameters) needsMet(w week, fewestCourses int) need {
	switch {
	case w.gradeDays.empty():
		return needGradeDays
	case w.gradeHours.empty():
		return needGradeHours
	case p.Meetings.Min > w.gradeDays.Max:
		return needMeetings
	case p.MeetingLength.Min > w.gradeHours.Max:
		return needMeetingLength
	case fewestCourses > p.mostCourses(w):
		return needCourses
	}
	return allNeeds
}

func (p *Parameters) unmetNeed(w week, unmet need, fewestCourses int) error {
	const (
		dayLimits  = "max_grade_day_no, max_day_no, max_slot_no"
		hourLimits = "max_daily_assigned_slot_no, max_daily_hour_no, min_begin_hour, max_slot_no"
	)
	switch unmet {
	case needGradeDays:
		return fmt.Errorf("min_grade_day_no %d is more than the %d days of the week (max_day_no, max_slot_no)",
			p.GradeDays.Min, w.days)
	case needGradeHours:
		return fmt.Errorf(
			"min_begin_hour %d + min_daily_assigned_slot_no %d is more than the %d hours of a day (max_daily_hour_no, max_slot_no)",
			p.BeginHour.Min, p.GradeHours.Min, w.hours)
	case needMeetings:
		return fmt.Errorf(
			"min_meeting_no %d is more than the %d days open to a grade (%s), and the meetings of a course need different days",
			p.Meetings.Min, w.gradeDays.Max, dayLimits)
	case needMeetingLength:
		return fmt.Errorf("min_meeting_length %d is more than the %d hours a day open to a grade (%s)",
			p.MeetingLength.Min, w.gradeHours.Max, hourLimits)
	case needCourses:
		return fmt.Errorf("%d courses (min_course_no, min_own_div_course_no, min_other_divs_no) "+
			"with min_meeting_no %d and min_meeting_length %d "+
			"do not fit in a grade's %d days (%s) of %d hours (%s)",
			fewestCourses, p.Meetings.Min, p.MeetingLength.Min, w.gradeDays.Max, dayLimits, w.gradeHours.Max,
			hourLimits)
	}
	return nil
}

func (p *Parameters) checkSize(weeks []week) error {
	const product = "max_branch_no × max_grade_no × max_div_no × max_section_no × max_course_no"
	courseSections := int64(1)
	for _, span := range []Span{p.Branches, p.Grades, p.Divisions, p.Sections, p.Courses} {
		courseSections *= int64(span.Max)
	}
	if courseSections > maxCourseSections {
		return fmt.Errorf("%s: got %d course sections, want at most %d", product, courseSections, maxCourseSections)
	}
	if meetings := courseSections * int64(p.Meetings.Max); meetings > maxMeetings {
		return fmt.Errorf("%s × max_meeting_no: got %d meetings, want at most %d", product, meetings, maxMeetings)
	}
	slots := 0
	for _, w := range weeks {
		slots = max(slots, w.days*w.hours)
	}
	if courseSections*int64(slots) > maxCells {
		return fmt.Errorf("%s: got %d course sections, want at most %d in a week of %d slots (max_slot_no)",
			product, courseSections, maxCells/slots, slots)
	}
	return nil
}
