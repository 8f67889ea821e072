package core

import (
	"os"
	"strings"
	"testing"
)

func FuzzThesisSchool(f *testing.F) {
	f.Add(`{"format":"pstt-instance/1","days":2,"hours":3,"breaks":[1],"sections":[{"name":"s","daily_hours":{"min":2}}],`+
		`"instructors":[{"name":"i"}],"course_sections":[{"name":"c","section":"s","instructor":"i","meetings":[1,1]}]}`,
		`{"format":"pstt-timetable/1","starts":{"c":[0,5]}}`)
	f.Add(fixtureText(f, "tiny.json"), fixtureText(f, "tiny.timetable.json"))
	f.Fuzz(useIfAccepted)
}

func FuzzXHSTTSchool(f *testing.F) {
	f.Add(`<HighSchoolTimetableArchive><Instances><Instance Id="i"><Times><Time Id="t"/></Times>`+
		`<Events><Event Id="e"><Duration>1</Duration></Event></Events></Instance></Instances></HighSchoolTimetableArchive>`,
		`<HighSchoolTimetableArchive><SolutionGroups><SolutionGroup Id="g"><Solution Reference="i"/>`+
			`</SolutionGroup></SolutionGroups></HighSchoolTimetableArchive>`)
	f.Add(fixtureText(f, "split.xml"), "")
	f.Add(fixtureText(f, "everything.xml"), "")
	f.Fuzz(useIfAccepted)
}

func fixtureText(tb testing.TB, name string) string {
	data, err := os.ReadFile("../testdata/schools/" + name)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// useIfAccepted reads, compiles, scores, climbs, shows and writes a school, unless it is refused by name.
func useIfAccepted(t *testing.T, schoolText, timetableText string) {
	school, err := ReadSchool("f", []byte(schoolText))
	if err != nil {
		if !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("the error does not name the file: %v", err)
		}
		return
	}
	stored, _ := school.OwnSolutions()
	given, _ := school.ReadSolutions("t", []byte(timetableText))
	r := NewRun(school, RunOptions{Seed: 1, Budget: Budget{Evaluations: 10}, Verify: true})
	defer r.Finish()
	climbed, err := (&VDHC{MaxFailures: 3}).Improve(r, r.RandomSolution())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := climbed.Grids(".csv", GridOptions{}); err != nil {
		t.Fatal(err)
	}
	if school.Format() == "pstt" {
		exported(t, climbed)
	}
	for _, solution := range append(append(stored, given...), climbed) {
		data, err := solution.Encode("")
		if err != nil {
			t.Fatal(err)
		}
		if again, err := school.ReadSolutions("again", data); err != nil || again[0].Cost() != solution.Cost() {
			t.Fatalf("a timetable of cost %v does not read back as such: %v", solution.Cost(), err)
		}
	}
}
