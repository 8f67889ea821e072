package generate

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pstt-script/core/internal/analysis"
	"pstt-script/core/internal/format"
	"pstt-script/core/internal/random"
	"pstt-script/testdata/needs"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(r *Result) *format.Document {
	return must(format.Read("school", r.Instance.Marshal(), format.Options{}))
}

func TestASeedGivesTheSameSchoolInEveryRelease(t *testing.T) {
	pinned := map[string]string{
		"t1":      "f4dda46f3c90e9e3",
		"t2":      "d704345ea7a15fcb",
		"t3":      "05f5b820f7086970",
		"t4":      "02dea5c50c42bfd3",
		"t5":      "e4456785f76a3ca2",
		"t6":      "3a9595d290baa9c1",
		"t7":      "5b3a0d9abe1a3a01",
		"t8":      "96b5d74b84e0d6b7",
		"large":   "d80237edec65b608",
		"test1":   "e6ba68a8d2eed068",
		"test2":   "d3c3c0e48ded60cb",
		"test3":   "a12b4cd8589e1fc8",
		"test4":   "7de91e00643ebdc3",
		"test5":   "2a2d28e630391873",
		"test6":   "6ec1ceb1516e5cf8",
		"test7":   "414148e4ef67227c",
		"test8":   "ad993c53e8cea2af",
		"default": "50b973733006cbca",
	}
	for _, name := range append(Presets(), "default") {
		p := Default()
		if name != "default" {
			p = must(Preset(name))
		}
		r := must(Generate(name, p, 1))
		got := fmt.Sprintf("%.8x", sha256.Sum256(append(r.Instance.Marshal(), r.Timetable()...)))
		if got != pinned[name] {
			t.Errorf("%s: got hash %s, want %s", name, got, pinned[name])
		}
	}
}

// columns holds Table 10.1 and Table A.12, in the order of Analysis.Summary.
var columns = map[string][]float64{
	"t1":    {186, 39, 5, 5, 2, 1, 12, 0.26, 47.20, 19.66, 58, 34, 80, 66.66},
	"t2":    {312, 62, 14, 14, 6, 2, 17, 0.12, 27.28, 22.47, 32, 33, 57.14, 41.17},
	"t3":    {232, 99, 22, 22, 9, 3, 13, 0.11, 13.18, 22.30, 16, 33, 50, 61.53},
	"t4":    {108, 18, 4, 2, 2, 1, 8, 0.33, 35, 17.50, 39, 25, 50, 62.50},
	"t5":    {378, 66, 9, 6, 6, 2, 21, 0.14, 50.66, 21.71, 52, 32, 66.66, 42.85},
	"t6":    {188, 51, 7, 6, 5, 3, 14, 0.19, 32.42, 16.21, 34, 23, 57.14, 50},
	"t7":    {408, 83, 9, 9, 3, 1, 17, 0.16, 57.11, 30.24, 67, 41, 33.33, 41.17},
	"t8":    {438, 88, 18, 18, 6, 2, 21, 0.09, 29.77, 25.52, 40, 41, 33.33, 47.61},
	"large": {960, 384, 108, 27, 9, 3, 29, 0.0439, 10.44, 38.90, 12, 59, 48.15, 55.17},
}

func TestTheRangesOfAPresetKeepItsMeetingsWithinThirtyPercent(t *testing.T) {
	for _, preset := range presets {
		name := preset.name
		p := must(Preset(name))
		fewest := p.Branches.Min * p.Grades.Min * p.Divisions.Min * p.Sections.Min * p.Courses.Min * p.Meetings.Min
		own := min(p.OwnCourses.Max, p.Courses.Max)
		most := p.Branches.Max * p.Grades.Max * p.Divisions.Max * p.Sections.Max *
			(own*p.Meetings.Max + (p.Courses.Max-own)*p.Meetings.lowerHalf().Max)
		if want := columns[name][0]; float64(fewest) < 0.7*want || float64(most) > 1.3*want {
			t.Errorf("%s: got %d to %d meetings, want %v within 30%%", name, fewest, most, want)
		}
	}
}

