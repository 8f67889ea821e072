package format_test

import (
	"fmt"
	"strings"
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/format"
	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/model"
)

// rulesOf returns the rules that have a label, without the fields that are the same in all of them.
func rulesOf(school *model.School, label string) (rules []model.Rule) {
	for _, rule := range school.Rules {
		if rule.Label == label {
			rule.Type, rule.Label, rule.Weight, rule.Curve = 0, "", 0, 0
			rules = append(rules, rule)
		}
	}
	return rules
}

func TestThesisSchoolBecomesTheModel(t *testing.T) {
	doc := read(fixture("tiny.json"))
	school := doc.School
	wantEqual(t, "format", doc.Format(), "pstt")
	wantEqual(t, "day", school.Days[2], model.Day{Name: "Day 3", First: 12, Length: 6})
	wantEqual(t, "families", fmt.Sprint(school.Families), "[{[branch grade division section]} {[instructor]} {[room]}]")
	wantEqual(t, "section", school.Resources[2], model.Resource{Name: "10-C", Path: []string{"South", "10", "Science"}})
	wantEqual(t, "event", school.Events[0], model.Event{
		Name: "Physics 10-A", Title: "Physics", Course: "Physics", Duration: 3, Time: model.None,
		Roles: []model.Role{
			{Name: "section", Family: 0, Resource: 0, Workload: 3},
			{Name: "instructor", Family: 1, Resource: 3, Workload: 3},
			{Name: "room", Family: 2, Resource: 6, Workload: 3},
		},
		Pattern: &model.Pattern{
			Lengths: []int{2, 1},
			Presets: []int{0, model.None},
			Allowed: []uint64{0b110111, 0b010111, 0b010110},
		},
	})
	wantEqual(t, "hours of an unlisted grade", school.Events[6].Pattern.Allowed, []uint64{0b110111, 0b110111, 0b110111})

	var names []string
	for _, typ := range school.Types {
		names = append(names, typ.Name)
	}
	wantEqual(t, "types", strings.Join(names, " "),
		"EC1 S_MAXWL S_MINWL S_DIVMAXWL S_DIVMINWL S_MINGAP EC2 I_MAXWL I_MINWL I_MAXLOC I_TRAVEL I_MINGAP EC3 ES2 S_MAXDIV")
	wantEqual(t, "ES2", school.Types[13], model.Type{
		Name:     "ES2",
		Kind:     constraint.HardestFirst,
		Weight:   0.01,
		Optional: true,
	})
	atLeastTwo := model.Range{Min: 2, Max: model.Unlimited}
	for label, want := range map[string][]model.Rule{
		"EC3":     {{Resource: 6}, {Resource: 7}},
		"S_MAXWL": {{Resource: 0, Limits: model.Range{Max: 4}}, {Resource: 2, Limits: model.Range{Max: 2}}},
		"I_MINWL": {{Resource: 4, Limits: atLeastTwo}},
		"S_DIVMAXWL": {
			{Events: []int{0, 1}, Subject: "Science", Limits: model.Range{Max: 3}},
			{Events: []int{2}, Subject: "Arts", Limits: model.Range{Max: 1}},
		},
		"S_DIVMINWL": {{Events: []int{0, 1}, Subject: "Science", Limits: atLeastTwo}},
		"S_MAXDIV":   {{Parts: [][]int{{0, 1}, {2}}, Limits: model.Range{Max: 1}}},
		"I_TRAVEL": {
			{Resource: 3, Parts: [][]int{{0}, {5}}, Length: 2},
			{Resource: 4, Parts: [][]int{{1, 4}, {6}}, Length: 2},
		},
		"ES2": {
			{Events: []int{0, 1, 2}, Ranks: []int{3, 2, 1}},
			{Resource: 2, Events: []int{5, 6}, Ranks: []int{3, 1}},
		},
	} {
		wantEqual(t, label, rulesOf(school, label), want)
	}
}

