package pstt

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// twins warns of names that a reader takes for one, such as "Ada Teacher" and "ada  teacher". They stay
// two, but if they are one person, nothing keeps that person from two lessons at once.
func (f slipFinder) twins() {
	first := map[familyMember]string{}
	warned := map[familyMember]bool{}
	check := func(list string, i int, key, family, name string) {
		if name == "" || f.full() {
			return
		}
		plain := familyMember{family, plainForm(name)}
		if first[plain] == "" {
			first[plain] = name
		}
		if member := (familyMember{family, name}); name != first[plain] && !warned[member] {
			warned[member] = true
			f.warn(entry(list, i).key(key), "%q counts as %s of its own (did you mean %q?)",
				name, withArticle(family), first[plain])
		}
	}
	for i, section := range f.Instance.Sections {
		check("sections", i, "name", "section", section.Name)
		check("sections", i, "branch", "branch", section.Branch)
		check("sections", i, "grade", "grade", section.Grade)
		check("sections", i, "division", "division", section.Division)
	}
	for i, instructor := range f.Instance.Instructors {
		check("instructors", i, "name", "instructor", instructor.Name)
	}
	for i := range f.Instance.CourseSections {
		cs := &f.Instance.CourseSections[i]
		check("course_sections", i, "offered_by", "division", cs.OfferedBy)
		check("course_sections", i, "room", "room", cs.Room)
	}
}

func withArticle(noun string) string {
	if strings.ContainsAny(noun[:1], "aeiou") {
		return "an " + noun
	}
	return "a " + noun
}

// lookalikes maps signs to those that a keyboard has, and the Turkish forms of i to the plain one.
var lookalikes = strings.NewReplacer(
	"’", "'", "‘", "'", "ʼ", "'", "‐", "-", "–", "-", "—", "-", "ı", "i", "i\u0307", "i",
)

// plainForm leaves out the case of a name, the width of its characters, its invisible ones and its
// spaces. One space stays between two digits, since "1 11" is not "11 1".
func plainForm(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII }) {
		name = lookalikes.Replace(cases.Fold().String(norm.NFKC.String(name)))
	}
	var plain strings.Builder
	afterDigit, afterSpace := false, false
	for _, r := range name {
		switch {
		case unicode.IsSpace(r):
			afterSpace = true
		case !unicode.Is(unicode.Cf, r):
			if afterDigit && afterSpace && unicode.IsDigit(r) {
				plain.WriteByte(' ')
			}
			plain.WriteRune(unicode.ToLower(r))
			afterDigit, afterSpace = unicode.IsDigit(r), false
		}
	}
	return plain.String()
}
