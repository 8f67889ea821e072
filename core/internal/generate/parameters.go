package generate

import (
	"fmt"
	"math"

	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
	"pstt-script/core/suggest"
)

// A Span holds the whole numbers from Min to Max. It stands for a min_ and a max_ parameter.
type Span struct{ Min, Max int }

func (s Span) empty() bool { return s.Min > s.Max }

func (s Span) atMost(n int) Span { return Span{s.Min, min(s.Max, n)} }

func (s Span) within(t Span) Span { return Span{max(s.Min, t.Min), min(s.Max, t.Max)} }

func (s Span) lowerHalf() Span { return Span{s.Min, (s.Min + s.Max) / 2} }

func (s Span) draw(r *random.Stream) int { return r.Between(s.Min, s.Max) }

// Parameters steer the generator. Describe says what each one means.
type Parameters struct {
	// The size of the school (Table A.1).
	Grades, Divisions, Courses, Meetings, MeetingLength, Branches, Sections Span
	// The curriculum (Table A.2).
	OwnCourses, OtherDivisions, OtherCourses, OfferedCourses Span
	// The instructors (Table A.3).
	AssignedCourses Span
	// The week (Table A.4).
	Hours, Slots, GradeHours, BeginHour, GradeDays, Days Span

	// The probabilities of constraints (Table A.5).
	InstructorExclusion, InstructorSlotExclusion, InstructorWorkload                 float64
	CourseSectionPreset                                                              float64
	SectionExclusion, SectionDailyExclusion, SectionHourlyExclusion, SectionWorkload float64
	// SectionDivisionLimit is not in the appendix. Table A.11 shows a limit on the divisions of a
	// day (S_MAXDIV), which the experiments leave out, so it needs a switch.
	SectionDivisionLimit float64
}

// maxCount bounds every count that the model does not bound itself.
const maxCount = 1000

// spans lists the pairs of whole parameters by the name that follows min_ and max_.
var spans = []struct {
	name, counts string
	low, high    int
	of           func(*Parameters) *Span
}{
	{
		"grade_no", "grades in a branch", 1, maxCount,
		func(p *Parameters) *Span { return &p.Grades },
	},
	{
		"div_no", "divisions in a grade", 1, maxCount,
		func(p *Parameters) *Span { return &p.Divisions },
	},
	{
		"course_no", "courses that a section takes", 1, maxCount,
		func(p *Parameters) *Span { return &p.Courses },
	},
	{
		"meeting_no", "meetings of a course in a week", 1, model.MaxDays,
		func(p *Parameters) *Span { return &p.Meetings },
	},
	{
		"meeting_length", "hours of a meeting", 1, model.MaxDayLength,
		func(p *Parameters) *Span { return &p.MeetingLength },
	},
	{
		"branch_no", "branches of the school", 1, maxCount,
		func(p *Parameters) *Span { return &p.Branches },
	},
	{
		"section_no", "sections in a division", 1, maxCount,
		func(p *Parameters) *Span { return &p.Sections },
	},
	{
		"own_div_course_no", "courses that a section takes from its own division", 0, maxCount,
		func(p *Parameters) *Span { return &p.OwnCourses },
	},
	{
		"other_divs_no", "other divisions that a section takes courses from", 0, maxCount,
		func(p *Parameters) *Span { return &p.OtherDivisions },
	},
	{
		"other_div_course_no", "courses that a section takes from each of those other divisions", 1, maxCount,
		func(p *Parameters) *Span { return &p.OtherCourses },
	},
	{
		"offered_courses_no", "courses that a division offers", 1, maxCount,
		func(p *Parameters) *Span { return &p.OfferedCourses },
	},
	{
		"assigned_course_no", "different courses that an instructor is able to teach", 1, maxCount,
		func(p *Parameters) *Span { return &p.AssignedCourses },
	},
	{
		"daily_hour_no", "hours in a day", 1, model.MaxDayLength,
		func(p *Parameters) *Span { return &p.Hours },
	},
	{
		"slot_no", "slots in the week (days × hours)", 1, model.MaxSlots,
		func(p *Parameters) *Span { return &p.Slots },
	},
	{
		"daily_assigned_slot_no", "consecutive hours open to a grade on one of its days", 1, model.MaxDayLength,
		func(p *Parameters) *Span { return &p.GradeHours },
	},
	{
		"begin_hour", "hours of a day that pass before a grade's hours begin", 0, model.MaxDayLength - 1,
		func(p *Parameters) *Span { return &p.BeginHour },
	},
	{
		"grade_day_no", "days open to a grade", 1, model.MaxDays,
		func(p *Parameters) *Span { return &p.GradeDays },
	},
	{
		"day_no", "days in the week", 1, model.MaxDays,
		func(p *Parameters) *Span { return &p.Days },
	},
}

