package suggest

import (
	"slices"
	"strings"
	"testing"
)

func TestAHintGivesTheNearestNameOrAShortList(t *testing.T) {
	few := []string{"section", "selection", "grade"}
	for _, c := range []struct {
		name  string
		known []string
		want  string
	}{
		{"secton", few, ` (did you mean "section"?)`},
		{"GRADE", few, ` (did you mean "grade"?)`},
		{"ÖĞRETMN", []string{"öğretmen"}, ` (did you mean "öğretmen"?)`},
		{"room", few, " (known: section, selection, grade)"},
		{"x", []string{"y"}, " (known: y)"},
		{"", few[:1], " (known: section)"},
		{strings.Repeat("section", 1000), few[:1], " (known: section)"},
		{"room", slices.Repeat(few, 9), ""},
		{"room", nil, ""},
	} {
		if got := Hint(c.name, c.known); got != c.want {
			t.Errorf("%.20q: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestASlipIsMendedButAnotherWordIsNot(t *testing.T) {
	known := []string{"log", "min", "len", "record", "soft", "box", "wilcoxon", "evaluations", "population", "t4"}
	for name, want := range map[string]string{
		"cos": "", "sin": "", "seconds": "", "second": "", "sort_by": "", "mutation": "", "evolutionary": "",
		"lgo": "log", "eln": "len", "lenn": "len", "sotf": "soft", "boxes": "box", "wilcox": "wilcoxon",
		"evalutaions": "evaluations", "popualtoin": "population", "recrod": "record", "t5": "t4",
	} {
		if got := Nearest(name, known); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
