package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pstt-script/core/internal/analysis"
	"pstt-script/core/internal/format"
)

// private returns a school of 3 days of 4 hours. The keys go to its section A and its instructor P.
// Each course section is "SECTION INSTRUCTOR MEETINGS [KEYS]", and they are named a, b, c and so on.
func private(sectionKeys, instructorKeys string, courseSections ...string) *format.Document {
	comma := func(keys string) string { return strings.TrimSuffix(", "+keys, ", ") }
	var entries []string
	for i, cs := range courseSections {
		f := append(strings.SplitN(cs, " ", 4), "")
		entries = append(entries, fmt.Sprintf(`{"name": "%c", "section": %q, "instructor": %q, "meetings": %s%s}`,
			'a'+i, f[0], f[1], f[2], comma(f[3])))
	}
	return read(fmt.Sprintf(`{"format": "pstt-instance/1", "days": 3, "hours": 4,
		"sections": [{"name": "A"%s}, {"name": "B"}, {"name": "N", "branch": "N"}, {"name": "S", "branch": "S"}],
		"instructors": [{"name": "P"%s}, {"name": "Q"}], "course_sections": [%s]}`,
		comma(sectionKeys), comma(instructorKeys), strings.Join(entries, ", ")))
}

// archive returns a school of two days with two times each, and the teachers T1 and T2.
func archive(events, constraints string) *format.Document {
	var times, teachers string
	for t := range 4 {
		times += fmt.Sprintf(`<Time Id="t%d"><Name>t%[1]d</Name><Day Reference="d%d"/></Time>`, t, t/2)
	}
	for _, id := range []string{"T1", "T2"} {
		teachers += `<Resource Id="` + id + `"><ResourceType Reference="Teacher"/></Resource>`
	}
	return read(`<HighSchoolTimetableArchive><Instances><Instance Id="i">
		<Times><TimeGroups><Day Id="d0"/><Day Id="d1"/></TimeGroups>` + times + `</Times>
		<Resources><ResourceTypes><ResourceType Id="Teacher"/></ResourceTypes>` + teachers + `</Resources>
		<Events><EventGroups><EventGroup Id="all"/></EventGroups>` + events + `</Events>
		<Constraints>` + constraints + `</Constraints></Instance></Instances></HighSchoolTimetableArchive>`)
}

// event takes a resource that is not a teacher's Id as the name of an open role.
func event(id string, duration int, time string, resources ...string) string {
	text := fmt.Sprintf(`<Event Id=%q><Duration>%d</Duration>`, id, duration)
	if time != "" {
		text += `<Time Reference="` + time + `"/>`
	}
	text += "<Resources>"
	for _, r := range resources {
		if r[0] == 'T' {
			text += `<Resource Reference="` + r + `"/>`
		} else {
			text += `<Resource><Role>` + r + `</Role><ResourceType Reference="Teacher"/></Resource>`
		}
	}
	return text + `</Resources><EventGroups><EventGroup Reference="all"/></EventGroups></Event>`
}

func list(tag string, ids ...string) string {
	text := "<" + tag + "s>"
	for _, id := range ids {
		text += fmt.Sprintf("<%s Reference=%q/>", tag, id)
	}
	return text + "</" + tag + "s>"
}

func required(kind, appliesTo, fields string) string {
	return fmt.Sprintf(
		`<%sConstraint Id="%[1]s"><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
		<AppliesTo>%s</AppliesTo>%s</%[1]sConstraint>`, kind, appliesTo, fields)
}

func soft(constraint string) string { return strings.Replace(constraint, "true", "false", 1) }

func unavailable(teacher string, times ...string) string {
	return required("AvoidUnavailableTimes", list("Resource", teacher), list("Time", times...))
}

func limits(low, high int) string {
	return fmt.Sprintf("<Minimum>%d</Minimum><Maximum>%d</Maximum>", low, high)
}

type causeCase struct {
	school *format.Document
	// want is the only cause, or empty if there must be none.
	want string
}

func checkCauses(t *testing.T, cases map[string]causeCase) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			want := []string{c.want}[:min(1, len(c.want))]
			if got := analysis.Analyze(c.school.School).Causes; !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

