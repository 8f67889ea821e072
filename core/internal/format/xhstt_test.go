package format_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pstt-script/core/internal/format"
	"pstt-script/core/internal/model"
)

const oneEvent = `<Event Id="e"><Duration>1</Duration></Event>`

func archive(times, resources, events, constraints string) string {
	return `<HighSchoolTimetableArchive><Instances><Instance Id="i"><Times>` + times + `</Times>` +
		`<Resources>` + resources + `</Resources>` +
		`<Events>` + events + `</Events>` +
		`<Constraints>` + constraints + `</Constraints>` +
		`</Instance></Instances></HighSchoolTimetableArchive>`
}

// numbered repeats a text, with its number for each #.
func numbered(n int, text string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(i)))
	}
	return all.String()
}

func TestArchiveBecomesTheModel(t *testing.T) {
	doc := read(fixture("everything.xml"))
	school := doc.School
	const none = model.None
	wantEqual(t, "format", doc.Format(), "xhstt")
	wantEqual(t, "days", fmt.Sprint(school.Days), "[{Monday 0 4} {Tuesday 4 4} {Wednesday 8 4}]")
	wantEqual(t, "families", fmt.Sprint(school.Families), "[{[section]} {[instructor]} {[room]}]")
	wantEqual(t, "resource", school.Resources[0], model.Resource{Name: "R1", Title: "Room 1", Family: 2})
	wantEqual(t, "roles with workloads", school.Events[3].Roles, []model.Role{
		{Name: "Class", Resource: 6, Workload: 3}, {Name: "Teacher", Family: 1, Resource: none, Workload: 4},
		{Name: "Room", Family: 2, Resource: none},
	})
	wantEqual(t, "fixed event", school.Events[6],
		model.Event{Name: "Assembly", Title: "Assembly", Duration: 1, Time: 11, Roles: []model.Role{
			{Family: 1, Resource: 5}, {Name: "Room", Family: 2, Resource: none}, {Resource: 6}, {Resource: 7},
		}})
	on := func(rule model.Rule, events ...int) (rules []model.Rule) {
		for _, event := range events {
			rule.Resource, rule.Events = none, []int{event}
			rules = append(rules, rule)
		}
		return rules
	}
	for label, want := range map[string][]model.Rule{
		"Timed":         on(model.Rule{}, 0, 1, 2, 3, 4, 5),
		"HasTeacher":    on(model.Rule{Role: "Teacher"}, 1, 2, 3),
		"OneDouble":     on(model.Rule{Length: 2, Limits: model.Range{Min: 1, Max: 1}}, 0, 1, 0),
		"Qualified":     on(model.Rule{Role: "Teacher", Resources: []int{4, 5}}, 2, 3),
		"MathEarly":     on(model.Rule{Slots: []int{0, 1, 4, 5, 8, 9, 10}}, 0, 1),
		"SportTogether": {{Resource: none, Events: []int{4, 5}, Subject: "Sport"}},
		"T2Late":        {{Resource: 4, Slots: []int{0, 1, 4, 5, 8, 9}}},
		"Unweighted":    nil,
		"TheoryFirst": {
			{Resource: none, Events: []int{2, 3}, Limits: model.Range{Min: 1, Max: 4}},
			{Resource: none, Events: []int{4, 6}, Limits: model.Range{Max: model.Unlimited}},
			{Resource: none, Events: []int{0, 5}},
		},
	} {
		wantEqual(t, label, rulesOf(school, label), want)
	}
	wantEqual(t, "group", rulesOf(school, "ScienceApart")[0].Groups[3], model.Group{
		Name:   "Overnight",
		Slots:  []int{2, 3, 4, 5},
		Limits: model.Range{Max: 1},
	})
}

func TestTypesAreToldApartByKindFamilyAndHardness(t *testing.T) {
	school := read(fixture("everything.xml")).School
	described := map[string]string{}
	for _, rule := range school.Rules {
		typ := school.Types[rule.Type]
		described[rule.Label] = fmt.Sprint(typ.Name, " ", typ.Hard, typ.Family, typ.Weight, rule.Weight, rule.Curve)
	}
	for label, want := range map[string]string{
		"HasTeacher":   "AssignResource true 0 35 2 0",
		"HasRoom":      "AssignResource/soft false 0 1 3 2",
		"MathEarly":    "PreferTimes false 0 1 1 1",
		"ScienceApart": "SpreadEvents true 0 35 3 4",
		"RoomsFree":    "AvoidClashes/room false 2 1 4 3",
		"T2Late":       "AvoidUnavailableTimes/instructor/soft false 1 1 1 1",
	} {
		wantEqual(t, label, described[label], want)
	}
}