var probabilities = []struct {
	name, that string
	of         func(*Parameters) *float64
}{
	{
		"instructor_exclusion_probability", "an instructor excludes slots",
		func(p *Parameters) *float64 { return &p.InstructorExclusion },
	},
	{
		"instructor_slot_exclusion_probability", "such an instructor excludes a given unused slot",
		func(p *Parameters) *float64 { return &p.InstructorSlotExclusion },
	},
	{
		"instructor_workload_constraint_probability", "an instructor has a daily minimum and maximum of hours",
		func(p *Parameters) *float64 { return &p.InstructorWorkload },
	},
	{
		"course_section_preset_probability", "all meetings of a course section are preset",
		func(p *Parameters) *float64 { return &p.CourseSectionPreset },
	},
	{
		"section_exclusion_probability", "a section excludes slots",
		func(p *Parameters) *float64 { return &p.SectionExclusion },
	},
	{
		"section_daily_exclusion_probability", "such a section excludes slots on a given day",
		func(p *Parameters) *float64 { return &p.SectionDailyExclusion },
	},
	{
		"section_hourly_exclusion_probability", "it excludes a given unused hour of its grade on such a day",
		func(p *Parameters) *float64 { return &p.SectionHourlyExclusion },
	},
	{
		"section_daily_workload_constraint_probability",
		"a section has daily minima and maxima of hours, in all and by offering division",
		func(p *Parameters) *float64 { return &p.SectionWorkload },
	},
	{
		"section_division_limit_probability", "such a section also limits the offering divisions of a day",
		func(p *Parameters) *float64 { return &p.SectionDivisionLimit },
	},
}

// A Parameter describes one number of Parameters.
type Parameter struct {
	// Name is the one that the thesis's appendix uses.
	Name string
	// Doc is one sentence.
	Doc string
	// Whole is false for a probability.
	Whole bool
}

// A field is a parameter with its range and its place. Whole says which place is set.
type field struct {
	Parameter
	low, high   int
	count       func(*Parameters) *int
	probability func(*Parameters) *float64
}

var fields = func() (fields []field) {
	for _, s := range spans {
		fields = append(fields, field{
			Parameter: Parameter{Name: "min_" + s.name, Doc: "Fewest " + s.counts + ".", Whole: true},
			low:       s.low,
			high:      s.high,
			count:     func(p *Parameters) *int { return &s.of(p).Min },
		}, field{
			Parameter: Parameter{Name: "max_" + s.name, Doc: "Most " + s.counts + ".", Whole: true},
			low:       s.low,
			high:      s.high,
			count:     func(p *Parameters) *int { return &s.of(p).Max },
		})
	}
	for _, p := range probabilities {
		fields = append(fields, field{
			Parameter:   Parameter{Name: p.name, Doc: "Probability that " + p.that + "."},
			high:        1,
			probability: p.of,
		})
	}
	return fields
}()

func (f field) get(p *Parameters) float64 {
	if f.Whole {
		return float64(*f.count(p))
	}
	return *f.probability(p)
}

func (f field) check(value float64) error {
	inRange := value >= float64(f.low) && value <= float64(f.high) // NaN is in no range.
	switch {
	case f.Whole && (!inRange || value != math.Trunc(value)):
		return fmt.Errorf("%s: got %.15g, want a whole number from %d to %d", f.Name, value, f.low, f.high)
	case !inRange:
		return fmt.Errorf("%s: got %v, want a probability from 0 to 1", f.Name, value)
	}
	return nil
}

func findField(name string) (field, error) {
	var names []string
	for _, f := range fields {
		if f.Name == name {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return field{}, fmt.Errorf("unknown generator parameter %q%s", name, suggest.Hint(name, names))
}

// Describe lists the parameters in the order of the appendix.
func Describe() []Parameter {
	parameters := make([]Parameter, len(fields))
	for i, f := range fields {
		parameters[i] = f.Parameter
	}
	return parameters
}

// Get returns the value of a parameter.
func (p *Parameters) Get(name string) (float64, error) {
	f, err := findField(name)
	if err != nil {
		return 0, err
	}
	return f.get(p), nil
}

// Set changes a parameter, unless the value is outside its own range. Whether the parameters agree
// with each other is left to Generate, so that they can be set in any order.
func (p *Parameters) Set(name string, value float64) error {
	f, err := findField(name)
	if err != nil {
		return err
	}
	if err := f.check(value); err != nil {
		return err
	}
	if f.Whole {
		*f.count(p) = int(value)
	} else {
		*f.probability(p) = value
	}
	return nil
}
