package analysis

import "slices"

// checkFreeBlocks finds long meetings of a resource that outnumber the places for them, although
// its free hours are enough: three free hours in a row hold only one double.
func (f *finder) checkFreeBlocks(r int) {
	if !f.private || !f.clashFree(r) {
		return
	}
	var lengths []int
	for _, e := range f.eventsOf[r] {
		lengths = append(lengths, f.Events[e].Pattern.Lengths...)
	}
	for _, length := range slices.Compact(slices.Sorted(slices.Values(lengths))) {
		if length == 1 {
			continue
		}
		needed := 0
		for _, other := range lengths {
			needed += other / length
		}
		if places := f.places(f.openToLong(r, length), length); places < needed {
			f.report("%s needs %s of %d hours in a row for its meetings, but its free hours hold only %d",
				f.resourceName(r), count(needed, "block"), length, places)
			return
		}
	}
}

// openToLong returns the slots that a resource's meetings of some length or more may occupy.
func (f *finder) openToLong(r, length int) set {
	open, taken := f.slotSet(nil), f.slotSet(nil)
	for _, e := range f.eventsOf[r] {
		d := &f.domains[e]
		if d.lengths.Max >= length {
			open.addAll(d.cover)
		}
		for _, fixed := range d.fixed {
			if fixed.length < length {
				taken.addBlock(fixed.start, fixed.length)
			}
		}
	}
	return open.without(taken)
}

// places is the most blocks of a length that some slots hold, each within a day.
func (f *finder) places(slots set, length int) (n int) {
	inRow, last := 0, 0
	for slot := range slots.all() {
		if _, hour := f.Locate(slot); hour == 0 || slot != last+1 {
			inRow = 0
		}
		inRow++
		last = slot
		if inRow%length == 0 {
			n++
		}
	}
	return n
}
