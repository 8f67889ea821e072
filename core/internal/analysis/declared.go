package analysis

import (
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/model"
)

// A declaration sums up the constraints that one resource defines.
type declaration struct {
	exclusionsKnown            bool
	excluded                   int
	workload, divisionWorkload bool
}

func (x *index) declaredByRules() []declaration {
	declared := make([]declaration, len(x.Resources))
	if !x.private {
		for r := range declared {
			declared[r] = declaration{exclusionsKnown: true, excluded: x.Slots() - x.available[r].size()}
		}
	}
	for i := range x.Rules {
		rule := &x.Rules[i]
		switch x.Types[rule.Type].Kind {
		case constraint.DailyMax, constraint.DailyMin:
			d := &declared[rule.Resource]
			d.workload = d.workload || rule.Subject == ""
			d.divisionWorkload = d.divisionWorkload || rule.Subject != ""
		case constraint.LimitBusyTimes, constraint.LimitWorkload:
			declared[rule.Resource].workload = true
		}
	}
	return declared
}

// declaredByFile reads the declarations of sections and instructors from a private school's file.
func declaredByFile(school *model.School, in *pstt.Instance) []declaration {
	declare := func(excluded []int, hours pstt.Limits) declaration {
		slots := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(excluded))), func(slot int) bool {
			return slices.Contains(school.Breaks, slot%in.Hours)
		})
		return declaration{exclusionsKnown: true, excluded: len(slots), workload: hours != pstt.Limits{}}
	}
	type resourceKey struct{ family, name string }
	byName := map[resourceKey]declaration{}
	for _, s := range in.Sections {
		d := declare(s.Excluded, s.DailyHours)
		for _, hours := range s.DivisionHours {
			d.divisionWorkload = d.divisionWorkload || hours != pstt.Limits{}
		}
		byName[resourceKey{section, s.Name}] = d
	}
	for _, i := range in.Instructors {
		byName[resourceKey{instructor, i.Name}] = declare(i.Excluded, i.DailyHours)
	}
	declared := make([]declaration, len(school.Resources))
	for r, resource := range school.Resources {
		declared[r] = byName[resourceKey{school.Families[resource.Family].Name(), resource.Name}]
	}
	return declared
}