func TestPresetsResembleTheirColumns(t *testing.T) {
	const seeds, analysed = 300, 30
	for _, preset := range presets {
		name := preset.name
		p, want := must(Preset(name)), columns[name]
		means, presets := make([]analysis.Row, len(want)), 0.0
		for seed := range uint64(seeds) {
			r, meetings := must(Generate(name, p, seed)), 0
			for _, starts := range r.Starts {
				meetings += len(starts)
			}
			if math.Abs(float64(meetings)/want[0]-1) > 0.3 || len(r.plan.branches) != int(want[5]) ||
				r.Instance.Days != 8 || r.Instance.Hours != 10 {
				t.Fatalf("%s, seed %d: got %d meetings, %d branches and the week %v",
					name, seed, meetings, len(r.plan.branches), r.plan.week)
			}
			if seed < analysed {
				a := analysis.AnalyzeDocument(read(r))
				presets += a.PresetCourseSectionsPercent / analysed
				for i, row := range a.Summary() {
					means[i].Key = row.Key
					means[i].Value += row.Value / analysed
				}
			}
		}
		for i, mean := range means {
			tolerance := 0.25
			// Whole factors cannot give every size, and the large school's instructors are less full than the thesis's.
			if mean.Key == "grades" || mean.Key == "divisions" ||
				name == "large" && (strings.HasPrefix(mean.Key, "instructor") || mean.Key == "conflict_density") {
				tolerance = 0.5
			}
			if math.Abs(mean.Value/want[i]-1) > tolerance {
				t.Errorf("%s: got a mean %s of %.3g, want about %v", name, mean.Key, mean.Value, want[i])
			}
		}
		if presets < 3 || presets > 7 {
			t.Errorf("%s: got %.1f%% presets, want about 5%%", name, presets)
		}
	}
}

// randomSchools draws small parameters, often tight ones, and yields those that are possible.
func randomSchools(count int, yield func(Parameters, *Result)) {
	r := random.New(7)
	highest := map[string]int{
		"daily_hour_no":          9,
		"day_no":                 7,
		"course_no":              7,
		"daily_assigned_slot_no": 8,
		"grade_day_no":           6,
		"branch_no":              4,
		"offered_courses_no":     6,
	}
	for count > 0 {
		var p Parameters
		for _, s := range spans {
			a := r.Between(s.low, max(3, highest[s.name]))
			b := r.Between(s.low, max(3, highest[s.name]))
			*s.of(&p) = Span{min(a, b), max(a, b)}
		}
		p.Slots = Span{r.Between(1, 20), r.Between(20, 63)}
		for _, probability := range probabilities {
			*probability.of(&p) = min(1, 1.5*r.Float())
		}
		if result, err := Generate("random", p, r.Uint64()); err == nil {
			yield(p, result)
			count--
		}
	}
}

func TestPlantedTimetablesHaveNoHardViolationByTheReferenceScorer(t *testing.T) {
	const script = `
import json, sys
sys.path.insert(0, sys.argv[1])
import score
for line in sys.stdin:
    school, timetable = json.loads(line)
    print(score.score(school, timetable["starts"])["hard"])`
	python, tools := needs.Program(t, "python3"), needs.Peers(t)
	var input bytes.Buffer
	add := func(_ Parameters, r *Result) {
		line := fmt.Sprintf("[%s, %s]", r.Instance.Marshal(), r.Timetable())
		input.WriteString(strings.ReplaceAll(line, "\n", "") + "\n")
	}
	randomSchools(200, add)
	for _, name := range Presets() {
		for seed := range uint64(10) {
			add(Parameters{}, must(Generate(name, must(Preset(name)), seed)))
		}
	}
	want := strings.Repeat("0\n", bytes.Count(input.Bytes(), []byte("\n")))
	command := exec.CommandContext(t.Context(), python, "-B", "-c", script, tools)
	command.Stdin = &input
	if out, err := command.CombinedOutput(); err != nil || strings.ReplaceAll(string(out), "\r", "") != want {
		t.Errorf("got error %v and hard costs %s", err, strings.Fields(string(out)))
	}
}

