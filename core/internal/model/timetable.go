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
