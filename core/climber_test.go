package core

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// A lesson is a course section of one hour. All but those named "free…" are preset.
type lesson struct {
	name, section, instructor string
	start                     int
	extra                     string
}

// A lessonSchool has three days of four hours, the sections S and T at two branches, and the
// instructors I and J. Its strings are more JSON members for the school, for S and for I.
type lessonSchool struct{ school, section, instructor string }

func (c lessonSchool) with(t *testing.T, lessons ...lesson) *School {
	t.Helper()
	var courses, starts []string
	for i, l := range lessons {
		if !strings.HasPrefix(l.name, "free") {
			l.extra += fmt.Sprintf(`, "preset": [%d]`, l.start)
		}
		name := cmp.Or(l.name, fmt.Sprint("preset", i))
		courses = append(courses, fmt.Sprintf(`{"name": %q, "section": %q, "instructor": %q, "meetings": [1]%s}`,
			name, l.section, l.instructor, l.extra))
		starts = append(starts, fmt.Sprintf(`%q: [%d]`, name, l.start))
	}
	school, err := ReadSchool("small",
		fmt.Appendf(nil, `{"format": "pstt-instance/1", "name": "small", "days": 3, "hours": 4%s,
		"sections": [{"name": "S", "branch": "North"%s}, {"name": "T", "branch": "South"}],
		"instructors": [{"name": "I"%s}, {"name": "J"}], "course_sections": [%s]}`, c.school, c.section, c.instructor,
			strings.Join(courses, ",")))
	if err != nil {
		t.Fatal(err)
	}
	read, err := school.ReadSolutions("start", fmt.Appendf(nil,
		`{"format": "pstt-timetable/1", "instance": "small", "starts": {%s}}`, strings.Join(starts, ",")))
	if err == nil {
		school, err = school.WithStart(read[0], false)
	}
	if err != nil {
		t.Fatal(err)
	}
	return school
}

// climbOnce applies a type's climber to a school's start, and returns the type's count before and after.
func climbOnce(
	t *testing.T, school *School, name string, strategy Strategy, seed int64,
) (before, after int, timetable model.Timetable) {
	t.Helper()
	typ, err := school.TypeIndex(name)
	if err != nil {
		t.Fatal(err)
	}
	r := endless(school, seed)
	w := r.Edit(r.Start())
	before = w.Violations(school.Whole(), typ)
	if _, err := w.Climb(TypeClimber(name, strategy), school.Whole()); err != nil {
		t.Fatal(err)
	}
	if err := school.problem.CheckDomains(w.eval.Alleles()); err != nil {
		t.Fatal(err)
	}
	return before, w.Violations(school.Whole(), typ), w.Solution().timetable()
}

