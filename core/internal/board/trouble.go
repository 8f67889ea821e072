package board

import (
	"math"
	"math/bits"
	"slices"
)

// trouble lists where hard violations and tolls may be, so that moves can begin there. Entries that no longer
// hold are dropped when they are drawn.
type trouble struct {
	// clashed has places in Board.holders, and suspects has items.
	clashed, suspects []int32
	suspected         []bool
	payers            []int32
}

func (b *Board) suspect(i int32) {
	if !b.suspected[i] && b.isViolating(i) {
		b.suspected[i] = true
		b.suspects = append(b.suspects, i)
	}
}

// listTrouble fills the lists afresh.
func (b *Board) listTrouble() {
	b.clashed = b.clashed[:0]
	for at, p := range b.planes {
		for tracks := p.twice; tracks != 0; tracks &= tracks - 1 {
			b.clashed = append(b.clashed, int32(at*64+bits.TrailingZeros64(tracks)))
		}
	}
	for i := 0; i < len(b.items) && b.cost.Hard > 0; i++ {
		b.suspect(int32(i))
	}
	b.payers = b.payers[:0]
	for word, tracks := range b.tolled {
		for ; tracks != 0; tracks &= tracks - 1 {
			b.payers = append(b.payers, int32(word*64+bits.TrailingZeros64(tracks)))
		}
	}
}

// isViolating reports whether an item has a part in a hard violation other than a clash or waiting.
func (b *Board) isViolating(i int32) bool {
	it := &b.items[i]
	if b.held[i] || it.length == 0 {
		return false
	}
	if it.row != nobody && b.rows[it.row].price.isHard() {
		return true
	}
	for id := it.firstPost; id < it.endPost; id++ {
		p, track := &b.posts[id], b.track[id]
		isSplit := func(team int32) bool { return b.teams[team].price.isHard() }
		overloaded := track != nobody && b.loads[track].price.isHard()
		if p.prices[track+1].isHard() || overloaded || slices.ContainsFunc(p.teams, isSplit) {
			return true
		}
	}
	return slices.ContainsFunc(it.spreads, func(m membership) bool { return b.spreads[m.spread].price.isHard() })
}

func (b *Board) troubles() int {
	return len(b.waiting) + len(b.clashed) + len(b.suspects) + len(b.payers)
}

// drawTroubled returns an item that waits, clashes, breaks another hard rule or pays a toll, or nobody.
func (b *Board) drawTroubled() int32 {
	n := b.rng.Below(b.troubles())
	if n < len(b.waiting) {
		return b.waiting[n]
	}
	n -= len(b.waiting)
	if n < len(b.clashed) {
		at := b.clashed[n]
		switch {
		case b.planes[at/64].twice>>(at&63)&1 == 0:
			b.clashed = without(b.clashed, n)
			return nobody
		case b.rng.Coin():
			return int32(b.holders[at])
		default:
			return int32(b.seconds[at])
		}
	}
	n -= len(b.clashed)
	if n < len(b.suspects) {
		i := b.suspects[n]
		if !b.isViolating(i) {
			b.suspected[i] = false
			b.suspects = without(b.suspects, n)
			return nobody
		}
		return i
	}
	n -= len(b.suspects)
	track := b.payers[n]
	if slots := b.rows[track].busy & b.tolls[track].slots; slots != 0 {
		return b.holder(b.anyBit(slots), int(track))
	}
	return nobody
}

func without(list []int32, n int) []int32 {
	list[n] = list[len(list)-1]
	return list[:len(list)-1]
}

// aim returns the least crowded of a few random starts of an item.
func (b *Board) aim(i int32) int8 {
	it := &b.items[i]
	target := b.start[i]
	least := math.MaxInt
	for range 1 + b.rng.Below(mostAims) {
		start := b.anyStart(it)
		crowd := 0
		for slot := int(start); slot < int(start+it.length); slot++ {
			for _, p := range it.parts {
				crowd += bits.OnesCount64(b.planes[slot*b.words+int(p.word)].busy & p.bits)
			}
		}
		if start == b.start[i] {
			crowd = math.MaxInt - 1
		}
		if crowd < least {
			target = start
			least = crowd
		}
		b.work.Looks++
	}
	return target
}
