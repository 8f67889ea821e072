package eval

import (
	"slices"

	"pstt-script/core/internal/model"
)

// A GroupSet is a rule's groups of slots, cut at the ends of days.
type GroupSet struct {
	Groups []model.Group
	// Parts holds the parts of each group, in the order of the week.
	Parts [][]Part
	// OnDay holds the parts that lie on each day, and All is those lists end to end.
	OnDay [][]Part
	All   []Part
	// WithinDays is true if no group has more than one part.
	WithinDays bool
	// Days is true if the groups are just the days of the week, each once.
	Days bool
}

// A Part is the hours of one group on one day.
type Part struct {
	Group, Day int
	Hours      uint64
}

// GroupSet compiles groups, once for the rules that share them.
func (b *Binder) GroupSet(groups []model.Group) *GroupSet {
	if set := b.groupSets[keyOf(groups)]; set != nil {
		return set
	}
	set := &GroupSet{
		Groups:     groups,
		Parts:      make([][]Part, len(groups)),
		OnDay:      make([][]Part, len(b.Hours)),
		WithinDays: true,
	}
	for i, group := range groups {
		for day, hours := range b.Masks(group.Slots) {
			if hours != 0 {
				part := Part{i, day, hours}
				set.Parts[i] = append(set.Parts[i], part)
				set.OnDay[day] = append(set.OnDay[day], part)
			}
		}
		set.WithinDays = set.WithinDays && len(set.Parts[i]) <= 1
	}
	set.All = slices.Concat(set.OnDay...)
	set.Days = set.WithinDays && len(groups) == len(b.Hours)
	for day, parts := range set.OnDay {
		set.Days = set.Days && len(parts) == 1 && parts[0].Hours == Span(0, b.Hours[day])
	}
	b.groupSets[keyOf(groups)] = set
	return set
}

// TeachingDays is a group for each day, without the breaks.
func (b *Binder) TeachingDays() *GroupSet {
	if b.wholeDays == nil {
		for _, day := range b.School.Days {
			group := model.Group{Name: day.Name}
			for hour := range day.Length {
				if !slices.Contains(b.School.Breaks, hour) {
					group.Slots = append(group.Slots, day.First+hour)
				}
			}
			b.wholeDays = append(b.wholeDays, group)
		}
	}
	return b.GroupSet(b.wholeDays)
}
