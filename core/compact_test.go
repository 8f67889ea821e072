package core

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

func TestADamagedCompactTimetableIsRefused(t *testing.T) {
	m := twoEvents(constraint.AvoidClashes, model.Rule{})
	m.Events[1].Time = 4
	m.Events = append(m.Events, model.Event{Name: "C", Duration: 2, Time: model.None, Pattern: &model.Pattern{
		Lengths: []int{1, 1}, Presets: []int{model.None, model.None}, Allowed: []uint64{0b0111, 0b1111, 0b1111},
	}})
	school := schoolOfModel(t, m, nil)
	const valid = `{"A":{"starts":[1],"lengths":[2],"roles":{"teacher":["P"]}},` +
		`"B":{"starts":[4],"lengths":[2],"roles":{"teacher":[""]}},"C":{"starts":[0,8],"lengths":[1,1]}}`
	if s, err := school.ParseCompact(valid); err != nil || s.Compact() != valid {
		t.Fatalf("the valid timetable did not come back: %v", err)
	}
	for name, change := range map[string][2]string{
		"not JSON":               {`{"A"`, `["A"`},
		"a missing event":        {`"A"`, `"Z"`},
		"an unknown event":       {`{"A"`, `{"Z":{},"A"`},
		"beyond the week":        {`[1],`, `[11],`},
		"a start that wraps":     {`[1],`, `[9223372036854775807],`},
		"before the week":        {`[1],`, `[-2],`},
		"too short":              {`[2]`, `[1]`},
		"an unknown resource":    {`"P"`, `"X"`},
		"a missing role":         {`["P"]`, `[]`},
		"off the fixed time":     {`[4]`, `[5]`},
		"fixed but untimed":      {`[4]`, `[-1]`},
		"prescribed but untimed": {`[0,8]`, `[-1,8]`},
		"an excluded slot":       {`[0,8]`, `[3,8]`},
		"twice on one day":       {`[0,8]`, `[9,8]`},
	} {
		if _, err := school.ParseCompact(strings.Replace(valid, change[0], change[1], 1)); err == nil {
			t.Errorf("%s: got no error", name)
		}
	}
}

func TestAFixedMeetingWithoutATimeIsOutsideTheDomains(t *testing.T) {
	m := twoEvents(constraint.AvoidClashes, model.Rule{})
	m.Events[0].Time = 4
	school := schoolOfModel(t, m, nil)
	alleles := endless(school, 1).RandomSolution().alleles
	alleles.Placements[0].Start = eval.NoTime
	if err := school.problem.CheckDomains(alleles); err == nil {
		t.Error("got no error")
	}
}

func TestTheDigestFollowsTheContentAndNotTheLayoutOrName(t *testing.T) {
	data, err := os.ReadFile(filepath.Join("..", "testdata", "schools", "tiny.json"))
	if err != nil {
		t.Fatal(err)
	}
	original := fixture(t, "tiny.json").Digest()
	for change, same := range map[[2]string]bool{
		{"\n", "\r\n  "}:                           true,
		{`"tiny"`, `"small"`}:                      true,
		{`"travel_hours": 2`, `"travel_hours": 1`}: false,
		{`"excluded": [12]`, `"excluded": [13]`}:   false,
		{`[0, null]`, `[1, null]`}:                 false,
		{`"difficulty": 2`, `"difficulty": 4`}:     false,
		{`{"max": 3}`, `{"max": 2}`}:               false,
	} {
		school, err := ReadSchool("changed", []byte(strings.ReplaceAll(string(data), change[0], change[1])))
		if err != nil {
			t.Fatal(err)
		}
		if got := school.Digest() == original; got != same {
			t.Errorf("%q: got the same digest: %v, want %v", change, got, same)
		}
	}
}
