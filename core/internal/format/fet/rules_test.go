package fet_test

import (
	"fmt"
	"strings"
	"testing"

	"pstt-script/core"
)

// violationsOf lists a timetable's costs by type, such as "RoomClash=1 MaxHoursDaily/soft=9000".
func violationsOf(s *core.Solution) string {
	var list []string
	for _, v := range s.Violations() {
		list = append(list, fmt.Sprint(v.Type, "=", v.Count))
	}
	return strings.Join(list, " ")
}

// A meaning is what some timetables of a small school cost. Activities and constraints are separated by semicolons.
type meaning struct {
	name, activities, constraints string
	costs                         map[string]string
}

const (
	lesson = "Teacher=T Students=Z"
	two    = lesson + ";" + lesson
	three  = two + ";" + lesson
)

var meanings = []meaning{
	{"sets clash if they share a subgroup", "Students=G;Students=H;Students=c", "",
		map[string]string{"00 01 00": "", "00 00 01": "StudentsClash=1"}},
	{"subgroups that are alike count one by one", "Students=Y;Students=H",
		"StudentsMaxHoursDaily 90 Maximum_Hours_Daily=1",
		map[string]string{"00 10": "", "00 01": "StudentsMaxHoursDaily/soft=27000"}},
	{"a constraint tells subgroups apart", "Students=Y;Students=Y",
		"StudentsSetMaxHoursDaily 90 Maximum_Hours_Daily=1 Students=c",
		map[string]string{"00 01": "StudentsSetMaxHoursDaily/soft=9000"}},
	{"inactive entries are dropped", lesson + ";" + lesson + " Active=false",
		"MinDaysBetweenActivities 100 Activity_Id=1,2 MinDays=1;BreakTimes 100 Break_Time=00 Active=false",
		map[string]string{"00 00": ""}},
	{"repeats that FET drops do not count", two,
		"BreakTimes 100 Break_Time=05 Active=false;BreakTimes 100 Break_Time=00;" +
			"MinDaysBetweenActivities 95 Activity_Id=1,2 MinDays=1;MinDaysBetweenActivities 95 Activity_Id=1,2 MinDays=1;" +
			"MinDaysBetweenActivities 90 Activity_Id=1,2 MinDays=1",
		map[string]string{"00 01": "MinDaysBetweenActivities/soft=18500"}},
	{"a lesson stays within its day and out of breaks", "Duration=2", "BreakTimes 100 Break_Time=02",
		map[string]string{"00": "", "01": "BreakTimes=1", "05": "Unplaced=2", "25": "Unplaced=2"}},
	{"a timetable may disagree with the school's lock", lesson,
		"ActivityPreferredStartingTime 100 Activity_Id=1 Day=d1 Hour=h1",
		map[string]string{"11": "", "12": "ActivityPreferredStartingTime=1"}},
	{"soft minimum days keep a pair together", two,
		"MinDaysBetweenActivities 95 Consecutive_If_Same_Day=true Activity_Id=1,2 MinDays=2",
		map[string]string{
			"00 20": "", "00 10": "MinDaysBetweenActivities/soft=9500", "01 00": "MinDaysBetweenActivities/soft=19000",
			"00 02": "MinDaysBetweenActivities/soft=19000 MinDaysBetweenActivities/consecutive=1",
		}},
	{"even weightless minimum days forbid three on a day", three,
		"MinDaysBetweenActivities 0 Consecutive_If_Same_Day=false Activity_Id=1,2,3 MinDays=1",
		map[string]string{"00 02 10": "", "00 01 02": "MinDaysBetweenActivities/three=1"}},
	{"breaks and one's own closed hours are no gaps", two,
		"TeacherMaxGapsPerWeek 100 Teacher=T Max_Gaps=0;BreakTimes 100 Break_Time=01;" +
			"TeacherNotAvailableTimes 100 Teacher=T Not_Available_Time=02;" +
			"StudentsSetNotAvailableTimes 100 Students=Z Not_Available_Time=11",
		map[string]string{"00 03": "", "10 12": "TeacherMaxGapsPerWeek=1"}},
	{"no day begins at the third hour", two,
		"StudentsSetEarlyMaxBeginningsAtSecondHour 100 Students=Z Max_Beginnings_At_Second_Hour=1",
		map[string]string{
			"00 11": "", "01 11": "StudentsSetEarlyMaxBeginningsAtSecondHour/week=1",
			"00 12": "StudentsSetEarlyMaxBeginningsAtSecondHour=1",
		}},
	{"students may be refused an empty day", three,
		"StudentsSetMinHoursDaily 100 Students=Z Minimum_Hours_Daily=1 Allow_Empty_Days=false",
		map[string]string{"00 10 20": "", "00 10 11": "StudentsSetMinHoursDaily=1"}},

	{"an interval excludes its end", three,
		"TeacherMaxHoursDailyInInterval 100 Teacher=T Interval_Start_Hour=h1 Interval_End_Hour=h4 Maximum_Hours_Daily=1",
		map[string]string{"00 01 04": "", "01 13 23": "", "01 03 10": "TeacherMaxHoursDailyInInterval=1"}},
	{"an interval without an end runs to that of the day", "Students=Y Duration=2;Students=a",
		"StudentsMaxHoursDailyInInterval 100 Interval_Start_Hour=h3 Interval_End_Hour= Maximum_Hours_Daily=1",
		map[string]string{"02 00": "", "02 05": "StudentsMaxHoursDailyInInterval=1"}},
	{"later versions spell filters and slots differently", lesson + " Activity_Tag=x;Teacher=U",
		"ActivitiesEndStudentsDay 100 Teacher=T Students=Z Subject=S Activity_Tag=x;" +
			"ActivityPreferredStartingTime 50 Activity_Id=2 Hour=h3",
		map[string]string{"00 13": "", "00 12": "ActivityPreferredStartingTime/soft=5000"}},

	{"a home room is for a teacher alone", "Teacher=T;Teacher=T,U", "TeacherHomeRooms 100 Teacher=T Preferred_Room=r1,r2",
		map[string]string{"00/r2 01": "", "00 01": "RoomMissing=1", "00/r3 01": "TeacherHomeRooms=1"}},
	{"a home room is for just the set that it names", "Students=G;Students=a;Students=G,Z",
		"StudentsSetHomeRoom 80 Students=G Room=r1",
		map[string]string{"00/r1 01 02": "", "00 01 02": "StudentsSetHomeRoom/soft=8000"}},
	{"the one home room goes without saying", "Teacher=T;Students=Z",
		"TeacherHomeRoom 100 Teacher=T Room=r1;StudentsSetHomeRoom 100 Students=Z Room=r1",
		map[string]string{"00 01": "", "00 00": "RoomClash=1", "00/r2 01": "Unplaced=1"}},
	{"a preferred room overrides a home room", lesson,
		"TeacherHomeRoom 100 Teacher=T Room=r1;SubjectPreferredRooms 100 Subject=S Preferred_Room=r2,r3",
		map[string]string{"00/r3": "", "00/r1": "SubjectPreferredRooms=1"}},
	{"a soft preferred room falls back on the home room", lesson,
		"TeacherHomeRoom 100 Teacher=T Room=r1;SubjectPreferredRoom 70 Subject=S Room=r2",
		map[string]string{
			"00/r2": "", "00/r1": "SubjectPreferredRoom/soft=7000", "00": "RoomMissing=1 SubjectPreferredRoom/soft=7000",
		}},
	{"an activity's own number of students must fit", "Students=Z;Students=Z Number_Of_Students=12",
		"SubjectPreferredRooms 100 Subject=S Preferred_Room=r1,r2,tiny",
		map[string]string{"00/r1 01/tiny": "", "00/tiny 01/r1": "RoomCapacity=1"}},
	{"activities share a virtual room, but no real one", "Teacher=T;Teacher=U",
		"SubjectPreferredRoom 100 Subject=S Room=V",
		map[string]string{
			"00/V/r3,r1 00/V/r2,tiny": "", "00/V/r1,r2 00/V/r2,r3": "RoomClash=1",
			"00/V/r3,tiny 01/V/r1,r2": "Unplaced=1 RoomMissing=2",
		}},
	{"real rooms go with a virtual room that is chosen", "Teacher=T",
		"SubjectPreferredRooms 100 Subject=S Preferred_Room=V,r1;RoomNotAvailableTimes 50 Room=V Not_Available_Time=10",
		map[string]string{
			"00/r1": "", "00/V/r1,r3": "", "00/V": "VirtualRoom=2", "10/V/r1,r3": "RoomNotAvailableTimes/virtual/soft=5000",
		}},
	{"a lesson without a building is passed over", three,
		"SubjectPreferredRooms 0 Subject=S Preferred_Room=r1,r2,r3;" +
			"TeachersMaxBuildingChangesPerDay 100 Max_Building_Changes_Per_Day=0",
		map[string]string{"00/r1 01/r2 10/r3": "", "00/r1 01 02/r3": "TeachersMaxBuildingChangesPerDay=1"}},
}

