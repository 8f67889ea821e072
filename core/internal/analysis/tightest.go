package analysis

import (
	"slices"

	"pstt-script/core/internal/constraint"
)

// A Demand sets the hours of a resource's lessons against those that are open to them.
type Demand struct {
	Family string `json:"family"`
	Name   string `json:"name"`
	Needed int    `json:"needed"`
	// Available counts the hours that at least one of its lessons may take, up to its daily maximum.
	Available int `json:"available"`
}

// tightest returns the few resources of each family that need the largest share of their hours, tightest first.
func (f *finder) tightest() []Demand {
	const mostOfFamily = 3
	demands := []Demand{}
	for r, resource := range f.Resources {
		if events := f.timedEvents(r); len(events) > 0 && f.clashFree(r) {
			demands = append(demands, Demand{
				Family:    f.Families[resource.Family].Name(),
				Name:      resource.Name,
				Needed:    f.hours(events),
				Available: f.availableHours(r, events),
			})
		}
	}
	slices.SortStableFunc(demands, func(a, b Demand) int { return b.Needed*a.Available - a.Needed*b.Available })
	listed := map[string]int{}
	return slices.DeleteFunc(demands, func(d Demand) bool {
		listed[d.Family]++
		return listed[d.Family] > mostOfFamily
	})
}

func (f *finder) availableHours(r int, events []int) int {
	most, hours := f.Slots(), make([]int, len(f.Days))
	for _, rule := range f.hardOf[r][constraint.DailyMax] {
		if rule.Subject == "" {
			most = min(most, rule.Limits.Max)
		}
	}
	for slot := range f.cover(events).all() {
		day, _ := f.Locate(slot)
		hours[day] = min(hours[day]+1, most)
	}
	return sum(hours)
}
