package generate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/format/pstt"
)

// Text returns the school in the layout of the appendix's Tables A.6 to A.11. Its numbers are those
// in the names of Instance. A list stays on one line, however long.
func (r *Result) Text() string {
	t := &textWriter{plan: r.plan, in: r.Instance}
	var parts []string
	for _, write := range []func(){t.hierarchy, t.courses, t.time, t.assignments, t.unaryConstraints, t.workloads} {
		t.text.Reset()
		write()
		if t.text.Len() > 0 {
			parts = append(parts, t.text.String())
		}
	}
	return strings.Join(parts, "\n")
}

type textWriter struct {
	*plan
	in   *pstt.Instance
	text strings.Builder
}

func (t *textWriter) line(indent int, format string, args ...any) {
	fmt.Fprintf(&t.text, strings.Repeat("  ", indent)+format+"\n", args...)
}

func joined[T any](items []T, separator string, word func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return strings.Join(words, separator)
}

func numbers(list []int) string { return joined(list, " ", strconv.Itoa) }

func (t *textWriter) hierarchy() {
	t.line(0, "There is(are) %d branch(es)", len(t.branches))
	for branch, grades := range t.branches {
		t.line(0, "In Branch %d", branch)
		t.line(1, "There is(are) %d grade(s)", len(grades))
		for _, g := range grades {
			t.line(1, "In Grade %d", g.number)
			t.line(2, "There is(are) %d division(s)", len(g.divisions))
			for d, sections := range g.sections {
				t.line(2, "In Division %d", g.divisions[d].number)
				t.line(3, "There is(are) %d section(s)", len(sections))
				t.line(3, "Section(s) is(are):")
				t.line(4, "%s", joined(sections, " ", func(s *section) string { return fmt.Sprint("S ", s.number) }))
				for _, s := range sections {
					t.line(4, "S %d is assigned to %d course sections", s.number, len(s.courseSections))
					names := joined(s.courseSections, " ", func(cs *courseSection) string {
						return fmt.Sprint("CS ", cs.id)
					})
					t.line(5, "These course sections are %s", names)
				}
			}
		}
	}
}

func (t *textWriter) courses() {
	t.line(0, "There is(are) %d possible grade(s)", len(t.curriculum))
	for number, divisions := range t.curriculum {
		t.line(0, "In Grade %d", number)
		t.line(1, "There is(are) %d possible-division(s)", len(divisions))
		for _, d := range divisions {
			t.line(1, "In Division %d", d.number)
			t.line(2, "There is(are) %d course(s)", len(d.courses))
			for _, c := range d.courses {
				t.line(2, "In Course %d offered by division %d", c.number, c.offeredBy)
				t.line(3, "There is(are) %d meeting(s)", len(c.lengths))
				t.line(3, "Meeting_Length(s) is(are): %s", numbers(c.lengths))
			}
		}
	}
}

func (t *textWriter) time() {
	t.line(0, "There is(are) %d day(s)", t.week.days)
	t.line(0, "There is(are) %d daily_hour(s)", t.week.hours)
	for branch, grades := range t.branches {
		t.line(0, "In Branch %d", branch)
		for _, g := range grades {
			slots := t.slots(g.open)
			t.line(0, "Grade %d has %d slots", g.number, len(slots))
			t.line(0, "%s", numbers(slots))
		}
	}
}

func (t *textWriter) assignments() {
	for _, in := range t.instructors {
		t.line(0, "Instructor %d from division %d teaches %d course section(s)",
			in.number, in.division, len(in.courseSections))
		t.line(0, "He(She) teaches course sections %s",
			joined(in.courseSections, " ", func(id int) string { return fmt.Sprint("CS ", id) }))
	}
}

func (t *textWriter) unaryConstraints() {
	for i, cs := range t.courseSections {
		if len(t.in.CourseSections[i].Preset) > 0 {
			t.line(0, "Meetings of Course Section %d should be held at slots: %s", i, numbers(cs.starts))
		}
	}
	for i, s := range t.in.Sections {
		t.exclusions("Section S", i, s.Excluded)
	}
	for i, in := range t.in.Instructors {
		t.exclusions("Instructor", i, in.Excluded)
	}
}

func (t *textWriter) exclusions(who string, number int, slots []int) {
	t.line(0, "%s %d excludes %d slots", who, number, len(slots))
	if len(slots) > 0 {
		t.line(0, "These slots are %s", numbers(slots))
	}
}

func (t *textWriter) workloads() {
	for i, in := range t.in.Instructors {
		if hours := in.DailyHours; hours.Max != nil {
			t.line(0, "Instructor %d should lecture minimum %d maximum %d hours a day", i, hours.Min, *hours.Max)
		}
	}
	for i, s := range t.in.Sections {
		if s.DailyHours.Max == nil {
			continue
		}
		t.line(0, "In a day, Section S %d can be assigned Maximum %d minimum %d hours totally",
			i, *s.DailyHours.Max, s.DailyHours.Min)
		if s.MaxDivisionsPerDay != nil {
			t.line(0, "In a day, this section can be assigned to courses from at most %d divisions",
				*s.MaxDivisionsPerDay)
		}
		t.line(0, "There should be")
		var divisions []int
		for _, part := range t.sections[i].byDivision() {
			divisions = append(divisions, part[0].offeredBy)
		}
		slices.Sort(divisions)
		for _, division := range divisions {
			hours := s.DivisionHours[divisionName(division)]
			t.line(2, "Maximum %d minimum %d hours for courses offered by division %d", *hours.Max, hours.Min, division)
		}
	}
}
