// Package analysis measures a school as the thesis's Tables 10.1 and A.12 do, and finds causes of
// certain infeasibility.
//
// An event with an open split, as in XHSTT, counts as one course section and one meeting, because
// its pieces are the solver's choice. Only fixed resources count towards loads and conflicts.
//
// A new figure goes in Analysis and in rows.go. A new cause of infeasibility goes in a file named
// cause_*.go, and is called from causes.go.
package analysis

import (
	"slices"
	"strings"

	"pstt-script/core/internal/format"
	"pstt-script/core/internal/model"
)

// An Analysis describes a school. What does not apply to the school is zero or nil, and left out of JSON.
type Analysis struct {
	School string `json:"school"`
	Days   int    `json:"days"`
	// DailyHours is the length of the longest day.
	DailyHours     int `json:"daily_hours"`
	Slots          int `json:"slots"`
	Meetings       int `json:"meetings"`
	CourseSections int `json:"course_sections"`
	// Hours is the total length of the meetings.
	Hours int `json:"hours"`
	// Divisions and Grades are counted in each grade and branch that has them, as in Table 10.1.
	Divisions int `json:"divisions,omitzero"`
	Grades    int `json:"grades,omitzero"`
	Branches  int `json:"branches,omitzero"`

	// Conflicts is the number of pairs of meetings that share a section or an instructor (Table 2.1),
	// or in XHSTT any fixed resource. ConflictDensity is their share of all pairs.
	Conflicts       int64   `json:"conflicts"`
	ConflictDensity float64 `json:"conflict_density"`
	// Edges is nil for XHSTT.
	Edges *Edges `json:"edges,omitzero"`

	PresetCourseSectionsPercent float64 `json:"preset_course_sections_percent"`
	PresetMeetingsPercent       float64 `json:"preset_meetings_percent"`

	Sections    *Family `json:"sections,omitzero"`
	Instructors *Family `json:"instructors,omitzero"`
	// Others holds the remaining families that have resources, such as rooms.
	Others []*Family `json:"others,omitzero"`

	// Causes are sentences, each of which proves that every timetable has a hard violation.
	// A school without any may still be infeasible.
	Causes []string `json:"causes"`
	// Tightest holds the resources with the least time to spare.
	Tightest []Demand `json:"tightest"`
}

// Edges splits the conflicts by the edge constraint behind them.
type Edges struct {
	OnlyEC1 int64 `json:"only_ec1"`
	OnlyEC2 int64 `json:"only_ec2"`
	Both    int64 `json:"both"`
}

// A Family describes the resources of one family. Means are over all of them, idle ones too.
type Family struct {
	Name               string  `json:"name"`
	Count              int     `json:"count"`
	MeanCourseSections float64 `json:"mean_course_sections"`
	MeanMeetings       float64 `json:"mean_meetings"`
	// Occupancy is the mean number of hours, the thesis's ρ.
	Occupancy   float64 `json:"occupancy"`
	MaxMeetings int     `json:"max_meetings"`
	MaxHours    int     `json:"max_hours"`
	// Exclusions is nil where they are unknown or the family can have none.
	Exclusions *Exclusions `json:"exclusions,omitzero"`
	// WorkloadPercent counts those with daily limits, or in XHSTT with a hard or soft
	// LimitBusyTimes or LimitWorkload.
	WorkloadPercent float64 `json:"workload_percent"`
	// DivisionWorkloadPercent is set for the sections of a private school.
	DivisionWorkloadPercent *float64 `json:"division_workload_percent,omitzero"`
}

// Exclusions describes the slots that resources exclude, in XHSTT by a hard AvoidUnavailableTimes.
type Exclusions struct {
	// MeanAvailableSlots leaves out breaks and excluded slots. As in Table A.12, it ignores a grade's slots.
	MeanAvailableSlots float64 `json:"mean_available_slots"`
	Percent            float64 `json:"percent"`
	// MeanExcludedSlots is over those that exclude any.
	MeanExcludedSlots float64 `json:"mean_excluded_slots"`
}

// Analyze describes a school from its model alone. The model of a private school has merged its
// exclusions into domains and dropped the limits that nothing can violate, so Exclusions is then
// nil and the percentages of workloads count only limits that bind. AnalyzeDocument knows both.
func Analyze(school *model.School) Analysis {
	x := newIndex(school)
	return analyze(x, x.declaredByRules())
}

// Causes returns only the Causes that Analyze would, for less work.
func Causes(school *model.School) []string { return newFinder(newIndex(school)).causes() }

