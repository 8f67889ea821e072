package board

import "math/bits"

// A rule on the number of busy days gives a search no hint: nothing is gained until a day's last lesson has left.
// So pressure picks one such day for each track that would gain, and shares that gain out among its lessons.

const (
	// tollLife is the mean number of presses that a toll lasts.
	tollLife = 10
	// A track gets half as many tolls once it has defied tollPatience of them.
	tollPatience = 10
	// leastTolled is the least gain that is worth a toll, as a share of the heaviest soft rule.
	leastTolled = 0.05
)

// A toll is what each busy hour of a track costs on one day.
type toll struct {
	slots uint64
	each  float64
}

// levy brings the tolls of all tracks up to date.
func (b *Board) levy() {
	for word, tracks := range b.priced {
		b.tolled[word] = 0
		for ; tracks != 0; tracks &= tracks - 1 {
			track := word*64 + bits.TrailingZeros64(tracks)
			b.renewToll(track)
			if b.tolls[track].each > 0 {
				b.tolled[word] |= tracks & -tracks
			}
		}
	}
}

// renewToll ends a track's toll if the day is empty, and now and then draws it again. A track that has often kept
// its day in spite of a toll gets fewer, since that day may be unavoidable.
func (b *Board) renewToll(track int) {
	r, t := &b.rows[track], &b.tolls[track]
	if t.each > 0 && b.gainOfEmptying(r, t.slots) == 0 {
		*t = toll{}
		b.defiances[track] /= 2
	}
	if b.rng.Below(tollLife) > 0 {
		return
	}
	if t.each > 0 {
		b.defiances[track]++
	}
	*t = toll{}
	if b.rng.Below(tollPatience+b.defiances[track]) < tollPatience {
		*t = b.drawToll(r)
	}
}

// gainOfEmptying is how much the energy of a row's week table falls if it loses some slots.
func (b *Board) gainOfEmptying(r *row, slots uint64) float64 {
	now := price(b.tables[r.week+int32(r.sum>>priceBits)])
	if now == 0 || r.busy&slots == 0 {
		return 0
	}
	var c change
	c.add(now-price(b.tables[r.week+int32(b.flippedSum(r, r.busy&slots)>>priceBits)]), r.weight)
	return max(0, b.energy(c))
}

// drawToll favours the days with the most gain for the fewest lessons.
func (b *Board) drawToll(r *row) (drawn toll) {
	total := 0.0
	for _, d := range b.days {
		gain := b.gainOfEmptying(r, d.span())
		if gain < leastTolled*b.problem.Scale.MostSoft || gain == 0 {
			continue
		}
		each := gain / float64(bits.OnesCount64(r.busy&d.span()))
		chance := float64(each * each)
		total += chance
		if b.rng.Chance(chance / total) {
			drawn = toll{d.span(), each}
		}
	}
	return drawn
}

// tollOf is how much more toll a track pays if it gains or loses some slots.
func (b *Board) tollOf(track int, flips uint64) float64 {
	t, busy := &b.tolls[track], b.rows[track].busy
	return float64(t.each * float64(bits.OnesCount64(flips&t.slots&^busy)-bits.OnesCount64(flips&t.slots&busy)))
}
