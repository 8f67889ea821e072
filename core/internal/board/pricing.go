package board

import "math/bits"

// priceItems prices the starts and the spreads of the staged items, and reports whether any sees a difference.
func (b *Board) priceItems(c *change) (matters bool) {
	b.pricing++
	b.stuck = nobody
	b.work.Steps += int64(len(b.steps))
	touched, pricing := b.touchedSpreads[:0], b.pricing
	for _, s := range b.steps {
		it := &b.items[s.item]
		if s.from|s.to < 0 || it.prices != nil {
			c.add(it.priceAt(s.to)-it.priceAt(s.from), it.weight)
			matters = true
		}
		for _, m := range it.spreads {
			sp := &b.spreads[m.spread]
			added := uint64(m.times) * (sp.adds[s.to+1] - sp.adds[s.from+1])
			if added == 0 {
				continue
			}
			if sp.stamp != pricing {
				sp.stamp = pricing
				sp.next = sp.counts
				touched = append(touched, m.spread)
			}
			sp.next += added
		}
	}
	for _, id := range touched {
		sp := &b.spreads[id]
		c.add(sp.priceAt(sp.next)-sp.price, sp.weight)
		matters = matters || sp.next != sp.counts
	}
	b.work.Rows += int64(2 * len(touched))
	b.touchedSpreads = touched
	return matters
}

// priceHourly prices the staged hourly genes. It reports whether any changes, and whether their domains allow it.
func (b *Board) priceHourly(c *change) (flipped, allowed bool) {
	for _, s := range b.steps {
		if it := &b.items[s.item]; it.row != nobody {
			b.flips[it.row] ^= it.spanAt(s.from)
			flipped = true
		}
	}
	if !flipped {
		return false, true
	}
	flipped, allowed = false, true
	for _, s := range b.steps {
		if it := &b.items[s.item]; it.row != nobody {
			// Two hours of one gene never share a slot.
			allowed = allowed && (b.rows[it.row].busy^b.flips[it.row])&it.spanAt(s.to) == 0
			b.flips[it.row] ^= it.spanAt(s.to)
		}
	}
	for _, s := range b.steps {
		id := b.items[s.item].row
		if id == nobody || b.flips[id] == 0 {
			continue
		}
		r := &b.rows[id]
		now := b.priceOfSum(r, b.flippedSum(r, b.flips[id]))
		b.flips[id] = 0
		flipped = true
		allowed = allowed && now < forbidden
		c.add(now-r.price, r.weight)
	}
	return flipped, allowed
}

func (it *item) priceAt(start int8) price {
	switch {
	case start == waits:
		return it.waitPrice
	case it.prices != nil:
		return it.prices[start&63]
	default:
		return 0
	}
}

// flippedSum is the sum of a row that gains or loses some slots.
func (b *Board) flippedSum(r *row, flips uint64) uint64 {
	sum, now := r.sum, r.busy^flips
	tables := b.tables[r.table:]
	for flips != 0 {
		d := b.dayOf[bits.TrailingZeros64(flips)&63]
		sum += tables[d.entry(now)] - tables[d.entry(r.busy)]
		flips &^= d.span()
	}
	b.work.Rows++
	return sum
}

// priceClashes works out the next planes of the slots that a move touches, and prices their clashes. A move is
// not possible if it would give a track three lessons at once, or so many clashes that it is hopeless.
func (b *Board) priceClashes(c *change) (slots uint64, matters, possible bool) {
	for _, s := range b.steps {
		it := &b.items[s.item]
		slots |= it.spanAt(s.from) | it.spanAt(s.to)
	}
	words := b.words
	for rest := slots; rest != 0; rest &= rest - 1 {
		at := bits.TrailingZeros64(rest) * words
		for word := range words {
			b.nextPlanes[at+word] = b.planes[at+word]
		}
	}
	b.swapRecasts()
	for _, s := range b.steps {
		it := &b.items[s.item]
		for rest := it.spanAt(s.from); rest != 0; rest &= rest - 1 {
			planes := b.nextPlanes[bits.TrailingZeros64(rest)*words:]
			for _, p := range it.parts {
				planes[p.word].remove(p.bits)
			}
		}
	}
	b.swapRecasts()
	var thrice uint64
	for _, s := range b.steps {
		it := &b.items[s.item]
		for rest := it.spanAt(s.to); rest != 0; rest &= rest - 1 {
			planes := b.nextPlanes[bits.TrailingZeros64(rest)*words:]
			for _, p := range it.parts {
				thrice |= planes[p.word].twice & p.bits
				planes[p.word].add(p.bits)
			}
		}
	}
	b.work.Rows += int64(bits.OnesCount64(slots)*words + len(b.steps))
	if thrice != 0 {
		b.rise = hopeless
		return 0, false, false
	}
	for rest := slots; rest != 0; rest &= rest - 1 {
		slot := bits.TrailingZeros64(rest)
		for word := range words {
			was, now := b.planes[slot*words+word].twice, b.nextPlanes[slot*words+word].twice
			for tracks := was ^ now; tracks != 0; tracks &= tracks - 1 {
				bit := bits.TrailingZeros64(tracks) & 63
				b.addClash(c, word*64+bit, slot, int64(now>>bit&1)*2-1)
				matters = true
			}
		}
	}
	return slots, matters, true
}

func (b *Board) addClash(c *change, track, slot int, sign int64) {
	cost := b.clashes[track].cost
	c.hard += sign * cost.Hard
	c.soft += sign * cost.Soft
	c.pressed += sign * cost.Hard * int64(b.clashStrains[track*len(b.days)+int(b.dayNumber[slot&63])].weight)
	b.work.Looks++
}

// priceTracks prices the tracks whose busy slots change, and reports whether there are any.
func (b *Board) priceTracks(c *change, slots uint64) (matters bool) {
	for word := range b.words {
		var all uint64
		for rest := slots; rest != 0; rest &= rest - 1 {
			slot := bits.TrailingZeros64(rest)
			tracks := b.planes[slot*b.words+word].busy ^ b.nextPlanes[slot*b.words+word].busy
			matters = matters || tracks != 0
			tracks &= b.priced[word]
			all |= tracks
			for ; tracks != 0; tracks &= tracks - 1 {
				b.flips[word*64+bits.TrailingZeros64(tracks)] |= 1 << (slot & 63)
			}
		}
		for ; all != 0; all &= all - 1 {
			id := word*64 + bits.TrailingZeros64(all)
			r := &b.rows[id]
			c.add(b.priceOfSum(r, b.flippedSum(r, b.flips[id]))-r.price, r.weight)
			if b.tolled[word]&all&-all != 0 {
				c.toll += b.tollOf(id, b.flips[id])
			}
			b.flips[id] = 0
		}
	}
	return matters
}
