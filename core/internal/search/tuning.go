package search

// One set of parameters serves all schools. Those that have a unit take it from the school.
const (
	// Annealing starts at the higher of these shares of the largest and of the least soft weight,
	// and ends at the third share of the least.
	hotOfMost   = 0.4
	hotOfLeast  = 0.55
	coldOfLeast = 0.1

	// A replica has at least replicaMoves times the square of the number of meetings.
	replicaMoves    = 100.0
	fewestReplicas  = 2
	replicasKnownAt = 0.01
	// So many times in a budget, this share of the replicas is replaced.
	selections    = 20.0
	replacedShare = 0.25

	// The temperature over the weight of the least hard violation stays below hardHot. The weight
	// may grow until that ratio is hardCold, or it is heaviestHard times the largest soft weight.
	hardHot      = 0.35
	hardCold     = 0.1
	heaviestHard = 1000.0
	// Over a whole budget, the weight grows or shrinks by e to the power of these.
	hardGrowth = 10.0
	hardDecay  = 10.0
	// Until a feasible timetable is found, it takes this share of the budget to reach so many times
	// the largest soft weight.
	rampShare = 0.4
	rampTop   = 10.0
	// A school without soft rules anneals between these ratios, at which its violations just freeze out.
	onlyHardHot  = 0.2
	onlyHardCold = 0.14

	// Pressure is added after pressEvery moves for each meeting, and eased after each easeShare of
	// the budget within bounds, so that a long search has a long memory.
	pressEvery       = 8
	easeShare        = 0.005
	easeAtMostEvery  = 8
	easeAtLeastEvery = 56
	pressUntil       = 0.8

	// Packing lets one more hour wait with the chance packRise, which falls once the waiting hours
	// are packFew above the fewest so far.
	packRise = 0.03
	packFew  = 10.0

	// In fitting, a meeting of one hour begins at baseWeight, and gains as much whenever it takes others out.
	// Starts are told apart by up to fitNoise at random, and weights by up to weightNoise.
	baseWeight     = 1000
	heaviestWeight = 1 << 36
	fitNoise       = 300
	weightNoise    = 16
	// With this chance it waits on, rather than take out several meetings that weigh far more than it does.
	hesitation = 0.8
	// The first turn of each manner lasts so many looks, which is about a second. From the share cautiousFrom
	// of the budget on, fitting stays cautious.
	firstTurn    = 25_000_000
	cautiousFrom = 0.9
	// It also gains one part in overpaidPart of what the start cost beyond its own weight. That start then costs
	// it baseWeight more, and one part in tollPart of its weight.
	overpaidPart = 10
	tollPart     = 20
	// A quarter of all that is forgotten after forgetEvery steps for each meeting.
	forgetEvery = 10
	// Until a timetable is whole, the heaviest soft rule counts firstCare times baseWeight. After that
	// it goes from leastCare to mostCare in stages: the more it counts, the better and the rarer are whole timetables.
	firstCare  = 0.3
	leastCare  = 5.0
	mostCare   = 1000.0
	careStages = 32

	// Suspects are listed after suspectsEvery moves for each gene.
	suspectsEvery = 8

	// The mix adapts after adaptEvery moves. A move that lowers the energy earns 1.
	adaptEvery    = 50000
	neutralReward = 0.02
	rewardMemory  = 0.9
	leastShare    = 0.1
)

// Moves in bulk.
const (
	// shareOffBoard is the part of them that is made singly, on a school whose splits a board cannot all change.
	shareOffBoard = 0.05
	// These are the chances that such a move changes a split, or else a resource, if its gene has any choice of them.
	resplitsOffBoard      = 0.6
	reassignmentsOffBoard = 0.2
)
