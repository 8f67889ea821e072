// Package effort counts the elementary work of a run. Each kind of work has a weight that says
// how long it takes beside the others, so the sum tracks CPU time and is the same on every machine.
//
// The weights are a least-squares fit to the CPU time of the bundled algorithms on generated and
// real schools. BenchmarkRatioEffortPerSecond in cmd/pstt-script shows how well they fit. Results
// under a budget of effort depend on them, and so do those of searches that adapt their mix.
package effort

// A Unit is the weight of one kind of work, in sixteenths.
type Unit int64

const sixteenths = 16

// The work of the evaluator.
const (
	Change      Unit = 970  // a meeting gets another placement or resource, or its old one back
	Reshape     Unit = 300  // such a change is of length, of having a time, or of resource
	Track       Unit = 180  // a track follows a change, and is priced
	TrackBack   Unit = 130  // a track follows an undo
	Touch       Unit = 80   // a monitor is marked dirty
	WeekTable   Unit = 1700 // a track's week is priced from its table
	Count       Unit = 320  // a point is counted for the cost
	Recount     Unit = 1000 // a point is counted for the ledger
	CountedPart Unit = 150  // such a count reads one day of a track, or one meeting
	Blame       Unit = 710  // a point is asked for its blame
	Repair      Unit = 540  // a climber tries to repair a gene
	RepairPart  Unit = 670  // that repair looks at one resource of the gene
	PlanGene    Unit = 330  // a climber looks at a gene on a sketch
	PlanSlide   Unit = 800  // it slides the gene's meetings there
	Gene        Unit = 34   // a loop passes a gene
	Meeting     Unit = 11   // a loop compares or copies a meeting
	Cell        Unit = 60   // a loop passes a cell or a monitor
)

// The work of searches and operators.
const (
	Proposal  Unit = 3300 // a move is drawn and judged
	Look      Unit = 190  // a move looks at one resource or day
	Index     Unit = 1000 // the index of holders follows a meeting
	Recut     Unit = 280  // a move cuts or joins the meetings of a gene, for each of them
	PackTry   Unit = 1100 // packing tries a meeting
	PackLook  Unit = 380  // packing looks at one start
	Draw      Unit = 1700 // an allele is drawn
	Vary      Unit = 85   // a mutation decides on a gene
	Cross     Unit = 190  // a crossover decides on a gene
	Solution  Unit = 3800 // a solution is made or loaded
	FirstLoad Unit = 4200 // a run first loads a workspace, for each meeting and choice
	NewWalk   Unit = 460  // a walk is made, for each cell, monitor and point
	Climb     Unit = 1500 // a climber makes a step
	Listing   Unit = 360  // a move or a meeting is listed for a script
)

// The work of a board.
const (
	BoardMove   Unit = 1200 // a move is drawn
	BoardLook   Unit = 250  // it looks up who is in its way
	BoardStep   Unit = 400  // it is priced, for each item
	BoardSkip   Unit = 30   // a move is passed over
	BoardRow    Unit = 200  // it reads a row or a spread
	BoardSeat   Unit = 600  // it tries a room
	BoardCommit Unit = 1800 // it is made, for each item
	BoardLoad   Unit = 600  // a board is loaded, for each thing that it holds
)

// Step is one step of the interpreter, with its share of the calls that steps make.
const Step Unit = 1100

// A Meter adds up work. It is not safe for concurrent use.
type Meter struct {
	total int64
	// The padding keeps the meters of two threads off one cache line.
	_ [56]byte
}

// Add counts so many units of one kind.
func (m *Meter) Add(unit Unit, n int) { m.total += int64(unit) * int64(n) }

// Take moves all that another meter has counted to this one.
func (m *Meter) Take(from *Meter) {
	m.total += from.total
	from.total = 0
}

// Total is the effort so far.
func (m *Meter) Total() int64 { return m.total / sixteenths }

// Of is the effort of so many units of one kind.
func Of(unit Unit, n int64) int64 { return int64(unit) * n / sixteenths }
