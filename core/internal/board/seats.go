package board

import (
	"math/bits"
	"slices"
)

// rooms says who is where.
type rooms struct {
	// roomWords is the length of a set of rooms.
	roomWords int
	// full has, for each slot, the set of rooms that are not free. Shut are those of them that no move can free.
	full, shut []uint64
	// sitters has the seat in each room, at slot×64×roomWords + room.
	sitters []int16
	// visited are the rooms that the present search for a path has tried.
	visited []uint64
	// reseated is the journal of the present move.
	reseated []reseating
}

// A reseating is what a seat had before.
type reseating struct {
	seat  int32
	room  int16
	span  uint64
	price price
}

func newRooms(p *Plan) rooms {
	words := (len(p.closed) + 63) / 64
	return rooms{
		roomWords: words,
		full:      make([]uint64, p.slots*words),
		shut:      make([]uint64, p.slots*words),
		sitters:   make([]int16, p.slots*words*64),
		visited:   make([]uint64, words),
	}
}

func (b *Board) clearRooms() {
	clear(b.shut)
	for room, slots := range b.closed {
		b.flipRoom(b.shut, int16(room), slots)
	}
	copy(b.full, b.shut)
	for i := range b.seats {
		b.seats[i].span = 0
		b.seats[i].price = 0
	}
}

func firstRoom(set []uint64) int16 {
	for word, rooms := range set {
		if rooms != 0 {
			return int16(word*64 + bits.TrailingZeros64(rooms))
		}
	}
	return nobody
}

func (b *Board) flipRoom(sets []uint64, room int16, slots uint64) {
	for ; slots != 0; slots &= slots - 1 {
		sets[bits.TrailingZeros64(slots)*b.roomWords+int(room>>6)] ^= 1 << (room & 63)
	}
}

// roomsIn returns one word of the rooms that are in the sets of any of some slots.
func (b *Board) roomsIn(sets []uint64, word int, slots uint64) (rooms uint64) {
	for ; slots != 0; slots &= slots - 1 {
		rooms |= sets[bits.TrailingZeros64(slots)*b.roomWords+word]
	}
	return rooms
}

// setSeat moves a seat to a room, which must be free, for some slots.
func (b *Board) setSeat(to reseating) {
	s := &b.seats[to.seat]
	if was := b.room[to.seat]; was != nobody {
		b.flipRoom(b.full, was, s.span)
	}
	b.room[to.seat] = to.room
	s.span = to.span
	s.price = to.price
	if to.room == nobody {
		return
	}
	b.flipRoom(b.full, to.room, to.span)
	for slots := to.span; slots != 0; slots &= slots - 1 {
		b.sitters[bits.TrailingZeros64(slots)*b.roomWords*64+int(to.room)] = int16(to.seat)
	}
}

// sit is setSeat with a journal.
func (b *Board) sit(seat int32, room int16, span uint64, hourly price) {
	s := &b.seats[seat]
	b.reseated = append(b.reseated, reseating{seat, b.room[seat], s.span, s.price})
	paid := hourly * price(b.items[s.item].length)
	b.seatChange += paid - s.price
	b.setSeat(reseating{seat, room, span, paid})
	b.work.Seats++
}

func (b *Board) undoSeats(to int) {
	for i := len(b.reseated) - 1; i >= to; i-- {
		was := b.reseated[i]
		b.seatChange += was.price - b.seats[was.seat].price
		b.setSeat(was)
	}
	b.reseated = b.reseated[:to]
}

// unseat frees the rooms of an item. A seat without a time names one of its cheapest, so it costs nothing.
func (b *Board) unseat(i int32) {
	it := &b.items[i]
	for seat := it.firstSeat; seat < it.endSeat; seat++ {
		room := b.room[seat]
		cheapest := b.seats[seat].tiers[0].rooms
		if room == nobody || cheapest == nil || cheapest[room>>6]>>(room&63)&1 == 0 {
			room = firstRoom(cheapest)
		}
		b.sit(seat, room, 0, 0)
	}
}

// reseat looks for cheaper rooms for an item.
func (b *Board) reseat(i int32) bool {
	b.begin()
	b.stage(i, b.start[i])
	return b.start[i] != waits && b.settle()
}

// longestPath is how many other seats may move on to free a room.
const longestPath = 3

// seatAt finds the cheapest room that a seat can have for some slots.
func (b *Board) seatAt(seat int32, span uint64) bool {
	for _, t := range b.seats[seat].tiers {
		clear(b.visited)
		if b.takeFree(seat, span, t) || b.takeFromOther(seat, span, t, longestPath) {
			return true
		}
	}
	return false
}