func TestEachThesisClimberMakesItsOwnMove(t *testing.T) {
	const x, y, lab = `, "offered_by": "X"`, `, "offered_by": "Y"`, `, "room": "Lab"`
	const atMostTwo, atLeastTwo = `, "daily_hours": {"max": 2}`, `, "daily_hours": {"min": 2}`
	free := func(start int, extra string) lesson { return lesson{"free", "S", "I", start, extra} }
	ofS := func(start int, extra string) lesson { return lesson{"", "S", "J", start, extra} }
	ofI := func(start int) lesson { return lesson{"", "T", "I", start, ""} }
	lastDay := []int{8, 9, 10, 11}
	for _, c := range []struct {
		typ, move string
		school    lessonSchool
		lessons   []lesson
		// starts are all those that the move may give the first lesson.
		starts []int
	}{
		{"EC1", "to a free slot of the section", lessonSchool{}, []lesson{free(0, ""), ofS(0, ""), ofS(1, ""), ofI(2)},
			slotRange(2, 10)},
		{"EC2", "to a free slot of the instructor", lessonSchool{}, []lesson{free(0, ""), ofI(0), ofI(1), ofS(2, "")},
			slotRange(2, 10)},
		{"EC3", "to a free slot of the room", lessonSchool{}, []lesson{free(0, lab), {"", "T", "J", 0, lab}},
			slotRange(1, 11)},
		{"S_MAXWL", "to the lightest day", lessonSchool{section: atMostTwo},
			[]lesson{free(0, ""), ofS(1, ""), ofS(2, ""), ofS(4, "")}, lastDay},
		{"I_MAXWL", "to the lightest day", lessonSchool{instructor: atMostTwo},
			[]lesson{free(0, ""), ofI(1), ofI(2), ofI(4)}, lastDay},
		{"S_DIVMAXWL", "to a free slot on the division's lightest day",
			lessonSchool{section: `, "division_hours": {"X": {"max": 1}}`},
			[]lesson{free(0, x), ofS(1, x), ofS(4, x), ofS(8, y)}, []int{9, 10, 11}},
		{"S_MINWL", "from a busier day to the thin one", lessonSchool{section: atLeastTwo},
			[]lesson{free(4, ""), ofS(0, ""), ofS(5, ""), ofS(6, "")}, []int{1, 2, 3}},
		{"I_MINWL", "from a busier day to the thin one", lessonSchool{instructor: atLeastTwo},
			[]lesson{free(4, ""), ofI(0), ofI(5), ofI(6)}, []int{1, 2, 3}},
		{"S_DIVMINWL", "to a free slot on the division's thin day",
			lessonSchool{section: `, "division_hours": {"X": {"min": 2}}`},
			[]lesson{free(4, x), ofS(0, x), ofS(1, y), ofS(5, x), ofS(6, x)}, []int{2, 3}},
		{"S_MINGAP", "earlier across the gap", lessonSchool{}, []lesson{free(3, ""), ofS(0, "")}, []int{1}},
		{"S_MINGAP", "later across the gap", lessonSchool{}, []lesson{free(0, ""), ofS(3, "")}, []int{2}},
		{"S_MINGAP", "across a break", lessonSchool{school: `, "breaks": [2]`}, []lesson{free(3, ""), ofS(0, "")}, []int{1}},
		{"I_MINGAP", "earlier across the gap", lessonSchool{}, []lesson{free(7, ""), ofI(4)}, []int{5}},
		{"I_MAXLOC", "to a day with room for the branch", lessonSchool{school: `, "max_branches_per_day": 1`},
			[]lesson{free(0, ""), ofI(2), ofI(4)}, lastDay},
		{"I_TRAVEL", "to a slot with time to travel", lessonSchool{}, []lesson{free(0, ""), ofI(1)}, slotRange(3, 9)},
		{"ES2", "out from before the harder lesson", lessonSchool{},
			[]lesson{free(0, `, "difficulty": 1`), ofS(2, `, "difficulty": 3`)}, slotRange(3, 9)},
		{"S_MAXDIV", "to a day with room for the division", lessonSchool{section: `, "max_divisions_per_day": 1`},
			[]lesson{free(0, x), ofS(1, y), ofS(4, y)}, lastDay},
	} {
		t.Run(c.typ+" "+c.move, func(t *testing.T) {
			school := c.school.with(t, c.lessons...)
			reached := map[int]bool{}
			for seed := range int64(150) {
				before, after, timetable := climbOnce(t, school, c.typ, RandomImprovement, seed)
				if before == 0 || after != 0 {
					t.Fatalf("got %d violations and then %d, want some and then none", before, after)
				}
				reached[timetable[0][0].Start] = true
			}
			if got := slices.Sorted(maps.Keys(reached)); !slices.Equal(got, c.starts) {
				t.Errorf("got the starts %v, want %v", got, c.starts)
			}
		})
	}
}

// twoEvents is a school with three days of four hours, two teachers, one soft rule, and the events
// A and B of two hours. Each has an open role for a teacher, in which A weighs 3 and B weighs 2.
func twoEvents(kind model.Kind, rule model.Rule) *model.School {
	school := &model.School{
		Families:  []model.Family{{Tiers: []string{"teacher"}}},
		Resources: []model.Resource{{Name: "P"}, {Name: "Q"}},
		Types:     []model.Type{{Name: string(kind), Kind: kind, Weight: 1}},
	}
	for range 3 {
		addDay(school, 4)
	}
	for i, name := range []string{"A", "B"} {
		role := model.Role{Name: "teacher", Resource: model.None, Workload: 3 - i}
		school.Events = append(school.Events,
			model.Event{Name: name, Duration: 2, Time: model.None, Roles: []model.Role{role}})
	}
	rule.Weight = cmp.Or(rule.Weight, 1)
	rule.Label = string(kind)
	if rule.Events != nil {
		rule.Resource = model.None
	}
	school.Rules = []model.Rule{rule}
	return school
}

