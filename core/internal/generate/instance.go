package generate

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"

	"pstt-script/core/internal/format/pstt"
)

// Names carry the numbers of the appendix's layout.
func branchName(n int) string        { return "B" + strconv.Itoa(n) }
func gradeName(n int) string         { return "G" + strconv.Itoa(n) }
func divisionName(n int) string      { return "D" + strconv.Itoa(n) }
func sectionName(n int) string       { return "S" + strconv.Itoa(n) }
func instructorName(n int) string    { return "I" + strconv.Itoa(n) }
func courseSectionName(n int) string { return "CS" + strconv.Itoa(n) }

// instance returns the school without the constraints that are derived from its timetable.
func (p *plan) instance(name string) *pstt.Instance {
	in := &pstt.Instance{Format: pstt.InstanceFormat, Name: name, Days: p.week.days, Hours: p.week.hours}
	for _, g := range slices.Concat(p.branches...) {
		in.Grades = append(in.Grades, pstt.Grade{
			Branch: branchName(g.branch),
			Name:   gradeName(g.number),
			Slots:  p.slots(g.open),
		})
	}
	for _, s := range p.sections {
		in.Sections = append(in.Sections, pstt.Section{
			Name:     sectionName(s.number),
			Branch:   branchName(s.grade.branch),
			Grade:    gradeName(s.grade.number),
			Division: divisionName(s.division),
		})
	}
	for number := range p.instructors {
		in.Instructors = append(in.Instructors, pstt.Instructor{Name: instructorName(number)})
	}
	for _, cs := range p.courseSections {
		in.CourseSections = append(in.CourseSections, pstt.CourseSection{
			Name:       courseSectionName(cs.id),
			Course:     fmt.Sprintf("C%d.%d", cs.offeredBy, cs.number),
			OfferedBy:  divisionName(cs.offeredBy),
			Section:    sectionName(cs.section),
			Instructor: instructorName(cs.instructor),
			Meetings:   slices.Clone(cs.lengths),
		})
	}
	return in
}

// slots lists the slots of a week that has a bit for each of them in each day.
func (p *plan) slots(days []uint64) (slots []int) {
	for day, hours := range days {
		for ; hours != 0; hours &= hours - 1 {
			slots = append(slots, day*p.week.hours+bits.TrailingZeros64(hours))
		}
	}
	return slots
}
