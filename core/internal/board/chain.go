package board

import (
	"math/bits"

	"pstt-script/core/internal/eval"
)

// A trade is a way to rearrange time: two windows of slots, and how far what is in each moves.
type trade struct {
	windows [2]uint64
	shifts  [2]int8
	// whole keeps together those hours of an hourly gene that are in one window.
	whole bool
	// follow, if set, is the one track that the chain keeps free of clashes.
	follow part
}

// swapOf trades two windows of one width. They must lie apart, and each within a day.
func (b *Board) swapOf(one, other, width int8) (trade, bool) {
	span := eval.Span(0, int(width))
	t := trade{windows: [2]uint64{span << (one & 63), span << (other & 63)}, shifts: [2]int8{other - one, one - other}}
	inDays := one+width <= int8(b.dayOf[one&63].end) && other+width <= int8(b.dayOf[other&63].end)
	return t, inDays && t.windows[0]&t.windows[1] == 0
}

// An outcome says why a chain has ended.
type outcome int8

const (
	closed outcome = iota
	failed
	// stuckOut means that the item in Board.stuck reaches out of its window.
	stuckOut
)

// link stages an item for its side of a trade.
func (b *Board) link(i int32, t *trade) outcome {
	it := &b.items[i]
	from := b.start[i]
	span := it.hours << (from & 63)
	side := 0
	if span&t.windows[0] == 0 {
		side = 1
	}
	if span&^t.windows[side] != 0 {
		b.stuck = i
		return stuckOut
	}
	to := from + t.shifts[side]
	if it.allowed>>(to&63)&1 == 0 || len(b.steps) >= b.longest {
		return failed
	}
	it.stamp = b.stamp
	b.steps = append(b.steps, step{i, from, to})
	if t.whole && it.row != nobody {
		return b.linkNeighbours(it, b.rows[it.row].busy&t.windows[side]&(span<<1|span>>1), t)
	}
	return closed
}

// linkNeighbours links the other hours of an hourly gene that are in some slots.
func (b *Board) linkNeighbours(it *item, slots uint64, t *trade) outcome {
	p := it.parts[0]
	for ; slots != 0; slots &= slots - 1 {
		other := b.holder(bits.TrailingZeros64(slots), int(p.word)*64+bits.TrailingZeros64(p.bits))
		if b.items[other].stamp == b.stamp || b.items[other].row != it.row {
			continue
		}
		if result := b.link(other, t); result != closed {
			return result
		}
	}
	return closed
}

// gather links whatever is in the way of the staged steps, and so on until nothing is.
func (b *Board) gather(first int, t *trade) outcome {
	for n := first; n < len(b.steps); n++ {
		s := b.steps[n]
		it := &b.items[s.item]
		parts := it.parts
		if t.follow.bits != 0 {
			parts = []part{t.follow}
		}
		for slot := int(s.to); slot < int(s.to+it.length); slot++ {
			for _, p := range parts {
				at := slot*b.words + int(p.word)
				for hits := b.planes[at].busy & p.bits; hits != 0; hits &= hits - 1 {
					other := int32(b.holders[at*64+bits.TrailingZeros64(hits)])
					b.work.Looks++
					if b.items[other].stamp == b.stamp {
						continue
					}
					if result := b.link(other, t); result != closed {
						return result
					}
				}
			}
		}
	}
	return closed
}

// widestWindow bounds the windows, since wider ones rarely fit a day.
const widestWindow = 4

// kempe trades the slots of an item, and extra ones round it, with those from a target on. Whatever would
// then clash changes sides too. The windows grow to hold meetings that reach out of them.
func (b *Board) kempe(i int32, target int8, extra int8, follow part) bool {
	it := &b.items[i]
	one, width := b.start[i], it.length
	whole := false
	if it.row != nobody && b.percent(wholeChance) {
		one, width = b.runOf(it, one)
		whole = width > 1
	}
	if width+extra == 1 && follow.bits == 0 {
		if result := b.swap(i, target); result != stuckOut && (result == closed || b.stuck == nobody) {
			return result == closed
		}
	}
	before := int8(b.rng.Below(int(extra) + 1))
	after := extra - before
	for {
		if one-before < int8(b.dayOf[one&63].first) || target-before < int8(b.dayOf[target&63].first) {
			return false
		}
		one -= before
		target -= before
		width += before + after
		t, apart := b.swapOf(one, target, width)
		if !apart || before+after > 0 && width > widestWindow {
			return false
		}
		t.follow = follow
		t.whole = whole || extra > 0
		result := b.chainFrom(i, &t)
		for result == closed {
			if b.settle() {
				return true
			}
			// Whoever holds a room that is needed changes sides too.
			if b.stuck == nobody {
				return false
			}
			result = b.extend(b.stuck, &t)
		}
		if result == failed {
			return false
		}
		start := b.start[b.stuck]
		window := target
		if b.items[b.stuck].spanAt(start)&t.windows[0] != 0 {
			window = one
		}
		before = max(0, window-start)
		after = max(0, start+b.items[b.stuck].length-window-width)
	}
}

func (b *Board) chainFrom(i int32, t *trade) outcome {
	b.begin()
	return b.extend(i, t)
}

func (b *Board) extend(i int32, t *trade) outcome {
	first := len(b.steps)
	if result := b.link(i, t); result != closed {
		return result
	}
	return b.gather(first, t)
}

// runOf returns the hours in a row, round one of its own, that an hourly gene has on that day.
func (b *Board) runOf(it *item, slot int8) (start, length int8) {
	gaps := ^(b.rows[it.row].busy & b.dayOf[slot&63].span())
	start = int8(bits.Len64(gaps & (1<<(slot&63) - 1)))
	return start, int8(bits.TrailingZeros64(gaps >> (start & 63)))
}

// rotate lets an item and the hours just before or after it change places, with whatever would then clash.
func (b *Board) rotate(i int32) bool {
	it := &b.items[i]
	start, length := b.start[i], it.length
	if it.row != nobody {
		start, length = b.runOf(it, start)
	}
	passed := int8(1 + b.rng.Below(3))
	first, early, late := start, length, passed
	if b.rng.Coin() {
		first, early, late = start-passed, passed, length
	}
	if d := b.dayOf[start&63]; first < int8(d.first) || first+early+late > int8(d.end) {
		return false
	}
	t := trade{
		windows: [2]uint64{eval.Span(int(first), int(early)), eval.Span(int(first+early), int(late))},
		shifts:  [2]int8{late, -early},
		whole:   true,
	}
	return b.chainFrom(i, &t) == closed && b.settle()
}

// wedge gives a waiting item a start. What is in its way leaves by a Kempe chain.
func (b *Board) wedge(i int32, target int8) bool {
	it := &b.items[i]
	t, apart := b.swapOf(target, b.anyStart(it), it.length)
	if !apart {
		return false
	}
	b.begin()
	b.stage(i, target)
	if b.gather(0, &t) != closed {
		return false
	}
	return b.settle()
}

// anyTrack returns a set of one of an item's tracks. The set is empty if it has none.
func (b *Board) anyTrack(it *item) part {
	if len(it.parts) == 0 {
		return part{}
	}
	p := it.parts[b.rng.Below(len(it.parts))]
	if p.bits&(p.bits-1) != 0 {
		p.bits = 1 << b.rng.Bit(p.bits)
	}
	return p
}