// AnalyzeDocument is Analyze with the exclusions and limits that the school's file declares.
func AnalyzeDocument(doc *format.Document) Analysis {
	if doc.Instance() == nil {
		return Analyze(doc.School)
	}
	return analyze(newIndex(doc.School), declaredByFile(doc.School, doc.Instance()))
}

func analyze(x *index, declared []declaration) Analysis {
	f := newFinder(x)
	days := x.CalendarDays()
	a := Analysis{
		School:         x.Name,
		Days:           len(days),
		Slots:          x.Slots(),
		CourseSections: len(x.Events),
		Causes:         f.causes(),
		Tightest:       f.tightest(),
	}
	for _, day := range days {
		a.DailyHours = max(a.DailyHours, len(day.Slots))
	}
	presetEvents, presetMeetings := 0, 0
	for i := range x.Events {
		event := &x.Events[i]
		a.Meetings += meetingCount(event)
		a.Hours += event.Duration
		presetMeetings += presetCount(event)
		presetEvents += min(1, presetCount(event))
	}
	a.PresetCourseSectionsPercent = ratio(100*presetEvents, a.CourseSections)
	a.PresetMeetingsPercent = ratio(100*presetMeetings, a.Meetings)
	a.Branches = x.levels("branch")
	a.Grades = x.levels("grade")
	a.Divisions = x.levels("division")
	a.Conflicts, a.Edges = x.conflicts()
	a.ConflictDensity = ratio(a.Conflicts, pairs(a.Meetings))

	members := make([][]int, len(x.Families))
	for r, resource := range x.Resources {
		members[resource.Family] = append(members[resource.Family], r)
	}
	for i, resources := range members {
		if len(resources) == 0 {
			continue
		}
		family := x.family(x.Families[i].Name(), resources, declared)
		switch family.Name {
		case section:
			a.Sections = family
		case instructor:
			a.Instructors = family
		default:
			a.Others = append(a.Others, family)
		}
	}
	return a
}

func (x *index) family(name string, resources []int, declared []declaration) *Family {
	f := &Family{Name: name, Count: len(resources)}
	var events, allMeetings, allHours, excluding, excluded, limited, limitedByDivision int
	for _, r := range resources {
		count, hours := 0, x.hours(x.eventsOf[r])
		for _, event := range x.eventsOf[r] {
			count += meetingCount(&x.Events[event])
		}
		events += len(x.eventsOf[r])
		allMeetings += count
		allHours += hours
		f.MaxMeetings = max(f.MaxMeetings, count)
		f.MaxHours = max(f.MaxHours, hours)
		d := declared[r]
		excluding += min(1, d.excluded)
		excluded += d.excluded
		if d.workload {
			limited++
		}
		if d.divisionWorkload {
			limitedByDivision++
		}
	}
	f.MeanCourseSections = ratio(events, f.Count)
	f.MeanMeetings = ratio(allMeetings, f.Count)
	f.Occupancy = ratio(allHours, f.Count)
	f.WorkloadPercent = ratio(100*limited, f.Count)
	if declared[resources[0]].exclusionsKnown {
		open := x.Slots() - len(x.Days)*len(x.Breaks)
		f.Exclusions = &Exclusions{
			MeanAvailableSlots: ratio(open*f.Count-excluded, f.Count),
			Percent:            ratio(100*excluding, f.Count),
			MeanExcludedSlots:  ratio(excluded, excluding),
		}
	}
	if x.private && name == section {
		f.DivisionWorkloadPercent = new(ratio(100*limitedByDivision, f.Count))
	}
	return f
}

// levels counts the named levels of a tier above the sections.
func (x *index) levels(tier string) int {
	distinct := map[string]bool{}
	for _, resource := range x.Resources {
		depth := slices.Index(x.Families[resource.Family].Tiers, tier)
		if depth >= 0 && depth < len(resource.Path) && resource.Path[depth] != "" {
			distinct[strings.Join(resource.Path[:depth+1], "\x00")] = true
		}
	}
	return len(distinct)
}

func meetingCount(event *model.Event) int {
	if event.Pattern == nil {
		return 1
	}
	return len(event.Pattern.Lengths)
}

// presetCount counts the meetings of an event whose start is given.
func presetCount(event *model.Event) (n int) {
	starts := []int{event.Time}
	if event.Pattern != nil {
		starts = event.Pattern.Presets
	}
	for _, start := range starts {
		if start != model.None {
			n++
		}
	}
	return n
}

// ratio divides part by whole, and is 0 if whole is 0.
func ratio[T int | int64](part, whole T) float64 {
	if whole == 0 {
		return 0
	}
	return float64(part) / float64(whole)
}
