package board

import (
	"math/bits"

	"pstt-script/core/internal/eval"
)

// shift sends an item to a start at which it is in nobody's way.
func (b *Board) shift(i int32) bool {
	it := &b.items[i]
	taken := b.taken(it) &^ it.spanAt(b.start[i])
	free := it.allowed & eval.Fitting(^taken, int(it.length))
	if b.start[i] != waits {
		free &^= 1 << (b.start[i] & 63)
	}
	if free == 0 {
		return false
	}
	b.begin()
	b.stage(i, int8(b.rng.Bit(free)))
	return b.settle()
}

// withdraw takes an item's time away.
func (b *Board) withdraw(i int32) bool {
	b.begin()
	b.stage(i, waits)
	return b.settle()
}

// displace gives an item a start. Those in its way go to free starts if they have any, and else wait.
func (b *Board) displace(i int32, target int8) bool {
	it := &b.items[i]
	if target == b.start[i] {
		return false
	}
	b.begin()
	b.stage(i, target)
	// Most blockers find no free start, so a move that would have to pay for many is given up early.
	budget := b.slack + b.relief + b.mending
	if b.start[i] == waits {
		budget += b.waitEnergy(it)
	}
	for slot := int(target); slot < int(target+it.length); slot++ {
		for _, p := range it.parts {
			at := slot*b.words + int(p.word)
			for hits := b.planes[at].busy & p.bits; hits != 0; hits &= hits - 1 {
				other := int32(b.holders[at*64+bits.TrailingZeros64(hits)])
				b.work.Looks++
				if b.items[other].stamp == b.stamp {
					continue
				}
				if len(b.steps) > 1 {
					budget -= b.waitEnergy(&b.items[other])
				}
				if b.items[other].allowed == 0 || budget < 0 {
					return false
				}
				b.stage(other, waits)
			}
		}
	}
	stay := b.percent(stayChance)
	look := b.percent(rehomeChance)
	for first := 1; b.rehome(first, look, stay && first == 1); first = len(b.steps) - 1 {
		if b.settle() {
			return true
		}
		// Whoever holds a room that is needed is displaced too.
		if b.stuck == nobody || b.items[b.stuck].allowed == 0 {
			break
		}
		b.stage(b.stuck, waits)
	}
	return false
}

func (b *Board) waitEnergy(it *item) float64 {
	var c change
	c.add(it.waitPrice, it.weight)
	return b.energy(c)
}

// rehome gives free starts to the waiting steps from one on, if it is to look for any. It reports
// whether the move can afford those that still wait.
func (b *Board) rehome(first int, look, stay bool) bool {
	budget := b.slack + b.relief + b.mending
	for _, s := range b.steps[:first] {
		if s.from == waits && s.to != waits {
			budget += b.waitEnergy(&b.items[s.item])
		}
	}
	for n := first; n < len(b.steps); n++ {
		s := &b.steps[n]
		it := &b.items[s.item]
		if s.to != waits || s.from == waits {
			continue
		}
		if look {
			s.to = b.freeStart(it)
		}
		if s.to == waits && stay {
			s.to = s.from
		}
		if s.to == waits {
			budget -= b.waitEnergy(it)
			if budget < 0 {
				return false
			}
		}
	}
	return true
}

// freeStart returns a random start at which an item is in the way neither of the board nor of the staged
// steps, or waits. It counts on the slots that the first step leaves.
func (b *Board) freeStart(it *item) int8 {
	taken, first := b.taken(it), b.steps[0]
	for slots := b.items[first.item].spanAt(first.from); slots != 0; slots &= slots - 1 {
		if slot := bits.TrailingZeros64(slots); b.onlyHolder(first.item, it, slot) {
			taken &^= 1 << slot
		}
	}
	taken |= b.items[first.item].spanAt(first.to)
	free := it.allowed & eval.Fitting(^taken, int(it.length))
	if free == 0 {
		return waits
	}
	return int8(b.rng.Bit(free))
}

// onlyHolder reports whether no item but one has any track of another in a slot.
func (b *Board) onlyHolder(i int32, of *item, slot int) bool {
	for _, p := range of.parts {
		at := slot*b.words + int(p.word)
		for hits := b.planes[at].busy & p.bits; hits != 0; hits &= hits - 1 {
			if int32(b.holders[at*64+bits.TrailingZeros64(hits)]) != i {
				return false
			}
		}
	}
	return true
}