const teacherP, teacherQ, nobody = 0, 1, model.None

// singles are meetings of one hour with one teacher.
func singles(teacher int, starts ...int) (meetings []model.Meeting) {
	for _, start := range starts {
		meetings = append(meetings, model.Meeting{Start: start, Length: 1, Resources: []int{teacher}})
	}
	return meetings
}

func double(teacher, start int) []model.Meeting {
	return []model.Meeting{{Start: start, Length: 2, Resources: []int{teacher}}}
}

func threeDays(limits model.Range) (groups []model.Group) {
	for day := range 3 {
		groups = append(groups, model.Group{Name: fmt.Sprint("day ", day), Slots: slotRange(4*day, 4), Limits: limits})
	}
	return groups
}

func between(least, most int) model.Range { return model.Range{Min: least, Max: most} }

func TestEachXHSTTClimberLowersItsOwnType(t *testing.T) {
	const p, q = teacherP, teacherQ
	a := []int{0}
	both := []int{0, 1}
	days := threeDays(between(0, 1))
	aside := singles(q, 8, 9)
	for _, c := range []struct {
		kind  model.Kind
		rule  model.Rule
		a, b  []model.Meeting
		count int
	}{
		{constraint.AssignResource, model.Rule{Events: a, Role: "teacher"}, singles(nobody, 0, 1), aside, 2},
		{constraint.AssignTime, model.Rule{Events: a}, singles(p, 0, model.None), aside, 1},
		{constraint.SplitEvents, model.Rule{Events: a, Lengths: between(2, 2), Limits: between(1, 1)}, singles(p, 0, 4),
			aside, 3},
		{constraint.DistributeSplitEvents, model.Rule{Events: a, Length: 1, Limits: between(2, 2)}, double(p, 0), aside, 2},
		{constraint.PreferResources, model.Rule{Events: a, Role: "teacher", Resources: []int{q}}, double(p, 0), aside, 2},
		{constraint.PreferTimes, model.Rule{Events: a, Slots: []int{4}}, double(p, 3), aside, 2},
		{constraint.AvoidSplitAssignments, model.Rule{Events: a, Role: "teacher"}, append(singles(p, 0), singles(q, 1)...),
			aside, 1},
		{constraint.SpreadEvents, model.Rule{Events: a, Groups: days}, singles(p, 0, 2), aside, 1},
		{constraint.SpreadEvents, model.Rule{Events: a, Groups: threeDays(between(1, 2))[1:2]}, singles(p, 0, 2), aside, 1},
		{constraint.LinkEvents, model.Rule{Events: both}, singles(p, 0, 9), aside, 2},
		{constraint.OrderEvents, model.Rule{Events: both, Limits: between(0, model.Unlimited)}, singles(p, 0, 10), aside, 3},
		{constraint.OrderEvents, model.Rule{Events: both, Limits: between(0, 2)}, singles(p, 0, 1), aside, 4},
		{constraint.AvoidClashes, model.Rule{}, singles(p, 0, 1), singles(p, 1, 2), 1},
		{constraint.AvoidUnavailableTimes, model.Rule{Slots: []int{0, 1, 2}}, singles(p, 0, 1), aside, 2},
		{constraint.LimitIdleTimes, model.Rule{Groups: days}, singles(p, 0, 3), aside, 2},
		{constraint.ClusterBusyTimes, model.Rule{Groups: days, Limits: between(0, 1)}, singles(p, 0, 4), aside, 1},
		{constraint.ClusterBusyTimes, model.Rule{Groups: days, Limits: between(2, 3)}, singles(p, 0, 1), aside, 1},
		{constraint.LimitBusyTimes, model.Rule{Groups: days, Limits: between(0, 1)}, singles(p, 0, 1), aside, 1},
		{constraint.LimitBusyTimes, model.Rule{Groups: days, Limits: between(2, 4)}, singles(p, 0, 4), aside, 2},
		{constraint.LimitWorkload, model.Rule{Limits: between(0, 2)}, singles(p, 0, 1), aside, 1},
		{constraint.LimitWorkload, model.Rule{Limits: between(1, 9)}, singles(q, 0, 1), aside, 1},
		{constraint.DayShape, model.Rule{Shape: &model.Shape{Days: []model.DayMeasure{lateHours(2), nil, nil}}},
			singles(p, 0, 3), aside, 1},
	} {
		t.Run(string(c.kind), func(t *testing.T) {
			m := twoEvents(c.kind, c.rule)
			schools := []*School{schoolOfModel(t, m, model.Timetable{c.a, c.b})}
			// A rule on a resource's hours must also be repaired where no other teacher can step in.
			if c.rule.Events == nil && c.kind != constraint.LimitWorkload {
				fixed := twoEvents(c.kind, c.rule)
				fixed.Events[0].Roles[0].Resource = c.a[0].Resources[0]
				fixed.Events[1].Roles[0].Resource = c.b[0].Resources[0]
				schools = append(schools, schoolOfModel(t, fixed, model.Timetable{c.a, c.b}))
			}
			for i, school := range schools {
				for seed := range int64(30) {
					before, after, got := climbOnce(t, school, string(c.kind), RandomImprovement, seed)
					if before != c.count || after >= before {
						t.Fatalf("school %d, seed %d: got %d and then %d at %v, want %d and then less",
							i, seed, before, after, got, c.count)
					}
				}
			}
		})
	}
}

