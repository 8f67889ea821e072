package model

// A Timetable holds the meetings of each event, whose lengths add up to the event's duration.
// The meetings of an event with a Pattern come in the pattern's order.
type Timetable [][]Meeting

// A Meeting is one stretch of an event's lessons.
type Meeting struct {
	// Start is a slot or None.
	Start  int
	Length int
	// Resources holds a resource or None for each of the event's roles, fixed ones included.
	Resources []int
}

// A Violation is a rule with a positive count.
type Violation struct {
	// Rule indexes School.Rules.
	Rule  int
	Count int
}

// A Solution is a timetable from a file.
type Solution struct {
	// Name is the Id of its solution group, which other solutions may share, or the base name of its file.
	Name      string
	Timetable Timetable
	// Former is nil unless the timetable was made to fit a changed school. It then holds the
	// meetings that the file gave a start, whether or not they could stay there.
	Former Timetable
	// Warnings say what was changed, or looks like a slip.
	Warnings []string
}
