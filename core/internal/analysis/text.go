package analysis

import (
	"fmt"
	"strings"
)

type lines struct{ strings.Builder }

func (l *lines) add(format string, args ...any) { fmt.Fprintf(l, format+"\n", args...) }

// Text returns the analysis in the layout of the appendix's Table A.12, with a figure a line.
// It leaves out the lines that do not apply to the school, and the causes.
func (a Analysis) Text() string {
	var l lines
	l.add("There are %d days", a.Days)
	l.add("There are %d daily hours", a.DailyHours)
	l.add("There are %d course section meetings", a.Meetings)
	l.add("There are %d course sections", a.CourseSections)
	for _, row := range a.hierarchy() {
		l.add("There are %.0f %s", row.Value, strings.ToLower(row.Label))
	}
	l.add("\nConflict Density between course section meetings is %f", a.ConflictDensity)
	edges := ""
	if e := a.Edges; e != nil {
		edges = fmt.Sprintf("(Edge Constraints only EC1 %d, only EC2 %d, both %d)", e.OnlyEC1, e.OnlyEC2, e.Both)
	}
	l.add("Conflict Count%s between course section meetings is %d", edges, a.Conflicts)
	l.add("Percent of course sections that have preset slots for their meetings is %f", a.PresetCourseSectionsPercent)
	l.add("Percent of meetings whose time slots have been predefined is %f", a.PresetMeetingsPercent)
	if a.Sections != nil {
		l.addFamily(a.Sections, "a section")
	}
	if a.Instructors != nil {
		l.addFamily(a.Instructors, "an instructor")
	}
	return l.String()
}

func (l *lines) addFamily(f *Family, one string) {
	l.add("\nTotal number of %s is %d", f.plural(), f.Count)
	if f.Name == section {
		l.add("Average number of course sections for %s is %f", one, f.MeanCourseSections)
	}
	l.add("Average number of meetings for %s is %f", one, f.MeanMeetings)
	l.add("Average number of hours for %s is %f", one, f.Occupancy)
	l.add("Max. number of meetings for %s is %d", one, f.MaxMeetings)
	l.add("Max. number of hours for %s is %d", one, f.MaxHours)
	if e := f.Exclusions; e != nil {
		l.add("Average number of available slots for %s is %f", one, e.MeanAvailableSlots)
		l.add("Percent of %s who define slot exclusions is %f", f.plural(), e.Percent)
		l.add("Average number of excluded slots for those %ss is %f", f.Name, e.MeanExcludedSlots)
	}
	l.add("Percent of %s who define workload constraints is %f", f.plural(), f.WorkloadPercent)
	if percent := f.DivisionWorkloadPercent; percent != nil {
		l.add("Percent of %s who define workload constraints for courses from each offering division is %f",
			f.plural(), *percent)
	}
}