func TestRulesWithoutAPublishedCaseHaveTheCountsWorkedOutByHand(t *testing.T) {
	const p, q = teacherP, teacherQ
	a := []int{0}
	both := []int{0, 1}
	aside := singles(q, 8, 9)
	mixed := append(singles(p, 0), singles(nobody, 1)...)
	onlyQ := model.Rule{Events: a, Role: "teacher", Resources: []int{q}, Weight: 5}
	clashes := func(curve model.Curve) model.Rule { return model.Rule{Curve: curve, Weight: 2} }
	over := func(curve model.Curve) model.Rule {
		return model.Rule{Curve: curve, Weight: 10, Groups: threeDays(model.Range{})}
	}
	for name, c := range map[string]struct {
		kind  model.Kind
		rule  model.Rule
		a, b  []model.Meeting
		count int64
	}{
		"an empty role is preferred":           {constraint.PreferResources, onlyQ, mixed, aside, 5},
		"an untimed meeting holds its teacher": {constraint.PreferResources, onlyQ, double(p, model.None), aside, 10},
		"a load of 1.5 over 1 rounds up": {
			constraint.LimitWorkload, model.Rule{Limits: between(0, 1)}, mixed, aside, 1,
		},
		"a load of 1.5 under 4 rounds up": {
			constraint.LimitWorkload, model.Rule{Limits: between(4, 5)}, mixed, aside, 3,
		},
		"untimed meetings are work": {
			constraint.LimitWorkload, model.Rule{Limits: between(0, 1)}, double(p, model.None), singles(p, 0, 1), 4,
		},
		"no load is not excused": {
			constraint.LimitWorkload, model.Rule{Limits: between(2, 5)}, singles(q, 0, 1), aside, 2,
		},
		"back to back is a gap of 0": {constraint.OrderEvents, model.Rule{Events: both}, double(p, 6), aside, 0},
		"a gap may be negative": {
			constraint.OrderEvents, model.Rule{Events: both, Limits: between(1, 5)}, singles(p, 0, 9), aside, 3,
		},
		"a gap may be too long": {
			constraint.OrderEvents, model.Rule{Events: both, Limits: between(0, 1)}, double(p, 3), aside, 2,
		},
		"an untimed meeting excuses the order": {
			constraint.OrderEvents, model.Rule{Events: both}, singles(p, 11, model.None), aside, 0,
		},
		"four lessons at once, linear": {
			constraint.AvoidClashes, clashes(model.Linear), singles(p, 0, 0), singles(p, 0, 0), 6,
		},
		"two clashes, Step": {constraint.AvoidClashes, clashes(model.Step), singles(p, 0, 1), double(p, 0), 2},
		"two clashes, SumSteps": {
			constraint.AvoidClashes, clashes(model.SumSteps), singles(p, 0, 1), double(p, 0), 4,
		},
		"days 3 and 1 over, Linear":     {constraint.LimitBusyTimes, over(model.Linear), double(p, 0), double(p, 3), 40},
		"days 3 and 1 over, Quadratic":  {constraint.LimitBusyTimes, over(model.Quadratic), double(p, 0), double(p, 3), 160},
		"days 3 and 1 over, Step":       {constraint.LimitBusyTimes, over(model.Step), double(p, 0), double(p, 3), 10},
		"days 3 and 1 over, SumSquares": {constraint.LimitBusyTimes, over(model.SumSquares), double(p, 0), double(p, 3), 100},
		"days 3 and 1 over, SumSteps":   {constraint.LimitBusyTimes, over(model.SumSteps), double(p, 0), double(p, 3), 20},
	} {
		school := schoolOfModel(t, twoEvents(c.kind, c.rule), model.Timetable{c.a, c.b})
		if got := endless(school, 1).Start().Cost().Soft; got != c.count {
			t.Errorf("%s: got %d, want %d", name, got, c.count)
		}
	}
}

