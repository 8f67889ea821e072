package generate

import (
	"fmt"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// Default returns parameters for a school of a few hundred meetings that uses every sort of constraint.
func Default() Parameters {
	return Parameters{
		Branches: Span{2, 3}, Grades: Span{2, 3}, Divisions: Span{2, 3}, Sections: Span{1, 2},
		Courses: Span{4, 7}, Meetings: Span{2, 5}, MeetingLength: Span{1, 2},
		OwnCourses: Span{2, 4}, OtherDivisions: Span{1, 2}, OtherCourses: Span{1, 3}, OfferedCourses: Span{4, 7},
		AssignedCourses: Span{2, 4},
		Days:            Span{8, 8}, Hours: Span{10, 10}, Slots: Span{1, model.MaxSlots},
		GradeDays: Span{6, 8}, GradeHours: Span{7, 10}, BeginHour: Span{0, 3},

		InstructorExclusion: 0.1, InstructorSlotExclusion: 0.25, InstructorWorkload: 0.5,
		CourseSectionPreset: 0.05,
		SectionExclusion:    0.5, SectionDailyExclusion: 0.25, SectionHourlyExclusion: 0.25,
		SectionWorkload: 0.5, SectionDivisionLimit: 0.5,
	}
}

// presets resemble the columns of Table 10.1, and Table A.12. The thesis does not give their
// parameters. The ranges here are so narrow that even their extremes keep the number of meetings
// within 30% of the table's. Changing one of them, or Default, changes a bundled school.
var presets = []struct {
	name                                string
	branches, grades, sections          int
	divisions, courses, own, meetings   Span
	offered, assigned                   Span
	fewestDays, fewestHours             int
	sectionWorkload, instructorWorkload float64
}{
	{"t1", 1, 2, 1, Span{2, 3}, Span{7, 7}, Span{4, 4}, Span{5, 6}, Span{4, 6}, Span{2, 4}, 6, 7, 0.80, 0.67},
	{"t2", 2, 3, 1, Span{2, 2}, Span{5, 5}, Span{2, 3}, Span{4, 6}, Span{4, 6}, Span{5, 7}, 8, 8, 0.57, 0.41},
	{"t3", 3, 4, 1, Span{2, 2}, Span{4, 4}, Span{2, 3}, Span{2, 3}, Span{4, 6}, Span{5, 7}, 8, 9, 0.50, 0.62},
	{"t4", 1, 2, 2, Span{1, 1}, Span{4, 5}, Span{2, 3}, Span{5, 7}, Span{4, 6}, Span{2, 4}, 6, 7, 0.50, 0.63},
	{"t5", 2, 2, 1, Span{2, 2}, Span{7, 8}, Span{4, 4}, Span{5, 7}, Span{4, 6}, Span{2, 4}, 6, 7, 0.67, 0.43},
	{"t6", 3, 2, 1, Span{1, 1}, Span{8, 8}, Span{4, 4}, Span{3, 4}, Span{4, 6}, Span{2, 4}, 6, 7, 0.57, 0.50},
	{"t7", 1, 3, 1, Span{3, 3}, Span{9, 9}, Span{5, 5}, Span{4, 6}, Span{5, 7}, Span{5, 7}, 6, 7, 0.33, 0.41},
	{"t8", 2, 3, 1, Span{3, 3}, Span{5, 5}, Span{2, 3}, Span{4, 6}, Span{4, 6}, Span{5, 7}, 8, 10, 0.33, 0.48},
	{"large", 3, 3, 4, Span{3, 3}, Span{4, 4}, Span{2, 2}, Span{2, 3}, Span{4, 6}, Span{5, 7}, 8, 10, 0.48, 0.55},
}

// Presets lists the names that Preset knows.
func Presets() []string {
	var names []string
	for _, preset := range presets {
		names = append(names, preset.name)
	}
	for _, preset := range sizedPresets {
		names = append(names, preset.name)
	}
	return names
}

// Preset returns the parameters of a school like one of the thesis's.
func Preset(name string) (Parameters, error) {
	for _, preset := range sizedPresets {
		if preset.name == name {
			return preset.parameters(), nil
		}
	}
	exactly := func(n int) Span { return Span{n, n} }
	for _, preset := range presets {
		if preset.name != name {
			continue
		}
		p := Default()
		p.Branches = exactly(preset.branches)
		p.Grades = exactly(preset.grades)
		p.Sections = exactly(preset.sections)
		p.Divisions = preset.divisions
		p.Courses = preset.courses
		p.OwnCourses = preset.own
		p.Meetings = preset.meetings
		p.OfferedCourses = preset.offered
		p.AssignedCourses = preset.assigned
		p.GradeDays.Min = preset.fewestDays
		p.GradeHours.Min = preset.fewestHours
		p.SectionWorkload = preset.sectionWorkload
		p.InstructorWorkload = preset.instructorWorkload
		p.OtherDivisions = exactly(1)
		p.OtherCourses = Span{1, 4}
		p.SectionDivisionLimit = 0 // The experiments of chapter 10 have no S_MAXDIV.
		return p, nil
	}
	return Parameters{}, fmt.Errorf("unknown preset %q%s", name, suggest.Hint(name, Presets()))
}
