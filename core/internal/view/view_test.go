package view

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"pstt-script/core/internal/model"
)

// The resources and the events of the test school.
const (
	class = iota
	teacher
	otherTeacher
	idleTeacher
)

const (
	maths = iota
	art
	assembly
)

func newSchool(dayLengths ...int) *model.School {
	school := &model.School{
		Breaks:   []int{2},
		Families: []model.Family{{Tiers: []string{"grade", "section"}}, {Tiers: []string{"instructor"}}},
		Resources: []model.Resource{
			{Name: "9-A"},
			{Name: "I1", Title: "Head of maths", Family: 1},
			{Name: "I2", Family: 1},
			{Name: "I3", Family: 1},
		},
		Events: []model.Event{{Name: "m", Title: "Applied mathematics"}, {Name: "美術"}, {Name: "assembly"}},
	}
	for day, length := range dayLengths {
		school.Days = append(school.Days, model.Day{
			Name:   fmt.Sprint("Day_", day+1),
			First:  school.Slots(),
			Length: length,
		})
		school.SlotNames = append(school.SlotNames, make([]string, length)...)
	}
	return school
}

// troubled has a clash, a gap, a meeting without a time and one without a resource.
func troubled(t *testing.T, filter Filter) *View {
	t.Helper()
	timetable := model.Timetable{
		maths: {
			{Start: 0, Length: 2, Resources: []int{class, teacher}},
			{Start: 4, Length: 1, Resources: []int{class, teacher}},
		},
		art: {
			{Start: 1, Length: 1, Resources: []int{class, otherTeacher}},
			{Start: model.None, Length: 2, Resources: []int{class, model.None}},
		},
		assembly: {{Start: 5, Length: 1, Resources: []int{model.None}}},
	}
	faults := []Fault{
		{Type: "GAP", Resource: teacher, Events: []int{maths}, Slots: []int{3}, Sentence: "I1 is idle"},
		{Type: "SPREAD", Resource: model.None, Events: []int{maths}, Slots: []int{1, 3, 4}, Sentence: "m meets twice"},
		{Type: "CLASH", Hard: true, Resource: class, Slots: []int{1}, Sentence: "9-A has a clash"},
		{Type: "ASSIGN", Hard: true, Resource: model.None, Events: []int{assembly}, Sentence: "nobody \x1b[1m leads"},
	}
	view, err := Build(newSchool(5, 4, 2), timetable, faults, filter)
	if err != nil {
		t.Fatal(err)
	}
	return view
}

func drawn(t *testing.T, view *View, width int) string {
	t.Helper()
	var out strings.Builder
	if err := view.WriteTerminal(&out, width); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestFaultsMarkTheirResourceOrTheLessonsOfTheirEvents(t *testing.T) {
	want := map[string][]Mark{
		"9-A": {Unmarked, Hard, Unmarked, Unmarked, Soft},
		"I1":  {Unmarked, Soft, Unmarked, Soft, Soft},
		"I2":  make([]Mark, 5),
	}
	for _, family := range troubled(t, Filter{}).Families {
		for _, grid := range family.Grids {
			var got []Mark
			for _, cell := range grid.Cells[0] {
				got = append(got, cell.Mark)
			}
			if !slices.Equal(got, want[grid.Name]) {
				t.Errorf("%s: got %v, want %v", grid.Name, got, want[grid.Name])
			}
		}
	}
}

func TestFiltersChooseGrids(t *testing.T) {
	for want, filter := range map[string]Filter{
		"9-A I1 I2": {},
		"I1 I2":     {Families: []string{"instructor"}},
		"9-A I3":    {Resources: []string{"I3", "9-A"}},
	} {
		var names []string
		for _, family := range troubled(t, filter).Families {
			for _, grid := range family.Grids {
				names = append(names, grid.Name)
			}
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%v: got %s, want %s", filter, got, want)
		}
	}
}

func TestUnknownNamesGetAHint(t *testing.T) {
	for want, filter := range map[string]Filter{
		`unknown family "sectoin" (did you mean "section"?)`: {Families: []string{"sectoin"}},
		`unknown resource "9A" (did you mean "9-A"?)`:        {Resources: []string{"9A"}},
		`unknown section "I1" (known: 9-A)`: {
			Families:  []string{"section"},
			Resources: []string{"I1"},
		},
	} {
		if _, err := Build(newSchool(5), nil, nil, filter); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestResourceWithAFaultButNoLessonHasAGrid(t *testing.T) {
	view, err := Build(newSchool(3), nil, []Fault{{Resource: idleTeacher, Sentence: "I3 has no work"}}, Filter{})
	if err != nil {
		t.Fatal(err)
	}
	got := drawn(t, view, 0)
	if !strings.HasPrefix(got, "instructor I3\n") || !strings.Contains(got, "I3 has no work") {
		t.Errorf("got\n%s", got)
	}
}

func TestTerminalShowsClashesBreaksAndShortDays(t *testing.T) {
	want, err := os.ReadFile("testdata/troubled.txt")
	if got := drawn(t, troubled(t, Filter{}), 80); err != nil || got != string(want) {
		t.Errorf("got\n%s\nwant\n%s%v", got, want, err)
	}
}

func full(t *testing.T, days, hours int) *View {
	t.Helper()
	school := newSchool(slices.Repeat([]int{hours}, days)...)
	timetable := make(model.Timetable, len(school.Events))
	for slot := range school.Slots() {
		if slot%hours != school.Breaks[0] {
			timetable[slot%3] = append(timetable[slot%3], model.Meeting{
				Start:     slot,
				Length:    1,
				Resources: []int{class, teacher},
			})
		}
	}
	view, err := Build(school, timetable, nil, Filter{Families: []string{"section"}})
	if err != nil {
		t.Fatal(err)
	}
	return view
}

func TestWeeksFitTheWidthWithEveryLesson(t *testing.T) {
	for _, size := range [][2]int{{5, 5}, {8, 10}} {
		days, hours := size[0], size[1]
		for _, width := range []int{24, 60, 79, 80, 117, 120, 200} {
			got := drawn(t, full(t, days, hours), width)
			if lessons := strings.Count(got, "(I1)"); lessons != days*(hours-1) {
				t.Errorf("%v in %d columns: got %d lessons, want %d", size, width, lessons, days*(hours-1))
			}
			for line := range strings.SplitSeq(got, "\n") {
				if twwidth.Width(line) > width {
					t.Fatalf("%v: got a line beyond %d columns in\n%s", size, width, got)
				}
			}
		}
	}
}

func TestTooManyCellsAreRefused(t *testing.T) {
	school := newSchool(3)
	school.SlotNames = make([]string, maxCells/2)
	_, err := Build(school, nil, nil, Filter{Resources: []string{"I1", "I2", "I3"}})
	if err == nil || !strings.Contains(err.Error(), "limit of 5000000 cells") {
		t.Errorf("got %v", err)
	}
}
