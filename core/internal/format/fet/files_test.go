package fet_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"pstt-script/core"
	"pstt-script/testdata/needs"
)

// wantMatch checks a message, in whose pattern … stands for any text.
func wantMatch(t *testing.T, got, want string) {
	t.Helper()
	if !regexp.MustCompile("(?s)" + strings.ReplaceAll(regexp.QuoteMeta(want), "…", ".*")).MatchString(got) {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func edit(t *testing.T, text, old, replacement string) string {
	t.Helper()
	if !strings.Contains(text, old) {
		t.Fatalf("the fixture has no %q", old)
	}
	return strings.Replace(text, old, replacement, 1)
}

func TestFaultsAreRefusedWithTheirLine(t *testing.T) {
	for _, f := range []struct{ old, new, want string }{
		{"<Teacher>Ash<", "<Teacher>Ahs<", `Activity: Teacher: there is no teacher "Ahs" (did you mean "Ash"?)`},
		{"<Students>5A<", "<Students>5C<", `there is no set of students "5C"`},
		{"<Subject>Maths<", "<Subject><", `there is no subject ""`},
		{"<Activity_Tag>Lab<", "<Activity_Tag>Lab <", `there is no activity tag "Lab "`},
		{"<Activity_Id>14<", "<Activity_Id>41<", "ConstraintActivityEndsStudentsDay: Activity_Id: there is no activity with"},
		{"<Day>Mon<", "<Day>Sun<", `ConstraintBreakTimes: Break_Time: Day: there is no day "Sun"`},
		{"<Room>102<", "<Room>103<", `there is no room "103"`},
		{"<Building>Main<", "<Building>Barn<", `there is no building "Barn"`},
		{"<Real_Room>Gym<", "<Real_Room>Gym and a classroom<", "want a real one"},
		{"<Id>2<", "<Id>1<", "two activities have the Id 1"},
		{"<Duration>2<", "<Duration>6<", `Duration: got "6", want a whole number from 1 to 5`},
		{"<Name>Tue<", "<Name>Mon<", `the day "Mon" is declared twice`},
		{"<Name>6A<", "<Name>Year 5<", `"Year 5" is the name of a year already`},
		{"<Weight_Percentage>95<", "<Weight_Percentage>NaN<", `got "NaN", want a number from 0 to 100`},
		{"<Max_Gaps>2</Max_Gaps>", "", "<Max_Gaps> is missing"},
		{"<Max_Gaps>2<", "<Max_Gaps>-1<", "want a whole number from 0"},
		{"<Active>true<", "<Active>maybe<", "want true or false"},
		{"</Mode>", "</Mood>", "invalid XML: got </Mood>"},
		{"<Mode>Official<", "<Mode>Terms<", "the mode Terms is not supported\n…--skip-unsupported"},
		{"<Max_Gaps>2<", "<Lunch>1</Lunch><Max_Gaps>2<", "<Lunch> in ConstraintStudentsMaxGapsPerWeek is not supported"},
		{"<ConstraintStudentsMaxGapsPerWeek><Weight_Percentage>100", "<ConstraintStudentsMaxGapsPerWeek><Weight_Percentage>9",
			"ConstraintStudentsMaxGapsPerWeek with a weight below 100% is not supported"},
		{"<ConstraintBasicCompulsorySpace>", "<ConstraintNew/><ConstraintNew/><ConstraintBasicCompulsorySpace>",
			"the constraint type ConstraintNew is not supported (2 in the file)"},
		{"<Day><Name>Wed", "<Name>x</Name>" + numbered("<Name>%d</Name>", 64) + "<Day><Name>Wed", "the limit of 64 days"},
		{"<Comments>", strings.Repeat("<a>", 40), "deeper than the limit of 32"},
	} {
		text := smallSchool()
		_, err := core.ReadSchool("f", []byte(edit(t, text, f.old, f.new)))
		line := 1 + strings.Count(text[:strings.Index(text, f.old)], "\n")
		wantMatch(t, fmt.Sprint(err), fmt.Sprintf("f:%d: …%s", line, f.want))
	}
}

func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i+1)
	}
	return text.String()
}

