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

// declaredByFile relies on a private school's resources being its sections and then its instructors.
func declaredByFile(school *model.School, in *pstt.Instance) []declaration {
	declare := func(excluded []int, hours pstt.Limits) declaration {
		slots := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(excluded))), func(slot int) bool {
			return slices.Contains(school.Breaks, slot%in.Hours)
		})
		return declaration{exclusionsKnown: true, excluded: len(slots), workload: hours != pstt.Limits{}}
	}
	declared := make([]declaration, len(school.Resources))
	for i, s := range in.Sections {
		declared[i] = declare(s.Excluded, s.DailyHours)
		for _, hours := range s.DivisionHours {
			declared[i].divisionWorkload = declared[i].divisionWorkload || hours != pstt.Limits{}
		}
	}
	for i, instructor := range in.Instructors {
		declared[len(in.Sections)+i] = declare(instructor.Excluded, instructor.DailyHours)
	}
	return declared
}
