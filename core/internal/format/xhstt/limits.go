package xhstt

// Limits on a file, beyond those of the packages model and xmltree. They keep time and memory in proportion
// to the file's size, although a few references to large groups can stand for a great many things.
const (
	maxResourceTypes = 256
	maxRules         = 1_000_000
	// maxMembers bounds the members of groups, counted each time a constraint or a rule uses the group.
	maxMembers = 100_000_000
	// maxDuration bounds an event, whose splits take long to list, and maxHours all events together.
	maxDuration = 256
	maxHours    = 500_000
	// maxCandidates bounds the sum over open roles of the resources of their type.
	maxCandidates = 10_000_000
	// maxInvolvements bounds the sum over rules on resources of the events that the resource is fixed in.
	maxInvolvements = 10_000_000
	// maxLessons bounds the sum over events of duration × (1 + roles), which is the size of a timetable.
	maxLessons = 10_000_000
	// maxSolutionCells bounds, in words, the size of all the solutions of a file together.
	maxSolutionCells = 100_000_000
	// maxNumber bounds weights, workloads and minima.
	maxNumber = 1_000_000
	// maxCost keeps costs exact as floats, and far from overflow as integers.
	maxCost = 1 << 53
)

// Rough sizes in words: of a piece, of a compiled rule, resource or event, and of an empty school.
const (
	pieceCells       = 16
	ruleCells        = 48
	solutionOverhead = 4096
)