func TestASmallFileCannotStandForAHugeSchool(t *testing.T) {
	many := strings.Split(numbered("Teacher=T Students=Z Number_Of_Students=%d;", 3500), ";")[:3500]
	all := strings.TrimSuffix(numbered("%d,", len(many)), ",")
	_, err := core.ReadSchool("f", []byte(school(many, "ActivitiesNotOverlapping 100 Activity_Id="+all)))
	wantMatch(t, fmt.Sprint(err), "more than the limit of 5000000 pairs of activities")
	_, err = core.ReadSchool("f", []byte(school(many, "ActivitiesEndStudentsDay 100")))
	wantMatch(t, fmt.Sprint(err), "more than the limit of")
}

func TestTheStatedLimitsHold(t *testing.T) {
	const (
		named    = "<Name>n%d</Name>"
		activity = "<Activity><Subject>S</Subject><Students>Z</Students><Duration>1</Duration><Id>9%d</Id></Activity>"
	)
	for want, additions := range map[string]map[string]string{
		"the limit of 64 hours": {"</Hours_List>": numbered(named, 65-hours)},
		"the limit of 256 sets": {
			"<Set_of_Real_Rooms>": strings.Repeat(tag("Set_of_Real_Rooms", fields("Real_Room=r1")), 255),
		},
		"the limit of 200000 activities":            {"</Activities_List>": numbered(activity, 200_000)},
		"and sets of students, want at most 100000": {"</Teachers_List>": numbered(tag("Teacher", named), 100_000)},
		"the limit of 10000000 uses of an activity": {
			"</Year>":            numbered(tag("Group", named), 5000),
			"</Activities_List>": numbered(activity, 2000),
		},
		"the limit of 100000000 uses of sets": {
			"</Activities_List>": numbered(activity, 10_000),
			"</Time_Constraints_List>": strings.Repeat(
				tag("ConstraintActivitiesPreferredStartingTimes", fields("Weight_Percentage=0")), 10_000),
		},
	} {
		t.Run(want, func(t *testing.T) {
			text := school([]string{lesson})
			for before, added := range additions {
				text = edit(t, text, before, added+before)
			}
			_, err := core.ReadSchool("f", []byte(text))
			wantMatch(t, fmt.Sprint(err), "f:…"+want)
		})
	}
}

func TestSkippingListsWhatIsLeftOut(t *testing.T) {
	text := edit(t, smallSchool(), "<Mode>Official<", "<Mode>Terms<")
	text = edit(t, text, "</Time_Constraints_List>",
		"<ConstraintNew/><ConstraintOff><Active>false</Active></ConstraintOff></Time_Constraints_List>")
	s := must(readSkipping(text))
	if len(s.Warnings()) != 2 {
		t.Errorf("got the warnings %q, want two", s.Warnings())
	}
	wantMatch(t, strings.Join(s.Warnings(), "\n"), "f:3: the mode Terms…left out…ConstraintNew…left out")
	wantMatch(t, string(must(climb(t, s, 1).Encode(""))), "<ConstraintNew/>")
}

func TestARepeatIsNotDroppedInSilence(t *testing.T) {
	s := read(t, school([]string{lesson}, "BreakTimes 100 Break_Time=00", "BreakTimes 100 Break_Time=01"))
	wantMatch(t, fmt.Sprint(s.Warnings()), "f:14: this ConstraintBreakTimes is left out")
}

