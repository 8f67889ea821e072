package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

// A clubSchool is a tiny XHSTT school of one day, with the classes A to C and the rooms R and S.
// Every class and room has a hard rule against clashes.
type clubSchool struct {
	name  string
	hours int
	// events and rules are XML.
	events, rules []string
	// soft is the cost of the best timetable, which has no hard cost.
	soft int64
}

func references(tag, names string) string {
	var list strings.Builder
	for name := range strings.FieldsSeq(names) {
		fmt.Fprintf(&list, `<%s Reference="%s"/>`, tag, name)
	}
	return fmt.Sprintf("<%ss>%s</%[1]ss>", tag, list.String())
}

func (s clubSchool) xml() string {
	var times, resources strings.Builder
	for hour := range s.hours {
		fmt.Fprintf(&times, `<Time Id="h%d"><Name>h</Name><Day Reference="d"/></Time>`, hour+1)
	}
	for _, r := range [][2]string{{"A", "Class"}, {"B", "Class"}, {"C", "Class"}, {"R", "Room"}, {"S", "Room"}} {
		fmt.Fprintf(&resources, `<Resource Id="%s"><Name>%[1]s</Name><ResourceType Reference="%s"/></Resource>`, r[0], r[1])
	}
	rules := clubRule("AvoidClashes", required, references("Resource", "A B C R S"), "")
	for i, rule := range s.rules {
		rules += strings.Replace(rule, `Id="`, fmt.Sprintf(`Id="%d-`, i), 1)
	}
	return fmt.Sprintf(`<HighSchoolTimetableArchive><Instances><Instance Id="clubs">
<Times><TimeGroups><Day Id="d"><Name>d</Name></Day></TimeGroups>%s</Times>
<Resources><ResourceTypes><ResourceType Id="Class"><Name>Class</Name></ResourceType>
<ResourceType Id="Room"><Name>Room</Name></ResourceType></ResourceTypes>%s</Resources>
<Events><EventGroups><EventGroup Id="g"><Name>g</Name></EventGroup></EventGroups>%s</Events>
<Constraints>%s</Constraints></Instance></Instances></HighSchoolTimetableArchive>`,
		&times, &resources, strings.Join(s.events, "\n"), rules)
}

// club returns an event of a class. It has an open role if its name begins with "r", and is in the
// group g if its name ends in "g".
func club(name, class string, hours int) string {
	role, group := "", ""
	if strings.HasPrefix(name, "r") {
		role = `<Resource><Role>room</Role><ResourceType Reference="Room"/></Resource>`
	}
	if strings.HasSuffix(name, "g") {
		group = references("EventGroup", "g")
	}
	return fmt.Sprintf(`<Event Id="%s"><Name>%[1]s</Name><Duration>%d</Duration>
<Resources><Resource Reference="%s"/>%s</Resources>%s</Event>`, name, hours, class, role, group)
}

// required stands for the weight of a hard rule that weighs 1.
const required = 0

func clubRule(kind string, weight int, appliesTo, parameters string) string {
	return fmt.Sprintf(`<%sConstraint Id="%[1]s"><Name>%[1]s</Name><Required>%t</Required><Weight>%d</Weight>
<CostFunction>Linear</CostFunction><AppliesTo>%s</AppliesTo>%s</%[1]sConstraint>`,
		kind, weight == required, max(weight, 1), appliesTo, parameters)
}

func wantTimes(weight int, events string) string {
	return clubRule("AssignTime", weight, references("Event", events), "")
}

func wantRooms(weight int, events string) string {
	return clubRule("AssignResource", weight, references("Event", events), "<Role>room</Role>")
}

func meetingsOf(events string, shortest, longest int) string {
	return clubRule("SplitEvents", required, references("Event", events), fmt.Sprintf(
		`<MinimumDuration>%d</MinimumDuration><MaximumDuration>%d</MaximumDuration>
<MinimumAmount>1</MinimumAmount><MaximumAmount>9</MaximumAmount>`, shortest, longest))
}

