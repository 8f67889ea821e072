// Package view lays a timetable out as week grids, one for each resource, and renders them.
//
// Build makes a View, which knows no output format. Each file named write_*.go renders a View in one
// format, and a new format is one more such file.
package view

import "pstt-script/core/internal/model"

// A Fault is a violation, ready to be shown.
type Fault struct {
	Type string
	Hard bool
	// Resource is the resource whose grid shows the fault. If it is model.None, the fault is one of
	// Events, and shows in the grid of every resource that takes part in them.
	Resource int
	Events   []int
	// Slots are the slots to mark, if any. A fault of events marks those in which they are taught.
	Slots    []int
	Sentence string
}

// A View is a timetable laid out for any renderer. Its text is not escaped.
type View struct {
	School string
	// Verdict is a line on the timetable's cost, which files show under the school's name.
	Verdict string
	Days    []string
	// Hours is the length of the longest day.
	Hours int
	// HourNames is nil, or has a name or "" for each hour.
	HourNames []string
	Families  []Family
	// Elsewhere holds the faults that concern no resource. A filtered view has none.
	Elsewhere []Fault
}

// A Family holds the grids of one family of resources, in the school's order.
type Family struct {
	Name  string
	Grids []Grid
}

// A Grid is the week of one resource.
type Grid struct {
	// Title is empty unless it differs from Name.
	Name, Title string
	// Cells is indexed by day and then by hour. Each day has its own length.
	Cells [][]Cell
	// Untimed holds the resource's meetings that have no time.
	Untimed []Lesson
	// Faults holds the hard ones first.
	Faults []Fault
}

// A Cell is one slot of a grid. More than one lesson is a clash.
type Cell struct {
	Lessons []Lesson
	Break   bool
	// Unavailable is set for an hour, other than a break, in which the resource may have no lesson.
	Unavailable bool
	Mark        Mark
	// Faults indexes those of the grid's faults that mark the cell.
	Faults []int
}

// A Lesson is a meeting as one of its resources sees it. It appears in every cell that it covers.
type Lesson struct {
	// Title is the event's title, or else its name.
	Title string
	// With names the other resources, or counts them where there are many of one family.
	With []string
	// Length is that of the whole meeting.
	Length int
}

// A Mark is the gravest fault in a cell.
type Mark uint8

// The marks, from the mildest up.
const (
	Unmarked Mark = iota
	Soft
	Hard
)

// Mark is how the fault marks its cells.
func (f Fault) Mark() Mark {
	if f.Hard {
		return Hard
	}
	return Soft
}

func (f Fault) isOfEvents() bool { return f.Resource == model.None }
