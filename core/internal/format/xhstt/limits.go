package xhstt

// Limits on a file, beyond those of package model. They keep time and memory in proportion to the
// file's size, although a few references to large groups can stand for a great many things.
const (
	maxDepth         = 32
	maxElements      = 4_000_000
	maxResourceTypes = 256
	maxRules         = 1_000_000
	// maxMembers bounds the members of groups, counted each time a constraint or a rule uses the group.
	maxMembers = 100_000_000
	// maxLessons bounds the sum over events of duration × (1 + roles), which is the size of a timetable.
	maxLessons = 10_000_000
	// maxSolutionCells bounds the same sum over pieces, for all the solutions of a file together.
	maxSolutionCells = 30_000_000
	// maxNumber bounds weights, workloads and minima.
	maxNumber = 1_000_000
	// maxCost keeps costs exact as floats, and far from overflow as integers.
	maxCost = 1 << 53
)

// A budget counts something against its limit.
type budget struct {
	what        string
	used, limit int
}

// spend refuses the element that takes the count past the limit.
func (b *budget) spend(at *element, n int) {
	if b.used += n; b.used > b.limit {
		at.refuse("more than the limit of %d %s", b.limit, b.what)
	}
}
