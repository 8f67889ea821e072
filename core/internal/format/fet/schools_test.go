package fet_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pstt-script/core"
)

// This file writes small schools in a short notation.

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func smallSchool() string { return string(must(os.ReadFile("../../../../testdata/schools/small.fet"))) }

func tag(name string, content ...string) string {
	return "<" + name + ">" + strings.Join(content, "") + "</" + name + ">"
}

// listForms gives, for the items of a list, the tag of their number and those of a slot's day and hour.
var listForms = map[string][3]string{
	"Activity_Id":             {"Number_of_Activities"},
	"Preferred_Room":          {"Number_of_Preferred_Rooms"},
	"Real_Room":               {"Number_of_Real_Rooms"},
	"Break_Time":              {"Number_of_Break_Times", "Day", "Hour"},
	"Not_Available_Time":      {"Number_of_Not_Available_Times", "Day", "Hour"},
	"Selected_Time_Slot":      {"Number_of_Selected_Time_Slots", "Selected_Day", "Selected_Hour"},
	"Preferred_Time_Slot":     {"Number_of_Preferred_Time_Slots", "Preferred_Day", "Preferred_Hour"},
	"Preferred_Starting_Time": {"Number_of_Preferred_Starting_Times", "Preferred_Starting_Day", "Preferred_Starting_Hour"},
}

// fields turns "Teacher=T Activity_Id=1,2 Break_Time=02" into elements. A slot is the digits of its day and hour.
func fields(text string) string {
	var xml strings.Builder
	for field := range strings.FieldsSeq(text) {
		name, list, _ := strings.Cut(field, "=")
		values := strings.Split(list, ",")
		form := listForms[name]
		if form[0] != "" && (len(values) > 1 || name != "Activity_Id") {
			xml.WriteString(tag(form[0], fmt.Sprint(len(values))))
		}
		for _, value := range values {
			if form[1] != "" {
				value = tag(form[1], "d"+value[:1]) + tag(form[2], "h"+value[1:])
			}
			xml.WriteString(tag(name, value))
		}
	}
	return xml.String()
}

const (
	days  = 3
	hours = 6
)

// school returns a file with activities, given by their fields, and constraints such as "BreakTimes 100 …".
// It has the teachers T and U, and the rooms r1 and r2 in one building, r3 and tiny in another, and the
// virtual room V. The year Y has the groups G, of a and b, and H, of b, c and d. The year Z has no parts.
func school(activities []string, constraints ...string) string {
	named := func(item string, names ...string) (xml string) {
		for _, name := range names {
			xml += tag(item, tag("Name", name))
		}
		return xml
	}
	set := func(tier, name, size string, parts ...string) string {
		return tag(tier, fields("Name="+name+" Number_of_Students="+size), strings.Join(parts, ""))
	}
	subgroup := func(name string) string { return set("Subgroup", name, "5") }
	var activityList, times, spaces string
	for i, activity := range activities {
		own := fmt.Sprintf("%s Id=%d", activity, i+1)
		for _, usual := range []string{"Subject=S", "Duration=1", "Total_Duration=1", "Activity_Group_Id=0"} {
			if name, _, _ := strings.Cut(usual, "="); !strings.Contains(" "+activity, " "+name+"=") {
				own += " " + usual
			}
		}
		activityList += tag("Activity", fields(own)) + "\n"
	}
	for _, c := range slices.Concat([]string{"BasicCompulsoryTime 100", "BasicCompulsorySpace 100"}, constraints) {
		name, rest, _ := strings.Cut(c, " ")
		xml := tag("Constraint"+name, fields("Weight_Percentage="+rest)) + "\n"
		if strings.Contains(name, "Room") || strings.Contains(name, "Building") || strings.Contains(name, "Space") {
			spaces += xml
		} else {
			times += xml
		}
	}
	return `<fet version="6.8.5">` + strings.Join([]string{
		tag("Mode", "Official"),
		tag("Days_List", fields("Number_of_Days=3"), named("Day", "d0", "d1", "d2")),
		tag("Hours_List", fields("Number_of_Hours=6"), named("Hour", "h0", "h1", "h2", "h3", "h4", "h5")),
		tag("Subjects_List", named("Subject", "S", "Art")),
		tag("Activity_Tags_List", named("Activity_Tag", "x", "y")),
		tag("Teachers_List", named("Teacher", "T", "U")),
		tag("Students_List", set("Year", "Z", "20"), set("Year", "Y", "20",
			set("Group", "G", "10", subgroup("a"), subgroup("b")),
			set("Group", "H", "15", subgroup("b"), subgroup("c"), subgroup("d")))),
		tag("Activities_List", activityList),
		tag("Buildings_List", named("Building", "A", "B")),
		tag("Rooms_List",
			tag("Room", fields("Name=r1 Building=A Capacity=50")), tag("Room", fields("Name=r2 Building=A Capacity=50")),
			tag("Room", fields("Name=r3 Building=B Capacity=50")), tag("Room", fields("Name=tiny Building=B Capacity=12")),
			tag("Room", fields("Name=V Building= Capacity=50 Virtual=true Number_of_Sets_of_Real_Rooms=2"),
				tag("Set_of_Real_Rooms", fields("Real_Room=r1,r2")), tag("Set_of_Real_Rooms", fields("Real_Room=r2,r3,tiny")))),
		tag("Time_Constraints_List", times),
		tag("Space_Constraints_List", spaces),
	}, "\n") + "</fet>\n"
}

// locks turns a timetable such as "00 13/r1 20/V/r1,r3" into constraints: a slot for each activity, then
// perhaps its room, and then its real rooms.
func locks(timetable string) []string {
	var constraints []string
	for i, place := range strings.Fields(timetable) {
		parts := strings.Split(place, "/")
		constraints = append(constraints, fmt.Sprintf(
			"ActivityPreferredStartingTime 100 Activity_Id=%d Preferred_Day=d%c Preferred_Hour=h%c", i+1, place[0], place[1]))
		if len(parts) == 1 {
			continue
		}
		room := fmt.Sprintf("ActivityPreferredRoom 100 Activity_Id=%d Room=%s", i+1, parts[1])
		if len(parts) > 2 {
			room += " Real_Room=" + parts[2]
		}
		constraints = append(constraints, room)
	}
	return constraints
}

func read(t testing.TB, text string) *core.School {
	t.Helper()
	s, err := core.ReadSchool("f", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func timetableOf(t testing.TB, s *core.School, locked string) *core.Solution {
	t.Helper()
	solutions, err := s.ReadSolutions("t", []byte(locked))
	if err != nil {
		t.Fatal(err)
	}
	return solutions[0]
}
