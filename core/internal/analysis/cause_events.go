package analysis

import (
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// checkEvents finds XHSTT events that are infeasible on their own.
func (f *finder) checkEvents() {
	for e, event := range f.Events {
		d := &f.domains[e]
		switch {
		case event.Pattern != nil:
		case d.pieces.Min > d.pieces.Max || d.lengths.Min > d.lengths.Max:
			f.report("%s lasts %s, which cannot be split as its SplitEvents constraints require",
				f.eventNames(e), count(event.Duration, "hour"))
		case d.timed:
			f.checkTimes(e)
			f.checkRepeatedResources(e)
		}
	}
}

func (f *finder) checkTimes(e int) {
	d := &f.domains[e]
	for _, fixed := range d.fixed {
		slots := f.slotSet(nil)
		slots.addBlock(fixed.start, fixed.length)
		for _, r := range f.resourcesOf[e] {
			if slot := slots.firstWithout(f.available[r]); slot != model.None {
				f.report("%s is fixed at %s, when %s is unavailable",
					f.eventNames(e), f.SlotNames[slot], f.resourceName(r))
				return
			}
		}
	}
	if d.cover.size() == 0 {
		f.report("%s must have a time, but its preferred times and its resources' unavailable times leave none",
			f.eventNames(e))
	}
}

func (f *finder) checkRepeatedResources(e int) {
	seen := map[int]bool{}
	for _, role := range f.Events[e].Roles {
		if r := role.Resource; r != model.None {
			if seen[r] && f.clashFree(r) {
				f.report("%s names %s twice, so it clashes with itself", f.eventNames(e), f.resourceName(r))
			}
			seen[r] = true
		}
	}
}

// checkSpreads compares the limits of SpreadEvents with how many meetings its events can have.
func (f *finder) checkSpreads() {
	for _, rule := range f.hard[constraint.SpreadEvents] {
		var timed []int
		fewest, most := 0, 0
		for _, e := range rule.Events {
			d := &f.domains[e]
			most += max(d.pieces.Min, d.pieces.Max)
			if d.timed {
				timed = append(timed, e)
				fewest += d.pieces.Min
			}
		}
		// Minima add up only over groups that are apart, and maxima bind only if no start escapes them.
		cover := f.cover(rule.Events)
		inMinima := f.slotSet(nil)
		inMaxima := f.slotSet(nil)
		wanted, allowed := 0, 0
		for _, group := range rule.Groups {
			slots := f.slotSet(group.Slots)
			open := slots.and(cover).size() > 0
			if group.Limits.Min > 0 && !open {
				f.report("constraint %q wants a meeting of event group %q in time group %q, where none can be",
					rule.Label, rule.Subject, group.Name)
			}
			if group.Limits.Min > 0 && slots.and(inMinima).size() == 0 {
				wanted += group.Limits.Min
				inMinima.addAll(slots)
			}
			if open {
				allowed += min(group.Limits.Max, fewest)
				inMaxima.addAll(slots)
			}
		}
		if wanted > most {
			f.report("constraint %q wants at least %s of event group %q, which can have only %d",
				rule.Label, count(wanted, "meeting"), rule.Subject, most)
		}
		if allowed < fewest && f.cover(timed).firstWithout(inMaxima) == model.None {
			f.report("constraint %q allows at most %s of event group %q, which must have %d",
				rule.Label, count(allowed, "meeting"), rule.Subject, fewest)
		}
	}
}

// checkLinks finds linked events that cannot occupy the same slots.
func (f *finder) checkLinks() {
	for _, rule := range f.hard[constraint.LinkEvents] {
		events := slices.Compact(slices.Sorted(slices.Values(rule.Events)))
		// Links bind only if some event must have a time. Then all of them occupy at least needed slots.
		needed, longest, common := 0, model.None, f.week
		for _, e := range events {
			d, hours := &f.domains[e], 0
			if f.occupiesAllItsHours(e, d) {
				hours = f.Events[e].Duration
			} else if d.timed {
				hours = 1
			}
			if hours > needed {
				needed, longest = hours, e
			}
			common = common.and(d.cover)
		}
		if needed == 0 || len(events) < 2 {
			continue
		}
		if i := slices.IndexFunc(events, func(e int) bool { return f.Events[e].Duration < needed }); i >= 0 {
			f.report("constraint %q links %s, which last %d and %d hours",
				rule.Label, f.eventNames(longest, events[i]), needed, f.Events[events[i]].Duration)
		} else if common.size() < needed {
			f.report("constraint %q links %s, which need %s together but have only %d in common",
				rule.Label, f.eventNames(events...), count(needed, "time"), common.size())
		}
		f.checkLinkedResources(rule, events)
	}
}

func (f *finder) checkLinkedResources(rule *model.Rule, events []int) {
	users := map[int]int{}
	for _, e := range events {
		for _, r := range f.resourcesOf[e] {
			if other, taken := users[r]; taken && f.clashFree(r) {
				f.report("constraint %q links %s, which both need %s",
					rule.Label, f.eventNames(other, e), f.resourceName(r))
				return
			}
			users[r] = e
		}
	}
}