func TestDigestsFollowTheContentAndNotTheLayout(t *testing.T) {
	text := smallSchool()
	s := read(t, text)
	early := regexp.MustCompile(`<(?:Day|Hour)>(<Name>[^<]*</Name>)</(?:Day|Hour)>`).ReplaceAllString(text, "$1")
	if read(t, early).Digest() != s.Digest() {
		t.Error("the days and hours of early versions give another school")
	}
	wide := must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text))
	for _, same := range []string{wide, strings.ReplaceAll(text, "\n", "\r\n "), edit(t, text, "Made up", "Invented")} {
		if other := read(t, same); other.Digest() != s.Digest() || other.ContentDigest() != s.ContentDigest() {
			t.Errorf("a digest changed with the layout of %.60q", same)
		}
	}
	for _, change := range [][2]string{
		{"<Max_Gaps>2", "<Max_Gaps>3"}, {"<Maximum_Hours_Daily>3", "<Maximum_Hours_Daily>2"}, {"<MinDays>1", "<MinDays>2"},
		{">99.5<", ">99.4<"}, {"<Building>Main<", "<Building>Annexe<"}, {"<Real_Room>101", "<Real_Room>Lab"},
	} {
		if other := read(t, edit(t, text, change[0], change[1])); other.Digest() == s.Digest() {
			t.Errorf("the digest missed the change to %s", change[1])
		}
	}
}

var addedLock = regexp.MustCompile(`(?s)<ConstraintActivityPreferred(StartingTime|Room)>\n.*?\n</Constraint\w+>\n`)

func TestWritingAddsLocksAndKeepsAllElse(t *testing.T) {
	text := edit(t, smallSchool(), "<Mode>", "<!-- Çare --><Unknown a='1'/><Mode>")
	legacy := must(charmap.Windows1254.NewEncoder().String(edit(t, text, "UTF-8", "windows-1254")))
	for _, file := range []string{text, legacy} {
		best := climb(t, read(t, file), 50)
		written := string(must(best.Encode("")))
		if got := addedLock.ReplaceAllString(written, ""); got != "\uFEFF"+text {
			t.Errorf("without the new locks, got\n%s", got)
		}
		// Of the 17 active activities, one is locked already.
		if n := strings.Count(written, "<ConstraintActivityPreferredStartingTime>\n"); n != 16 {
			t.Errorf("got %d new locks of a start, want 16", n)
		}
		own := must(read(t, written).OwnSolutions())
		if len(own) != 1 || string(must(own[0].Encode(""))) != written {
			t.Errorf("the locked file is not its own timetable")
		}
	}
}

func TestWritingMakesTheListsThatAFileLacks(t *testing.T) {
	text := school([]string{lesson})
	for _, list := range []string{"", "<Time_Constraints_List/>"} {
		s := read(t, regexp.MustCompile(`(?s)<Time_Constraints_List>.*</Time_Constraints_List>`).ReplaceAllString(text, list))
		best := climb(t, s, 1)
		if !timetableOf(t, s, string(must(best.Encode("")))).Equal(best) {
			t.Errorf("with the list %q, the timetable does not read back", list)
		}
	}
}

func TestAStartIsMadeToFitAChangedSchool(t *testing.T) {
	s := read(t, school([]string{lesson, lesson},
		"ActivityPreferredStartingTime 100 Activity_Id=1 Day=d2 Hour=h2", "SubjectPreferredRoom 100 Subject=S Room=r1"))
	old := []byte(onlyLocks("00/r1 01/r2 02"))
	_, err := s.ReadSolutions("t", old)
	wantMatch(t, fmt.Sprint(err), "t:…there is no activity with the Id 3")
	start := must(s.ReadStarts("t", old))[0]
	wantMatch(t, violationsOf(start)+start.Compact(), `{"1":{"starts":[14],"lengths":[1]},"2":{"starts":[1],`)
	wantMatch(t, strings.Join(start.Warnings(), "\n"),
		"activity 2: …given another…activity 1: …moved there…left out 1 lock")
	_, err = s.ReadStarts("t", []byte(school([]string{lesson})))
	wantMatch(t, fmt.Sprint(err), "t: got a FET file that locks no activity")
}

