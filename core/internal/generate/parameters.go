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

	// fixed is set only by the presets test1 to test8.
	fixed fixedSize
}

// maxCount bounds every count that the model does not bound itself.
const maxCount = 1000

// spans lists the pairs of whole parameters by the name that follows min_ and max_.
var spans = []struct {
	name, doc string
	low, high int
	of        func(*Parameters) *Span
}{
	{
		name: "grade_no", low: 1, high: maxCount,
		doc: "grades in a branch",
		of:  func(p *Parameters) *Span { return &p.Grades },
	},
	{
		name: "div_no", low: 1, high: maxCount,
		doc: "divisions in a grade",
		of:  func(p *Parameters) *Span { return &p.Divisions },
	},
	{
		name: "course_no", low: 1, high: maxCount,
		doc: "courses that a section takes",
		of:  func(p *Parameters) *Span { return &p.Courses },
	},
	{
		name: "meeting_no", low: 1, high: model.MaxDays,
		doc: "meetings of a course in a week",
		of:  func(p *Parameters) *Span { return &p.Meetings },
	},
	{
		name: "meeting_length", low: 1, high: model.MaxDayLength,
		doc: "hours of a meeting",
		of:  func(p *Parameters) *Span { return &p.MeetingLength },
	},
	{
		name: "branch_no", low: 1, high: maxCount,
		doc: "branches of the school",
		of:  func(p *Parameters) *Span { return &p.Branches },
	},
	{
		name: "section_no", low: 1, high: maxCount,
		doc: "sections in a division",
		of:  func(p *Parameters) *Span { return &p.Sections },
	},
	{
		name: "own_div_course_no", low: 0, high: maxCount,
		doc: "courses that a section takes from its own division",
		of:  func(p *Parameters) *Span { return &p.OwnCourses },
	},
	{
		name: "other_divs_no", low: 0, high: maxCount,
		doc: "other divisions that a section takes courses from",
		of:  func(p *Parameters) *Span { return &p.OtherDivisions },
	},
	{
		name: "other_div_course_no", low: 1, high: maxCount,
		doc: "courses that a section takes from each of those other divisions",
		of:  func(p *Parameters) *Span { return &p.OtherCourses },
	},
	{
		name: "offered_courses_no", low: 1, high: maxCount,
		doc: "courses that a division offers",
		of:  func(p *Parameters) *Span { return &p.OfferedCourses },
	},
	{
		name: "assigned_course_no", low: 1, high: maxCount,
		doc: "different courses that an instructor is able to teach",
		of:  func(p *Parameters) *Span { return &p.AssignedCourses },
	},
	{
		name: "daily_hour_no", low: 1, high: model.MaxDayLength,
		doc: "hours in a day",
		of:  func(p *Parameters) *Span { return &p.Hours },
	},
	{
		name: "slot_no", low: 1, high: model.MaxSlots,
		doc: "slots in the week (days × hours)",
		of:  func(p *Parameters) *Span { return &p.Slots },
	},
	{
		name: "daily_assigned_slot_no", low: 1, high: model.MaxDayLength,
		doc: "consecutive hours open to a grade on one of its days",
		of:  func(p *Parameters) *Span { return &p.GradeHours },
	},
	{
		name: "begin_hour", low: 0, high: model.MaxDayLength - 1,
		doc: "hours of a day that pass before a grade's hours begin",
		of:  func(p *Parameters) *Span { return &p.BeginHour },
	},
	{
		name: "grade_day_no", low: 1, high: model.MaxDays,
		doc: "days open to a grade",
		of:  func(p *Parameters) *Span { return &p.GradeDays },
	},
	{
		name: "day_no", low: 1, high: model.MaxDays,
		doc: "days in the week",
		of:  func(p *Parameters) *Span { return &p.Days },
	},
}

var probabilities = []struct {
	name, doc string
	of        func(*Parameters) *float64
}{
	{
		name: "instructor_exclusion_probability",
		doc:  "an instructor excludes slots",
		of:   func(p *Parameters) *float64 { return &p.InstructorExclusion },
	},
	{
		name: "instructor_slot_exclusion_probability",
		doc:  "such an instructor excludes a given unused slot",
		of:   func(p *Parameters) *float64 { return &p.InstructorSlotExclusion },
	},
	{
		name: "instructor_workload_constraint_probability",
		doc:  "an instructor has a daily minimum and maximum of hours",
		of:   func(p *Parameters) *float64 { return &p.InstructorWorkload },
	},
	{
		name: "course_section_preset_probability",
		doc:  "all meetings of a course section are preset",
		of:   func(p *Parameters) *float64 { return &p.CourseSectionPreset },
	},
	{
		name: "section_exclusion_probability",
		doc:  "a section excludes slots",
		of:   func(p *Parameters) *float64 { return &p.SectionExclusion },
	},
	{
		name: "section_daily_exclusion_probability",
		doc:  "such a section excludes slots on a given day",
		of:   func(p *Parameters) *float64 { return &p.SectionDailyExclusion },
	},
	{
		name: "section_hourly_exclusion_probability",
		doc:  "it excludes a given unused hour of its grade on such a day",
		of:   func(p *Parameters) *float64 { return &p.SectionHourlyExclusion },
	},
	{
		name: "section_daily_workload_constraint_probability",
		doc:  "a section has daily minima and maxima of hours, in all and by offering division",
		of:   func(p *Parameters) *float64 { return &p.SectionWorkload },
	},
	{
		name: "section_division_limit_probability",
		doc:  "such a section also limits the offering divisions of a day",
		of:   func(p *Parameters) *float64 { return &p.SectionDivisionLimit },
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
			Parameter: Parameter{Name: "min_" + s.name, Doc: "Fewest " + s.doc + ".", Whole: true},
			low:       s.low,
			high:      s.high,
			count:     func(p *Parameters) *int { return &s.of(p).Min },
		}, field{
			Parameter: Parameter{Name: "max_" + s.name, Doc: "Most " + s.doc + ".", Whole: true},
			low:       s.low,
			high:      s.high,
			count:     func(p *Parameters) *int { return &s.of(p).Max },
		})
	}
	for _, p := range probabilities {
		fields = append(fields, field{
			Parameter:   Parameter{Name: p.name, Doc: "Probability that " + p.doc + "."},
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
// with each other is left to Generate, so that they can be set in any order. A new value of a whole
// parameter frees the size that a preset has fixed.
func (p *Parameters) Set(name string, value float64) error {
	f, err := findField(name)
	if err != nil {
		return err
	}
	if err := f.check(value); err != nil {
		return err
	}
	if f.Whole && value != f.get(p) {
		p.fixed = fixedSize{}
	}
	if f.Whole {
		*f.count(p) = int(value)
	} else {
		*f.probability(p) = value
	}
	return nil
}