func TestFamiliesHaveTheFieldsNamesOnceEach(t *testing.T) {
	for types, want := range map[string]string{
		``: "[{[resource]}]",
		`<ResourceType Id="Pupil"/><ResourceType Id="TEACHERS"/><ResourceType Id="k"><Name>Class</Name>` +
			`</ResourceType><ResourceType Id="Classes"/>`: "[{[section]} {[instructor]} {[pupil]} {[section-2]}]",
	} {
		school := read(archive(`<Time Id="t"/>`, "<ResourceTypes>"+types+"</ResourceTypes>", oneEvent, "")).School
		wantEqual(t, "families", fmt.Sprint(school.Families), want)
	}
}

func TestTimesAreCutIntoDaysThatFitTheEvaluator(t *testing.T) {
	const days = `<TimeGroups><Day Id="A"/><Day Id="B"/></TimeGroups>`
	const a, b = `<Time Id="a#"><Day Reference="A"/></Time>`, `<Time Id="b#"><Day Reference="B"/></Time>`
	for times, want := range map[string]string{
		numbered(2, a+b):                       "[{A 0 1} {B 1 1} {A (2) 2 1} {B (2) 3 1}]",
		numbered(70, a) + `<Time Id="loose"/>`: "[{A 0 64} {A (2) 64 6} {Times 71-71 70 1}]",
		numbered(33, a+b):                      "[{Times 1-64 0 64} {Times 65-66 64 2}]",
	} {
		wantEqual(t, "days", fmt.Sprint(read(archive(days+times, "", oneEvent, "")).School.Days), want)
	}
}