func TestOnlyRulesThatCanBeViolatedAreMade(t *testing.T) {
	for _, c := range []struct {
		old, new, label string
		want            int
	}{
		{`"travel_hours": 2`, `"travel_hours": 0`, "I_TRAVEL", 0},
		{`"travel_hours": 2`, `"travel_hours": null`, "I_TRAVEL", 2},
		{`"max_branches_per_day": 1`, `"max_branches_per_day": 0`, "I_MAXLOC", 3},
		{`"max_branches_per_day": 1,`, ``, "I_MAXLOC", 0},
		{`"branch": "South", `, ``, "I_MAXLOC", 2},
		{`"branch": "South"`, `"branch": "North"`, "I_TRAVEL", 0},
		{`{"name": "I3"}`, `{"name": "I3", "daily_hours": {"max": 0}}`, "I_MAXWL", 2},
		{`{"name": "I3"}`, `{"name": "I3"}, {"name": "idle", "daily_hours": {"max": 0}}`, "I_MAXWL", 1},
		{`"daily_hours": {"min": 2}`, `"daily_hours": {"min": 1}`, "S_MINWL", 1},
		{`"daily_hours": {"max": 2}`, `"max_divisions_per_day": 0`, "S_MAXDIV", 2},
		{`"daily_hours": {"max": 2}`, `"max_divisions_per_day": 1.0`, "S_MAXDIV", 1},
		{`"Arts": {"max": 1}`, `"Arts": null, "Law": {"max": 0}`, "S_DIVMAXWL", 1},
		{`"Lab", "difficulty": 1`, `"Lab", "difficulty": 3e0`, "ES2", 1},
	} {
		wantEqual(t, c.new, len(rulesOf(read(edit(t, fixture("tiny.json"), c.old, c.new)).School, c.label)), c.want)
	}
}

func TestAGeneratedInstanceIsReadWithItsDefaults(t *testing.T) {
	in := pstt.Instance{
		Days: 64, Hours: 64,
		Sections:    []pstt.Section{{Name: "a, \"b\":\t<c>"}},
		Instructors: []pstt.Instructor{{Name: "i"}},
		CourseSections: []pstt.CourseSection{{
			Name:       "c",
			Section:    "a, \"b\":\t<c>",
			Instructor: "i",
			Meetings:   []int{64},
		}},
	}
	school := must(format.Read("dir/plain.json", in.Marshal(), format.Options{})).School
	wantEqual(t, "name", school.Name, "plain")
	wantEqual(t, "section", school.Resources[0], model.Resource{Name: in.Sections[0].Name, Path: []string{"", "", ""}})
	wantEqual(t, "last day", school.Events[0].Pattern.Allowed[63], ^uint64(0))
	wantEqual(t, "families, types, rules and EC3's family",
		[]int{len(school.Families), len(school.Types), len(school.Rules), school.Types[12].Family}, []int{2, 15, 0, 0})
}

func TestThesisFilesAreWrittenOneEntryALine(t *testing.T) {
	school, timetable := fixture("tiny.json"), fixture("tiny.timetable.json")
	doc := read(school)
	wantEqual(t, "school", string(doc.Instance().Marshal()), school)
	solution := must(doc.ReadSolutions("dir/t.json", []byte(timetable)))[0]
	wantEqual(t, "name", solution.Name, "t.json")
	wantEqual(t, "meeting", solution.Timetable[0][1], model.Meeting{Start: 14, Length: 1, Resources: []int{0, 3, 6}})
	wantEqual(t, "timetable", string(roundTrip(t, doc, solution)), timetable)

	solution.Timetable[0][0].Start = 1
	_, err := doc.Write(solution.Timetable, format.Report{})
	wantError(t, err,
		`course section "Physics 10-A": got slot 1 (Day 1 hour 2), want its preset, slot 0 (Day 1 hour 1) (CS_PRE)`)
	_, err = doc.Write(nil, format.Report{})
	wantError(t, err, "got a timetable of 0 events, want 7")
}

