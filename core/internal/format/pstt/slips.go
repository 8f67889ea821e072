package pstt

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"pstt-script/core/suggest"
)

// Finding the place of a warning searches the file, and finding a typo compares names in pairs.
const (
	mostWarnings = 20
	mostCompared = 1000
)

// A slipFinder warns of what the format allows, but what silently lifts a rule if it is a slip.
type slipFinder struct {
	*File
	source *source
}

func (f *File) findSlips(s *source) {
	finder := slipFinder{f, s}
	finder.idleGrades()
	finder.idleDivisions()
	finder.twins()
	finder.typos("room", "room", func(cs *CourseSection) string { return cs.Room })
	finder.typos("offered_by", "division", func(cs *CourseSection) string { return cs.OfferedBy })
}

func (f slipFinder) full() bool { return len(f.Warnings) >= mostWarnings }

func (f slipFinder) warn(p path, format string, args ...any) {
	f.Warnings = append(f.Warnings, f.source.errorIn(p, format, args...).Error())
}

// idleGrades finds slots that hold for no section, while some section has no grade's slots.
func (f slipFinder) idleGrades() {
	used := map[gradeKey]bool{}
	var unlisted []gradeKey
	for _, section := range f.Instance.Sections {
		key := gradeKey{section.Branch, section.Grade}
		if _, listed := f.grades[key]; !listed && !used[key] {
			unlisted = append(unlisted, key)
		}
		used[key] = true
	}
	for i, grade := range f.Instance.Grades {
		if grade.Slots != nil && !used[gradeKey{grade.Branch, grade.Name}] && unlisted != nil && !f.full() {
			f.warn(entry("grades", i), "no section has this branch and grade, so its slots limit nothing%s",
				gradeHint(grade, unlisted))
		}
	}
}

func gradeHint(grade Grade, unlisted []gradeKey) string {
	var names []string
	for _, key := range unlisted {
		switch {
		case key.name == grade.Name && key.branch == "":
			return ` (its sections have no "branch")`
		case key.name == grade.Name:
			return fmt.Sprintf(` (did you mean "branch": %q?)`, key.branch)
		case key.name != "":
			names = append(names, key.name)
		}
	}
	return suggest.Hint(grade.Name, slices.Compact(slices.Sorted(slices.Values(names))))
}

// idleDivisions finds limits on a division that offers nothing. That is no slip if sections belong
// to the division and every course section says who offers it.
func (f slipFinder) idleDivisions() {
	offering, attended := map[string]bool{}, map[string]bool{}
	for i := range f.Instance.CourseSections {
		offering[f.Instance.CourseSections[i].OfferedBy] = true
	}
	allOffered := !offering[""]
	delete(offering, "")
	for _, section := range f.Instance.Sections {
		attended[section.Division] = true
	}
	for i, section := range f.Instance.Sections {
		for _, division := range slices.Sorted(maps.Keys(section.DivisionHours)) {
			if offering[division] || allOffered && attended[division] || f.full() {
				continue
			}
			f.warn(entry("sections", i).key("division_hours").key(division),
				`no course section is "offered_by" %q, so this limits nothing%s`,
				division, suggest.Hint(division, slices.Sorted(maps.Keys(offering))))
		}
	}
}

// typos finds a name that is one slip of the hand away from one that more course sections use.
func (f slipFinder) typos(key, what string, nameOf func(*CourseSection) string) {
	uses, first := map[string]int{}, map[string]int{}
	var names []string
	for i := range f.Instance.CourseSections {
		if name := nameOf(&f.Instance.CourseSections[i]); name != "" {
			uses[name]++
			if uses[name] == 1 {
				names = append(names, name)
				first[name] = i
			}
		}
	}
	if len(names) > mostCompared {
		return
	}
	slices.SortStableFunc(names, func(a, b string) int { return uses[b] - uses[a] })
	words := make([][]string, len(names))
	for i, name := range names {
		words[i] = strings.FieldsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || r == '-' || r == '_' })
		meant := slices.IndexFunc(words[:i], func(other []string) bool { return looksMistyped(words[i], other) })
		// twins has warned of a name that differs only in how it is typed.
		if meant >= 0 && plainForm(name) == plainForm(names[meant]) {
			continue
		}
		if meant >= 0 && !f.full() {
			f.warn(entry("course_sections", first[name]).key(key), "%q counts as a %s of its own (did you mean %q?)",
				name, what, names[meant])
		}
	}
}

// looksMistyped compares the words of two names. It spares series such as "Lab 1" and "Lab 2".
func looksMistyped(a, b []string) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if len(a) != len(b) {
		joined := strings.Join(a, "")
		return strings.EqualFold(joined, strings.Join(b, "")) && strings.ContainsFunc(joined, unicode.IsLetter)
	}
	return len(a) == 0 || slices.Equal(a[1:], b[1:]) && oneLetterApart([]rune(a[0]), []rune(b[0]))
}

// oneLetterApart reports whether adding, changing or swapping small letters once turns one word into the other.
func oneLetterApart(a, b []rune) bool {
	const shortest = 3
	if min(len(a), len(b)) < shortest {
		return false
	}
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return (swapped || len(a) <= 1 && len(b) <= 1) && strings.TrimFunc(string(a)+string(b), unicode.IsLower) == ""
}