func TestTheSchoolAndItsTimetableReadBack(t *testing.T) {
	check := func(_ Parameters, r *Result) {
		doc := read(r)
		timetable := must(doc.ReadSolutions("planted", r.Timetable()))[0].Timetable
		for i, event := range doc.School.Events {
			for m, meeting := range timetable[i] {
				if want := r.Starts[event.Name][m]; meeting.Start != want {
					t.Fatalf("%s: got start %d, want %d", event.Name, meeting.Start, want)
				}
			}
		}
	}
	randomSchools(40, check)
	widest := Default()
	widest.Days = Span{64, 64}
	widest.Hours = Span{64, 64}
	widest.GradeDays = Span{64, 64}
	widest.GradeHours = Span{64, 64}
	widest.MeetingLength = Span{64, 64}
	check(widest, must(Generate("a \"name\"\n", widest, 1)))
}

// measure lists the numbers in a school that each pair of whole parameters bounds.
func measure(r *Result) map[string][]int {
	seen, p := map[string][]int{}, r.plan
	note := func(name string, numbers ...int) { seen[name] = append(seen[name], numbers...) }
	note("day_no", p.week.days)
	note("daily_hour_no", p.week.hours)
	note("slot_no", p.week.days*p.week.hours)
	note("branch_no", len(p.branches))
	for _, grades := range p.branches {
		note("grade_no", len(grades))
		for _, g := range grades {
			note("div_no", len(g.divisions))
			for _, sections := range g.sections {
				note("section_no", len(sections))
			}
			days := 0
			for _, open := range g.open {
				if hours := p.slots([]uint64{open}); hours != nil {
					days++
					note("daily_assigned_slot_no", len(hours))
					note("begin_hour", hours[0])
				}
			}
			note("grade_day_no", days)
		}
	}
	for _, s := range p.sections {
		note("course_no", len(s.courseSections))
		own, others := 0, 0
		for _, part := range s.byDivision() {
			if part[0].offeredBy == s.division {
				own = len(part)
			} else {
				others++
				note("other_div_course_no", len(part))
			}
		}
		note("own_div_course_no", own)
		note("other_divs_no", others)
	}
	for _, cs := range p.courseSections {
		note("meeting_no", len(cs.lengths))
		note("meeting_length", cs.lengths...)
	}
	for _, in := range p.instructors {
		note("assigned_course_no", in.mostCourses)
	}
	return seen
}

func TestEverySchoolKeepsWithinAllItsRanges(t *testing.T) {
	randomSchools(1000, func(p Parameters, r *Result) {
		seen := measure(r)
		for _, s := range spans {
			span, got := *s.of(&p), seen[s.name]
			if got != nil && (slices.Min(got) < span.Min || slices.Max(got) > span.Max) {
				t.Fatalf("%s: got %v, want %v, with %+v", s.name, got, span, p)
			}
		}
		taught := make([]map[string]bool, len(r.plan.instructors))
		for i, cs := range r.plan.courseSections {
			in := r.plan.instructors[cs.instructor]
			if taught[in.number] == nil {
				taught[in.number] = map[string]bool{}
			}
			taught[in.number][r.Instance.CourseSections[i].Course] = true
			if cs.number >= p.OfferedCourses.Max || in.division != cs.offeredBy ||
				len(taught[in.number]) > in.mostCourses {
				t.Fatalf("got %+v taught by %+v, with %+v", cs, in, p)
			}
		}
	})
}

func TestEachBoundMovesWhatItBounds(t *testing.T) {
	loose := Default()
	loose.Days, loose.Hours, loose.Slots = Span{7, 9}, Span{9, 11}, Span{63, 99}
	loose.GradeDays = Span{5, 7}
	loose.GradeHours = Span{6, 8}
	loose.Branches = Span{1, 2}
	extent := func(p Parameters, name string) Span {
		var all []int
		for seed := range uint64(40) {
			r := must(Generate("", p, seed))
			all = append(all, measure(r)[name]...)
		}
		return Span{slices.Min(all), slices.Max(all)}
	}
	for _, s := range spans {
		if s.name == "offered_courses_no" {
			continue
		}
		span, raised, lowered := *s.of(&loose), loose, loose
		s.of(&raised).Min++
		s.of(&lowered).Max--
		if got := extent(loose, s.name); got != span {
			t.Errorf("%s: got %v, want all of %v", s.name, got, span)
		}
		if got := extent(raised, s.name); got.Min <= span.Min {
			t.Errorf("min_%s: got %v after raising it from %d", s.name, got, span.Min)
		}
		if got := extent(lowered, s.name); got.Max >= span.Max {
			t.Errorf("max_%s: got %v after lowering it from %d", s.name, got, span.Max)
		}
	}
}