func TestFaultsOfAnInstanceNameTheirPlaceAndCause(t *testing.T) {
	wantSchoolFaults(t, fixture("everything.xml"), []fault{
		{`</Times>`, `</Time>`, `f:30: invalid XML: got </Time>, want the end of <Times> from line 9`},
		{
			`</HighSchoolTimetableArchive>`,
			``,
			`invalid XML: the file ends inside <HighSchoolTimetableArchive> from line 2`,
		},
		{
			`</HighSchoolTimetableArchive>`,
			`</HighSchoolTimetableArchive><More/>`,
			`<More> comes after the end of the archive`,
		},
		{`Id="Mo1"`, `Id="Mo1" Id="Mo0"`, `f:18: invalid XML: <Time> has two Id attributes`},
		{`Monday`, `R&D`, `f:12: invalid XML: …write & as &amp;`},
		{`Monday`, "Sal\xFD", `f:12: byte 0xFD is not UTF-8`},
		{`UTF-8`, `klingon`, `f:1: unknown encoding "klingon"`},
		{`UTF-8"?>`, "ISO-8859-7\"?>\n\xFF", `f:2: a byte is not valid in the declared encoding "ISO-8859-7"`},
		{
			`<HighSchoolTimetableArchive>`,
			`<!DOCTYPE a [<!ENTITY own "x">]><HighSchoolTimetableArchive Id="&own;">`,
			`f:2: …&own;…not expanded`,
		},
		{`Monday`, strings.Repeat("<a>", 40), `f:12: elements are nested deeper than the limit of 32`},
		{`Id="Mo2"`, `Id="Mo1"`, `f:19: Time "Mo1": duplicate Id: another time has it too`},
		{` Id="Mo2"`, ``, `f:19: Instance "everything": Time: the attribute Id is missing`},
		{`Id="HasRoom"`, `Id="HasTeacher"`, `AssignResourceConstraint "HasTeacher": duplicate Id`},
		{
			`<Day Reference="Mo"/>`,
			`<Day Reference="Mon"/>`,
			`f:18: Time "Mo1": Day "Mon": unknown time group (did you mean "Mo"?)`,
		},
		{`<Day Reference="Mo"/>`, `<Day/>`, `f:18: Time "Mo1": Day: the attribute Reference is missing`},
		{
			`<Day Reference="Mo"/>`,
			`<Day Reference="Mo"/><Day Reference="Tu"/>`,
			`Time "Mo1": Day "Tu": given twice in <Time>`,
		},
		{`<Duration>3</Duration>`, ``, `Event "MathA": <Duration> is missing`},
		{
			`<Duration>3</Duration>`,
			`<Duraton>3</Duraton>`,
			`Event "MathA": Duraton: unknown element in <Event> (did you mean "Duration"?)`,
		},
		{`<Duration>3`, `<Duration>0`, `Event "MathA": Duration: got 0, want 1 to 256`},
		{`<Duration>3`, `<Duration>3.5`, `Event "MathA": Duration: got "3.5", want a whole number`},
		{
			`<Duration>1</Duration><Workload>`,
			`<Duration>2</Duration><Workload>`,
			`Event "Assembly": a duration of 2 from time "We4" runs beyond the last time`,
		},
		{`<Resource Reference="A">`, `<Resource Reference="C">`, `Event "MathA": Resource "C": unknown resource`},
		{
			`<Resource Reference="A">`,
			`<Resource Reference="R1">`,
			`Event "MathA": Resource "R1": the resource is not of type "Class"`,
		},
		{`<Role>Class</Role>`, `<Role>Teacher</Role>`, `Event "MathA": Resource "T1": duplicate role "Teacher"`},
		{
			`<Resource><Role>Teacher</Role>`,
			`<Resource>`,
			`Event "MathB": Resource: want a Reference, or else a <Role> and a <ResourceType>`,
		},
		{
			`<Constraints>`,
			`<Constraints><StudentChoiceConstraint Id="c"/>`,
			`StudentChoiceConstraint "c": unknown constraint type StudentChoice`,
		},
		{`<Constraints>`, `<Constraints><AssignTime Id="c"/>`, `AssignTime "c": got <AssignTime>, want a constraint`},
		{
			`<Minimum>4`,
			`<AllowZero>true</AllowZero><Minimum>4`,
			`LimitWorkloadConstraint "FairLoad": AllowZero: unknown element`,
		},
		{`>true<`, `>yes<`, `"HasTeacher": Required: got "yes", want true or false`},
		{`>Linear<`, `>linear<`, `"HasTeacher": CostFunction: unknown cost function "linear" (did you mean "Linear"?)`},
		{`<Weight>2`, `<Weight>-2`, `"HasTeacher": Weight: got -2, want 0 to 1000000`},
		{
			`<Weight>2`,
			`<Weight>99999999999999999999`,
			`"HasTeacher": Weight: got 99999999999999999999, want 0 to 1000000`,
		},
		{`<Maximum>6`, `<Maximum>-6`, `"FairLoad": Maximum: got -6, want 0 or more`},
		{
			`<Events><Event Reference="Practice"/>`,
			`<Events>Practice`,
			`"InALab": Events: got the text "Practice", want elements`,
		},
		{`<EventGroup Reference="Math"/><EventGroup Reference="Science"/></EventGroups></AppliesTo>` +
			"\n          <Role>Teacher",
			`<EventGroup Reference="Math"/></EventGroups></AppliesTo><Role>Room`,
			`"OneTeacher": EventGroup "Math": its event "MathA" has no role "Room"`},
		{`<FirstEvent Reference="Theory"/>`, ``, `"TheoryFirst": EventPair: <FirstEvent> is missing`},
	})
}

