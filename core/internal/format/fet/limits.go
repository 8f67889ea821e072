package fet

// Limits on a file, beyond those of package model. They keep time and memory in proportion to the
// file's size, although one constraint on all students can stand for a great many rules.
const (
	maxDepth    = 32
	maxElements = 4_000_000
	maxRules    = 1_000_000
	// maxMembers bounds the activities, students, rooms and slots, each counted whenever something uses it.
	maxMembers = 100_000_000
	// maxLessons bounds the sum over activities of their subgroups, their possible rooms and the rules on them.
	maxLessons = 10_000_000
	maxPairs   = 5_000_000
	// maxRoomSets bounds the sets of real rooms in a virtual room.
	maxRoomSets = 256
	// maxNumber bounds the numbers in constraints, and those of students.
	maxNumber = 1_000_000
	maxID     = 1<<31 - 1
)

// A quota counts something against its limit.
type quota struct {
	what        string
	used, limit int
}

// spend refuses the element that takes the count past the limit.
func (q *quota) spend(at *element, n int) {
	q.used += n
	if q.used > q.limit {
		at.refuse("more than the limit of %d %s", q.limit, q.what)
	}
}
