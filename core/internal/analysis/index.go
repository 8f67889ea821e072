package analysis

import (
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// The families that the thesis's tables have rows for.
const (
	section    = "section"
	instructor = "instructor"
)

// An index is a school with what its hard rules say of each resource and event.
type index struct {
	*model.School
	// private schools have a pattern, a section and an instructor for every event.
	private bool
	// eventsOf and resourcesOf link events and their fixed resources, in order and without repeats.
	eventsOf, resourcesOf [][]int
	// hard holds the hard rules by kind. hardOf holds those about each resource.
	hard   map[model.Kind][]*model.Rule
	hardOf []map[model.Kind][]*model.Rule
	week   set
	// available holds the slots that no hard rule closes to each resource.
	available []set
}

func newIndex(school *model.School) *index {
	x := &index{
		School:      school,
		private:     len(school.Families) >= 2 && len(school.Events) > 0,
		eventsOf:    make([][]int, len(school.Resources)),
		resourcesOf: make([][]int, len(school.Events)),
		hard:        map[model.Kind][]*model.Rule{},
		hardOf:      make([]map[model.Kind][]*model.Rule, len(school.Resources)),
		week:        newSet(school.Slots()),
	}
	for i, event := range school.Events {
		var fixed []int
		for _, role := range event.Roles {
			if role.Resource != model.None {
				fixed = append(fixed, role.Resource)
			}
		}
		x.private = x.private && event.Pattern != nil && len(fixed) >= 2
		slices.Sort(fixed)
		x.resourcesOf[i] = slices.Compact(fixed)
		for _, r := range x.resourcesOf[i] {
			x.eventsOf[r] = append(x.eventsOf[r], i)
		}
	}
	for i := range school.Rules {
		rule := &school.Rules[i]
		t := school.Types[rule.Type]
		if !t.Hard || rule.Weight == 0 {
			continue
		}
		x.hard[t.Kind] = append(x.hard[t.Kind], rule)
		if r := rule.Resource; r != model.None {
			if x.hardOf[r] == nil {
				x.hardOf[r] = map[model.Kind][]*model.Rule{}
			}
			x.hardOf[r][t.Kind] = append(x.hardOf[r][t.Kind], rule)
		}
	}
	x.week.addBlock(0, school.Slots())
	x.available = slices.Repeat([]set{x.week}, len(school.Resources))
	for _, rule := range x.hard[constraint.AvoidUnavailableTimes] {
		x.available[rule.Resource] = x.available[rule.Resource].without(x.slotSet(rule.Slots))
	}
	return x
}

func (x *index) slotSet(slots []int) set { return newSet(x.Slots(), slots...) }

// clashFree reports whether a resource has one lesson at a time in every feasible timetable.
// A lone event with a pattern needs no rule for that.
func (x *index) clashFree(r int) bool {
	return len(x.hardOf[r][constraint.AvoidClashes]) > 0 || x.private && len(x.eventsOf[r]) == 1
}

func (x *index) hours(events []int) (hours int) {
	for _, event := range events {
		hours += x.Events[event].Duration
	}
	return hours
}