func TestSmallFilesThatExpandPastALimitAreRefused(t *testing.T) {
	const time = `<Time Id="t"/>`
	const all = `<ResourceGroup Reference="all"/>`
	resources := `<ResourceTypes><ResourceType Id="k"/></ResourceTypes><ResourceGroups><ResourceGroup Id="all"/>` +
		`</ResourceGroups>` +
		numbered(2000,
			`<Resource Id="r#"><ResourceType Reference="k"/><ResourceGroups>`+all+`</ResourceGroups></Resource>`)
	busy := func(weight, uses int, rest string) string {
		return fmt.Sprintf(
			`<LimitBusyTimesConstraint Id="c"><Required>true</Required><Weight>%d</Weight>`+
				`<CostFunction>Quadratic</CostFunction>`+
				`<AppliesTo><ResourceGroups>%s</ResourceGroups></AppliesTo>%s</LimitBusyTimesConstraint>`,
			weight, strings.Repeat(all, uses), rest)
	}
	week := `<TimeGroups><Week Id="w"/></TimeGroups>` + numbered(4000, `<Time Id="t#"><Week Reference="w"/></Time>`)
	for want, text := range map[string]string{
		"got no <Time>":       archive("", "", oneEvent, ""),
		"got no <Event>":      archive(time, "", "", ""),
		"limit of 4096 times": archive(numbered(4097, `<Time Id="t#"/>`), "", oneEvent, ""),
		"limit of 256 resource types": archive(time,
			"<ResourceTypes>"+numbered(257, `<ResourceType Id="k#"/>`)+"</ResourceTypes>", oneEvent, ""),
		"limit of 10000000 lessons": archive(time, resources,
			`<Event Id="e"><Duration>250</Duration><ResourceGroups>`+
				strings.Repeat(all, 21)+`</ResourceGroups></Event>`, ""),
		"limit of 500000 hours": archive(time, "",
			numbered(2001, `<Event Id="e#"><Duration>250</Duration></Event>`), ""),
		"limit of 10000000 candidates": archive(time, resources,
			numbered(5001,
				`<Event Id="e#"><Duration>1</Duration><Resources><Resource><Role>r</Role>`+
					`<ResourceType Reference="k"/></Resource></Resources></Event>`), ""),
		"limit of 10000000 events under": archive(time, resources, numbered(100,
			`<Event Id="e#"><Duration>1</Duration><ResourceGroups>`+all+`</ResourceGroups></Event>`), busy(1, 51, "")),
		"limit of 1000000 points": archive(time, resources, oneEvent, busy(1, 501, "")),
		"limit of 100000000 uses": archive(week, resources, oneEvent,
			busy(1, 1, "<TimeGroups>"+strings.Repeat(`<TimeGroup Reference="w"/>`, 20)+"</TimeGroups>")),
		"costs could pass the limit of ": archive(time, resources, oneEvent,
			busy(1_000_000, 1, "<Minimum>1000000</Minimum>")),
	} {
		_, err := format.Read("f", []byte(text), format.Options{})
		wantError(t, err, "f:1: …"+want)
	}
}

func TestSolutionsAreCompletedWithWhatTheyLeaveOut(t *testing.T) {
	const none = model.None
	doc := read(fixture("everything.xml"))
	stored := must(doc.Stored())
	wantEqual(t, "names", []string{stored[0].Name, stored[1].Name}, []string{"Tidy", "Ragged"})
	wantEqual(t, "no duration", stored[0].Timetable[4], []model.Meeting{{Start: 6, Length: 2, Resources: []int{6, 3}}})
	untimed := model.Meeting{Start: none, Length: 1, Resources: []int{7, none}}
	wantEqual(t, "too few pieces", stored[1].Timetable[1],
		[]model.Meeting{{Start: 0, Length: 1, Resources: []int{7, 4}}, untimed, untimed})
	wantEqual(t, "not mentioned", stored[1].Timetable[6],
		[]model.Meeting{{Start: 11, Length: 1, Resources: []int{5, none, 6, 7}}})
	for _, solution := range stored {
		roundTrip(t, doc, solution)
	}
}

func TestAnInvalidSolutionIsRefusedWithoutTheOthers(t *testing.T) {
	const first = `<Event Reference="MathA"><Duration>2</Duration><Time Reference="Mo3"/>`
	const assembly = `<Event Reference="Assembly">`
	const room = `<Resource Reference="R1"><Role>Room</Role></Resource>`
	for _, f := range []fault{
		{first, `<Event Reference="MathsA">`, `Event "MathsA": unknown event (did you mean "MathA"?)`},
		{first, `<Event Reference="MathA">`, `Event "MathA": its pieces last 4, more than its duration of 3`},
		{first, `<Event Reference="MathA"><Duration>0</Duration>`, `Event "MathA": Duration: got 0, want 1 to 3`},
		{
			first,
			`<Event Reference="MathA"><Time Reference="We3"/>`,
			`Event "MathA": a duration of 3 from time "We3" runs beyond the last time`,
		},
		{first, `<Event Reference="MathA"><Time Reference="noon"/>`, `Event "MathA": Time "noon": unknown time`},
		{
			assembly,
			assembly + `<Time Reference="Mo1"/>`,
			`Event "Assembly": Time "Mo1": the event is fixed at time "We4"`,
		},
		{room, room + room, `Event "Theory": Resource "R1": role "Room" is given twice`},
		{
			room,
			`<Resource Reference="R1"><Role>Rom</Role></Resource>`,
			`Event "Theory": Resource "R1": unknown role "Rom" (did you mean "Room"?)`,
		},
		{
			room,
			`<Resource Reference="T1"><Role>Room</Role></Resource>`,
			`Event "Theory": Resource "T1": got a resource of type instructor, want room`,
		},
		{
			room,
			`<Resource Reference="B"><Role>Class</Role></Resource>`,
			`Event "Theory": Resource "B": role "Class" is fixed to "A"`,
		},
	} {
		stored, err := read(edit(t, fixture("everything.xml"), f.old, f.new)).Stored()
		wantError(t, err, `f:2…: SolutionGroup "Tidy": `+f.want)
		if len(stored) != 1 || stored[0].Name != "Ragged" {
			t.Errorf("got %d solutions, want only the valid one", len(stored))
		}
	}
}

