package board

import (
	"math/bits"
	"slices"
)

// A move is staged as steps, which are priced together and then committed or dropped.
type move struct {
	// stamp numbers the moves, and pricing the times that one was priced.
	stamp, pricing uint64
	steps          []step
	// slack is how far it may raise the energy, and hardRate is the energy of a unit of change.pressed.
	slack, hardRate float64
	// relief is how much the soft rules that are not yet priced are taken to gain at most.
	// Mending is the same for clashes.
	relief, mending float64
	// leaving has the tracks that leave each slot of a swap, and hourly is what its hourly genes cost so far.
	leaving []uint64
	hourly  change
	// longest is the length at which a chain is given up.
	longest int
	// stuck is the item that last reached out of a window.
	stuck int32

	// recasts are the posts that it changes. They stand changed while it is staged.
	recasts []recast
	// nextPlanes is what it would make of the planes of its slots.
	nextPlanes []plane
	// flips has the slots that each row gains or loses. It is empty between moves.
	flips []uint64
	// touchedSpreads lists those that a commit must update.
	touchedSpreads, touchedTeams, touchedLoads []int32
	// stale is the set of tracks whose rows are to be priced again.
	stale      []uint64
	seatChange price
	// rise is the change of energy of the last move that was committed.
	rise float64
}

// A step gives an item a start, which may be its own or waits.
type step struct {
	item     int32
	from, to int8
}

// hopeless is the rise of a move that is not possible.
const hopeless = 1e18

func (b *Board) begin() {
	b.stamp++
	b.steps = b.steps[:0]
}

func (b *Board) stage(i int32, to int8) {
	b.items[i].stamp = b.stamp
	b.steps = append(b.steps, step{i, b.start[i], to})
}

func (b *Board) energy(c change) float64 {
	// The conversion keeps a CPU from fusing the product with the sum, which rounds differently.
	return float64(c.soft) + c.toll + float64(float64(c.pressed)*b.hardRate)
}

// settle commits the staged move if it changes something and is within the slack. Rules are priced
// from the cheapest to the dearest, so that most moves fail early.
func (b *Board) settle() bool {
	var c change
	matters := b.priceItems(&c)
	flipped, allowed := b.priceHourly(&c)
	if !allowed || b.isHopeless(c) && b.mending == 0 {
		return false
	}
	slots, clashes, possible := b.priceClashes(&c)
	if !possible {
		return false
	}
	if len(b.recasts) > 0 {
		b.priceRecasts(&c)
		matters = true
	}
	if b.isHopeless(c) {
		return false
	}
	return b.conclude(c, b.priceTracks(&c, slots) || matters || flipped || clashes)
}

// isHopeless reports whether a move has cost so much that its tracks are unlikely to make up for it.
func (b *Board) isHopeless(c change) bool {
	b.rise = b.energy(c)
	return b.rise > b.slack+b.relief
}

// conclude finds the rooms of a move whose times are priced, and commits it.
func (b *Board) conclude(c change, matters bool) bool {
	// At best, every seat gets one of its cheapest rooms.
	var hope change
	for i := 0; len(b.reseatable) > 0 && i < len(b.steps); i++ {
		it := &b.items[b.steps[i].item]
		for seat := it.firstSeat; seat < it.endSeat; seat++ {
			hope.add(b.seats[seat].price, fullWeight)
		}
	}
	b.rise = b.energy(c) - b.energy(hope)
	if b.rise > b.slack {
		return false
	}
	if !matters && hope == (change{}) || len(b.seats) > 0 && !b.seatSteps(&c) {
		b.rise = hopeless
		return false
	}
	b.commit(c)
	return true
}

// seatSteps finds rooms for the staged items. It takes them back if there are none, or they cost too much.
func (b *Board) seatSteps(c *change) bool {
	b.reseated = b.reseated[:0]
	b.seatChange = 0
	for _, s := range b.steps {
		b.unseat(s.item)
	}
	for _, s := range b.steps {
		it := &b.items[s.item]
		for seat := it.firstSeat; seat < it.endSeat && s.to != waits; seat++ {
			if !b.seatAt(seat, it.spanAt(s.to)) {
				b.stuck = b.anySitter(seat, it.spanAt(s.to))
				b.undoSeats(0)
				return false
			}
		}
	}
	c.add(b.seatChange, fullWeight)
	if b.energy(*c) > b.slack {
		b.undoSeats(0)
		return false
	}
	return true
}

// repriceStale prices the rows that a move has changed.
func (b *Board) repriceStale() {
	for _, s := range b.steps {
		if id := b.items[s.item].row; id != nobody {
			b.reprice(&b.rows[id])
		}
	}
	for word, tracks := range b.stale {
		for tracks &= b.priced[word]; tracks != 0; tracks &= tracks - 1 {
			b.reprice(&b.rows[word*64+bits.TrailingZeros64(tracks)])
		}
		b.stale[word] = 0
	}
}

func (b *Board) commit(c change) {
	b.swapRecasts()
	for _, s := range b.steps {
		b.lift(s.item)
	}
	b.swapRecasts()
	for _, s := range b.steps {
		b.start[s.item] = s.to
		b.put(s.item)
		b.wake(s.item)
		if s.from != waits && s.to == waits {
			b.waiting = append(b.waiting, s.item)
		} else if s.from == waits && s.to != waits {
			b.waiting[slices.Index(b.waiting, s.item)] = b.waiting[len(b.waiting)-1]
			b.waiting = b.waiting[:len(b.waiting)-1]
		}
	}
	b.repriceStale()
	for _, id := range b.touchedSpreads {
		sp := &b.spreads[id]
		sp.counts = sp.next
		sp.price = sp.priceAt(sp.next)
	}
	if len(b.recasts) > 0 {
		b.commitRecasts()
	}
	for i := 0; c.pressed > 0 && i < len(b.steps); i++ {
		b.suspect(b.steps[i].item)
	}
	b.work.Commits += int64(len(b.steps))
	b.cost.Hard += c.hard
	b.cost.Soft += c.soft
	b.rise = b.energy(c)
}
