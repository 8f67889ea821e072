package core

import "testing"

func TestAGeneKnowsItsCourse(t *testing.T) {
	for file, courses := range map[string]map[string]string{
		"tiny.json":      {"Physics 10-A": "Physics", "Music 10-B": "Music"},
		"everything.xml": {"MathB": "Math", "Theory": "Science", "Assembly": ""},
	} {
		got := map[string]string{}
		for _, gene := range fixture(t, file).Whole().Genes() {
			got[gene.Name()] = gene.Course()
		}
		for name, want := range courses {
			if course, found := got[name]; !found || course != want {
				t.Errorf("%s: gene %s: got %q among %v, want %q", file, name, course, got, want)
			}
		}
	}
}