func TestMoreOfferedCoursesGiveMoreDifferentCourses(t *testing.T) {
	different := func(offered Span) (total int) {
		p := Default()
		p.OfferedCourses = offered
		for seed := range uint64(20) {
			courses := map[string]bool{}
			for _, cs := range must(Generate("", p, seed)).Instance.CourseSections {
				courses[cs.Course] = true
			}
			total += len(courses)
		}
		return total
	}
	few := different(Span{4, 4})
	some := different(Span{4, 20})
	many := different(Span{20, 20})
	if few >= some || some >= many {
		t.Errorf("got %d, %d and %d different courses, want more each time", few, some, many)
	}
}

func TestEachProbabilityScalesItsConstraintAndKeepsTheTimetable(t *testing.T) {
	amounts := func(r *Result) map[string]int {
		n := map[string]int{}
		for _, s := range r.Instance.Sections {
			for _, name := range []string{"section_exclusion", "section_daily_exclusion", "section_hourly_exclusion"} {
				n[name] += len(s.Excluded)
			}
			n["section_daily_workload_constraint"] += min(s.DailyHours.Min, len(s.DivisionHours), 1)
			if s.MaxDivisionsPerDay != nil {
				n["section_division_limit"]++
			}
		}
		for _, in := range r.Instance.Instructors {
			n["instructor_exclusion"] += len(in.Excluded)
			n["instructor_slot_exclusion"] += len(in.Excluded)
			n["instructor_workload_constraint"] += min(in.DailyHours.Min, 1)
		}
		for _, cs := range r.Instance.CourseSections {
			n["course_section_preset"] += len(cs.Preset)
		}
		return n
	}
	certain := must(Preset("large"))
	certain.Sections = Span{12, 12}
	for _, probability := range probabilities {
		*probability.of(&certain) = 1
	}
	full := must(Generate("", certain, 1))
	for _, probability := range probabilities {
		name := strings.TrimSuffix(probability.name, "_probability")
		for _, value := range []float64{0, 0.3} {
			p := certain
			*probability.of(&p) = value
			r := must(Generate("", p, 1))
			if share := float64(amounts(r)[name]) / float64(amounts(full)[name]); !(math.Abs(share-value) <= value/2) {
				t.Errorf("%s %v: got a share of %.2f", probability.name, value, share)
			}
			if !bytes.Equal(r.Timetable(), full.Timetable()) {
				t.Errorf("%s %v changed the planted timetable", probability.name, value)
			}
		}
	}
}

func TestEveryParameterIsSetAndReadByItsName(t *testing.T) {
	var p Parameters
	value := func(i int, d Parameter) float64 {
		if d.Whole {
			return float64(i + 1)
		}
		return 1 / float64(i)
	}
	for i, d := range Describe() {
		if err := p.Set(d.Name, value(i, d)); err != nil {
			t.Fatal(err)
		}
	}
	for i, d := range Describe() {
		if got := must(p.Get(d.Name)); got != value(i, d) || !strings.HasSuffix(d.Doc, ".") {
			t.Errorf("%+v: got %v, want %v", d, got, value(i, d))
		}
	}
}

func TestEveryParameterOfTheAppendixIsDescribed(t *testing.T) {
	_, appendix, _ := strings.Cut(string(must(os.ReadFile(needs.Shared(t, "thesis.md")))), "\nAPPENDIX A.\n")
	var names []string
	for line := range strings.Lines(appendix) {
		if words := strings.Fields(line); len(words) > 1 && words[0] == "|" && strings.Contains(words[1], "_") {
			names = append(names, words[1])
		}
	}
	names = append(names, "section_division_limit_probability")
	if !slices.EqualFunc(names, Describe(), func(name string, d Parameter) bool { return name == d.Name }) {
		t.Errorf("got %v, want the names %v", Describe(), names)
	}
}

