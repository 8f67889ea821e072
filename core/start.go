package core

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// MovedType names the soft constraint type that keeps meetings where a start had them.
const MovedType = "MOVED"

// ReadStarts is ReadSolutions for a school that may have changed since. Course sections of a
// pstt-timetable/1 file and activities of a FET file that are new or no longer fit are placed anew, and
// those that are gone are dropped. The solution's Warnings list them.
func (s *School) ReadStarts(path string, data []byte) ([]*Solution, error) {
	return s.solutionsOf(s.document.ReadStarts(path, data))
}

// WithStart returns the school with a solution that runs start from. Its domains are as much
// wider as it takes to hold that solution. With keep it has the type MovedType too, by which each
// meeting that leaves its time counts as much as a violation of the heaviest soft rule.
func (s *School) WithStart(start *Solution, keep bool) (*School, error) {
	if start.school.fileDigest != s.fileDigest {
		return nil, fmt.Errorf("got a timetable of school %s, want one of %s", start.school.name, s.name)
	}
	timetable := start.timetable()
	if !keep {
		return s.variant(fmt.Sprint("start", timetable), func(v *School) { v.start = timetable })
	}
	if _, taken := s.typeIndex[MovedType]; taken {
		return nil, fmt.Errorf("school %s has the type %s already, so it cannot keep another start", s.name, MovedType)
	}
	return s.variant(fmt.Sprint("keep", timetable, start.former()), func(v *School) {
		v.start = timetable
		moved := model.Type{Name: MovedType, Kind: constraint.Moved, Weight: s.lowestWeight(false)}
		v.model.Types = append(slices.Clip(s.model.Types), moved)
		v.model.Rules = slices.Concat(s.model.Rules, s.movedRules(start.former()))
	})
}

// movedRules are those of a type that follows the school's own.
func (s *School) movedRules(former model.Timetable) (rules []model.Rule) {
	weight := 1
	for i := range s.model.Rules {
		if rule := &s.model.Rules[i]; !s.model.Types[rule.Type].Hard {
			weight = max(weight, rule.Weight)
		}
	}
	for event, meetings := range former {
		rule := model.Rule{
			Type: len(s.model.Types), Label: MovedType, Weight: weight, Resource: model.None, Events: []int{event},
		}
		// A resource of the type's family lets VDHC narrow down to the event.
		roles := s.model.Events[event].Roles
		i := slices.IndexFunc(roles, func(r model.Role) bool { return r.Family == 0 && r.Resource != model.None })
		if i >= 0 {
			rule.Resource = roles[i].Resource
		}
		for _, m := range meetings {
			if m.Start != model.None {
				rule.Groups = append(rule.Groups, model.Group{Slots: slotsOf(m)})
			}
		}
		if rule.Groups != nil {
			rules = append(rules, rule)
		}
	}
	return rules
}

func slotsOf(m model.Meeting) []int {
	slots := make([]int, m.Length)
	for i := range slots {
		slots[i] = m.Start + i
	}
	return slots
}

// former is the timetable as its file had it, before it was made to fit the school.
func (s *Solution) former() model.Timetable {
	if s.stored != nil && s.stored.Former != nil {
		return s.stored.Former
	}
	return s.timetable()
}

// MovedFrom counts the meetings that had a time in a start of the same school, and those of them
// that have another in this solution. It counts as MovedType does.
func (s *Solution) MovedFrom(start *Solution) (moved, meetings int, err error) {
	if start.school.fileDigest != s.school.fileDigest {
		return 0, 0, errOtherSchool("solution", start.school, s.school)
	}
	now := s.timetable()
	for event, former := range start.former() {
		for _, old := range former {
			if old.Start == model.None {
				continue
			}
			vacated := slotsOf(old)
			for _, m := range now[event] {
				if m.Start != model.None && (m.Length == old.Length || s.school.model.Events[event].Pattern == nil) {
					covered := func(slot int) bool { return m.Start <= slot && slot < m.Start+m.Length }
					vacated = slices.DeleteFunc(vacated, covered)
				}
			}
			moved += min(1, len(vacated))
			meetings++
		}
	}
	return moved, meetings, nil
}