func TestFaultsOfAThesisSchoolNameTheirPlaceAndCause(t *testing.T) {
	const physics = `f:23: course_sections[0] "Physics 10-A": `
	wantSchoolFaults(t, fixture("tiny.json"), []fault{
		{`[3]`, `[3,]`, `f:6: invalid JSON: trailing comma: a comma may not come before ']'`},
		{`"days"`, `“days”`, `f:4: invalid JSON: unexpected character '“'`},
		{`"days"`, "// week\n\"days\"", `f:4: invalid JSON: …JSON has no comments`},
		{"]\n}", "]", `invalid JSON: the file ends too early`},
		{`[3]`, strings.Repeat("[", 20000), `f:6: invalid JSON: lists or objects are nested too deeply`},
		{`I3`, "\xDDnci", `f:20: byte 0xDD is not UTF-8`},
		{`instance/1`, `instance/2`, `f:2: format: got "pstt-instance/2", want "pstt-instance/1"`},
		{`"format"`, `"Format"`, `f:2: …unknown key "Format" (did you mean "format"?)`},
		{`"difficulty"`, `"dificulty"`, physics + `dificulty: unknown key "dificulty" (did you mean "difficulty"?)`},
		{`"days": 3`, `"days": 3, "days": 4`, `f:4: days: the key is given twice`},
		{`"Arts": {`, `"Science ": {`, `f:13: sections[0] "10-A": division_hours["Science"]: the key is given twice`},
		{`"days": 3`, `"days": null`, `f:4: days: got null, want a value`},
		{`"meetings": [2, 1], `, ``, physics + `the key "meetings" is missing`},
		{`"days": 3`, `"days": "3"`, `f:4: days: got "3", want a whole number`},
		{`"days": 3`, `"days": 2.5`, `f:4: days: got 2.5, want a whole number`},
		{`"days": 3`, `"days": 1e999`, `f:4: days: got 1e999, want a number no further than`},
		{`"days": 3`, `"days": 65`, `f:4: days: got 65, want 1 to 64`},
		{`"hours": 6`, `"hours": 0`, `f:5: hours: got 0, want 1 to 64`},
		{`[3]`, `3`, `f:6: breaks: got 3, want a list`},
		{`[3]`, `[3, null]`, `f:6: breaks[1]: got null, want a whole number`},
		{`[3]`, `[6]`, `f:6: breaks[0]: got 6, want an hour from 0 to 5`},
		{`[3]`, "[" + strings.Repeat("3,", 200_000) + "3]", `f:6: breaks: more than the limit of 200000 entries`},
		{`"travel_hours": 2`, `"travel_hours": -1`, `f:8: travel_hours: got -1, want 0 or more`},
		{`"grade": "10"`, `"grade": 10`, `f:13: sections[0] "10-A": grade: got 10, want a string in quotes`},
		{`{"name": "I3"}`, `"I3"`, `f:20: instructors[2]: got "I3", want an object`},
		{`"I3"`, `" "`, `f:20: instructors[2] " ": name: got an empty string, want a name`},
		{`"I3"`, `"I1 "`, `f:20: instructors[2] "I1 ": duplicate name: instructors[0] has it too`},
		{`"10-B"`, `"10-A"`, `f:14: sections[1] "10-A": duplicate name`},
		{`Algebra 10-A`, `Physics 10-A`, `f:24: course_sections[1] "Physics 10-A": duplicate name`},
		{`16]}`, `16]}, {"branch": "North", "name": "10"}`, `grades[1] "10": duplicate name: grades[0] has it too`},
		{`[12]`, `[12, 18]`, `f:18: instructors[0] "I1": excluded[1]: got 18, want a slot from 0 to 17`},
		{`"min": 2, "max": 4`, `"min": 5, "max": 4`, `f:13: sections[0] "10-A": daily_hours: min 5 is more than max 4`},
		{`{"max": 1}`, `{"min": 7}`, `division_hours["Arts"].min: got 7, want 0 to 6`},
		{`"section": "10-A"`, `"section": "10A"`, physics + `section: unknown section "10A" (did you mean "10-A"?)`},
		{`"instructor": "I1"`, `"instructor": "Z"`, physics + `instructor: unknown instructor "Z" (known: I1, I2, I3)`},
		{`[2, 1]`, `[]`, physics + `meetings: got an empty list`},
		{`[2, 1]`, `[2, 0]`, physics + `meetings[1]: got 0, want a length from 1 to 6`},
		{`[0, null]`, `[0]`, physics + `preset: got a list of 1, want 2`},
		{`[0, null]`, `[-1, null]`, physics + `preset[0]: got -1, want a slot from 0 to 17`},
		{
			`[0, null]`,
			`[2, null]`,
			physics + `preset[0]: the meeting covers slot 3 (Day 1 hour 4), which is in a break`,
		},
		{`[0, null]`, `[5, null]`, physics + `preset[0]: …runs past the end of the day`},
		{`[0, null]`, `[0, 4]`, physics + `preset[1]: …same day…(ES1)`},
		{`[2, 1]`, `[2, 4]`, physics + `meetings[1]: …no time for a meeting of length 4`},
		{`[1, 1]`, `[1, 1, 1, 1]`, `"Music 10-B": meetings: 4 meetings need different days (ES1), but the week has 3`},
		{
			`[12]`,
			`[6, 7, 8, 10, 12, 13, 14, 16]`,
			physics + `it needs 2 days, one for each meeting (ES1), but …share only Day 1`,
		},
	})
}

