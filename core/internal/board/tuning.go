package board

// The shares of the kinds of move. That of mendMove grows with the trouble that there is.
const (
	sweepShare    = 60
	wideShare     = 5
	rotateShare   = 5
	shiftShare    = 4
	displaceShare = 8
	withdrawShare = 1
	tradeShare    = 20
	recastShare   = 20
	reseatShare   = 5

	leastMendShare      = 20
	mendShareOfATrouble = 8
	mostMendShare       = 100
)

// The chances of a move's choices, in per cent.
const (
	// boldChance is that of pricing a move in full although its first rules already cost too much.
	boldChance = 10
	// wholeChance is that of moving the hours in a row of an hourly gene together.
	wholeChance = 60
	// wedgeChance is that of making room for a waiting item by a chain, and not by displacing.
	wedgeChance = 40
	// A displaced item looks for a free start with rehomeChance. Without one, it stays and clashes with stayChance.
	rehomeChance = 75
	stayChance   = 50
	// mendByRecastChance is that of changing a troubled item's post, and not its time.
	mendByRecastChance = 30
	// These are the chances of the parts of a recast.
	togetherChance = 70
	repayChance    = 50
	tradeChance    = 60
	dodgeChance    = 50
)

// Long chains are dear and seldom accepted, so most are given up at twice the mean length of the accepted ones.
const (
	// longestChain is the limit for one move in unboundedEvery.
	longestChain   = 200
	unboundedEvery = 64
	// mendChain is the least limit for a mending move, and each linked event of an item adds chainOfAnEvent.
	mendChain      = 10
	chainOfAnEvent = 3
)

const (
	// mostAims is how many starts a mending move compares at most.
	mostAims = 7
	// waitStrain is how much more than a clash a waiting hour weighs under pressure, if its rule weighs that much.
	waitStrain = 3
)

// percent reports true with a chance in per cent.
func (b *Board) percent(chance int) bool { return b.rng.Below(100) < chance }
