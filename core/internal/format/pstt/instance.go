// Package pstt reads and writes the two JSON formats of private schools, pstt-instance/1 and
// pstt-timetable/1.
//
// A key is declared once, by a field of Instance. decode.go fills the fields, check.go refuses bad
// values, slips.go warns of likely mistakes, and school.go and rules.go make the model.
package pstt

// The values of the key "format".
const (
	InstanceFormat  = "pstt-instance/1"
	TimetableFormat = "pstt-timetable/1"
)

// The values of an Instance's absent keys.
const (
	DefaultMaxBranchesPerDay = 2
	DefaultTravelHours       = 1
)

// An Instance is the content of a pstt-instance/1 file. Slots are day × hours + hour, both from 0.
//
// The tags declare the format to the reader too: a key is required unless it is omitzero, and a
// string may be empty only if it is tagged as text. Starts and slots may be given in words.
type Instance struct {
	Schema            string          `json:"$schema,omitzero" pstt:"text"`
	Format            string          `json:"format"`
	Name              string          `json:"name,omitzero" pstt:"text"`
	Days              int             `json:"days"`
	DayNames          []string        `json:"day_names,omitzero"`
	Hours             int             `json:"hours"`
	HourNames         []string        `json:"hour_names,omitzero"`
	Breaks            []int           `json:"breaks,omitzero"`
	MaxBranchesPerDay *int            `json:"max_branches_per_day,omitzero"`
	TravelHours       *int            `json:"travel_hours,omitzero"`
	Grades            []Grade         `json:"grades,omitzero"`
	Sections          []Section       `json:"sections"`
	Instructors       []Instructor    `json:"instructors"`
	CourseSections    []CourseSection `json:"course_sections"`
}

// A Grade limits the slots of the sections that have its branch and name.
type Grade struct {
	Branch string `json:"branch,omitzero"`
	Name   string `json:"name"`
	// Slots is nil if every slot is allowed.
	Slots []int `json:"slots,omitzero" pstt:"slots"`
}

// A Section is a group of students who are taught together.
type Section struct {
	Name               string            `json:"name"`
	Branch             string            `json:"branch,omitzero"`
	Grade              string            `json:"grade,omitzero"`
	Division           string            `json:"division,omitzero"`
	Excluded           []int             `json:"excluded,omitzero" pstt:"slots"`
	DailyHours         Limits            `json:"daily_hours,omitzero"`
	DivisionHours      map[string]Limits `json:"division_hours,omitzero"`
	MaxDivisionsPerDay *int              `json:"max_divisions_per_day,omitzero"`
}

// An Instructor teaches course sections.
type Instructor struct {
	Name       string `json:"name"`
	Excluded   []int  `json:"excluded,omitzero" pstt:"slots"`
	DailyHours Limits `json:"daily_hours,omitzero"`
}

// Limits bound the busy hours of a day that has any. Max is nil if there is no maximum.
type Limits struct {
	Min int  `json:"min,omitzero"`
	Max *int `json:"max,omitzero"`
}

// A CourseSection is one course as taught to one section.
type CourseSection struct {
	Name       string `json:"name"`
	Course     string `json:"course,omitzero" pstt:"text"`
	OfferedBy  string `json:"offered_by,omitzero"`
	Section    string `json:"section"`
	Instructor string `json:"instructor"`
	// WithSections and WithInstructors take part in every meeting too. The branch is that of Section.
	WithSections    []string `json:"with_sections,omitzero"`
	WithInstructors []string `json:"with_instructors,omitzero"`
	// Meetings holds the length of each meeting.
	Meetings []int `json:"meetings"`
	// Preset is empty, or holds a start or nil for each meeting.
	Preset     []*int `json:"preset,omitzero" pstt:"starts"`
	Room       string `json:"room,omitzero"`
	Difficulty *int   `json:"difficulty,omitzero"`
}

func (cs *CourseSection) sections() []string { return append([]string{cs.Section}, cs.WithSections...) }

func (cs *CourseSection) instructors() []string {
	return append([]string{cs.Instructor}, cs.WithInstructors...)
}

func valueOr(n *int, absent int) int {
	if n == nil {
		return absent
	}
	return *n
}