func TestWrittenArchiveHoldsTheInstanceAndAReport(t *testing.T) {
	text := edit(t, fixture("everything.xml"),
		"<HighSchoolTimetableArchive>", `<HighSchoolTimetableArchive xmlns:x="urn:x">`,
		"<Times>", "<!-- kept --><Times  x:note='R&amp;D'>")
	doc := read(text)
	report := format.Report{Hard: 44, Soft: 98, Date: "today", Description: "a < b & \x01"}
	for _, label := range []string{"SportTogether", "OneDouble", "T1Away", "TheoryFirst", "OneDouble"} {
		rule := slices.IndexFunc(doc.School.Rules, func(rule model.Rule) bool { return rule.Label == label })
		report.Violations = append(report.Violations, model.Violation{Rule: rule, Count: 2})
	}
	written := string(must(doc.Write(must(doc.Stored())[1].Timetable, report)))
	wantEqual(t, "school", read(written).School, doc.School)
	if !strings.Contains(written, text[strings.Index(text, "<Instance "):strings.Index(text, "</Instances>")]) {
		t.Error("the instance is not copied verbatim")
	}
	dense := regexp.MustCompile(`\n *`).ReplaceAllString(written, "")
	for _, want := range []string{
		`<HighSchoolTimetableArchive xmlns:x="urn:x">`,
		"<Date>today</Date><Description>a &lt; b &amp; \uFFFD</Description></MetaData>",
		`<Report><InfeasibilityValue>44</InfeasibilityValue><ObjectiveValue>98</ObjectiveValue>` +
			`<Resources><Resource Reference="T1"><Constraint Reference="T1Away"><Cost>2</Cost></Constraint></Resource></Resources>` +
			`<Events><Event Reference="MathA"><Constraint Reference="OneDouble"><Cost>4</Cost></Constraint></Event>` +
			`<Event Reference="Theory"><Constraint Reference="TheoryFirst"><Cost>2</Cost></Constraint></Event></Events>` +
			`<EventGroups><EventGroup Reference="Sport"><Constraint Reference="SportTogether"><Cost>2</Cost></Constraint></EventGroup></EventGroups></Report>`,
	} {
		if !strings.Contains(dense, want) {
			t.Errorf("the archive lacks %s", want)
		}
	}
}

func TestAnInvalidTimetableIsNotWritten(t *testing.T) {
	doc := read(fixture("everything.xml"))
	for want, spoil := range map[string]func(model.Timetable){
		`"MathA": its pieces last 2, want 3`:         func(t model.Timetable) { t[0] = t[0][:1] },
		`"MathA": …at slot 11 does not fit the week`: func(t model.Timetable) { t[0][0].Start = 11 },
		`"MathA": got 0 resources, want 2`:           func(t model.Timetable) { t[0][0].Resources = nil },
		`"MathB": resource 0 cannot fill role`:       func(t model.Timetable) { t[1][0].Resources[1] = 0 },
		`"Assembly": got slot 0, want its fixed`:     func(t model.Timetable) { t[6][0].Start = 0 },
	} {
		timetable := must(doc.Stored())[0].Timetable
		spoil(timetable)
		_, err := doc.Write(timetable, format.Report{})
		wantError(t, err, want)
	}
}

func TestManySolutionsOfALargeInstanceAreRefused(t *testing.T) {
	doc := read(archive(`<Time Id="t"/>`, "", numbered(1000, `<Event Id="e#"><Duration>250</Duration></Event>`), ""))
	solutions, err := doc.ReadSolutions("t",
		[]byte(`<HighSchoolTimetableArchive><SolutionGroups><SolutionGroup Id="g">`+
			strings.Repeat(`<Solution Reference="i"/>`, 100)+
			`</SolutionGroup></SolutionGroups></HighSchoolTimetableArchive>`))
	wantError(t, err, "t:1: …more than the limit of … solutions in one file")
	wantEqual(t, "solutions to price", len(solutions), 0)
}
