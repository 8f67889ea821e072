package analysis

import (
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// checkBusyLimits checks XHSTT's limits on the times and the time groups in which a resource is busy.
func (f *finder) checkBusyLimits(r int) {
	if !f.clashFree(r) || f.private {
		return
	}
	events := f.timedEvents(r)
	hours, cover := f.hours(events), f.cover(events)
	check := func(rule *model.Rule, most int) {
		if hours > most {
			f.report("%s has %s of lessons, but constraint %q leaves room for only %d",
				f.resourceName(r), count(hours, "hour"), rule.Label, most)
		}
	}
	for _, rule := range f.hardOf[r][constraint.LimitBusyTimes] {
		rest, most := cover, 0
		for _, group := range rule.Groups {
			slots := f.slotSet(group.Slots)
			most += min(rule.Limits.Max, rest.and(slots).size())
			rest = rest.without(slots)
		}
		check(rule, most+rest.size())
	}
	for _, rule := range f.hardOf[r][constraint.ClusterBusyTimes] {
		rest, sizes := cover, []int{}
		for _, group := range rule.Groups {
			slots := f.slotSet(group.Slots)
			sizes = append(sizes, cover.and(slots).size())
			rest = rest.without(slots)
		}
		slices.Sort(sizes)
		check(rule, sum(sizes[max(0, len(sizes)-rule.Limits.Max):])+rest.size())
	}
}

// fixedWorkloads returns the workload that each resource has whatever the timetable.
func (f *finder) fixedWorkloads() []int {
	fixed := make([]int, len(f.Resources))
	for _, event := range f.Events {
		for _, role := range event.Roles {
			if role.Resource != model.None {
				fixed[role.Resource] += role.Workload
			}
		}
	}
	return fixed
}

// checkWorkloads checks LimitWorkload, which counts lessons without a time too.
func (f *finder) checkWorkloads() {
	fixed, open := f.fixedWorkloads(), make([]int, len(f.Families))
	for _, event := range f.Events {
		for _, role := range event.Roles {
			if role.Resource == model.None {
				open[role.Family] += role.Workload
			}
		}
	}
	for _, rule := range f.hard[constraint.LimitWorkload] {
		r := rule.Resource
		if most := fixed[r] + open[f.Resources[r].Family]; most < rule.Limits.Min {
			f.report("%s can reach a workload of only %d, but constraint %q wants at least %d",
				f.resourceName(r), most, rule.Label, rule.Limits.Min)
		} else if fixed[r] > rule.Limits.Max {
			f.report("%s has a fixed workload of %d, but constraint %q allows at most %d",
				f.resourceName(r), fixed[r], rule.Label, rule.Limits.Max)
		}
	}
}
