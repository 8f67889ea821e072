package generate

import (
	"fmt"
	"slices"
	"strconv"

	"pstt-script/core/internal/random"
)

// A fixedSize makes every seed give the same curriculum and hierarchy, and the same number of instructors.
// The seed then decides the grades' hours, the planted timetable, who teaches what, and the constraints.
type fixedSize struct {
	// shape is the seed of the curriculum and the hierarchy.
	shape       uint64
	instructors int
	// replantings is how many more timetables a section may try, to do without new instructors. Some of the
	// thesis's schools have fewer instructors than random slots need.
	replantings int
}

// ownSeed keeps schools of different shapes from having their constraints in the same places.
func (f fixedSize) ownSeed(seed uint64) uint64 {
	return random.Derive(seed, strconv.FormatUint(f.shape, 10))
}

// draw plants timetables until one needs the right number of instructors. With every preset, about one in
// five does, or more.
func (f fixedSize) draw(p *Parameters, weeks []week, seed uint64) (*generator, error) {
	const attempts = 1000
	rest := random.New(random.Derive(seed, "school"))
	for range attempts {
		g := drawSchool(p, weeks, random.New(f.shape), rest)
		if len(g.instructors) == f.instructors {
			return g, nil
		}
	}
	return nil, fmt.Errorf("none of %d schools with these parameters has %d instructors", attempts, f.instructors)
}

// plant returns the starts of a section's courses: of those that it tries, the ones that suit the staff best.
func (g *generator) plant(courses []course, windows []window, branch int) [][]int {
	best := g.place(courses, windows)
	for range g.fixed.replantings {
		other := g.place(courses, windows)
		if g.untaught(courses, other, branch) < g.untaught(courses, best, branch) {
			best = other
		}
	}
	return best
}

// untaught counts the courses that no instructor hired so far can teach at these starts.
func (g *generator) untaught(courses []course, starts [][]int, branch int) (count int) {
	for c, course := range courses {
		cs := &courseSection{course: course, starts: starts[c]}
		canTeach := func(in *instructor) bool { return in.canTeach(cs, branch, g.week.hours) }
		if !slices.ContainsFunc(g.staff[course.offeredBy], canTeach) {
			count++
		}
	}
	return count
}