func TestAStartingTimetableKeepsALinkOfWhichOnlyOneEventHasRulesOnItsSplit(t *testing.T) {
	m := twoEvents(constraint.SplitEvents, model.Rule{Events: []int{0}, Lengths: between(2, 2), Limits: between(1, 1)})
	m.Types = append(m.Types, model.Type{Name: "link", Kind: constraint.LinkEvents, Hard: true, Weight: 1})
	m.Rules = append(m.Rules, model.Rule{Type: 1, Weight: 1, Resource: model.None, Events: []int{0, 1}})
	for start, want := range map[int]int{0: 1, 4: 2} {
		if got := len(schoolOfModel(t, m, model.Timetable{double(teacherP, 0), double(teacherQ, start)}).genes); got != want {
			t.Errorf("with the events at 0 and %d, got %d genes, want %d", start, got, want)
		}
	}
}

func TestWeightsUnderWhichAPenaltyCouldOverflowAreRefused(t *testing.T) {
	heavy := model.Rule{Weight: 1_000_000, Curve: model.Quadratic}
	school := schoolOfModel(t, twoEvents(constraint.AvoidClashes, heavy), nil)
	_, err := school.WithWeights(map[string]float64{"soft": 1e7})
	if err == nil || !strings.Contains(err.Error(), "too large, most of all those of AvoidClashes") {
		t.Errorf("got %v, want the weights refused", err)
	}
}

func TestStrategiesDifferInOrderAndInWhenTheyStop(t *testing.T) {
	// The first and last genes clash with the presets between them, which nothing can improve.
	school := lessonSchool{}.with(t, lesson{"free1", "S", "I", 0, ""}, lesson{"", "S", "J", 0, ""},
		lesson{"", "T", "J", 4, ""}, lesson{"", "T", "J", 4, ""}, lesson{"free2", "T", "I", 4, ""})
	for strategy, want := range map[Strategy]int{FirstImprovement: 2, BestImprovement: 1, RandomImprovement: 1} {
		if before, after, _ := climbOnce(t, school, "EC1", strategy, 1); before != 3 || after != want {
			t.Errorf("%s: got %d and then %d, want 3 and then %d", strategy, before, after, want)
		}
	}
	// Of two genes that clash with each other, the one that is taken first moves.
	school = lessonSchool{}.with(t, lesson{"free1", "S", "I", 0, ""}, lesson{"free2", "S", "J", 0, ""})
	for strategy, want := range map[Strategy]float64{FirstImprovement: 1, BestImprovement: 1, RandomImprovement: 0.5} {
		checkShare(t, string(strategy), 400, want, func(seed int) bool {
			_, _, timetable := climbOnce(t, school, "EC1", strategy, int64(seed))
			return timetable[0][0].Start != 0
		})
	}
}