func optionalLessons() []clubSchool {
	three := []string{club("x", "A", 1), club("y", "A", 1), club("z", "A", 1)}
	link := clubRule("LinkEvents", required, references("EventGroup", "g"), "")
	firstHour := references("Time", "h1")
	return []clubSchool{
		{"soft AssignTime", 2, three, []string{wantTimes(1, "x y z")}, 1},
		{"no AssignTime", 2, three, nil, 0},
		{"AssignTime for some", 2, three, []string{wantTimes(required, "x y")}, 0},
		{"the cheapest stays open", 2, three, []string{wantTimes(5, "x"), wantTimes(2, "y"), wantTimes(3, "z")}, 2},
		{"one hour", 1, three, []string{wantTimes(required, "z"), wantTimes(1, "x y")}, 2},
		{"single hours", 3, []string{club("x", "A", 2), club("y", "A", 3)}, []string{wantTimes(1, "x y")}, 2},
		{"double hours", 3, []string{club("x", "A", 2), club("y", "A", 2)},
			[]string{wantTimes(1, "x"), wantTimes(3, "y"), meetingsOf("x y", 2, 2)}, 2},
		{"linked", 1, []string{club("xg", "A", 1), club("yg", "B", 1), club("z", "A", 1)},
			[]string{wantTimes(1, "xg yg"), wantTimes(3, "z"), link}, 2},
		{"linked to a required one", 1, []string{club("xg", "A", 1), club("yg", "B", 1), club("z", "A", 1)},
			[]string{wantTimes(required, "yg"), wantTimes(3, "z"), link}, 3},
		{"linked to a longer one", 2, []string{club("xg", "A", 1), club("yg", "B", 2)},
			[]string{wantTimes(1, "xg yg"), link}, 1},
		{"never available", 1, three[:1],
			[]string{wantTimes(4, "x"), clubRule("AvoidUnavailableTimes", required, references("Resource", "A"), firstHour)}, 4},
		{"cheaper than a soft rule", 1, three[:1],
			[]string{wantTimes(1, "x"), clubRule("AvoidUnavailableTimes", 5, references("Resource", "A"), firstHour)}, 1},
		{"dearer than a soft rule", 1, three[:1],
			[]string{wantTimes(5, "x"), clubRule("AvoidUnavailableTimes", 1, references("Resource", "A"), firstHour)}, 1},
	}
}

func optionalRoles() []clubSchool {
	three := []string{club("rx", "A", 1), club("ry", "B", 1), club("rz", "C", 1)}
	long := []string{club("rxg", "A", 2), club("ry", "B", 2), club("rz", "C", 1)}
	timed := wantTimes(required, "rx ry rz")
	sticky := clubRule("AvoidSplitAssignments", required, references("EventGroup", "g"), "<Role>room</Role>")
	onlyR := clubRule("PreferResources", required, references("Event", "rx ry rz"),
		references("Resource", "R")+"<Role>room</Role>")
	usedRooms := clubRule("LimitWorkload", 1, references("Resource", "R S"), "<Minimum>1</Minimum><Maximum>9</Maximum>")
	return []clubSchool{
		{"soft AssignResource", 1, three, []string{timed, wantRooms(1, "rx ry rz")}, 1},
		{"no AssignResource", 1, three, []string{timed}, 0},
		{"AssignResource for some", 1, three, []string{timed, wantRooms(required, "rx ry"), wantRooms(2, "rz")}, 2},
		{"one room", 2, three, []string{timed, onlyR, wantRooms(1, "ry"), wantRooms(3, "rx rz")}, 1},
		{"a sticky role", 2, long,
			[]string{wantTimes(required, "rxg ry rz"), sticky, wantRooms(1, "rxg"), wantRooms(3, "ry rz")}, 1},
		{"roles that only a workload wants", 1, three, []string{timed, usedRooms}, 0},
		{"no time for want of a room", 1, three, []string{wantTimes(1, "rx ry rz"), wantRooms(required, "rx ry rz")}, 1},
	}
}