func TestCausesOfAPrivateSchoolNameWhoAndHowMuch(t *testing.T) {
	const x, y = `"offered_by": "X"`, `"offered_by": "Y"`
	checkCauses(t, map[string]causeCase{
		"a full week": {private("", "", "A P [2,2,2]", "A Q [2,2,2]"), ""},
		"section hours": {private(`"excluded": [0]`, "", "A P [2,2,2]", "A Q [2,2,2]"),
			`section "A" has 12 hours of lessons but only 11 free hours for them`},
		"instructor hours": {private("", "", "A P [3,3,3]", "B P [2,2]"),
			`instructor "P" has 13 hours of lessons but only 12 free hours for them`},
		"room hours": {private("", "", `A P [3,3,3] "room": "Lab"`, `B Q [2,2] "room": "Lab"`),
			`room "Lab" has 13 hours of lessons but only 12 free hours for them`},
		"hours of some lessons": {private("", `"excluded": [0,1,2,3,4,5,6,7,8]`, "A P [2]", `A Q [2] "preset": [10]`,
			"A Q [1]"),
			`section "A" has 4 hours of lessons in course sections "a" and "b" but only 3 free hours for them`},
		"presets clash": {private("", "", `A P [2] "preset": [0]`, `B P [1] "preset": [1]`),
			`instructor "P" has course sections "a" and "b" both fixed at slot 1 (Day 1 hour 2)`},
		"doubles in runs of three": {private("", `"excluded": [3,7,11]`, "A P [2,2]", "B P [2,2]"),
			`instructor "P" needs 4 blocks of 2 hours in a row for its meetings, but its free hours hold only 3`},
		"a double in each run of three": {private("", `"excluded": [3,7,11]`, "A P [2,2,2]", "B P [1,1,1]"), ""},
		"a joint lesson": {private("", "", "A P [2,2,2]", `B Q [3,2,2] "with_sections": ["A"]`),
			`section "A" has 13 hours of lessons but only 12 free hours for them`},
		"long meeting": {private("", `"daily_hours": {"max": 2}`, "A P [3]"),
			`instructor "P" may have at most 2 hours a day, but course section "a" has a meeting of 3 hours`},
		"presets over a maximum": {private(`"daily_hours": {"max": 2}`, "", `A P [2] "preset": [4]`,
			`A Q [1] "preset": [7]`),
			`section "A" may have at most 2 hours a day, but has 3 fixed on Day 2`},
		"total at a maximum": {private(`"daily_hours": {"min": 2, "max": 2}`, "", "A P [1,1,1]", "A Q [1,1,1]"), ""},
		"total over a maximum": {private(`"daily_hours": {"max": 2}`, "", "A P [2,1,1]", "A Q [1,1,1]"),
			`section "A" has 7 hours of lessons, but with at most 2 a day only 6 fit in the week`},
		"total under a minimum": {private(`"daily_hours": {"min": 2}`, "", "A P [1,1,1]", "A Q [1,1]"),
			`section "A" has 5 hours of lessons that need at least 3 days, too few for its minimum of 2 a day`},
		"total between multiples": {private(`"daily_hours": {"min": 3, "max": 3}`, "", "A P [2]", "A Q [2]"),
			`section "A" has 4 hours of lessons that need at least 2 days, too few for its minimum of 3 a day`},
		"minimum out of reach": {private("", `"daily_hours": {"min": 2}`, "A P [1,1]"),
			`instructor "P" must have at least 2 hours on a day with any, ` +
				`and the 0 days with room for that cannot hold its 2 hours of lessons`},
		"preset on a short day": {private(`"daily_hours": {"min": 2}, "excluded": [1,2,3]`, "", `A P [1] "preset": [0]`,
			"A Q [2,2]"),
			`section "A" must have at least 2 hours on a day with any, but has a meeting fixed on Day 1, ` +
				`where only 1 can fit`},
		"division maximum": {private(`"division_hours": {"X": {"max": 1}}`, "", "A P [1,1] "+x, "A P [1,1] "+x,
			"A Q [2] "+y),
			`section "A", in its courses from division "X", has 4 hours of lessons, ` +
				`but with at most 1 a day only 3 fit in the week`},
		"division minimum": {private(`"division_hours": {"X": {"min": 2}}`, "", "A P [2,1] "+x, "A Q [2] "+y),
			`section "A", in its courses from division "X", has 3 hours of lessons that need at least 2 days, ` +
				`too few for its minimum of 2 a day`},
		"divisions a day": {private(`"max_divisions_per_day": 1`, "", "A P [1,1] "+x, "A Q [1,1] "+y),
			`section "A" has a daily limit of 1 on offering divisions, but between them they need 4 days, ` +
				`and the week allows 3`},
		"preset divisions": {private(`"max_divisions_per_day": 1`, "", `A P [1] "preset": [0], `+x,
			`A Q [1] "preset": [1], `+y),
			`section "A" has a daily limit of 1 on offering divisions, but has meetings of 2 fixed on Day 1`},
		"branches a day": {private("", "", "A P [1,1,1]", "N P [1,1]", "S P [1,1]"),
			`instructor "P" has a daily limit of 2 on branches, but between them they need 7 days, ` +
				`and the week allows 6`},
		"travel overnight": {private("", "", `N P [1] "preset": [3]`, `S P [1] "preset": [4]`), ""},
		"travel in time":   {private("", "", `N P [1] "preset": [0]`, `S P [1] "preset": [2]`), ""},
		"travel": {private("", "", `N P [2] "preset": [0]`, `S P [1] "preset": [2]`),
			`instructor "P" needs 1 hour to travel, but has course sections "a" and "b" fixed at different ` +
				`branches on Day 1 with 0 hours between them`},
	})
}

