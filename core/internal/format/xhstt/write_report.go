package xhstt

import (
	"strconv"

	"pstt-script/core/internal/model"
)

// A point is what a report files costs under: a Resource, an Event or an EventGroup.
type point struct{ tag, id string }

// pointOf files a pair of events under its first, since a report has no place for pairs.
func (f *File) pointOf(rule *model.Rule) point {
	switch {
	case rule.Resource != model.None:
		return point{"Resource", f.School.Resources[rule.Resource].Name}
	case rule.Subject != "":
		return point{"EventGroup", rule.Subject}
	}
	return point{"Event", f.School.Events[rule.Events[0]].Name}
}

// writeReport writes one cost for each point and constraint, in order of first appearance.
func (f *File) writeReport(w *writer, r Report) {
	type entry struct {
		point
		constraint string
	}
	points := map[string][]point{}
	constraints := map[point][]string{}
	costs := map[entry]int{}
	for _, violation := range r.Violations {
		rule := &f.School.Rules[violation.Rule]
		at := f.pointOf(rule)
		if constraints[at] == nil {
			points[at.tag] = append(points[at.tag], at)
		}
		if _, listed := costs[entry{at, rule.Label}]; !listed {
			constraints[at] = append(constraints[at], rule.Label)
		}
		costs[entry{at, rule.Label}] += violation.Count
	}
	w.open("Report")
	w.leaf("InfeasibilityValue", strconv.FormatInt(r.Hard, 10))
	w.leaf("ObjectiveValue", strconv.FormatInt(r.Soft, 10))
	for _, tag := range []string{"Resource", "Event", "EventGroup"} {
		if points[tag] == nil {
			continue
		}
		w.open(tag + "s")
		for _, at := range points[tag] {
			w.open(tag, reference(at.id))
			for _, constraint := range constraints[at] {
				w.open("Constraint", reference(constraint))
				w.leaf("Cost", strconv.Itoa(costs[entry{at, constraint}]))
				w.close()
			}
			w.close()
		}
		w.close()
	}
	w.close()
}
