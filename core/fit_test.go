package core

import (
	"fmt"
	"math/bits"
	"strings"
	"testing"

	"pstt-script/core/internal/random"
)

func TestFittingFillsASchoolWithoutASpareHourAndEndsThere(t *testing.T) {
	const budget = 500_000
	for seed := range int64(3) {
		r := endless(fullSchool(t, 6, random.New(uint64(seed))), seed)
		fitted := improved(t, searchOf(Fit(false), nil, budget), r, r.RandomSolution())
		if cost := fitted.Cost(); cost.Hard != 0 || r.evaluations >= budget {
			t.Errorf("seed %d: got %v after %d evaluations", seed, cost, r.evaluations)
		}
	}
}

// fittingRules has a rule of each form that fitting tells apart, all of which a generated school can keep.
func fittingRules(school *School) []ShapeRule {
	beyond := func(n, most int) (int, error) { return max(0, n-most), nil }
	gaps := func(busy, unavailable uint64, _ int) (int, error) {
		extent := uint64(1)<<bits.Len64(busy) - busy&-busy
		return bits.OnesCount64(extent&^busy&^unavailable) * int(min(busy, 1)), nil
	}
	genes := school.Whole().Genes()
	return []ShapeRule{
		{Name: "gaps", Family: "instructor", Day: gaps, SeesUnavailable: true, Weekly: true, Most: 2},
		{Name: "function", Family: "instructor", Day: gaps, SeesUnavailable: true, Weekly: true,
			Week: func(days []int) (int, error) { return days[0] + days[1], nil }},
		{Name: "meeting", Genes: [][]*Gene{genes[:1]}, Meeting: func(at RulePlace) (int, error) {
			return beyond(at.Hour, 4)
		}},
		{Name: "pair", Genes: [][]*Gene{genes[:2]}, Pair: func(a, b RulePlace) (int, error) {
			return beyond(1, max(a.Start-b.Start, b.Start-a.Start))
		}},
		{Name: "slots", Genes: [][]*Gene{genes[:6]}, Slots: func(meetings int) (int, error) { return beyond(meetings, 1) }},
	}
}

func TestFittingKeepsHardRulesOfEveryShape(t *testing.T) {
	school := open(t, "t4")
	for _, rule := range fittingRules(school) {
		rule.Hard = true
		school = withShape(t, school, rule)
	}
	for seed := range int64(3) {
		r := endless(school, seed)
		fitted := improved(t, searchOf(Fit(false), nil, 50_000), r, r.RandomSolution())
		if fitted.Cost().Hard != 0 {
			t.Errorf("seed %d: got %v", seed, fitted.Violations())
		}
	}
}

func TestFittingAgainLowersTheSoftCostAndStaysFeasible(t *testing.T) {
	school, err := open(t, "t4").WithWeights(map[string]float64{"soft": 0})
	if err != nil {
		t.Fatal(err)
	}
	school = withShape(t, school, ShapeRule{Name: "same hour", Pair: func(a, b RulePlace) (int, error) {
		return max(0, 1-max(a.Hour-b.Hour, b.Hour-a.Hour)), nil
	}})
	r := endless(school, 1)
	first := improved(t, searchOf(Fit(false), nil, 50_000), r, r.RandomSolution())
	if kept := improved(t, searchOf(Fit(false), nil, 50_000), r, first); !kept.Equal(first) {
		t.Error("a feasible timetable was changed")
	}
	again := improved(t, searchOf(Fit(true), nil, 5000), r, first)
	if again.Cost().Hard != 0 || again.priced().penalty >= first.priced().penalty {
		t.Errorf("got %v from %v", again.Violations(), first.Violations())
	}
}

func TestFittingSolvesASchoolFromFET(t *testing.T) {
	school := fixture(t, "small.fet")
	for seed := range int64(10) {
		r := endless(school, seed)
		if fitted := improved(t, searchOf(Fit(false), nil, 5000), r, r.RandomSolution()); fitted.Cost().Hard != 0 {
			t.Errorf("seed %d: got %v", seed, fitted.Violations())
		}
	}
}

