package format_test

import (
	"fmt"
	"strings"
	"testing"

	"pstt-script/core/internal/format"
	"pstt-script/core/internal/model"
)

// timesOn reads a school with a time for each letter. A capital names the time's <Day>, a small
// letter joins that day as a time group, and a dash has no day.
func timesOn(letters string) *model.School {
	times := `<TimeGroups><Day Id="A"/><Day Id="B"/><Day Id="C"/></TimeGroups>`
	for i, letter := range letters {
		day := fmt.Sprintf(`<Day Reference="%c"/>`, letter)
		if letter == '-' {
			day = ""
		} else if letter >= 'a' {
			day = fmt.Sprintf(`<TimeGroups><TimeGroup Reference=%q/></TimeGroups>`, strings.ToUpper(string(letter)))
		}
		times += fmt.Sprintf(`<Time Id="t%d">%s</Time>`, i, day)
	}
	return read(archive(times, "", oneEvent, "")).School
}

func TestTheCalendarGathersTheTimesOfEachDay(t *testing.T) {
	for letters, want := range map[string]string{
		"AABB":   "[{A [0 1]} {B [2 3]}]",
		"BBAA":   "[{B [0 1]} {A [2 3]}]",
		"ABCABC": "[{A [0 3]} {B [1 4]} {C [2 5]}]",
		"BCABC":  "[{A [2]} {B [0 3]} {C [1 4]}]",
		"AABBA":  "[{A [0 1 4]} {B [2 3]}]",
		"aabb":   "[{A [0 1]} {B [2 3]}]",
		"abAb":   "[{A [0 2]} {B [1 3]}]",
		"-AB-AB": "[{A [1 4]} {B [2 5]} {Other times [0 3]}]",
		"AA--":   "[{A [0 1]} {Times 3-4 [2 3]}]",
		"---":    "[{Times 1-3 [0 1 2]}]",
	} {
		school := timesOn(letters)
		wantEqual(t, letters, fmt.Sprint(school.CalendarDays()), want)
		for day, calendarDay := range school.CalendarDays() {
			for hour, slot := range calendarDay.Slots {
				gotDay, gotHour := school.LocateInCalendar(slot)
				wantEqual(t, letters, [2]int{gotDay, gotHour}, [2]int{day, hour})
			}
		}
	}
}

func TestTheCalendarIsNotBoundByTheEvaluatorsLimits(t *testing.T) {
	for _, letters := range []string{strings.Repeat("AB", 70), strings.Repeat("A", 70) + strings.Repeat("B", 70)} {
		days := timesOn(letters).CalendarDays()
		wantEqual(t, "days", len(days), 2)
		wantEqual(t, "the second day", fmt.Sprint(days[1].Name, len(days[1].Slots)), "B70")
	}
}

func TestTheCalendarLeavesTheDaysThatSeedsDependOn(t *testing.T) {
	wantEqual(t, "days", fmt.Sprint(timesOn("ABAB").Days), "[{A 0 1} {B 1 1} {A (2) 2 1} {B (2) 3 1}]")
}

func TestAPartOfAnArchiveMayBeTheRoot(t *testing.T) {
	instance := `<Instance Id="i"><Times><Time Id="s"/><Time Id="t"/></Times><Events>` + oneEvent +
		`</Events></Instance>`
	solution := `<Solution Reference="i"><Events><Event Reference="e"><Time Reference="t"/></Event></Events></Solution>`
	group := `<SolutionGroup Id="g">` + solution + `</SolutionGroup>`
	names := map[string]string{solution: "t", group: "g", "<SolutionGroups>" + group + "</SolutionGroups>": "g"}
	for _, school := range []string{instance, "<Instances>" + instance + "</Instances>"} {
		doc := read(school)
		for text, name := range names {
			got := must(doc.ReadSolutions("t", []byte(text)))[0]
			wantEqual(t, "name", got.Name, name)
			wantEqual(t, "start", got.Timetable[0][0].Start, 1)
			written := must(doc.Write(got.Timetable, format.Report{}))
			wantEqual(t, "written", must(read(string(written)).Stored())[0].Timetable, got.Timetable)

			_, err := doc.ReadSolutions("t", []byte("\n"+edit(t, text, `"t"`, `"never"`)))
			wantError(t, err, `t:2: …Event "e": Time "never": unknown time`)
			_, err = format.Read("t", []byte(text), format.Options{})
			wantError(t, err, "t: got timetables")
		}
	}
}