func TestATimetableOutsideTheDomainsIsRefusedByRule(t *testing.T) {
	const physics = `t:5: starts["Physics 10-A"]`
	doc := read(fixture("tiny.json"))
	for _, f := range []fault{
		{
			`[0, 14]`,
			`[1, 14]`,
			physics + `[0]: got slot 1 (Day 1 hour 2), want its preset, slot 0 (Day 1 hour 1) (CS_PRE)`,
		},
		{`[0, 14]`, `[0, 17]`, physics + `[1]: …not among the slots of grade "10" (S_PRE)`},
		{`[0, 14]`, `[0, 11]`, physics + `[1]: …excluded for section "10-A" (S_EXC)`},
		{`[0, 14]`, `[0, 12]`, physics + `[1]: …excluded for instructor "I1" (I_EXC)`},
		{`[0, 14]`, `[0, 9]`, physics + `[1]: …in a break`},
		{
			`[0, 14]`,
			`[0, 4]`,
			physics + `[1]: its meetings at slot 0 (Day 1 hour 1) and slot 4 (Day 1 hour 5) are on the same day (ES1)`,
		},
		{`[0, 14]`, `[0, -1]`, physics + `[1]: got -1, want a slot from 0 to 17`},
		{`[0, 14]`, `[0]`, physics + `: got a list of 1, want 2`},
		{`[0, 14]`, `null`, `t:4: starts: course section "Physics 10-A" is missing`},
		{`Physics`, `Fysics`, `t:5: starts["Fysics 10-A"]: unknown course section (did you mean "Physics 10-A"?)`},
		{`Algebra`, `Physics`, `t:6: starts["Physics 10-A"]: the key is given twice`},
		{"tiny\",\n  \"starts\": {", `big", "starts": {"Law": [0],`, `; the timetable is for school "big", not "tiny"`},
	} {
		_, err := doc.ReadSolutions("t", []byte(edit(t, fixture("tiny.timetable.json"), f.old, f.new)))
		wantError(t, err, f.want)
	}
}

func TestANameIsTheSameWithComposedAccentsOrWithout(t *testing.T) {
	const composed, decomposed = "B\u00fcro", "Bu\u0308ro"
	names := strings.NewReplacer("Lab", composed, "Biology", composed)
	text := names.Replace(fixture("tiny.json"))
	doc := read(edit(t, text, `"room": "`+composed+`", "difficulty": 1`, `"room": "`+decomposed+`", "difficulty": 1`))
	wantEqual(t, "school", doc.School, read(text).School)
	must(doc.ReadSolutions("t", []byte(edit(t, fixture("tiny.timetable.json"), "Biology", decomposed))))
}

func TestLabelsThatAlmostMatchAreRefused(t *testing.T) {
	wantSchoolFaults(t, fixture("tiny.json"), []fault{
		{`"room": "Hall"}`, `"room": "hall"}`, `"Music 10-B": room: got "hall", which is almost the room "Hall"`},
		{`"offered_by": "Arts"`, `"offered_by": "Ａrts"`, `offered_by: got "Ａrts", which is almost the division "Arts"`},
		{`"South"`, `"North."`, `branch: got "North.", which is almost the branch "North"`},
	})
}