// campus returns a FET school of two days of five hours, with a room in each of two buildings. Of the lessons of
// its two classes, a quarter are in the north, a quarter in the south and the rest in either.
func campus(t *testing.T, lessonsEach int, constraints ...string) *School {
	var text strings.Builder
	list := func(tag, item, more string, names ...string) {
		fmt.Fprintf(&text, "<%s_List>", tag)
		for _, name := range names {
			fmt.Fprintf(&text, "<%s><Name>%s</Name>%s</%[1]s>", item, name, strings.ReplaceAll(more, "NAME", name))
		}
		fmt.Fprintf(&text, "</%s_List>", tag)
	}
	text.WriteString("<fet>")
	list("Days", "Day", "", "Mon", "Tue")
	list("Hours", "Hour", "", "1", "2", "3", "4", "5")
	list("Subjects", "Subject", "", "North", "South", "Either")
	list("Students", "Year", "", "A", "B")
	list("Buildings", "Building", "", "North", "South")
	list("Rooms", "Room", "<Building>NAME</Building><Capacity>30</Capacity>", "North", "South")
	text.WriteString("<Activities_List>")
	for id := range 2 * lessonsEach {
		fmt.Fprintf(&text, "<Activity><Id>%d</Id><Students>%c</Students><Subject>%s</Subject><Duration>1</Duration>",
			id+1, "AB"[id%2], []string{"North", "South", "Either", "Either"}[id/2%4])
		text.WriteString("</Activity>")
	}
	text.WriteString("</Activities_List><Space_Constraints_List>")
	const north, south = "<Preferred_Room>North</Preferred_Room>", "<Preferred_Room>South</Preferred_Room>"
	for _, constraint := range append(constraints, "SubjectPreferredRooms <Subject>North</Subject>"+north,
		"SubjectPreferredRooms <Subject>South</Subject>"+south,
		"SubjectPreferredRooms <Subject>Either</Subject>"+north+south) {
		name, fields, _ := strings.Cut(constraint, " ")
		fmt.Fprintf(&text, "<Constraint%s><Weight_Percentage>100</Weight_Percentage>%s</Constraint%[1]s>", name, fields)
	}
	text.WriteString("</Space_Constraints_List></fet>")
	school, err := ReadSchool("campus.fet", []byte(text.String()))
	if err != nil {
		t.Fatal(err)
	}
	return school
}

func TestFittingKeepsEachLimitOnChangesOfBuilding(t *testing.T) {
	for _, limit := range []string{
		"StudentsMaxBuildingChangesPerDay <Max_Building_Changes_Per_Day>0</Max_Building_Changes_Per_Day>",
		"StudentsMaxBuildingChangesPerWeek <Max_Building_Changes_Per_Week>1</Max_Building_Changes_Per_Week>",
		"StudentsMinGapsBetweenBuildingChanges <Min_Gaps_Between_Building_Changes>1</Min_Gaps_Between_Building_Changes>",
	} {
		school := campus(t, 8, limit)
		for seed := range int64(10) {
			r := endless(school, seed)
			if fitted := improved(t, searchOf(Fit(false), nil, 20_000), r, r.RandomSolution()); fitted.Cost().Hard != 0 {
				t.Errorf("%s, seed %d: got %v", limit, seed, fitted.Violations())
			}
		}
	}
}

func TestFittingThatCannotSucceedPlacesAllThatFit(t *testing.T) {
	// Each class has one lesson more than the week has hours.
	r := endless(campus(t, 11), 1)
	fitted := improved(t, searchOf(Fit(false), nil, 20_000), r, r.RandomSolution())
	for _, v := range fitted.Violations() {
		if v.Type == "Unplaced" && v.Count == 2 {
			return
		}
	}
	t.Errorf("got %v, want two lessons unplaced", fitted.Violations())
}
