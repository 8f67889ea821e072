// Package generate is the thesis's random data generator (chapter 9). It draws a curriculum, a
// school and a timetable, and then derives constraints that this planted timetable satisfies.
//
// The same parameters and seed give the same school in every release, so the order of the draws
// must not change. Comments that begin with "Reading:" settle what the thesis leaves open.
package generate

import (
	"encoding/json"
	"fmt"
	"strconv"

	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/random"
)

// A Result is a random school with its planted timetable, which has no hard violation.
type Result struct {
	Instance *pstt.Instance
	// Starts holds the start of each meeting by the name of its course section.
	Starts map[string][]int

	plan *plan
}

// A plan is a school with its planted timetable, before it has constraints.
type plan struct {
	week week
	// curriculum holds the possible divisions of each possible grade.
	curriculum     [][]*division
	branches       [][]*grade
	sections       []*section
	courseSections []*courseSection
	instructors    []*instructor
}

// A grade is a grade as one branch offers it.
type grade struct {
	branch, number int
	// open has, for each day, a bit for each hour of the grade.
	open      []uint64
	divisions []*division
	// sections holds the sections of each of divisions.
	sections [][]*section
}

type section struct {
	number, division int
	grade            *grade
	courseSections   []*courseSection
}

type courseSection struct {
	course
	id, section, instructor int
	starts                  []int
}

type generator struct {
	*Parameters
	*plan
	// shape draws the week, the curriculum and the hierarchy, and random draws the rest. They are one stream
	// unless the size is fixed.
	shape, random *random.Stream
	// offered and staff hold the number of courses and the instructors of each division.
	offered []int
	staff   [][]*instructor
}

// Generate follows Table 9.1. It fails only for impossible parameters, and then for every seed.
// The name is only a label. Probabilities change the constraints, and never the planted timetable.
func Generate(name string, p Parameters, seed uint64) (*Result, error) {
	weeks, err := p.check()
	if err != nil {
		return nil, err
	}
	var g *generator
	if p.fixed == (fixedSize{}) {
		stream := random.New(random.Derive(seed, "school"))
		g = drawSchool(&p, weeks, stream, stream)
	} else {
		seed = p.fixed.ownSeed(seed)
		g, err = p.fixed.draw(&p, weeks, seed)
		if err != nil {
			return nil, err
		}
	}
	result := &Result{Instance: g.instance(name), Starts: map[string][]int{}, plan: g.plan}
	g.constrain(result.Instance, seed)
	for _, cs := range g.courseSections {
		result.Starts[courseSectionName(cs.id)] = cs.starts
	}
	return result, nil
}

// drawSchool draws all but the constraints.
func drawSchool(p *Parameters, weeks []week, shape, rest *random.Stream) *generator {
	g := &generator{Parameters: p, plan: &plan{}, shape: shape, random: rest}
	g.week = random.Pick(shape, weeks)
	g.drawCurriculum()
	g.drawBranches()
	return g
}

// drawBranches draws the hierarchy (9.2.2) and plants the timetable as it goes.
//
// Reading: a branch offers a random subset of the curriculum's grades, and of each one's divisions,
// that is no smaller than the minimum.
func (g *generator) drawBranches() {
	g.staff = make([][]*instructor, len(g.offered))
	subset := func(size Span, possible int) []int {
		return sample(g.shape, possible, size.atMost(possible).draw(g.shape))
	}
	g.branches = make([][]*grade, g.Branches.draw(g.shape))
	for branch := range g.branches {
		for _, number := range subset(g.Grades, len(g.curriculum)) {
			offered := &grade{branch: branch, number: number, open: make([]uint64, g.week.days)}
			for _, d := range subset(g.Divisions, len(g.curriculum[number])) {
				offered.divisions = append(offered.divisions, g.curriculum[number][d])
			}
			g.fillGrade(offered)
			g.branches[branch] = append(g.branches[branch], offered)
		}
	}
}

func (g *generator) fillGrade(grade *grade) {
	windows := g.drawWindows(grade.divisions)
	for _, w := range windows {
		grade.open[w.day] = hourMask(w.begin, w.length)
	}
	for _, d := range grade.divisions {
		sections := make([]*section, g.Sections.draw(g.shape))
		for i := range sections {
			s := &section{number: len(g.sections), division: d.number, grade: grade}
			for c, starts := range g.plant(d.courses, windows, grade.branch) {
				cs := &courseSection{course: d.courses[c], id: len(g.courseSections), section: s.number, starts: starts}
				g.assignInstructor(cs, grade.branch)
				s.courseSections = append(s.courseSections, cs)
				g.courseSections = append(g.courseSections, cs)
			}
			sections[i] = s
			g.sections = append(g.sections, s)
		}
		grade.sections = append(grade.sections, sections)
	}
}

// Timetable returns the planted timetable as a pstt-timetable/1 file.
func (r *Result) Timetable() []byte {
	name, _ := json.Marshal(r.Instance.Name) // A string always encodes.
	text := fmt.Appendf(nil, "{\n  \"format\": %q,\n  \"instance\": %s,\n  \"starts\": {", pstt.TimetableFormat, name)
	for i, cs := range r.plan.courseSections {
		if i > 0 {
			text = append(text, ',')
		}
		text = fmt.Appendf(text, "\n    %q: [%s]", courseSectionName(cs.id), joined(cs.starts, ", ", strconv.Itoa))
	}
	return append(text, "\n  }\n}\n"...)
}
