package generate

import (
	"slices"

	"pstt-script/core/internal/format/pstt"
)

// An instructor teaches the courses of one division.
type instructor struct {
	number, division int
	// mostCourses limits the length of courses, which holds the numbers of the different ones taught.
	mostCourses    int
	courses        []int
	courseSections []int
	days           []workday
}

// A workday is an instructor's day so far. Branches are filled in order, so only the latest of
// them can get more lessons.
type workday struct {
	// earlier and latest have a bit for each busy hour, at the earlier branches and at the latest.
	earlier, latest  uint64
	branch, branches int
}

// at returns the day as it is once the instructor teaches at a branch.
func (d workday) at(branch int) workday {
	if d.branches > 0 && d.branch == branch {
		return d
	}
	return workday{earlier: d.earlier | d.latest, branch: branch, branches: d.branches + 1}
}

// canTeach checks the limit on different courses, EC2, I_MAXLOC and I_TRAVEL with its one hour.
func (in *instructor) canTeach(cs *courseSection, branch, hours int) bool {
	if len(in.courses) == in.mostCourses && !slices.Contains(in.courses, cs.number) {
		return false
	}
	for m, start := range cs.starts {
		day := in.days[start/hours].at(branch)
		closed := day.latest | day.earlier | day.earlier<<1 | day.earlier>>1
		if day.branches > pstt.DefaultMaxBranchesPerDay || closed&hourMask(start%hours, cs.lengths[m]) != 0 {
			return false
		}
	}
	return true
}

// assignInstructor gives a course section that has its slots an instructor (9.2.4).
//
// Reading: it goes to the first of the division's instructors who can teach it, and one is hired
// only if none can. Each one's limit on different courses is drawn on hiring.
func (g *generator) assignInstructor(cs *courseSection, branch int) {
	hours, staff := g.week.hours, g.staff[cs.offeredBy]
	first := slices.IndexFunc(staff, func(in *instructor) bool { return in.canTeach(cs, branch, hours) })
	if first < 0 {
		hired := &instructor{
			number:      len(g.instructors),
			division:    cs.offeredBy,
			mostCourses: g.AssignedCourses.draw(g.random),
			days:        make([]workday, g.week.days),
		}
		first = len(staff)
		g.instructors = append(g.instructors, hired)
		g.staff[cs.offeredBy] = append(staff, hired)
	}
	in := g.staff[cs.offeredBy][first]
	cs.instructor = in.number
	in.courseSections = append(in.courseSections, cs.id)
	if !slices.Contains(in.courses, cs.number) {
		in.courses = append(in.courses, cs.number)
	}
	for m, start := range cs.starts {
		day := &in.days[start/hours]
		*day = day.at(branch)
		day.latest |= hourMask(start%hours, cs.lengths[m])
	}
}
