package pstt

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// spellings maps the composed form of each name to the form in which it first came. Keeping that
// form lets other programs match the names that we write to the school's own.
type spellings map[string]string

func (s spellings) first(name string) string {
	if utf8.RuneCountInString(name) == len(name) {
		return name
	}
	composed := norm.NFC.String(name)
	if _, known := s[composed]; !known {
		s[composed] = name
	}
	return s[composed]
}

// labels refuses two spellings of what is probably one branch, grade, division or room. Nothing
// declares these, so a slip would otherwise make a new one and silently lift its rules.
func (c *checker) labels() {
	known := map[familyMember]string{}
	check := func(list string, i int, key, what, label string) {
		folded := familyMember{what, strings.TrimSuffix(strings.ToLower(norm.NFKC.String(label)), ".")}
		switch first := known[folded]; {
		case first == "":
			known[folded] = label
		case first != label && label != "":
			c.fail(entry(list, i).key(key), "got %q, which is almost the %s %q: spell them alike, or more differently",
				label, what, first)
		}
	}
	for i, grade := range c.in.Grades {
		check("grades", i, "branch", "branch", grade.Branch)
		check("grades", i, "name", "grade", grade.Name)
	}
	for i, section := range c.in.Sections {
		check("sections", i, "branch", "branch", section.Branch)
		check("sections", i, "grade", "grade", section.Grade)
		check("sections", i, "division", "division", section.Division)
		for _, division := range slices.Sorted(maps.Keys(section.DivisionHours)) {
			check("sections", i, "division_hours", "division", division)
		}
	}
	for i, cs := range c.in.CourseSections {
		check("course_sections", i, "offered_by", "division", cs.OfferedBy)
		check("course_sections", i, "room", "room", cs.Room)
	}
}