func TestImpossibleParametersAreRefusedByName(t *testing.T) {
	for _, test := range []struct{ settings, want string }{
		{"min_grades_no=1", `unknown generator parameter "min_grades_no" (did you mean "min_grade_no"?)`},
		{"min_grade_no=1.5", "min_grade_no: got 1.5, want a whole number from 1 to 1000"},
		{"min_grade_no=0", "min_grade_no: got 0, want"},
		{"max_day_no=1e300", "max_day_no: got 1e+300, want a whole number from 1 to 64"},
		{"section_exclusion_probability=NaN", "section_exclusion_probability: got NaN, want a probability from 0 to 1"},
		{"min_grade_no=4", "min_grade_no 4 is more than max_grade_no 3"},
		{"max_slot_no=79", "max_slot_no 79"},
		{"min_day_no=5 max_day_no=5", "min_grade_day_no 6 is more than the 5 days"},
		{
			"min_begin_hour=4 max_begin_hour=4",
			"min_begin_hour 4 + min_daily_assigned_slot_no 7 is more than the 10 hours",
		},
		{"min_meeting_no=9 max_meeting_no=9", "min_meeting_no 9 is more than the 8 days"},
		{"min_course_no=11 max_course_no=12", "no curriculum has from min_course_no 11"},
		{"min_course_no=1 max_course_no=2", "is 3, more than max_course_no 2"},
		{"max_section_no=1000", "max_section_no × max_course_no: got 189000 course sections, want at most 20000"},
		{"max_section_no=100 max_meeting_no=64", "max_meeting_no: got 1209600 meetings"},
		{"max_section_no=100 max_day_no=64", "in a week of 640 slots (max_slot_no)"},
		{"min_meeting_length=11 max_meeting_length=11", "min_meeting_length 11 is more than the 10 hours"},
		{
			"min_meeting_length=6 max_meeting_length=6 min_meeting_no=3",
			"min_meeting_no 3 and min_meeting_length 6 do not fit",
		},
		{
			"min_own_div_course_no=8 max_own_div_course_no=8",
			"min_own_div_course_no 8 is more than max_offered_courses_no 7",
		},
		{
			"min_other_div_course_no=8 max_other_div_course_no=8",
			"min_other_div_course_no 8 is more than max_offered_courses_no 7",
		},
	} {
		p := Default()
		var err error
		for setting := range strings.FieldsSeq(test.settings) {
			name, value, _ := strings.Cut(setting, "=")
			err = p.Set(name, must(strconv.ParseFloat(value, 64)))
		}
		if err == nil {
			_, err = Generate("", p, 1)
		}
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got error %v, want %q", test.settings, err, test.want)
		}
	}
	if _, err := Generate("", Parameters{}, 1); err == nil || !strings.HasPrefix(err.Error(), "min_grade_no: got 0") {
		t.Errorf("no parameters: got error %v", err)
	}
	if _, err := Preset("larg"); err == nil || !strings.Contains(err.Error(), `did you mean "large"`) {
		t.Errorf("a misspelt preset: got error %v", err)
	}
}

func TestTextFollowsTheAppendix(t *testing.T) {
	p := Default()
	one := Span{1, 1}
	p.Branches = one
	p.Grades = one
	p.Divisions = one
	p.Sections = one
	p.OwnCourses = one
	p.OtherDivisions = one
	p.Courses = Span{2, 2}
	p.Meetings = Span{2, 2}
	p.Days = Span{2, 2}
	p.Hours = Span{4, 4}
	p.GradeDays, p.GradeHours = Span{2, 2}, Span{3, 3}
	for _, probability := range probabilities {
		*probability.of(&p) = 1
	}
	if got, want := must(Generate("", p, 1)).Text(), string(must(os.ReadFile("testdata/small.txt"))); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func BenchmarkGenerate(b *testing.B) {
	for _, name := range []string{"t1", "t8", "large"} {
		p := must(Preset(name))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(Generate(name, p, 1))
			}
		})
	}
}

func TestAShareIsWithinOneOfItsProbability(t *testing.T) {
	const things, draws = 5, 2000
	r, times := random.New(1), make([]int, things)
	for range draws {
		count := 0
		for i, chosen := range share(r, things, 0.7) {
			if chosen {
				count++
				times[i]++
			}
		}
		if count != 3 && count != 4 {
			t.Fatalf("got %d of %d, want 3 or 4", count, things)
		}
	}
	for i, n := range times {
		if n < 1330 || n > 1470 {
			t.Errorf("thing %d was chosen %d times of %d, want about 1400", i, n, draws)
		}
	}
}