// takeFree gives a seat a free room of a tier: the one that it names, if it can.
func (b *Board) takeFree(seat int32, span uint64, t tier) bool {
	if t.rooms == nil {
		b.sit(seat, nobody, span, t.price)
		return true
	}
	if own := b.room[seat]; own != nobody && b.seats[seat].span == 0 {
		word := int(own >> 6)
		if t.rooms[word]&^b.roomsIn(b.full, word, span)>>(own&63)&1 == 1 {
			b.sit(seat, own, span, t.price)
			return true
		}
	}
	for word, rooms := range t.rooms {
		if free := rooms &^ b.roomsIn(b.full, word, span) &^ b.visited[word]; free != 0 {
			b.sit(seat, int16(word*64+b.anyBit(free)), span, t.price)
			return true
		}
	}
	return false
}

// takeFromOther gives a seat a room of a tier whose sitters can move on, at no higher price.
func (b *Board) takeFromOther(seat int32, span uint64, t tier, depth int) bool {
	for word, rooms := range t.rooms {
		rooms &^= b.roomsIn(b.shut, word, span)
		for ; rooms&^b.visited[word] != 0; rooms &= rooms - 1 {
			rooms &^= b.visited[word]
			room := int16(word*64 + bits.TrailingZeros64(rooms))
			b.visited[word] |= 1 << (room & 63)
			mark := len(b.reseated)
			if b.vacate(seat, room, span, depth) {
				b.sit(seat, room, span, t.price)
				return true
			}
			b.undoSeats(mark)
		}
	}
	return false
}

// vacate moves on whoever sits in a room during a span.
func (b *Board) vacate(comer int32, room int16, span uint64, depth int) bool {
	for ; span != 0; span &= span - 1 {
		at := bits.TrailingZeros64(span) * b.roomWords
		if b.full[at+int(room>>6)]>>(room&63)&1 == 0 {
			continue
		}
		b.work.Seats++
		other := int32(b.sitters[at*64+int(room)])
		if other == comer || !b.moveOn(other, depth) {
			return false
		}
	}
	return true
}

func (b *Board) moveOn(seat int32, depth int) bool {
	s := &b.seats[seat]
	for _, t := range s.tiers {
		if t.price*price(b.items[s.item].length) > s.price {
			break
		}
		if b.takeFree(seat, s.span, t) || depth > 1 && b.takeFromOther(seat, s.span, t, depth-1) {
			return true
		}
	}
	return false
}

// anySitter returns an item that is not staged, and holds a room that a seat could have in a span, or nobody.
func (b *Board) anySitter(seat int32, span uint64) int32 {
	for word, rooms := range b.seats[seat].tiers[0].rooms {
		for slots := span; slots != 0; slots &= slots - 1 {
			at := bits.TrailingZeros64(slots)*b.roomWords + word
			if held := rooms & b.full[at] &^ b.roomsIn(b.shut, word, span); held != 0 {
				i := b.seats[b.sitters[at*64+b.anyBit(held)]].item
				if !slices.ContainsFunc(b.steps, func(s step) bool { return s.item == i }) {
					return i
				}
			}
		}
	}
	return nobody
}

// enterSeats gives an item that is being loaded the rooms that it names, or else others. If there are
// none, it loses its time or, if it is pinned, that room.
func (b *Board) enterSeats(i int32, pinned bool) {
	it := &b.items[i]
	span := it.spanAt(b.start[i])
	for seat := it.firstSeat; seat < it.endSeat && span != 0; seat++ {
		s := &b.seats[seat]
		clear(b.visited)
		switch {
		case b.held[i] || pinned && s.role == nobody:
			b.shutRoom(b.room[seat], span)
		case b.seatAt(seat, span):
		case pinned:
			b.sit(seat, nobody, span, s.bare)
		default:
			b.start[i] = waits
			span = 0
		}
	}
	if span == 0 && !b.held[i] {
		b.unseat(i)
	}
	b.reseated = b.reseated[:0]
}

// shutRoom keeps a room for a lesson that no move may touch. Whoever sits there is moved on, or left without.
func (b *Board) shutRoom(room int16, span uint64) {
	for ; span != 0 && room != nobody; span &= span - 1 {
		at := bits.TrailingZeros64(span)*b.roomWords + int(room>>6)
		bit := uint64(1) << (room & 63)
		if b.full[at]&^b.shut[at]&bit != 0 {
			other := int32(b.sitters[at*64+int(room&63)])
			b.visited[room>>6] |= bit
			if !b.moveOn(other, longestPath) {
				b.sit(other, nobody, b.seats[other].span, b.seats[other].bare)
			}
		}
		b.full[at] |= bit
		b.shut[at] |= bit
	}
}