func TestAClimberMovesOnlyTheGenesOfItsLevel(t *testing.T) {
	school := lessonSchool{}.with(t, lesson{"free1", "S", "I", 0, ""}, lesson{"", "S", "J", 0, ""},
		lesson{"free2", "T", "I", 4, ""}, lesson{"", "T", "J", 4, ""})
	sections, _ := school.Levels("section")
	r := endless(school, 1)
	w := r.Edit(r.Start())
	if _, err := w.Climb(TypeClimber("EC1", BestImprovement), sections[1]); err != nil {
		t.Fatal(err)
	}
	if got := w.Solution().timetable(); got[0][0].Start != 0 || got[2][0].Start == 4 {
		t.Errorf("got %v, want only the lesson of T moved", got)
	}
}

func TestVDHCNarrowsAlongTheClimbersFamilyAndThenStartsOver(t *testing.T) {
	school := fixture(t, "tiny.json")
	for typ, want := range map[string]string{
		"EC1": "school branch grade division section gene school branch",
		"EC2": "school instructor gene school instructor gene school instructor",
	} {
		complete := 0
		for seed := range int64(60) {
			var tiers []string
			var last *Level
			idle := &Climber{Name: "idle", Type: typ, Climb: func(w *Workspace, level *Level) error {
				if len(w.Violated(level)) == 0 {
					t.Errorf("climbing at %s, which has no violation", level.Name())
				}
				if level != school.Whole() {
					if below, _ := last.Children(level.Family()); !slices.Contains(below, level) {
						t.Errorf("went from %s to %s, which is not just below", last.Name(), level.Name())
					}
				}
				tiers = append(tiers, level.Tier())
				last = level
				return nil
			}}
			r := endless(school, seed)
			vdhc := VDHC{MaxFailures: 8, Choose: func(*Step) (*Climber, error) { return idle, nil }}
			if _, err := vdhc.Improve(r, r.RandomSolution()); err != nil || len(tiers) != 8 {
				t.Fatalf("got %d steps and %v, want 8", len(tiers), err)
			}
			if strings.Join(tiers, " ") == want {
				complete++
			}
		}
		if complete == 0 {
			t.Errorf("%s never went through %s", typ, want)
		}
	}
}

func TestVDHCFavoursTheMoreViolatedTypeAndLevel(t *testing.T) {
	// S clashes twice and T never. J clashes once.
	school := lessonSchool{}.with(t, lesson{"", "S", "I", 0, ""}, lesson{"", "S", "J", 0, ""},
		lesson{"", "S", "J", 0, ""}, lesson{"", "T", "I", 4, ""})
	r := endless(school, 1)
	step := &Step{Work: r.Edit(r.Start()), Level: school.Whole(), vdhc: &VDHC{}}
	checkShare(t, "EC1", 2000, 0.75, func(int) bool { return step.Directed().Type == "EC1" })
	checkShare(t, "North", 2000, 0.75, func(int) bool { return step.Narrower().Name() == "North" })
}

func TestVDHCWithItsDecisionsSpeltOutIsTheSameSearch(t *testing.T) {
	spelt := VDHC{
		Strategy: RandomImprovement, MaxFailures: 10,
		Choose:    func(s *Step) (*Climber, error) { return s.Directed(), nil },
		Accept:    func(s *Step) (bool, error) { return s.Delta < 0, nil },
		OnFailure: func(s *Step) (*Level, error) { return s.Narrower(), nil },
		OnSuccess: func(s *Step) (*Level, error) { return s.Level, nil },
	}
	for name, school := range fixtures(t) {
		r := endless(school, 3)
		twin := endless(school, 3)
		want, _ := (&VDHC{Strategy: RandomImprovement, MaxFailures: 10}).Improve(r, r.RandomSolution())
		got, err := spelt.Improve(twin, twin.RandomSolution())
		if err != nil || !got.Equal(want) || twin.Evaluations() != r.Evaluations() {
			t.Errorf("%s: got %v after %d evaluations, want %v after %d: %v",
				name, got.Cost(), twin.Evaluations(), want.Cost(), r.Evaluations(), err)
		}
	}
}

