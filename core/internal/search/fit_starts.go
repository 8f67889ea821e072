package search

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// This file finds the cheapest start of a meeting. Clashes give a lower bound for all starts at once, so
// that few of them need a trial.

// findCheapest tries the starts of a meeting, the most promising first, and reports whether any will do.
func (f *fitter) findCheapest(meeting int32) bool {
	l, best := &f.lessons[meeting], &f.cheapest
	best.price = pinned
	if len(l.starts) == 0 {
		return false
	}
	f.prices = slices.Grow(f.prices[:0], 2*len(l.starts))[:2*len(l.starts)]
	own, least := f.prices[:len(l.starts)], f.prices[len(l.starts):]
	clashes := f.clashPrices(meeting)
	for index, start := range l.starts {
		own[index] = l.tolls[index] + int64(f.s.rng.Below(fitNoise))
		if start == l.left {
			own[index] += baseWeight
		}
		least[index] = own[index] + clashes[f.slot(start)]
	}
	f.looks += len(l.starts) + len(l.rivals)/3
	for index := leastOf(least); least[index] < best.price; index = leastOf(least) {
		least[index] = pinned
		f.looks += len(least) / 16
		f.noteIfCheapest(index, f.try(meeting, l.starts[index], own[index], best.price) && f.keepOthers(l))
	}
	return best.price < pinned
}

func leastOf(prices []int64) (index int) {
	least := prices[0]
	for i, price := range prices {
		if price < least {
			index, least = i, price
		}
	}
	return index
}

// clashPrices has, for each slot, the weight of the rivals that a meeting would meet if it started there.
func (f *fitter) clashPrices(meeting int32) []int64 {
	l := &f.lessons[meeting]
	if l.rivals == nil {
		f.listRivals(meeting)
	}
	f.clashes = append(f.clashes[:0], make([]int64, f.s.slots)...)
	for _, rival := range l.rivals {
		at := f.alleles.Placements[rival]
		if at.Start == eval.NoTime {
			continue
		}
		slot, weight := int(f.slot(at.Start)), f.lessons[rival].weight
		for i := max(0, slot-l.length+1); i < slot+int(at.Length); i++ {
			f.clashes[i] += weight
		}
	}
	return f.clashes
}

// listRivals leaves out the pinned meetings, which rule out starts from the beginning.
func (f *fitter) listRivals(meeting int32) {
	// Any part of them gives a lower bound.
	const mostRivals = 512
	l := &f.lessons[meeting]
	l.rivals = []int32{}
	f.stamp++
	for _, row := range l.rows {
		for _, user := range f.users[int(row)/f.s.slots] {
			if len(l.rivals) == mostRivals {
				return
			}
			if other := &f.lessons[user]; other.stamp != f.stamp && other.weight < pinned {
				other.stamp = f.stamp
				l.rivals = append(l.rivals, user)
			}
		}
	}
}

func (f *fitter) noteIfCheapest(index int, succeeded bool) {
	if best := &f.cheapest; succeeded {
		best.index = index
		best.price = f.price
		best.victims = append(best.victims[:0], f.victims...)
		best.chosen = append(best.chosen[:0], f.chosen...)
	}
}
