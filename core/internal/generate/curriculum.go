package generate

import (
	"slices"

	"pstt-script/core/internal/random"
)

// A course is one line of a curriculum. Its number is unique in the division that offers it.
type course struct {
	offeredBy, number int
	lengths           []int
}

// A division is what the sections of one grade and division take, in every branch.
type division struct {
	number  int
	courses []course
}

// A blend is a number of other divisions, with the sizes that a curriculum can then have.
type blend struct {
	others  int
	courses Span
}

func (p *Parameters) ownCourses() Span { return p.OwnCourses.atMost(p.OfferedCourses.Max) }

func (p *Parameters) otherCourses() Span { return p.OtherCourses.atMost(p.OfferedCourses.Max) }

// coursesWith is how many courses a section can take from its own and some other divisions.
func (p *Parameters) coursesWith(others int) Span {
	own, other := p.ownCourses(), p.otherCourses()
	return Span{own.Min + others*other.Min, own.Max + others*other.Max}
}

// blends lists the ways to make a curriculum of at most so many courses, from the smallest up.
//
// Reading: min_course_no and max_course_no bound all the courses of a section, and the parameters
// of Table A.2 bound their parts. Every one of these bounds holds at once.
func (p *Parameters) blends(most int) (blends []blend) {
	for others := p.OtherDivisions.Min; others <= p.OtherDivisions.Max; others++ {
		if others > 0 && p.otherCourses().empty() {
			break
		}
		if courses := p.coursesWith(others).within(p.Courses.atMost(most)); !courses.empty() {
			blends = append(blends, blend{others, courses})
		}
	}
	return blends
}

// drawCurriculum draws the global curriculum (9.2.1): the possible divisions of each possible grade.
//
// Reading: a division and its courses are the same in every grade. There are enough divisions to
// give any section its other ones, so some may offer courses and have no students.
func (g *generator) drawCurriculum() {
	g.offered = make([]int, max(g.Divisions.Max, g.OtherDivisions.Max+1))
	for i := range g.offered {
		g.offered[i] = g.OfferedCourses.draw(g.shape)
	}
	blends := g.blends(g.mostCourses(g.week))
	g.curriculum = make([][]*division, g.Grades.draw(g.shape))
	for grade := range g.curriculum {
		for number := range g.Divisions.draw(g.shape) {
			courses := g.drawCourses(number, random.Pick(g.shape, blends))
			g.lighten(courses)
			g.curriculum[grade] = append(g.curriculum[grade], &division{number, courses})
		}
	}
}

// drawCourses draws the courses of a division's sections.
//
// Reading: courses from other divisions are "rather decreased", so the number and the lengths of
// their meetings come from the lower half of each range.
func (g *generator) drawCourses(own int, m blend) []course {
	total, other := m.courses.draw(g.shape), g.otherCourses()
	// share draws a part of what is left, such that the divisions still to come can take the rest.
	share := func(part Span, left, toCome int) int {
		return part.within(Span{left - toCome*other.Max, left - toCome*other.Min}).draw(g.shape)
	}
	meetings := g.Meetings.atMost(g.week.gradeDays.Max)
	lengths := g.MeetingLength.atMost(g.week.gradeHours.Max)
	courses := g.takeCourses(own, share(g.ownCourses(), total, m.others), meetings, lengths)
	for i, offeredBy := range sample(g.shape, len(g.offered)-1, m.others) {
		if offeredBy >= own {
			offeredBy++
		}
		count := share(other, total-len(courses), m.others-1-i)
		courses = append(courses, g.takeCourses(offeredBy, count, meetings.lowerHalf(), lengths.lowerHalf())...)
	}
	return courses
}

// takeCourses picks courses of one division, which comes to offer more if it has too few.
func (g *generator) takeCourses(offeredBy, count int, meetings, length Span) (courses []course) {
	g.offered[offeredBy] = max(g.offered[offeredBy], count)
	for _, number := range sample(g.shape, g.offered[offeredBy], count) {
		lengths := make([]int, meetings.draw(g.shape))
		for i := range lengths {
			lengths[i] = length.draw(g.shape)
		}
		slices.Sort(lengths)
		slices.Reverse(lengths)
		courses = append(courses, course{offeredBy, number, lengths})
	}
	return courses
}

// lighten shortens the longest meetings, and then drops meetings of the courses with most, until
// the courses fit in the most time that a grade can have. At both minima they do: see mostCourses.
func (g *generator) lighten(courses []course) {
	room := slices.Repeat([]int{g.week.gradeHours.Max}, g.week.gradeDays.Max)
	length := min(g.MeetingLength.Max, room[0])
	meetings := min(g.Meetings.Max, len(room))
	for !fits(courses, room) {
		if length > g.MeetingLength.Min {
			length--
		} else {
			meetings--
		}
		for i := range courses {
			c := &courses[i]
			c.lengths = c.lengths[:min(len(c.lengths), meetings)]
			for m := range c.lengths {
				c.lengths[m] = min(c.lengths[m], length)
			}
		}
	}
}
