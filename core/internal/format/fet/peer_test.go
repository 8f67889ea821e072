package fet_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pstt-script/core"
	"pstt-script/core/internal/format/fet"
	"pstt-script/testdata/needs"
)

var fetCases = flag.Int("fet-cases", 0,
	"ask FET about every type, on this many timetables that keep it and as many that break it (default: a sample)")

// The school on which each type is tried. Its subgroups c and d are alike, and any activity may have a room.
var (
	trialActivities = []string{
		"Teacher=T Students=Y Activity_Tag=x Duration=2 Total_Duration=3 Activity_Group_Id=1",
		"Teacher=T Students=Y Activity_Tag=x Total_Duration=3 Activity_Group_Id=1",
		"Teacher=T Students=G Activity_Tag=y Subject=Art",
		"Teacher=U Students=H Activity_Tag=x Subject=Art",
		"Teacher=U Students=Z Duration=2 Total_Duration=2",
		"Teacher=T,U Students=a,Z",
		"Teacher=U Students=H Activity_Tag=y",
		"Subject=Art",
	}
	trialConstraints = []string{
		"BreakTimes 100 Break_Time=12",
		"TeacherNotAvailableTimes 100 Teacher=T Not_Available_Time=01",
		"StudentsSetNotAvailableTimes 100 Students=G Not_Available_Time=20",
		"SubjectPreferredRooms 0 Subject=S Preferred_Room=r1,r2,r3",
		"SubjectPreferredRooms 0 Subject=Art Preferred_Room=r1,r2,r3",
	}
)

const (
	someSlots = "00,01,02,03,10,11,13,14,21,22,23"
	noFilter  = "Teacher_Name= Students_Name= Subject_Name= Activity_Tag_Name="
	byFilter  = "Teacher_Name= Students_Name=a Subject_Name=S Activity_Tag_Name=x"
	firstTwo  = "First_Activity_Id=1 Second_Activity_Id=4"
)

