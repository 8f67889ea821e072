package analysis_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pstt-script/core/internal/analysis"
	"pstt-script/core/internal/format"
	"pstt-script/core/internal/generate"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
	"pstt-script/testdata/needs"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(text string) *format.Document {
	return must(format.Read("school", []byte(text), format.Options{}))
}

func generated(p generate.Parameters, seed uint64) *format.Document {
	return read(string(must(generate.Generate("school", p, seed)).Instance.Marshal()))
}

// small has 6 meetings. Of their 15 pairs, 4 share only a section, 4 only an instructor and 2 both.
const small = `{"format": "pstt-instance/1", "name": "small", "days": 2, "hours": 5, "breaks": [4],
 "sections": [
  {"name": "A", "branch": "N", "grade": "1", "division": "X", "excluded": [3, 3, 4], "daily_hours": {"max": 4},
   "division_hours": {"X": {"max": 4}}},
  {"name": "B", "branch": "S", "grade": "1", "division": "X"}],
 "instructors": [{"name": "P", "daily_hours": {"min": 2}}, {"name": "Q", "excluded": [0, 1]}, {"name": "R"}],
 "course_sections": [
  {"name": "a", "section": "A", "instructor": "P", "meetings": [2, 1], "preset": [0, null], "room": "Lab"},
  {"name": "b", "section": "A", "instructor": "Q", "meetings": [1]},
  {"name": "c", "section": "B", "instructor": "P", "meetings": [1, 1]},
  {"name": "d", "section": "B", "instructor": "R", "meetings": [1], "room": "Lab"}]}`

