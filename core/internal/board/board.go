package board

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A Board is a timetable on a plan. It is not safe for concurrent use.
type Board struct {
	// Plan is a copy, with its own state.
	Plan
	layout
	// best is the best layout of a walk, and shown is the one that the workspace has.
	best, shown layout
	cost        eval.Cost

	// planes has the busy tracks of each slot, at slot×words + word. Holders has their items, at 64 times
	// that plus the bit, and seconds has the other item of a clash. There is never a third.
	planes           []plane
	holders, seconds []int16
	// clashStrains is indexed by track×days + day.
	clashStrains []strain
	rooms

	// movable lists the items that may move, and waiting those of them that have no time.
	movable, waiting []int32
	// reseatable lists the items with a choice between rooms of different prices.
	reseatable []int32
	// castable lists the posts that may change.
	castable []int32
	trouble
	// held marks the items whose genes are out of scope.
	held     []bool
	pressing bool
	// tolls is indexed by track, and tolled is the set of those that have one.
	tolls  []toll
	tolled []uint64
	// defiances counts the tolls that have not emptied a day of each track.
	defiances []int

	sweeper
	rng random.Stream
	move
	work Work
}

// A layout is a timetable in the board's terms.
type layout struct {
	// start is indexed by item, room by seat, and track by post.
	start       []int8
	room, track []int16
}

func (p *Plan) newLayout() layout {
	return layout{make([]int8, len(p.items)), make([]int16, len(p.seats)), make([]int16, len(p.posts))}
}

func (l *layout) copyFrom(from *layout) {
	copy(l.start, from.start)
	copy(l.room, from.room)
	copy(l.track, from.track)
}

// New returns a board, which must be loaded before it is used.
func New(plan *Plan) *Board {
	b := &Board{Plan: *plan, layout: plan.newLayout(), best: plan.newLayout(), shown: plan.newLayout()}
	b.items = slices.Clone(b.items)
	b.rows = slices.Clone(b.rows)
	b.spreads = slices.Clone(b.spreads)
	b.seats = slices.Clone(b.seats)
	b.posts = slices.Clone(b.posts)
	b.teams = slices.Clone(b.teams)
	b.loads = slices.Clone(b.loads)
	for i := 0; i < len(b.items) && len(b.posts) > 0; i++ {
		b.items[i].parts = slices.Clone(b.items[i].parts)
	}
	for _, c := range b.clashes {
		b.clashStrains = append(b.clashStrains, slices.Repeat([]strain{{weight: fullWeight, base: c.base}}, len(b.days))...)
	}
	b.planes = make([]plane, b.slots*b.words)
	b.nextPlanes = make([]plane, b.slots*b.words)
	b.seconds = make([]int16, b.slots*b.words*64)
	b.holders = make([]int16, b.slots*b.words*64)
	b.suspected = make([]bool, len(b.items))
	b.held = make([]bool, len(b.items))
	b.flips = make([]uint64, len(b.rows))
	b.leaving = make([]uint64, 2*b.words)
	b.tolls = make([]toll, b.words*64)
	b.defiances = make([]int, b.words*64)
	b.tolled = make([]uint64, b.words)
	b.stale = make([]uint64, b.words)
	b.rests = make([]uint8, len(b.items)*mostSlots)
	b.rooms = newRooms(plan)
	return b
}

// Size is about how many things a board holds, which is what making or loading one costs.
func (p *Plan) Size() int {
	return len(p.items) + len(p.rows) + len(p.spreads) + len(p.seats)
}

// A plane is one word of the tracks that have a lesson in a slot, and of those that have two.
type plane struct{ busy, twice uint64 }

func (p *plane) remove(tracks uint64) {
	p.busy &^= tracks &^ p.twice
	p.twice &^= tracks
}

func (p *plane) add(tracks uint64) {
	p.twice |= p.busy & tracks
	p.busy |= tracks
}

// holder is an item that has a track in a slot, in which it must be busy.
func (b *Board) holder(slot int, track int) int32 { return int32(b.holders[slot*b.words*64+track]) }

// lift takes an item's hours out of the board, but leaves its start and all prices.
func (b *Board) lift(i int32) {
	it := &b.items[i]
	span := it.spanAt(b.start[i])
	if it.row != nobody {
		b.rows[it.row].busy &^= span
	}
	for slots := span; slots != 0; slots &= slots - 1 {
		slot := bits.TrailingZeros64(slots)
		for _, p := range it.parts {
			at := slot*b.words + int(p.word)
			rows := b.rows[int(p.word)*64:]
			b.stale[p.word] |= p.bits
			for tracks := p.bits &^ b.planes[at].twice; tracks != 0; tracks &= tracks - 1 {
				rows[bits.TrailingZeros64(tracks)].busy &^= 1 << (slot & 63)
			}
			for tracks := p.bits & b.planes[at].twice; tracks != 0; tracks &= tracks - 1 {
				bit := bits.TrailingZeros64(tracks)
				rows[bit].twice &^= 1 << (slot & 63)
				if b.holders[at*64+bit] == int16(i) {
					b.holders[at*64+bit] = b.seconds[at*64+bit]
				}
			}
			b.planes[at].remove(p.bits)
		}
	}
}

// put is the inverse of lift.
func (b *Board) put(i int32) {
	it := &b.items[i]
	span := it.spanAt(b.start[i])
	if it.row != nobody {
		b.rows[it.row].busy |= span
	}
	for slots := span; slots != 0; slots &= slots - 1 {
		slot := bits.TrailingZeros64(slots)
		for _, p := range it.parts {
			at := slot*b.words + int(p.word)
			rows := b.rows[int(p.word)*64:]
			b.stale[p.word] |= p.bits
			for tracks := p.bits &^ b.planes[at].busy; tracks != 0; tracks &= tracks - 1 {
				bit := bits.TrailingZeros64(tracks)
				rows[bit].busy |= 1 << (slot & 63)
				b.holders[at*64+bit] = int16(i)
			}
			for tracks := p.bits & b.planes[at].busy; tracks != 0; tracks &= tracks - 1 {
				bit := bits.TrailingZeros64(tracks)
				rows[bit].twice |= 1 << (slot & 63)
				b.seconds[at*64+bit] = int16(i)
				b.clashed = append(b.clashed, int32(at*64+bit))
			}
			b.planes[at].add(p.bits)
		}
	}
}

// taken returns the slots in which any track of an item is busy.
func (b *Board) taken(it *item) uint64 {
	var taken uint64
	for _, p := range it.parts {
		rows := b.rows[int(p.word)*64:]
		for tracks := p.bits; tracks != 0; tracks &= tracks - 1 {
			taken |= rows[bits.TrailingZeros64(tracks)].busy
		}
		b.work.Rows += int64(bits.OnesCount64(p.bits))
	}
	return taken
}

// sumOf adds up the entries of a row's days.
func (b *Board) sumOf(r *row, busy uint64) (sum uint64) {
	for _, d := range b.days {
		sum += b.tables[r.table+d.entry(busy)]
	}
	return sum
}

// reprice brings a row's price up to date with its busy slots.
func (b *Board) reprice(r *row) {
	r.sum = b.sumOf(r, r.busy)
	b.work.Rows += 2
	r.price = b.priceOfSum(r, r.sum)
}

func (b *Board) priceOfSum(r *row, sum uint64) price {
	return price(sum&priceMask + b.tables[r.week+int32(sum>>priceBits)])
}
