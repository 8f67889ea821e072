package board

import "math/bits"

// swap is the commonest Kempe chain: that of single hours, between two slots. It is stuckOut if it meets a
// longer item. The chain is closed when the tracks that leave each slot include all that come to it.
func (b *Board) swap(i int32, target int8) outcome {
	slots := [2]int8{b.start[i], target}
	if slots[0] == target {
		return failed
	}
	words := b.words
	leaving := b.leaving[:2*words]
	clear(leaving)
	b.begin()
	b.hourly = change{}
	b.stuck = nobody
	if result := b.cross(i, slots[0], target, leaving); result != closed {
		return result
	}
	// A side is settled if it had nothing new after the other one had its turn.
	for side, grown := 1, true; grown; side ^= 1 {
		grown = false
		here, there := leaving[side*words:][:words], leaving[(1-side)*words:][:words]
		at := int(slots[side]) * words
		for word, p := range b.planes[at:][:words] {
			busy := p.busy & there[word]
			for hits := busy &^ here[word]; hits != 0; hits = busy &^ here[word] {
				other := int32(b.holders[(at+word)*64+bits.TrailingZeros64(hits)])
				if result := b.cross(other, slots[side], slots[1-side], here); result != closed {
					return result
				}
				grown = true
			}
		}
	}
	var clashing uint64
	for word := range words {
		twice := b.planes[int(slots[0])*words+word].twice | b.planes[int(slots[1])*words+word].twice
		clashing |= twice & (leaving[word] | leaving[words+word])
		leaving[word] ^= leaving[words+word]
	}
	if clashing == 0 && b.settleSwap(leaving[:words]) || clashing != 0 && b.settle() {
		return closed
	}
	return failed
}

// settleSwap is settle, given the tracks that trade the two slots.
func (b *Board) settleSwap(tracks []uint64) bool {
	c := b.hourly
	matters := b.priceItems(&c) || b.items[b.steps[0].item].row != nobody
	if b.isHopeless(c) {
		return false
	}
	matters = b.priceSwap(&c, tracks) || matters
	return b.conclude(c, matters)
}

// cross stages an item of a swap. It gives the chain up as soon as the hourly genes alone cost too much.
func (b *Board) cross(i int32, from, to int8, leaving []uint64) outcome {
	it := &b.items[i]
	b.work.Looks++
	if it.length > 1 {
		return stuckOut
	}
	if it.allowed>>(to&63)&1 == 0 || len(b.steps) >= b.longest {
		return failed
	}
	b.steps = append(b.steps, step{i, from, to})
	for _, p := range it.parts {
		leaving[p.word] |= p.bits
	}
	if it.row == nobody {
		return closed
	}
	r := &b.rows[it.row]
	one, other := b.dayOf[from&63], b.dayOf[to&63]
	if one == other {
		other.hours = 0
	}
	if r.busy>>(to&63)&1 == 1 {
		// Two hours of one gene would only trade names.
		return failed
	}
	t, was, busy := b.tables[r.table:], r.busy, r.busy^1<<(from&63)^1<<(to&63)
	sum := r.sum + t[one.entry(busy)] - t[one.entry(was)] + t[other.entry(busy)] - t[other.entry(was)]
	now := b.priceOfSum(r, sum)
	b.work.Rows++
	if now == r.price {
		return closed
	}
	b.hourly.add(now-r.price, r.weight)
	if rise := b.energy(b.hourly); rise > b.slack+b.relief+b.mending || now >= forbidden {
		b.rise = rise
		return failed
	}
	return closed
}

// priceSwap prices the tracks that trade two slots, and reports whether there are any.
func (b *Board) priceSwap(c *change, tracks []uint64) (matters bool) {
	first := b.steps[0]
	flips := uint64(1)<<(first.from&63) | 1<<(first.to&63)
	one, other := b.dayOf[first.from&63], b.dayOf[first.to&63]
	if one == other {
		other.hours = 0
	}
	tables, total := b.tables, *c
	for word, set := range tracks {
		matters = matters || set != 0
		set &= b.priced[word]
		b.work.Rows += int64(bits.OnesCount64(set))
		for tolled := set & b.tolled[word]; tolled != 0; tolled &= tolled - 1 {
			total.toll += b.tollOf(word*64+bits.TrailingZeros64(tolled), flips)
		}
		for ; set != 0; set &= set - 1 {
			r := &b.rows[word*64+bits.TrailingZeros64(set)]
			t, was, busy := tables[r.table:], r.busy, r.busy^flips
			sum := r.sum + t[one.entry(busy)] - t[one.entry(was)] + t[other.entry(busy)] - t[other.entry(was)]
			total.add(price(sum&priceMask+tables[r.week+int32(sum>>priceBits)])-r.price, r.weight)
		}
	}
	*c = total
	return matters
}
