package format_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

// twoOfEach returns a school whose sections and instructors have the two names.
func twoOfEach(a, b string) string {
	return fmt.Sprintf(`{"format": "pstt-instance/1", "days": 1, "hours": 1,
		"sections": [{"name": %s}, {"name": %s}], "instructors": [{"name": %[1]s}, {"name": %[2]s}],
		"course_sections": [{"name": "c", "section": %[1]s, "instructor": %[2]s, "meetings": [1]}]}`,
		must(json.Marshal(a)), must(json.Marshal(b)))
}

func TestNamesThatReadAlikeStayApartWithAWarning(t *testing.T) {
	for _, names := range [][2]string{
		{"Ada Teacher", "Ada  Teacher"},
		{"Ada Teacher", "Ada\u00a0Teacher"},
		{"Ada Teacher", "Ada\u200b Teacher"},
		{"Ada Teacher", "ada teacher"},
		{"7A", "7 a"},
		{"7A", "７Ａ"},
		{"Işık İnce", "IŞIK ince"},
		{"Weiß", "WEISS"},
		{"Émile", "e\u0301mile"},
		{"O'Neil", "O’Neil"},
	} {
		doc := read(twoOfEach(names[0], names[1]))
		wantEqual(t, "resources", len(doc.School.Resources), 4)
		warnings := doc.Warnings()
		if len(warnings) != 2 {
			t.Fatalf("%q: got the warnings %q, want two", names, warnings)
		}
		for i, family := range []string{"a section", "an instructor"} {
			want := fmt.Sprintf("%q counts as %s of its own (did you mean %q?)", names[1], family, names[0])
			if !strings.HasSuffix(warnings[i], want) {
				t.Errorf("got %s, want %s", warnings[i], want)
			}
		}
	}
}

func TestNamesThatDifferGetNoWarning(t *testing.T) {
	for _, names := range [][2]string{{"T1", "T2"}, {"1 11", "11 1"}, {"Rene", "René"}} {
		wantEqual(t, "warnings", read(twoOfEach(names[0], names[1])).Warnings(), nil)
	}
}

func TestARoomThatReadsLikeAnotherGetsOneWarning(t *testing.T) {
	for _, room := range []string{"Big  Hall", "big  hall", "Big Hall\u200b"} {
		school := edit(t, fixture("tiny.json"), `"Hall"`, `"Big Hall"`, `"Hall"`, `"`+room+`"`)
		if got := read(school).Warnings(); len(got) != 1 || !strings.Contains(got[0], "counts as a room of its own") {
			t.Errorf("%q: got the warnings %q, want one of a room", room, got)
		}
	}
}
