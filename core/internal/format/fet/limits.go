package fet

// Limits on a file, beyond those of the packages model and xmltree. They keep time and memory in proportion
// to the file's size, although one constraint on all students can stand for a great many rules.
const (
	maxRules = 1_000_000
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
