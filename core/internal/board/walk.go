package board

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A Rule says which moves to accept. Its numbers are in units of soft cost.
type Rule struct {
	// A move may raise the energy by Threshold, and by a random amount whose mean is Temperature.
	Temperature, Threshold float64
	// HardWeight is the energy of one unit of hard cost.
	HardWeight float64
}

// A Report is what a walk did.
type Report struct {
	Accepted, Improved, Worsened int64
	// Gain is the energy that the improving moves took away.
	Gain float64
	// Lowest is the lowest cost that it saw.
	Lowest eval.Cost
	Work
}

// Work counts the elementary work of moves.
type Work struct {
	// Looks are holders that were looked up, Steps are items that were priced, and Commits those that moved.
	Looks, Steps, Commits int64
	// Rows are rows and spreads that were read, Seats are rooms that were tried, and Skips are moves at rest.
	Rows, Seats, Skips int64
}

type kind uint8

const (
	// sweepMove is the next Kempe chain that does not rest.
	sweepMove kind = iota
	wideMove
	rotateMove
	shiftMove
	displaceMove
	withdrawMove
	// tradeMove is a Kempe chain along one track, which may make others clash.
	tradeMove
	// mendMove begins at an item in trouble, and is then one of mendKinds.
	mendMove
	recastMove
	reseatMove
	kempeMove
	kinds
)

var mendKinds = [8]kind{kempeMove, kempeMove, kempeMove, tradeMove, tradeMove, tradeMove, displaceMove, displaceMove}

// wheel lists the kinds of move in proportion to their shares.
func (b *Board) wheel() (wheel [256]kind) {
	var shares [kinds]int
	if len(b.movable) > 0 {
		violations := len(b.waiting) + len(b.clashed) + len(b.suspects)
		shares = [kinds]int{
			sweepMove:    sweepShare,
			wideMove:     wideShare,
			rotateMove:   rotateShare,
			shiftMove:    shiftShare,
			displaceMove: displaceShare,
			withdrawMove: withdrawShare,
			tradeMove:    tradeShare,
			mendMove:     min(mostMendShare, leastMendShare+mendShareOfATrouble*violations),
		}
	}
	if len(b.castable) > 0 {
		shares[recastMove] = recastShare
	}
	if len(b.reseatable) > 0 {
		shares[reseatMove] = reseatShare
	}
	total := 0
	for _, share := range shares {
		total += share
	}
	filled, sum := 0, 0
	for k, share := range shares {
		sum += share
		for ; filled*total < sum*len(wheel); filled++ {
			wheel[filled] = kind(k)
		}
	}
	return wheel
}

// Walk tries so many random moves. It remembers the timetable of the lowest cost, if that is below a record.
func (b *Board) Walk(rng *random.Stream, moves int, rule Rule, record eval.Cost) Report {
	report := Report{Lowest: b.cost}
	if len(b.movable)+len(b.castable)+len(b.reseatable) == 0 {
		return report
	}
	b.rng = *rng
	b.work = Work{}
	b.hardRate = rule.HardWeight / fullWeight
	b.setRestRate(rule)
	b.listTrouble()
	wheel := b.wheel()
	longest := 2 + int(2*b.chainLength)
	for range moves {
		b.slack = rule.Threshold + float64(rule.Temperature*b.rng.Exponential())
		// One random number is cut into the kind of move and its limits.
		draw := b.rng.Uint64()
		b.relief = 0
		b.mending = 0
		if int(draw>>32)*100>>32 < boldChance {
			b.relief = b.problem.Scale.MostSoft
		}
		b.longest = longest
		if draw>>16%unboundedEvery == 0 {
			b.longest = longestChain
		}
		if b.try(wheel[uint8(draw)], draw) {
			b.note(&report, record)
		} else {
			b.dropRecasts()
		}
	}
	*rng = b.rng
	report.Work = b.work
	return report
}

// note counts the move that was just committed.
func (b *Board) note(report *Report, record eval.Cost) {
	report.Accepted++
	if b.rise > 0 {
		report.Worsened++
	} else if b.rise < 0 {
		report.Improved++
		report.Gain -= b.rise
	}
	if b.cost.Less(report.Lowest) {
		report.Lowest = b.cost
		if b.cost.Less(record) {
			b.best.copyFrom(&b.layout)
		}
	}
}

// try draws what a move of a kind begins at, and makes it if it is accepted.
func (b *Board) try(k kind, draw uint64) bool {
	switch {
	case k == recastMove:
		return b.recast(random.Pick(&b.rng, b.castable))
	case k == reseatMove:
		return b.reseat(random.Pick(&b.rng, b.reseatable))
	case k == mendMove && b.troubles() > 0:
		return b.mend(mendKinds[draw>>8&7], draw)
	case k == mendMove || k == sweepMove:
		i, target := b.drawAwake()
		return b.retime(sweepMove, i, target, draw)
	default:
		i, target := b.drawMovable()
		return b.retime(k, i, target, draw)
	}
}

// mend moves an item that is in trouble. Such a move may gain much, so it is priced in full.
func (b *Board) mend(k kind, draw uint64) bool {
	i := b.drawTroubled()
	if i == nobody || b.held[i] {
		return false
	}
	b.relief = b.problem.Scale.MostSoft
	b.mending = hopeless
	it := &b.items[i]
	if posts := int(it.endPost - it.firstPost); posts > 0 && b.percent(mendByRecastChance) {
		return b.recast(it.firstPost + int32(b.rng.Below(posts)))
	}
	b.longest = max(b.longest, mendChain)
	return it.allowed != 0 && b.retime(k, i, b.aim(i), draw)
}

// retime makes a move that changes the start of an item, for most kinds to a target.
func (b *Board) retime(k kind, i int32, target int8, draw uint64) bool {
	b.longest += chainOfAnEvent * int(b.items[i].linked)
	if b.start[i] == waits {
		if b.percent(wedgeChance) {
			return b.wedge(i, target)
		}
		return b.displace(i, target)
	}
	switch k {
	case sweepMove:
		return b.sweep(i, target)
	case kempeMove:
		return b.kempe(i, target, 0, part{})
	case wideMove:
		return b.kempe(i, target, int8(1+draw>>12&1), part{})
	case tradeMove:
		return b.kempe(i, target, 0, b.anyTrack(&b.items[i]))
	case rotateMove:
		return b.rotate(i)
	case shiftMove:
		return b.shift(i)
	case displaceMove:
		return b.displace(i, target)
	default:
		return b.withdraw(i)
	}
}

// drawMovable cuts one random number into an item and one of its starts.
func (b *Board) drawMovable() (int32, int8) {
	draw := b.rng.Uint64()
	i := b.movable[(draw>>32)*uint64(len(b.movable))>>32]
	starts := b.items[i].list
	return i, starts[uint64(uint32(draw))*uint64(len(starts))>>32]
}

func (b *Board) anyStart(it *item) int8 { return random.Pick(&b.rng, it.list) }

// anyBit returns a random bit of a set: the next after a random place. That favours those after gaps, but is quick.
func (b *Board) anyBit(set uint64) int {
	turn := int(b.rng.Uint64() >> 58)
	return (bits.TrailingZeros64(bits.RotateLeft64(set, -turn)) + turn) & 63
}
