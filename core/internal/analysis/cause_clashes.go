package analysis

import (
	"slices"

	"pstt-script/core/internal/model"
)

// checkFixedClashes finds two events of a resource that must both occupy one slot.
func (f *finder) checkFixedClashes(r int) {
	if !f.clashFree(r) {
		return
	}
	holders := map[int]int{}
	for _, e := range f.eventsOf[r] {
		for _, fixed := range f.domains[e].fixed {
			clashed := false
			for slot := fixed.start; slot < fixed.start+fixed.length; slot++ {
				if other, taken := holders[slot]; !taken {
					holders[slot] = e
				} else if !clashed {
					clashed = true
					f.report("%s has %s both fixed at %s", f.resourceName(r), f.eventNames(other, e), f.slotName(slot))
				}
			}
		}
	}
}

// checkFreeHours finds lessons of a resource that have fewer slots open to them than they need.
func (f *finder) checkFreeHours(r int) {
	if !f.clashFree(r) {
		return
	}
	events := f.timedEvents(r)
	if hours, free := f.hours(events), f.cover(events).size(); hours > free {
		f.report("%s has %s of lessons but only %s for them",
			f.resourceName(r), count(hours, "hour"), count(free, "free hour"))
	} else if crowded := f.crowded(events); crowded != nil {
		f.report("%s has %s of lessons in %s but only %s for them",
			f.resourceName(r), count(f.hours(crowded), "hour"), f.eventNames(crowded...),
			count(f.cover(crowded).size(), "free hour"))
	}
}

// crowded matches the events' hours to slots. If that fails, it returns some of the events that
// together have more hours than slots (Hall's theorem).
func (f *finder) crowded(events []int) []int {
	holders := make([]int, f.Slots())
	taken, tried := f.slotSet(nil), f.slotSet(nil)
	var reached []int
	var seat func(e int) bool
	seat = func(e int) bool {
		reached = append(reached, e)
		cover := f.domains[e].cover
		if slot := cover.firstWithout(taken); slot != model.None {
			taken.add(slot)
			holders[slot] = e
			return true
		}
		for slot := cover.firstWithout(tried); slot != model.None; slot = cover.firstWithout(tried) {
			tried.add(slot)
			if seat(holders[slot]) {
				holders[slot] = e
				return true
			}
		}
		return false
	}
	for _, e := range events {
		for range f.Events[e].Duration {
			clear(tried)
			reached = reached[:0]
			if !seat(e) {
				slices.Sort(reached)
				return slices.Compact(reached)
			}
		}
	}
	return nil
}
