package generate

// A sizedPreset has the meetings, sections and instructors of a column of Table 10.1 with every seed.
type sizedPreset struct {
	name                                string
	branches                            int
	grades, divisions, sections         Span
	courses, own, meetings, assigned    Span
	sectionWorkload, instructorWorkload float64
	fixed                               fixedSize
}

// sizedPresets come from a search for the parameters and shapes with which seed 1 is nearest to the other rows of
// Table 10.1, and presets about 5% of the course sections. Schools in which the default solver found a timetable
// without a gap were passed over, since section 10.1 says that none has one. Costs played no other part in the
// choice. Changing one of them, or Default, changes a bundled school.
var sizedPresets = []sizedPreset{
	{
		name: "test1", branches: 1, grades: Span{2, 2}, divisions: Span{2, 3}, sections: Span{1, 1},
		courses: Span{7, 8}, own: Span{4, 4}, meetings: Span{4, 6}, assigned: Span{2, 4},
		sectionWorkload: 4.0 / 5, instructorWorkload: 8.0 / 12,
		fixed: fixedSize{shape: 7283, instructors: 12},
	},
	{
		name: "test2", branches: 2, grades: Span{3, 3}, divisions: Span{2, 3}, sections: Span{1, 1},
		courses: Span{4, 5}, own: Span{2, 2}, meetings: Span{5, 6}, assigned: Span{5, 7},
		sectionWorkload: 8.0 / 14, instructorWorkload: 7.0 / 17,
		fixed: fixedSize{shape: 3102, instructors: 17, replantings: 20},
	},
	{
		name: "test3", branches: 3, grades: Span{3, 3}, divisions: Span{2, 3}, sections: Span{1, 1},
		courses: Span{4, 5}, own: Span{2, 2}, meetings: Span{2, 3}, assigned: Span{5, 7},
		sectionWorkload: 11.0 / 22, instructorWorkload: 8.0 / 13,
		fixed: fixedSize{shape: 2040, instructors: 13, replantings: 5},
	},
	{
		name: "test4", branches: 1, grades: Span{2, 2}, divisions: Span{1, 1}, sections: Span{2, 2},
		courses: Span{4, 5}, own: Span{2, 3}, meetings: Span{5, 8}, assigned: Span{2, 4},
		sectionWorkload: 2.0 / 4, instructorWorkload: 5.0 / 8,
		fixed: fixedSize{shape: 4633, instructors: 8},
	},
	{
		name: "test5", branches: 2, grades: Span{3, 3}, divisions: Span{1, 1}, sections: Span{1, 2},
		courses: Span{7, 8}, own: Span{3, 3}, meetings: Span{5, 8}, assigned: Span{2, 4},
		sectionWorkload: 6.0 / 9, instructorWorkload: 9.0 / 21,
		fixed: fixedSize{shape: 2966, instructors: 21},
	},
	{
		name: "test6", branches: 3, grades: Span{1, 2}, divisions: Span{1, 2}, sections: Span{1, 2},
		courses: Span{7, 8}, own: Span{3, 3}, meetings: Span{3, 5}, assigned: Span{2, 4},
		sectionWorkload: 4.0 / 7, instructorWorkload: 7.0 / 14,
		fixed: fixedSize{shape: 1477, instructors: 14},
	},
	{
		name: "test7", branches: 1, grades: Span{3, 3}, divisions: Span{3, 3}, sections: Span{1, 1},
		courses: Span{9, 10}, own: Span{3, 4}, meetings: Span{4, 7}, assigned: Span{5, 7},
		sectionWorkload: 3.0 / 9, instructorWorkload: 7.0 / 17,
		fixed: fixedSize{shape: 6275, instructors: 17, replantings: 20},
	},
	{
		name: "test8", branches: 2, grades: Span{3, 3}, divisions: Span{3, 3}, sections: Span{1, 1},
		courses: Span{4, 5}, own: Span{2, 2}, meetings: Span{4, 7}, assigned: Span{5, 7},
		sectionWorkload: 6.0 / 18, instructorWorkload: 10.0 / 21,
		fixed: fixedSize{shape: 7783, instructors: 21, replantings: 20},
	},
}

func (s sizedPreset) parameters() Parameters {
	p := Default()
	p.Branches = Span{s.branches, s.branches}
	p.Grades = s.grades
	p.Divisions = s.divisions
	p.Sections = s.sections
	p.Courses = s.courses
	p.OwnCourses = s.own
	p.OtherDivisions = Span{1, 1}
	p.OtherCourses = Span{1, 5}
	p.OfferedCourses = Span{4, 6}
	p.Meetings = s.meetings
	p.AssignedCourses = s.assigned
	p.SectionWorkload = s.sectionWorkload
	p.InstructorWorkload = s.instructorWorkload
	p.SectionDivisionLimit = 0 // The experiments of chapter 10 have no S_MAXDIV.
	p.fixed = s.fixed
	return p
}