func TestCausesOfAnArchiveComeOnlyFromRequiredConstraints(t *testing.T) {
	all := list("EventGroup", "all")
	teachers := list("Resource", "T1", "T2")
	days := list("TimeGroup", "d0", "d1")
	assign := required("AssignTime", all, "")
	clashes := required("AvoidClashes", teachers, "")
	link := required("LinkEvents", all, "")
	fill, both := required("AssignResource", all, "<Role>r</Role>"), assign+clashes
	prefer := func(ids ...string) string {
		return required("PreferResources", all, list("Resource", ids...)+"<Role>r</Role>")
	}
	spread := func(low, high int, days ...string) (groups string) {
		for _, day := range days {
			groups += `<TimeGroup Reference="` + day + `">` + limits(low, high) + "</TimeGroup>"
		}
		return required("SpreadEvents", all, "<TimeGroups>"+groups+"</TimeGroups>")
	}
	split := func(shortest, longest int) string {
		return required("SplitEvents", all,
			fmt.Sprintf(`<MinimumDuration>%d</MinimumDuration><MaximumDuration>%d</MaximumDuration>
			<MinimumAmount>1</MinimumAmount><MaximumAmount>9</MaximumAmount>`, shortest, longest))
	}
	workload := func(low, high int) string {
		return required("LimitWorkload", list("Resource", "T1"), limits(low, high))
	}
	three := event("a", 3, "", "T1")
	five := event("a", 3, "", "T1") + event("b", 2, "", "T1")
	unequal := event("a", 2, "", "T1") + event("b", 1, "", "T2")
	open := event("a", 3, "", "r") + event("b", 2, "", "r")
	checkCauses(t, map[string]causeCase{
		"hours": {
			archive(five, both), `instructor "T1" has 5 hours of lessons but only 4 free hours for them`,
		},
		"lessons may go unassigned": {archive(five, soft(assign)+clashes), ""},
		"lessons may clash":         {archive(five, assign+soft(clashes)), ""},
		"unavailable": {
			archive(three, both+unavailable("T1", "t0", "t1")),
			`instructor "T1" has 3 hours of lessons but only 2 free hours for them`,
		},
		"rather not available": {archive(three, both+soft(unavailable("T1", "t0", "t1"))), ""},
		"preferred starts": {archive(three, both+split(1, 2)+required("PreferTimes", all, list("Time", "t0"))),
			`instructor "T1" has 3 hours of lessons but only 2 free hours for them`},
		"preferred starts of doubles": {
			archive(three, both+split(1, 2)+required("PreferTimes", all, list("Time", "t0")+"<Duration>2</Duration>")),
			"",
		},
		"fixed times clash": {archive(event("a", 2, "t0", "T1")+event("b", 1, "t1", "T1"), clashes),
			`instructor "T1" has events "a" and "b" both fixed at t1`},
		"fixed when unavailable": {
			archive(event("a", 1, "t0", "T1"), unavailable("T1", "t0")),
			`event "a" is fixed at t0, when instructor "T1" is unavailable`,
		},
		"fixed pieces may overlap": {archive(event("a", 2, "t0", "T1"), unavailable("T1", "t1")), ""},
		"no time": {archive(three, assign+unavailable("T1", "t0", "t1", "t2", "t3")),
			`event "a" must have a time, but its preferred times and its resources' unavailable times leave none`},
		"a resource twice": {
			archive(event("a", 1, "", "T1", "T1"), both),
			`event "a" names instructor "T1" twice, so it clashes with itself`,
		},
		"split": {
			archive(three, split(2, 2)),
			`event "a" lasts 3 hours, which cannot be split as its SplitEvents constraints require`,
		},
		"busy times": {archive(three, both+required("LimitBusyTimes", teachers, days+limits(0, 1))),
			`instructor "T1" has 3 hours of lessons, but constraint "LimitBusyTimes" leaves room for only 2`},
		"busy days": {archive(three, both+required("ClusterBusyTimes", teachers, days+limits(0, 1))),
			`instructor "T1" has 3 hours of lessons, but constraint "ClusterBusyTimes" leaves room for only 2`},
		"workload over": {
			archive(three, workload(0, 2)),
			`instructor "T1" has a fixed workload of 3, but constraint "LimitWorkload" allows at most 2`,
		},
		"workload under": {
			archive(three, workload(4, 9)),
			`instructor "T1" can reach a workload of only 3, but constraint "LimitWorkload" wants at least 4`,
		},
		"workload by a role": {archive(three+event("b", 1, "", "r"), workload(4, 9)), ""},
		"spread minimum": {archive(three, spread(2, 9, "d0", "d1")),
			`constraint "SpreadEvents" wants at least 4 meetings of event group "all", which can have only 3`},
		"spread minima that overlap": {archive(three, spread(2, 9, "d0", "d0")), ""},
		"spread on a closed day": {archive(three, spread(1, 9, "d0")+unavailable("T1", "t0", "t1")),
			`constraint "SpreadEvents" wants a meeting of event group "all" in time group "d0", where none can be`},
		"spread maximum": {archive(three, assign+split(1, 1)+spread(0, 1, "d0", "d1")),
			`constraint "SpreadEvents" allows at most 2 meetings of event group "all", which must have 3`},
		"spread of unassigned lessons": {archive(three, split(1, 1)+spread(0, 1, "d0", "d1")), ""},
		"spread over part of the week": {archive(three, assign+split(1, 1)+spread(0, 1, "d0")), ""},
		"link of unequal events": {
			archive(unequal, both+link), `constraint "LinkEvents" links events "a" and "b", which last 2 and 1 hours`,
		},
		"link of unassigned lessons":  {archive(unequal, clashes+link), ""},
		"link of pieces that overlap": {archive(unequal, assign+link), ""},
		"link of fixed times": {archive(event("a", 1, "t0")+event("b", 1, "t1"), link),
			`constraint "LinkEvents" links events "a" and "b", which need 1 time together but have only 0 in common`},
		"link with one teacher": {archive(event("a", 1, "", "T1")+event("b", 1, "", "T1"), both+link),
			`constraint "LinkEvents" links events "a" and "b", which both need instructor "T1"`},
		"role hours": {archive(open, both+fill+prefer("T1")),
			`roles such as "r" of event "a" need 5 hours from their candidates (instructor "T1"), ` +
				`which have only 4 free`},
		"roles may stay empty":    {archive(open, both+prefer("T1")), ""},
		"roles may go to another": {archive(open, both+fill+soft(prefer("T1"))), ""},
		"role workload": {archive(open, fill+prefer("T1")+workload(0, 4)),
			`roles such as "r" of event "a" add a workload of 5 to their candidates (instructor "T1"), ` +
				`which can take only 4 more`},
		"no candidate": {
			archive(event("a", 1, "", "r"), fill+prefer()),
			`event "a" must have its role "r" filled, but no instructor may fill it`,
		},
		"roles at one time": {archive(event("a", 1, "t0", "r")+event("b", 1, "t0", "r"), clashes+fill+prefer("T1")),
			`the events fixed at t0 have more roles to fill than their 1 candidate (instructor "T1")`},
		"roles of one event": {archive(event("a", 1, "", "r", "s"), both+fill+prefer("T1")+
			strings.NewReplacer(">r<", ">s<", `Id="`, `Id="Second`).Replace(fill+prefer("T1"))),
			`event "a" has more roles to fill at once than its 1 candidate (instructor "T1")`},
	})
}