func TestVDHCObeysItsHooks(t *testing.T) {
	r := endless(open(t, "t1"), 1)
	s := r.RandomSolution()
	s.Cost()
	steps := func(v VDHC) (*Solution, int64) {
		before := r.Evaluations()
		v.MaxFailures = 4
		v.MaxSuccesses = 6
		got, err := v.Improve(r, s)
		if err != nil {
			t.Fatal(err)
		}
		return got, r.Evaluations() - before
	}
	keepsAndRefuses := func(s *Step) (bool, error) {
		s.Work.Keep()
		return false, nil
	}
	if got, n := steps(VDHC{Accept: keepsAndRefuses}); got != s || n != 4 {
		t.Errorf("refusing all: got %v after %d steps, want the start after 4", got.Cost(), n)
	}
	if got, n := steps(VDHC{Accept: func(*Step) (bool, error) { return true, nil }}); got == s || n != 6 {
		t.Errorf("accepting all: got %v after %d steps, want a change after 6", got.Cost(), n)
	}
	var standIns []*Climber
	for _, typ := range r.school.Types() {
		standIns = append(standIns, &Climber{Name: "idle", Type: typ.Name, Climb: func(*Workspace, *Level) error {
			return nil
		}})
	}
	if got, n := steps(VDHC{Climbers: standIns}); got != s || n != 4 {
		t.Errorf("idle stand-ins: got %v after %d steps, want the start after 4", got.Cost(), n)
	}
	broken := errors.New("broken")
	noLevel := func(*Step) (*Level, error) { return nil, broken }
	for name, v := range map[string]VDHC{
		"Choose":    {Choose: func(*Step) (*Climber, error) { return nil, broken }},
		"Accept":    {Accept: func(*Step) (bool, error) { return false, broken }},
		"OnFailure": {OnFailure: noLevel},
		"OnSuccess": {OnSuccess: noLevel},
	} {
		v.MaxFailures = 10
		if _, err := v.Improve(r, s); !errors.Is(err, broken) || r.depth != 0 {
			t.Errorf("%s: got %v with %d workspaces in use, want its error and none", name, err, r.depth)
		}
	}
}

// breed is a small memetic algorithm that uses every kind of operator.
func breed(t *testing.T, r *Run) Outcome {
	t.Helper()
	must := func(s *Solution, err error) *Solution {
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	population := solutionList{r.RandomSolution(), r.RandomSolution(), r.RandomSolution(), r.RandomSolution()}
	vdhc := VDHC{Strategy: RandomImprovement, MaxFailures: 10}
	for r.NextGeneration() {
		child, _, err := Crossovers()[0].Apply(r, population[r.Tournament(population, 2)],
			population[r.Tournament(population, 2)])
		child = must(vdhc.Improve(r, must(Mutations()[0].Apply(r, must(child, err)))))
		child = must((&Repeat{TypeClimber(r.school.model.Types[0].Name, BestImprovement), 1}).Improve(r, child))
		population[Fittest(population, 4)[3]] = child
	}
	return r.Finish()
}

func TestABudgetOfEvaluationsIsMetExactly(t *testing.T) {
	for name, school := range fixtures(t) {
		for _, budget := range []int64{1, 2, 3, 5, 17, 100, 333} {
			end := breed(t, NewRun(school, RunOptions{Seed: budget, Budget: Budget{Evaluations: budget}})).End
			if solved := end.Hard+end.Soft == 0; end.Evaluations > budget || end.Evaluations < budget && !solved {
				t.Errorf("%s: got %d evaluations, want %d", name, end.Evaluations, budget)
			}
		}
	}
}

// A change here changes the results of users' experiments, so it must be meant.
func TestASeedGivesThePinnedSearch(t *testing.T) {
	for name, want := range map[string]string{
		"t6":             "hard 3, soft 135, 317 evaluations, next draw 6528",
		"tiny.json":      "hard 5, soft 3, 295 evaluations, next draw 1761",
		"split.xml":      "hard 0, soft 0, 63 evaluations, next draw 7951",
		"everything.xml": "hard 0, soft 45, 285 evaluations, next draw 9554",
	} {
		r := NewRun(fixtures(t)[name], RunOptions{Seed: 1, Budget: Budget{Generations: 20}})
		end := breed(t, r).End
		got := fmt.Sprintf("hard %d, soft %d, %d evaluations, next draw %d",
			end.Hard, end.Soft, end.Evaluations, r.rng.Below(10_000))
		if got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