// solveClubs checks that a run finds the best cost of a school, and returns the file that it wrote.
func (l lab) solveClubs(s clubSchool, algorithm string, more ...string) string {
	l.t.Helper()
	l.write("clubs.xml", s.xml())
	output := fmt.Sprintf("%s by %s.xml", s.name, algorithm)
	args := []string{"solve", "clubs.xml", "--algorithm", algorithm, "--evaluations", "6000", "--verify", "--json"}
	line, _ := l.run(append(append(args, "-o", output), more...)...)
	var got archiveCost
	l.must(json.Unmarshal([]byte(line), &got))
	if got.Hard != 0 || got.Soft != s.soft {
		l.t.Errorf("%s, by %s %v: got %d/%d, want 0/%d", s.name, algorithm, more, got.Hard, got.Soft, s.soft)
	}
	return output
}

func TestNoSchoolThatMayLeaveSomethingOpenIsCalledInfeasible(t *testing.T) {
	t.Parallel()
	l := newLab(t, nil)
	for _, school := range append(optionalLessons(), optionalRoles()...) {
		l.write("clubs.xml", school.xml())
		if report, _ := l.run("analyze", "clubs.xml"); strings.Contains(report, certainlyInfeasible) {
			t.Errorf("%s is feasible, but got\n%s", school.name, report)
		}
	}
}

func TestEveryAlgorithmLeavesOpenWhatIsBestLeftOpen(t *testing.T) {
	t.Parallel()
	for _, algorithm := range newLab(t, nil).algorithms() {
		t.Run(algorithm, func(t *testing.T) {
			t.Parallel()
			checkWhatIsLeftOpen(t, algorithm)
		})
	}
}

func checkWhatIsLeftOpen(t *testing.T, algorithm string) {
	l := newLab(t, nil)
	var outputs []string
	var costs []int64
	for _, school := range append(optionalLessons(), optionalRoles()...) {
		outputs = append(outputs, l.solveClubs(school, algorithm))
		costs = append(costs, school.soft)
	}
	t.Run("the peer scores them alike", func(t *testing.T) {
		l := lab{t, l.folder}
		args := append([]string{"-B", "-c", rescore, needs.Peers(t)}, outputs...)
		lines, _ := l.command(needs.Program(t, "python3"), args...).start().wait(0)
		decoder := json.NewDecoder(strings.NewReader(lines))
		for i, want := range costs {
			for _, source := range []string{"the peer", "the report"} {
				var got archiveCost
				l.must(decoder.Decode(&got))
				if got.Hard != 0 || got.Soft != want {
					t.Errorf("%s: %s has %v, want 0/%d", outputs[i], source, got, want)
				}
			}
		}
	})
}

const certainlyInfeasible = "No timetable of this school can be feasible"

func TestEveryAlgorithmLeavesOpenWhatIsRequiredIfAConflictCostsMore(t *testing.T) {
	lessons := optionalLessons()[0].events
	rooms := optionalRoles()[0].events
	heavy := func(rule string) string { return strings.Replace(rule, "<Weight>1<", "<Weight>5<", 1) }
	away := clubRule("AvoidUnavailableTimes", required, references("Resource", "A"), references("Time", "h1"))
	timed, roomed := wantTimes(required, "rx ry rz"), wantRooms(required, "rx ry rz")
	l := newLab(t, nil)
	algorithms := l.algorithms()
	// The first rule of a school is the one against clashes.
	for name, school := range map[string]string{
		"clash":   heavy(clubSchool{hours: 2, events: lessons, rules: []string{wantTimes(required, "x y z")}}.xml()),
		"away":    clubSchool{hours: 1, events: lessons[:1], rules: []string{wantTimes(required, "x"), heavy(away)}}.xml(),
		"no-room": heavy(clubSchool{hours: 1, events: rooms, rules: []string{heavy(timed), roomed}}.xml()),
		"no-time": heavy(clubSchool{hours: 1, events: rooms, rules: []string{timed, heavy(roomed)}}.xml()),
	} {
		l.write(name+".xml", school)
		for _, algorithm := range algorithms {
			summary, _ := l.run("solve", name+".xml", "--algorithm", algorithm, "--evaluations", "3000", "--verify")
			l.wantIn(summary, "hard 1, soft 0")
		}
	}
	report, _ := l.run("analyze", "clash.xml")
	l.wantIn(report, certainlyInfeasible)
}