func TestFilesOfVersion7AreReadWhole(t *testing.T) {
	for _, name := range []string{"fet/version-7.5.fet", "fet/version-7.8.fet"} {
		use(t, read(t, string(must(os.ReadFile(needs.Shared(t, name))))), "")
	}
}

func FuzzFETSchool(f *testing.F) {
	f.Add(smallSchool(), "")
	for _, m := range meanings {
		for timetable := range m.costs {
			f.Add(m.text(), onlyLocks(timetable))
		}
	}
	for name, fields := range trials {
		f.Add(school(trialActivities, name+" 100 "+fields, "Students"+name+" 100 "+fields), "")
	}
	f.Fuzz(useIfAccepted)
}

var editedFiles = flag.Int("edited-files", 300, "the number of randomly edited FET files to read")

// A fuzzer's changes to bytes seldom leave valid XML, so this changes whole fields.
func TestFilesWithRandomFieldsAreUsedOrRefusedByName(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 3))
	field := regexp.MustCompile(`<(\w+)>([^<]*)</\w+>`)
	odd := []string{"", "0", "1", "2", "5", "64", "65", "100", "1000000", "-1", "true", "false", "V"}
	names := slices.Sorted(maps.Keys(trials))
	for range *editedFiles {
		name := names[rng.IntN(len(names))]
		m := meanings[rng.IntN(len(meanings))]
		text := []string{
			smallSchool(), m.text(),
			school(trialActivities, slices.Concat(trialConstraints,
				[]string{name + " 100 " + trials[name], "Students" + name + " 100 " + trials[name]})...),
		}[rng.IntN(3)]
		for range 1 + rng.IntN(3) {
			all := field.FindAllStringSubmatchIndex(text, -1)
			// The constraints come last, and are the more likely to be changed.
			at := all[max(rng.IntN(len(all)), rng.IntN(len(all)), rng.IntN(len(all)))]
			alike := regexp.MustCompile("<"+text[at[2]:at[3]]+">([^<]*)</").FindAllStringSubmatch(text, -1)
			switch rng.IntN(4) {
			case 0:
				text = text[:at[0]] + text[at[1]:]
			case 1:
				text = text[:at[4]] + odd[rng.IntN(len(odd))] + text[at[5]:]
			default:
				text = text[:at[4]] + alike[rng.IntN(len(alike))][1] + text[at[5]:]
			}
		}
		useIfAccepted(t, text, onlyLocks(slices.Min(slices.Collect(maps.Keys(m.costs)))))
		if t.Failed() {
			t.Fatal(text)
		}
	}
}

func useIfAccepted(t *testing.T, text, timetable string) {
	s, err := readSkipping(text)
	if err == nil && s.Format() == "fet" {
		use(t, s, timetable)
	} else if err != nil && !strings.HasPrefix(err.Error(), "f:") {
		t.Errorf("the error does not name the file: %v", err)
	}
}

func readSkipping(text string) (*core.School, error) {
	return core.LoadSchool("f", core.LoadOptions{
		SkipUnsupported: true, ReadFile: func(string) ([]byte, error) { return []byte(text), nil },
	})
}

// use analyses a school, and scores, climbs, shows and writes its timetables.
func use(t *testing.T, s *core.School, timetable string) {
	causes := s.Analyze().Causes
	solutions := append(must(s.OwnSolutions()), climb(t, s, 1))
	given, _ := s.ReadSolutions("t", []byte(timetable))
	starts, _ := s.ReadStarts("t", []byte(timetable))
	for _, solution := range slices.Concat(solutions, given, starts) {
		must(solution.Grids(".csv", core.GridOptions{}))
		written := must(solution.Encode(""))
		if solution.Cost().Hard > 0 {
			continue
		}
		if len(causes) > 0 {
			t.Errorf("a timetable is feasible, although %s", causes[0])
		}
		if again := timetableOf(t, s, string(written)); again.Cost() != solution.Cost() {
			t.Errorf("a timetable of cost %v reads back with %v", solution.Cost(), again.Cost())
		}
	}
}