// trials has the fields of one constraint of each type. That of a type of people is under its name alone.
var trials = map[string]string{
	"BreakTimes":                   "Break_Time=03,22",
	"TeacherNotAvailableTimes":     "Teacher=U Not_Available_Time=00,13",
	"StudentsSetNotAvailableTimes": "Students=c Not_Available_Time=00,13",
	"RoomNotAvailableTimes":        "Room=r1 Not_Available_Time=" + someSlots,

	"ActivityPreferredStartingTime":       "Activity_Id=1 Preferred_Day=d1",
	"ActivityPreferredStartingTimes":      "Activity_Id=1 Preferred_Starting_Time=" + someSlots,
	"ActivitiesPreferredStartingTimes":    byFilter + " Preferred_Starting_Time=" + someSlots,
	"SubactivitiesPreferredStartingTimes": "Component_Number=2 " + noFilter + " Preferred_Starting_Time=" + someSlots,
	"ActivityPreferredTimeSlots":          "Activity_Id=1 Preferred_Time_Slot=" + someSlots,
	"ActivitiesPreferredTimeSlots":        noFilter + " Duration=2 Preferred_Time_Slot=" + someSlots,
	"SubactivitiesPreferredTimeSlots":     "Component_Number=1 Teacher_Name=U Preferred_Time_Slot=" + someSlots,

	"MinDaysBetweenActivities":      "Consecutive_If_Same_Day=true Activity_Id=1,2,3 MinDays=1",
	"MaxDaysBetweenActivities":      "Activity_Id=1,2,3 MaxDays=0",
	"MinGapsBetweenActivities":      "Activity_Id=1,3,5,8 MinGaps=2",
	"ActivitiesSameStartingTime":    "Activity_Id=2,5,8",
	"ActivitiesSameStartingDay":     "Activity_Id=1,5,8",
	"ActivitiesSameStartingHour":    "Activity_Id=1,5,8",
	"ActivitiesNotOverlapping":      "Activity_Id=1,3,5,8",
	"TwoActivitiesOrdered":          "First_Activity_Id=1 Second_Activity_Id=8",
	"TwoActivitiesOrderedIfSameDay": "First_Activity_Id=1 Second_Activity_Id=8",
	"TwoActivitiesConsecutive":      firstTwo,
	"TwoActivitiesGrouped":          firstTwo,
	"ThreeActivitiesGrouped":        firstTwo + " Third_Activity_Id=8",

	"ActivityEndsStudentsDay":    "Activity_Id=3",
	"ActivitiesEndStudentsDay":   byFilter,
	"ActivityEndsTeachersDay":    "Activity_Id=6",
	"ActivitiesEndTeachersDay":   byFilter,
	"ActivityBeginsStudentsDay":  "Activity_Id=3",
	"ActivitiesBeginStudentsDay": byFilter,
	"ActivityBeginsTeachersDay":  "Activity_Id=6",
	"ActivitiesBeginTeachersDay": byFilter,

	"ActivitiesOccupyMaxTimeSlotsFromSelection": "Activity_Id=1,5,8 Selected_Time_Slot=" + someSlots +
		" Max_Number_of_Occupied_Time_Slots=3",
	"ActivitiesOccupyMinTimeSlotsFromSelection": "Activity_Id=1,5,8 Selected_Time_Slot=" + someSlots +
		" Min_Number_of_Occupied_Time_Slots=3",
	"ActivitiesMaxSimultaneousInSelectedTimeSlots": "Activity_Id=1,3,5,8 Selected_Time_Slot=" + someSlots +
		" Max_Number_of_Simultaneous_Activities=1",
	"ActivitiesMinSimultaneousInSelectedTimeSlots": "Activity_Id=1,3,5,8 Selected_Time_Slot=02,10 " +
		"Min_Number_of_Simultaneous_Activities=2 Allow_Empty_Slots=true",

	"ActivityPreferredRoom":             "Activity_Id=1 Room=r1",
	"ActivityPreferredRooms":            "Activity_Id=1 Preferred_Room=r1,r2",
	"SubjectPreferredRoom":              "Subject=Art Room=r1",
	"SubjectPreferredRooms":             "Subject=Art Preferred_Room=r1,r2",
	"ActivityTagPreferredRoom":          "Activity_Tag=y Room=r1",
	"ActivityTagPreferredRooms":         "Activity_Tag=x Preferred_Room=r1,r2",
	"SubjectActivityTagPreferredRoom":   "Subject=Art Activity_Tag=x Room=r1",
	"SubjectActivityTagPreferredRooms":  "Subject=S Activity_Tag=x Preferred_Room=r1,r2",
	"ActivitiesOccupyMaxDifferentRooms": "Activity_Id=1,2,3,4 Max_Number_of_Different_Rooms=2",
	"ActivitiesSameRoomIfConsecutive":   "Activity_Id=1,2,3,4,5",

	"MaxDaysPerWeek":                          "Max_Days_Per_Week=2",
	"MinDaysPerWeek":                          "Minimum_Days_Per_Week=3",
	"IntervalMaxDaysPerWeek":                  "Interval_Start_Hour=h1 Interval_End_Hour=h3 Max_Days_Per_Week=1",
	"MaxGapsPerDay":                           "Max_Gaps=1",
	"MaxGapsPerWeek":                          "Max_Gaps=1",
	"EarlyMaxBeginningsAtSecondHour":          "Max_Beginnings_At_Second_Hour=1",
	"MinHoursDaily":                           "Minimum_Hours_Daily=2 Allow_Empty_Days=true",
	"MaxHoursDaily":                           "Maximum_Hours_Daily=2",
	"MaxHoursContinuously":                    "Maximum_Hours_Continuously=2",
	"ActivityTagMaxHoursDaily":                "Activity_Tag=x Maximum_Hours_Daily=2",
	"ActivityTagMaxHoursContinuously":         "Activity_Tag=x Maximum_Hours_Continuously=2",
	"MaxSpanPerDay":                           "Max_Span=3",
	"MinRestingHours":                         "Minimum_Resting_Hours=3 Circular=true",
	"MinGapsBetweenOrderedPairOfActivityTags": "First_Activity_Tag=x Second_Activity_Tag=y MinGaps=2",
	"MaxBuildingChangesPerDay":                "Max_Building_Changes_Per_Day=1",
	"MaxBuildingChangesPerWeek":               "Max_Building_Changes_Per_Week=1",
	"MinGapsBetweenBuildingChanges":           "Min_Gaps_Between_Building_Changes=1",
}

// isBeyondFET is true for the types that version 6.8.5 lacks, and for those that it cannot judge by locks.
func isBeyondFET(name string) bool {
	parts := []string{"Basic", "HomeRoom", "InInterval", "TeacherEarly", "TeachersEarly", "StudentsMinDays", "SetMinDays"}
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
}

