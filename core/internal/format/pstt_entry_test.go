package format_test

import (
	"strings"
	"testing"

	"pstt-script/core/internal/model"
)

func namedDays(t *testing.T) string {
	return edit(t, fixture("tiny.json"), `"hours": 6,`, `"hours": 6, "day_names": ["Monday", "Tuesday", "Thursday"],`)
}

func TestSlotsInWordsAreTheSlotsOfTheirNumbers(t *testing.T) {
	numbers := namedDays(t)
	words := edit(t, numbers, `[0, 1, 2, 4, 5, 6, 7, 8, 10, 11,`,
		`["Mon 1-3", "monday hours 5–6", 6, 7, "Tue 3", "Tuesday 5 - 6",`,
		`"excluded": [12]`, `"excluded": ["Th 1"]`, `[0, null]`, `["Mon 1", null]`)
	wantEqual(t, "school", read(words).Instance(), read(numbers).Instance())
	wholeDay := read(edit(t, numbers, `"excluded": [12]`, `"excluded": ["Tue"]`))
	wantEqual(t, "a day", wholeDay.Instance().Instructors[0].Excluded, []int{6, 7, 8, 9, 10, 11})
}

func TestFaultySlotsInWordsAreExplained(t *testing.T) {
	wantSchoolFaults(t, namedDays(t), []fault{
		{`[12]`, `["Mondy 1"]`, `got "Mondy 1"…did you mean "Monday"`},
		{`[12]`, `["T 1"]`, `got "T 1", want a slot's number`},
		{`[12]`, `["12"]`, `without quotes`},
		{`[12]`, `["Mon 0"]`, `want hours from 1 to 6`},
		{`[12]`, `["Mon 4-2"]`, `the earlier first`},
		{`[12]`, `["Mon 1", 18]`, `got 18, want a slot from 0 to 17 (Thursday hour 6)`},
		{`[0, null]`, `["Mon", null]`, `want the one hour at which the meeting starts`},
		{`"hours": 6,`, `"hours": 6, "hour_names": ["8:00"],`, `hour_names`},
	})
}

func TestAJointLessonHoldsAllItsSectionsAndInstructors(t *testing.T) {
	const lesson = `"name": "Algebra 10-B",`
	school := read(edit(t, fixture("tiny.json"), lesson,
		lesson+`"with_sections": ["10-A"], "with_instructors": ["I1"],`)).School
	var held []string
	for _, role := range school.Events[4].Roles {
		held = append(held, school.Resources[role.Resource].Name)
	}
	wantEqual(t, "resources", strings.Join(held, " "), "10-B I2 10-A I1")
	wantEqual(t, "hours that all are free", school.Events[4].Pattern.Allowed, []uint64{0b110111, 0b010111, 0b010110})
	wantSchoolFaults(t, fixture("tiny.json"), []fault{
		{lesson, lesson + `"with_sections": ["10-D"],`, `with_sections[0]…"10-D"`},
		{lesson, lesson + `"with_instructors": ["I2"],`, `with_instructors[0]…"I2"`},
	})
}

func TestSlipsThatLiftARuleAreWarnedOf(t *testing.T) {
	tiny := fixture("tiny.json")
	wantEqual(t, "warnings", len(read(tiny).Warnings()), 0)
	wantEqual(t, "warnings of a series",
		len(read(edit(t, tiny, `"Hall"`, `"Hall 1"`, `"Hall"`, `"Hall 2"`)).Warnings()), 0)
	for _, slip := range [][3]string{
		{`"room": "Lab"`, `"room": "Lba"`, `"Lba" counts as a room of its own (did you mean "Lab"?)`},
		{`{"Arts": {"max": 1}`, `{"Crafts": {"max": 1}`, `no course section is "offered_by" "Crafts"`},
		{
			`{"branch": "North", "name": "10"`,
			`{"name": "10"`,
			`its slots limit nothing (did you mean "branch": "North"?)`,
		},
	} {
		got := read(edit(t, tiny, slip[0], slip[1])).Warnings()
		if len(got) != 1 || !strings.Contains(got[0], slip[2]) {
			t.Errorf("got %q, want %s", got, slip[2])
		}
	}
}

func TestAStartIsMendedOnlyWhereTheSchoolChanged(t *testing.T) {
	before := fixture("tiny.json")
	timetable := []byte(fixture("tiny.timetable.json"))
	former := must(read(before).ReadSolutions("t", timetable))[0].Timetable
	changed := read(edit(t, before, `{"name": "I3"}`, `{"name": "I3", "excluded": [8]}`, `"Biology 10-C"`,
		`"Botany 10-C"`))
	start := must(changed.ReadStarts("t", timetable))[0]
	warnings := strings.Join(start.Warnings, "\n")
	for _, want := range []string{
		`"Music 10-B" is placed anew: the meeting covers slot 8`,
		`"Biology 10-C" is dropped`,
		`"Botany 10-C" is placed anew`,
	} {
		if !strings.Contains(warnings, want) {
			t.Errorf("got %s, want %s", warnings, want)
		}
	}
	const music = 3
	for event, meetings := range former[:len(former)-1] {
		for i, m := range meetings {
			now := start.Timetable[event][i].Start
			if (now != m.Start) != (event == music && i == 1) || now == model.None {
				t.Errorf("meeting %d of event %d went from %d to %d", i, event, m.Start, now)
			}
		}
	}
	_, err := changed.ReadStarts("t", []byte(`{"format": "pstt-timetable/1", "starts": {"Latin": [0]}}`))
	wantError(t, err, `got no course section of school "tiny"`)
}
