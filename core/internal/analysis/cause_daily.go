package analysis

import (
	"fmt"
	"maps"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// A load is the course sections that one pair of daily limits counts.
type load struct {
	events []int
	limits model.Range
}

// checkDailyLimits checks a section's or instructor's daily limits, in all and by offering division.
func (f *finder) checkDailyLimits(r int) {
	if !f.private || !f.clashFree(r) {
		return
	}
	anyHours := model.Range{Max: model.Unlimited}
	loads := map[string]*load{"": {f.eventsOf[r], anyHours}}
	for _, rule := range slices.Concat(f.hardOf[r][constraint.DailyMax], f.hardOf[r][constraint.DailyMin]) {
		if loads[rule.Subject] == nil {
			loads[rule.Subject] = &load{rule.Events, anyHours}
		}
		loads[rule.Subject].limits = overlap(loads[rule.Subject].limits, rule.Limits)
	}
	before := len(f.found)
	for _, division := range slices.Sorted(maps.Keys(loads)) {
		who, l := f.resourceName(r), *loads[division]
		if division != "" {
			who += fmt.Sprintf(", in its courses from division %q,", division)
			l.limits.Max = min(l.limits.Max, loads[""].limits.Max)
		}
		f.checkLoad(who, l)
		if division == "" && len(f.found) > before {
			return
		}
	}
}

func (f *finder) checkLoad(who string, l load) {
	least, most := l.limits.Min, l.limits.Max
	fixed, room := make([]int, len(f.Days)), make([]int, len(f.Days))
	mostMeetings := 0
	for _, e := range l.events {
		d := &f.domains[e]
		if d.lengths.Max > most {
			f.report("%s may have at most %s a day, but %s has a meeting of %s",
				who, count(most, "hour"), f.eventNames(e), count(d.lengths.Max, "hour"))
			return
		}
		for _, meeting := range d.fixed {
			day, _ := f.Locate(meeting.start)
			fixed[day] += meeting.length
		}
		for day, length := range d.longest {
			room[day] += length
		}
		mostMeetings = max(mostMeetings, d.pieces.Min)
	}
	free := make([]int, len(f.Days))
	for slot := range f.cover(l.events).all() {
		day, _ := f.Locate(slot)
		free[day]++
	}
	fixedDays := 0
	for day := range room {
		room[day] = min(room[day], free[day], most)
		switch {
		case fixed[day] > most:
			f.report("%s may have at most %s a day, but has %d fixed on %s",
				who, count(most, "hour"), fixed[day], f.Days[day].Name)
			return
		case fixed[day] > 0 && room[day] < least:
			f.report("%s must have at least %s on a day with any, but has a meeting fixed on %s, where only %d can fit",
				who, count(least, "hour"), f.Days[day].Name, room[day])
			return
		case fixed[day] > 0:
			fixedDays++
		}
	}
	f.checkTotal(who, l, room, max(mostMeetings, fixedDays))
}

// checkTotal looks for a number of days, from fewestDays up, over which a load's hours can be spread
// within its limits. room holds the most hours that each day can take.
func (f *finder) checkTotal(who string, l load, room []int, fewestDays int) {
	hours, least := f.hours(l.events), l.limits.Min
	if total := sum(room); total < hours {
		limit := "with one meeting of a course section a day"
		if slices.Max(room) == l.limits.Max {
			limit = fmt.Sprintf("with at most %d a day", l.limits.Max)
		}
		f.report("%s has %s of lessons, but %s only %d fit in the week", who, count(hours, "hour"), limit, total)
		return
	}
	usable := slices.DeleteFunc(slices.Sorted(slices.Values(room)), func(hours int) bool { return hours < least })
	if len(usable) < fewestDays || sum(usable) < hours {
		f.report(
			"%s must have at least %s on a day with any, and the %s with room for that cannot hold its %s of lessons",
			who, count(least, "hour"), count(len(usable), "day"), count(hours, "hour"))
		return
	}
	days := fewestDays
	for sum(usable[len(usable)-days:]) < hours {
		days++
	}
	if days*least > hours {
		f.report("%s has %s of lessons that need at least %s, too few for its minimum of %d a day",
			who, count(hours, "hour"), count(days, "day"), least)
	}
}

func sum(numbers []int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return total
}

// checkPartsPerDay checks limits on the divisions or the branches of a day.
func (f *finder) checkPartsPerDay(kind model.Kind, parts string) {
	for _, rule := range f.hard[kind] {
		visits, fixed := 0, make([]int, len(f.Days))
		for _, part := range rule.Parts {
			days, fixedDays := 0, newSet(len(f.Days))
			for _, e := range part {
				days = max(days, f.domains[e].pieces.Min)
				for _, meeting := range f.domains[e].fixed {
					day, _ := f.Locate(meeting.start)
					fixedDays.add(day)
				}
			}
			visits += max(days, fixedDays.size())
			for day := range fixedDays.all() {
				fixed[day]++
			}
		}
		most := rule.Limits.Max
		limit := fmt.Sprintf("%s has a daily limit of %d on %s", f.resourceName(rule.Resource), most, parts)
		if day := slices.Index(fixed, slices.Max(fixed)); fixed[day] > most {
			f.report("%s, but has meetings of %d fixed on %s", limit, fixed[day], f.Days[day].Name)
		} else if visits > most*len(f.Days) {
			f.report("%s, but between them they need %s, and the week allows %d",
				limit, count(visits, "day"), most*len(f.Days))
		}
	}
}

// checkTravel finds fixed meetings at different branches with too little time between them.
func (f *finder) checkTravel() {
	type visit struct {
		block
		branch, event int
	}
	for _, rule := range f.hard[constraint.Travel] {
		var visits []visit
		for branch, part := range rule.Parts {
			for _, e := range part {
				for _, meeting := range f.domains[e].fixed {
					visits = append(visits, visit{meeting, branch, e})
				}
			}
		}
		slices.SortStableFunc(visits, func(a, b visit) int { return a.start - b.start })
		for i := 1; i < len(visits); i++ {
			from, to := visits[i-1], visits[i]
			day, _ := f.Locate(to.start)
			between := to.start - from.start - from.length
			if from.branch != to.branch && from.start >= f.Days[day].First && between >= 0 && between < rule.Length {
				f.report("%s needs %s to travel, but has %s fixed at different branches on %s with %s between them",
					f.resourceName(rule.Resource), count(rule.Length, "hour"), f.eventNames(from.event, to.event),
					f.Days[day].Name, count(between, "hour"))
			}
		}
	}
}
