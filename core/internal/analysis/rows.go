package analysis

import (
	"slices"
	"strings"
)

// A Row is one figure of an analysis.
type Row struct {
	// Key is the figure's JSON key. One of a nested object follows its parent's and an underscore,
	// except that the figures of a family follow the family's name, as in "section_occupancy".
	Key   string
	Label string
	Value float64
	// Whole is set for a count.
	Whole bool
}

func whole[T int | int64](key, label string, n T) Row { return Row{key, label, float64(n), true} }

func fraction(key, label string, value float64) Row { return Row{key, label, value, false} }

// Rows returns the figures that apply to the school: those of Table 10.1 in its order, then the rest.
func (a Analysis) Rows() []Row {
	return append(a.Summary(), a.details()...)
}

// Summary returns the rows of Table 10.1 that apply to the school.
func (a Analysis) Summary() []Row {
	rows := []Row{
		whole("meetings", "Meetings", a.Meetings), whole("course_sections", "Course sections", a.CourseSections),
	}
	add := func(row func(*Family) Row, families ...*Family) {
		for _, f := range present(families...) {
			rows = append(rows, row(f))
		}
	}
	rows = append(rows, a.hierarchy()...)
	add((*Family).countRow, a.Instructors)
	rows = append(rows, fraction("conflict_density", "Conflict density", a.ConflictDensity))
	add((*Family).occupancyRow, a.Sections, a.Instructors)
	add((*Family).maxHoursRow, a.Sections, a.Instructors)
	add((*Family).workloadRow, a.Sections, a.Instructors)
	return rows
}

// hierarchy counts the sections, and those levels above them that the school has.
func (a Analysis) hierarchy() []Row {
	var rows []Row
	if a.Sections != nil {
		rows = append(rows, a.Sections.countRow())
	}
	levels := []Row{
		whole("divisions", "Divisions", a.Divisions),
		whole("grades", "Grades", a.Grades),
		whole("branches", "Branches", a.Branches),
	}
	for _, row := range levels {
		if row.Value > 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

func (a Analysis) details() []Row {
	rows := []Row{
		whole("days", "Days", a.Days),
		whole("daily_hours", "Daily hours", a.DailyHours),
		whole("slots", "Slots", a.Slots),
		whole("hours", "Hours of lessons", a.Hours),
		whole("conflicts", "Conflicting pairs of meetings", a.Conflicts),
	}
	if e := a.Edges; e != nil {
		rows = append(rows,
			whole("edges_only_ec1", "Pairs that share only a section (EC1)", e.OnlyEC1),
			whole("edges_only_ec2", "Pairs that share only an instructor (EC2)", e.OnlyEC2),
			whole("edges_both", "Pairs that share both", e.Both))
	}
	rows = append(rows,
		fraction("preset_course_sections_percent", "Course sections with presets (%)", a.PresetCourseSectionsPercent),
		fraction("preset_meetings_percent", "Preset meetings (%)", a.PresetMeetingsPercent))
	for _, f := range present(a.Sections, a.Instructors) {
		rows = append(rows, f.details()...)
	}
	for _, f := range a.Others {
		rows = append(rows, f.countRow(), f.occupancyRow(), f.maxHoursRow(), f.workloadRow())
		rows = append(rows, f.details()...)
	}
	return rows
}

func present(families ...*Family) []*Family {
	return slices.DeleteFunc(slices.Clone(families), func(f *Family) bool { return f == nil })
}

// plural is the family's name at the start of a label. A name from a file may be plural already.
func (f *Family) plural() string {
	name := []rune(strings.TrimSuffix(f.Name, "s") + "s")
	return strings.ToUpper(string(name[:1])) + string(name[1:])
}

func (f *Family) countRow() Row { return whole(f.Name+"_count", f.plural(), f.Count) }

func (f *Family) occupancyRow() Row {
	return fraction(f.Name+"_occupancy", "Mean hours per "+f.Name+" (ρ)", f.Occupancy)
}

func (f *Family) maxHoursRow() Row {
	return whole(f.Name+"_max_hours", "Most hours of one "+f.Name, f.MaxHours)
}

func (f *Family) workloadRow() Row {
	return fraction(f.Name+"_workload_percent", f.plural()+" with workload limits (%)", f.WorkloadPercent)
}

func (f *Family) details() []Row {
	rows := []Row{
		fraction(f.Name+"_mean_course_sections", "Mean course sections per "+f.Name, f.MeanCourseSections),
		fraction(f.Name+"_mean_meetings", "Mean meetings per "+f.Name, f.MeanMeetings),
		whole(f.Name+"_max_meetings", "Most meetings of one "+f.Name, f.MaxMeetings),
	}
	if e := f.Exclusions; e != nil {
		rows = append(rows,
			fraction(f.Name+"_exclusions_mean_available_slots", "Mean available slots per "+f.Name,
				e.MeanAvailableSlots),
			fraction(f.Name+"_exclusions_percent", f.plural()+" that exclude slots (%)", e.Percent),
			fraction(f.Name+"_exclusions_mean_excluded_slots", "Mean excluded slots per such "+f.Name,
				e.MeanExcludedSlots))
	}
	if percent := f.DivisionWorkloadPercent; percent != nil {
		rows = append(rows,
			fraction(f.Name+"_division_workload_percent", f.plural()+" with limits by division (%)", *percent))
	}
	return rows
}