func TestTextHasTheFiguresOfASmallSchool(t *testing.T) {
	const want = `There are 2 days
There are 5 daily hours
There are 6 course section meetings
There are 4 course sections
There are 2 sections
There are 2 divisions
There are 2 grades
There are 2 branches

Conflict Density between course section meetings is 0.666667
Conflict Count(Edge Constraints only EC1 4, only EC2 4, both 2) between course section meetings is 10
Percent of course sections that have preset slots for their meetings is 25.000000
Percent of meetings whose time slots have been predefined is 16.666667

Total number of Sections is 2
Average number of course sections for a section is 2.000000
Average number of meetings for a section is 3.000000
Average number of hours for a section is 3.500000
Max. number of meetings for a section is 3
Max. number of hours for a section is 4
Average number of available slots for a section is 7.500000
Percent of Sections who define slot exclusions is 50.000000
Average number of excluded slots for those sections is 1.000000
Percent of Sections who define workload constraints is 50.000000
Percent of Sections who define workload constraints for courses from each offering division is 50.000000

Total number of Instructors is 3
Average number of meetings for an instructor is 2.000000
Average number of hours for an instructor is 2.333333
Max. number of meetings for an instructor is 4
Max. number of hours for an instructor is 5
Average number of available slots for an instructor is 7.333333
Percent of Instructors who define slot exclusions is 33.333333
Average number of excluded slots for those instructors is 2.000000
Percent of Instructors who define workload constraints is 33.333333
`
	if got := analysis.AnalyzeDocument(read(small)).Text(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestTheModelAloneGivesOnlyLimitsThatBind(t *testing.T) {
	a := analysis.Analyze(read(small).School)
	if a.Sections.Exclusions != nil || a.Sections.WorkloadPercent != 0 || a.Instructors.WorkloadPercent != 100.0/3 {
		t.Errorf("got sections %+v and instructors %+v", a.Sections, a.Instructors)
	}
}

func TestTheTightestResourcesComeFirst(t *testing.T) {
	school := private(`"excluded": [0,1]`, `"daily_hours": {"max": 2}`, "A P [2,2]", "A P [1]", "B Q [1]").School
	want := []analysis.Demand{
		{Family: "instructor", Name: "P", Needed: 5, Available: 6},
		{Family: "section", Name: "A", Needed: 5, Available: 10},
		{Family: "section", Name: "B", Needed: 1, Available: 12},
		{Family: "instructor", Name: "Q", Needed: 1, Available: 12},
	}
	if got := analysis.Analyze(school).Tightest; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func flatten(into map[string]float64, prefix string, value any) {
	switch value := value.(type) {
	case float64:
		into[strings.TrimPrefix(prefix, "_")] = value
	case []any:
		for _, item := range value {
			flatten(into, prefix, item)
		}
	case map[string]any:
		if name, isFamily := value["name"].(string); isFamily {
			prefix = name
		}
		for key, item := range value {
			flatten(into, prefix+"_"+key, item)
		}
	}
}

func TestRowsAreExactlyTheFiguresOfTheJSON(t *testing.T) {
	for _, doc := range []*format.Document{
		read(small), archive(event("a", 2, "", "T1"), ""), archive(event("a", 1, ""), ""),
	} {
		a := analysis.AnalyzeDocument(doc)
		// The tightest resources are a table of their own.
		a.Tightest = nil
		var object any
		if err := json.Unmarshal(must(json.Marshal(a)), &object); err != nil {
			t.Fatal(err)
		}
		figures := map[string]float64{}
		flatten(figures, "", object)
		for _, row := range a.Rows() {
			if value, known := figures[row.Key]; !known || value != row.Value {
				t.Errorf("got row %+v, but the JSON has %v (%v)", row, value, known)
			}
			delete(figures, row.Key)
		}
		if len(figures) > 0 {
			t.Errorf("no rows for %v", figures)
		}
	}
	if got := len(analysis.AnalyzeDocument(read(small)).Summary()); got != 14 {
		t.Errorf("got %d rows of Table 10.1, want 14", got)
	}
}

func TestAnArchiveCountsEventsAsMeetingsAndHasNoMissingFamily(t *testing.T) {
	a := analysis.AnalyzeDocument(archive(event("a", 2, "t0", "T1")+event("b", 1, "", "T1", "T2")+event("c", 1, ""),
		unavailable("T2", "t0", "t1")))
	want := analysis.Exclusions{MeanAvailableSlots: 3, Percent: 50, MeanExcludedSlots: 2}
	if a.Meetings != 3 || a.Conflicts != 1 || a.Sections != nil || a.Edges != nil || a.Instructors.Occupancy != 2 ||
		*a.Instructors.Exclusions != want || a.PresetMeetingsPercent != 100.0/3 ||
		strings.Contains(a.Text(), "Sections") {
		t.Errorf("got %s", must(json.Marshal(a)))
	}
}

// countPairs is Table 2.1, for the first so many roles of each event.
func countPairs(school *model.School, roles int) (conflicts int64) {
	var meetings [][]model.Role
	for _, event := range school.Events {
		n := 1
		if event.Pattern != nil {
			n = len(event.Pattern.Lengths)
		}
		meetings = append(meetings, slices.Repeat([][]model.Role{event.Roles[:min(roles, len(event.Roles))]}, n)...)
	}
	for i, a := range meetings {
		for _, b := range meetings[:i] {
			if slices.ContainsFunc(a, func(x model.Role) bool {
				return x.Resource != model.None && slices.ContainsFunc(b, func(y model.Role) bool {
					return x.Resource == y.Resource
				})
			}) {
				conflicts++
			}
		}
	}
	return conflicts
}

func TestConflictsAreThoseFoundByTryingEveryPair(t *testing.T) {
	for seed := range uint64(5) {
		school := generated(generate.Default(), seed).School
		if got, want := analysis.Analyze(school).Conflicts, countPairs(school, 2); got != want {
			t.Errorf("seed %d: got %d conflicts, want %d", seed, got, want)
		}
	}
	r := random.New(1)
	for range 200 {
		school := &model.School{
			Families:  []model.Family{{Tiers: []string{"thing"}}},
			Resources: make([]model.Resource, 8),
		}
		for range r.Below(30) {
			event := model.Event{Duration: 1, Time: model.None}
			for range r.Below(5) {
				event.Roles = append(event.Roles, model.Role{Resource: r.Between(model.None, 7)})
			}
			school.Events = append(school.Events, event)
		}
		if got, want := analysis.Analyze(school).Conflicts, countPairs(school, 5); got != want {
			t.Fatalf("got %d conflicts, want %d, among %v", got, want, school.Events)
		}
	}
}

func TestSchoolsWithAPlantedTimetableHaveNoCause(t *testing.T) {
	r := random.New(1)
	for seed := range uint64(300) {
		p := generate.Default()
		p.Grades = generate.Span{Min: 1, Max: 2}
		p.Divisions = generate.Span{Min: 1, Max: 2}
		p.Days, p.Hours = generate.Span{Min: 2, Max: 6}, generate.Span{Min: 3, Max: 8}
		p.GradeDays.Min, p.GradeHours.Min, p.Meetings.Min = 1, 1, 1
		p.SectionWorkload, p.SectionDivisionLimit, p.InstructorWorkload = 1, 1, 1
		p.SectionExclusion, p.SectionDailyExclusion, p.InstructorExclusion = 1, 1, 1
		p.CourseSectionPreset = r.Float()
		p.SectionHourlyExclusion = min(1, 2*r.Float())
		p.InstructorSlotExclusion = min(1, 2*r.Float())
		if causes := analysis.Analyze(generated(p, seed).School).Causes; len(causes) > 0 {
			t.Fatalf("seed %d: got %q", seed, causes)
		}
	}
}

func TestSharedSchoolsKnownToBeFeasibleHaveNoCause(t *testing.T) {
	var paths []string
	for _, planted := range must(filepath.Glob(filepath.Join(needs.Shared(t, "schools"), "*.planted.json"))) {
		paths = append(paths, strings.Replace(planted, ".planted", "", 1))
	}
	for line := range strings.Lines(string(must(os.ReadFile(needs.Shared(t, "xhstt/expected.tsv"))))) {
		if cells := strings.Split(line, "\t"); len(cells) == 4 && cells[2] == "0" {
			paths = append(paths, needs.Shared(t, "xhstt/"+cells[0]))
		}
	}
	slices.Sort(paths)
	paths = slices.Compact(paths)
	if len(paths) < 30 {
		t.Fatalf("got %d schools, want at least 30", len(paths))
	}
	for _, path := range paths {
		doc := must(format.Read(path, must(os.ReadFile(path)), format.Options{}))
		if causes := analysis.AnalyzeDocument(doc).Causes; len(causes) > 0 {
			t.Errorf("%s: got %q", filepath.Base(path), causes)
		}
	}
}

// BenchmarkAnalyze shows the time per meeting as a school grows tenfold.
func BenchmarkAnalyze(b *testing.B) {
	for _, sections := range []int{4, 40} {
		p := must(generate.Preset("large"))
		p.Sections = generate.Span{Min: sections, Max: sections}
		school := generated(p, 1).School
		b.Run(fmt.Sprint(len(school.Events), " course sections"), func(b *testing.B) {
			for b.Loop() {
				analysis.Analyze(school)
			}
		})
	}
}