func (m meaning) text() string {
	constraints := strings.FieldsFunc(m.constraints, func(r rune) bool { return r == ';' })
	return school(strings.Split(m.activities, ";"), constraints...)
}

func TestRulesMeanWhatTheyDoInFET(t *testing.T) {
	for _, m := range meanings {
		t.Run(m.name, func(t *testing.T) {
			s := read(t, m.text())
			for timetable, want := range m.costs {
				if got := violationsOf(timetableOf(t, s, onlyLocks(timetable))); got != want {
					t.Errorf("%s: got %q, want %q", timetable, got, want)
				}
			}
		})
	}
}

func TestClimbersKeepEveryRuleAndWriteWhatTheyFind(t *testing.T) {
	for _, m := range meanings {
		t.Run(m.name, func(t *testing.T) {
			s := read(t, m.text())
			best := climb(t, s, 20)
			if best.Cost().Hard > 0 {
				t.Errorf("got %s, want a feasible timetable", violationsOf(best))
			}
			if again := timetableOf(t, s, string(must(best.Encode("")))); !again.Equal(best) {
				t.Errorf("wrote %s, but read %s", best.Compact(), again.Compact())
			}
		})
	}
}

// climb returns the best of some climbs from random timetables, with every price checked.
func climb(t *testing.T, s *core.School, climbs int) *core.Solution {
	r := core.NewRun(s, core.RunOptions{Seed: 1, Budget: core.Budget{Evaluations: 10_000}, Verify: true})
	defer r.Finish()
	var best *core.Solution
	for range climbs {
		climbed, err := (&core.VDHC{MaxFailures: 10}).Improve(r, r.RandomSolution())
		if err != nil {
			t.Fatal(err)
		}
		if cost := climbed.Cost(); best == nil || cost.Less(best.Cost()) {
			best = climbed
		}
	}
	return best
}

func TestSearchesKeepToTheHomeRoom(t *testing.T) {
	for _, weight := range []string{"100", "80"} {
		s := read(t, school([]string{lesson, lesson}, "TeacherHomeRooms "+weight+" Teacher=T Preferred_Room=r2,r3"))
		written := string(must(climb(t, s, 20).Encode("")))
		if n := strings.Count(written, "<Room>r2<") + strings.Count(written, "<Room>r3<"); n != 2 {
			t.Errorf("weight %s: got %d lessons in a home room, want 2", weight, n)
		}
	}
}