// trialOf returns a type's fields as version 6.8.5 spells them, and whether the type is in the quick sample.
func trialOf(t *testing.T, name string) (fields string, sampled bool) {
	if fields, known := trials[name]; known {
		return fields, true
	}
	for _, prefix := range []string{"StudentsSet", "Students", "Teachers", "Teacher"} {
		fields, known := trials[strings.TrimPrefix(name, prefix)]
		if !known {
			continue
		}
		if strings.HasPrefix(prefix, "Teacher") {
			fields = strings.Replace(fields, "Activity_Tag=x Max", "Activity_Tag_Name=x Max", 1)
			fields = strings.Replace(fields, "Max_Span=3", "Max_Span=3 Allow_One_Day_Exception_of_Plus_One=true", 1)
		}
		switch {
		case prefix == "StudentsSet":
			fields += " Students=H"
		case prefix == "Teacher" && (strings.Contains(name, "Building") || strings.Contains(name, "OrderedPair")):
			fields += " Teacher=T"
		case prefix == "Teacher":
			fields += " Teacher_Name=T"
		}
		return fields, prefix == "StudentsSet"
	}
	t.Fatalf("there is no trial of the type %s", name)
	return "", false
}

// trialTimetables returns random timetables that are feasible but for the type on trial. Many are crowded
// into early hours and few days, without which few would keep the strict types.
func trialTimetables(t *testing.T, n int) []string {
	rng := rand.New(rand.NewPCG(1, 2))
	base := read(t, school(trialActivities, trialConstraints...))
	var timetables []string
	for len(timetables) < n {
		var places []string
		usedHours, firstDay := 2+rng.IntN(hours-1), rng.IntN(2)
		for tries := 0; len(places) < len(trialActivities) && tries < 40; tries++ {
			place := fmt.Sprintf("%d%d/r%d", firstDay+rng.IntN(days-firstDay), rng.IntN(usedHours), 1+rng.IntN(3))
			solution := timetableOf(t, base, onlyLocks(strings.Join(append(places, place), " ")))
			broken := slices.ContainsFunc(solution.Violations(), func(v core.Violation) bool { return v.Type != "Unplaced" })
			if !broken && !strings.Contains(strings.Join(solution.Warnings(), ""), "past the end") {
				places = append(places, place)
			}
		}
		if len(places) == len(trialActivities) {
			timetables = append(timetables, strings.Join(places, " "))
		}
	}
	return timetables
}

// onlyLocks returns a timetable in a file that is quick to read.
func onlyLocks(timetable string) string {
	_, lists, _ := strings.Cut(school(nil, locks(timetable)...), "</Rooms_List>")
	return "<fet>" + lists
}

func TestEachTypeCostsWhatFETSays(t *testing.T) {
	needs.Program(t, "fet-cl")
	timetables := trialTimetables(t, 400)
	types := fet.MayBeSoft()
	for _, name := range slices.Sorted(maps.Keys(types)) {
		if isBeyondFET(name) {
			continue
		}
		fields, sampled := trialOf(t, name)
		if !sampled && *fetCases == 0 {
			continue
		}
		t.Run(name, func(t *testing.T) {
			tryConstraint(t, name+" 100 "+fields, timetables)
			if types[name] {
				tryConstraint(t, name+" 62.5 "+fields, timetables)
			}
		})
	}
}

// tryConstraint asks FET about the first timetables that keep a constraint, and the first that break it.
func tryConstraint(t *testing.T, constraint string, timetables []string) {
	constraints := append([]string{constraint}, trialConstraints...)
	s := read(t, school(trialActivities, constraints...))
	cases := max(1, *fetCases)
	var kept, broken []string
	costs := map[string]core.Cost{}
	for _, timetable := range timetables {
		if len(kept) == cases && len(broken) == cases {
			break
		}
		cost := timetableOf(t, s, onlyLocks(timetable)).Cost()
		costs[timetable] = cost
		if cost.Penalty == 0 && len(kept) < cases {
			kept = append(kept, timetable)
		} else if cost.Penalty > 0 && len(broken) < cases {
			broken = append(broken, timetable)
		}
	}
	if kept == nil || broken == nil {
		t.Fatalf("%s: %d timetables keep it and %d break it, want some of each", constraint, len(kept), len(broken))
	}
	var judge needs.FETJudge
	for _, timetable := range slices.Concat(kept, broken) {
		cost := costs[timetable]
		run := judge.Ask(t, []byte(school(trialActivities, slices.Concat(constraints, locks(timetable))...)), cost.Hard == 0)
		if run.Solved != (cost.Hard == 0) || run.Solved && !needs.SameConflicts(float64(cost.Soft)/1e4, run.Conflicts) {
			t.Errorf("%s on %s: got hard %d and soft %d, but FET accepts: %t, with the total %v\n%s",
				constraint, timetable, cost.Hard, cost.Soft, run.Solved, run.Conflicts, run.Words)
		}
	}
}