func TestMovesThatLeaveSomethingOpenAreListedOnlyIfAskedFor(t *testing.T) {
	events := []string{club("rx", "A", 1), club("ry", "A", 1)}
	school := clubSchool{hours: 2, events: events, rules: []string{wantTimes(1, "rx ry"), wantRooms(1, "rx ry")}}
	l := newLab(t, map[string]string{"clubs.xml": school.xml(), "list.star": operatorScript + `work = run.edit(start)
    whole = run.school.whole
    for meeting, slot in zip(work.meetings(whole), [0, None]):
        work.place(meeting, slot)
    print("hours", set([move.hour < 4 for move in work.moves(whole) + work.swaps(whole)]))
    print("open", [None in [move.hour for move in listed(whole, open = True)] for listed in [work.moves, work.swaps]])
`})
	stdout, stderr := l.run("solve", "clubs.xml", "--algorithm", "list.star")
	l.wantIn(stdout+stderr, "hours set([True])")
	l.wantIn(stdout+stderr, "open [True, True]")
}

func TestAScriptCanTakeTheTimeOnlyFromAnOptionalLesson(t *testing.T) {
	school := optionalLessons()[0]
	school.rules = []string{wantTimes(required, "x"), wantTimes(1, "y")}
	l := newLab(t, map[string]string{"clubs.xml": school.xml(), "place.star": operatorScript + `work = run.edit(start)
    print([work.place(m, 0) and work.place(m, None) for m in work.meetings(run.school.whole)])
    print([m.start for m in work.meetings(run.school.whole)])
`})
	stdout, stderr := l.run("solve", "clubs.xml", "--algorithm", "place.star")
	l.wantIn(stdout+stderr, "[False, True, True]")
	l.wantIn(stdout+stderr, "[0, None, None]")
}

// The operators start from a timetable that has everything in the first hour and room, and from one
// that has everything open, so that chance cannot do their work for them.
func TestEachOperatorLeavesOpenAndTakesBackIn(t *testing.T) {
	walk := func(neighbourhood string) string {
		return fmt.Sprintf("search.anneal([neighbours.%s()])(run, start)", neighbourhood)
	}
	general := map[string]string{
		"construct": "search.construct()(run, start)",
		"climbers":  "climb.vdhc()(run, start)",
		"mutation":  "[mutate.named('COURSESECTION_MT')(run, start).penalty for _ in range(3000)]",
		"moves":     "work = run.edit(start)\n    for _ in range(5):\n        step(run, work)",
	}
	ofTimes := map[string]string{"pack": "search.pack()(run, start)"}
	for _, name := range []string{"shift", "swap", "block_swap", "kempe", "wide_kempe", "eject", "displace", "ruin"} {
		ofTimes[name] = walk(name)
	}
	ofRoles := map[string]string{"reassign": walk("reassign"), "swap_resources": walk("swap_resources")}
	const time = `<Time Reference="h1"/>`
	const room = `<Resources><Resource Reference="R"><Role>room</Role></Resource></Resources>`
	l := newLab(t, nil)
	for _, c := range []struct {
		school     clubSchool
		operators  map[string]string
		events     string
		full, open string
	}{
		{optionalLessons()[0], ofTimes, "x y z", time, ""},
		{optionalRoles()[0], ofRoles, "rx ry rz", time + room, time},
	} {
		for file, content := range map[string]string{"full.xml": c.full, "open.xml": c.open} {
			events := ""
			for event := range strings.FieldsSeq(c.events) {
				events += fmt.Sprintf(`<Event Reference="%s">%s</Event>`, event, content)
			}
			l.write(file, `<HighSchoolTimetableArchive><SolutionGroups><SolutionGroup Id="s"><Solution Reference="clubs">`+
				`<Events>`+events+`</Events></Solution></SolutionGroup></SolutionGroups></HighSchoolTimetableArchive>`)
			for _, operators := range []map[string]string{general, c.operators} {
				for name, body := range operators {
					l.write(name+".star", operatorScript+body+"\n")
					l.solveClubs(c.school, name+".star", "--start", file)
				}
			}
		}
	}
}

const operatorScript = `
def step(run, work):
    move = work.best(work.moves(run.school.whole, open = True))
    if move:
        work.apply(move)

def algorithm(run):
    start = run.initial(1)[0]
    `
