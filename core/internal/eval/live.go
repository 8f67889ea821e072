package eval

import (
	"iter"

	"pstt-script/core/internal/model"
)

// A LiveRule is a rule that can add to the cost: it has a weight, and the domains do not keep it true.
type LiveRule struct {
	*model.Rule
	Point Point
	Kind  model.Kind
	// Unit is what one of its count adds to a Cost.
	Unit Cost
	// Sum is set, with its Track, if the count is one.
	Sum   *DaySum
	Track int32
}

// LiveRules yields them in the school's order.
func (p *Problem) LiveRules() iter.Seq[LiveRule] {
	return func(yield func(LiveRule) bool) {
		for id := range p.points {
			pt := &p.points[id]
			kind := p.School.Types[pt.typ].Kind
			live := LiveRule{&p.School.Rules[pt.rule], pt.Point, kind, p.weights[pt.typ], pt.sum, pt.track}
			if live.Unit != (Cost{}) && live.Weight != 0 && !yield(live) {
				return
			}
		}
	}
}

// A SplitPoint is a point whose count depends only on the lengths of one gene's meetings.
type SplitPoint interface {
	CountSplit(split []int16) int
}

// A RolePoint is a point that counts the hours in which one open role holds what it should not.
type RolePoint interface {
	// Role is its index in the gene's Roles.
	Role() int
	Wrong(resource int32) bool
}

// A LoadPoint is a point whose count depends only on the workload of one resource.
type LoadPoint interface {
	// CountLoad takes the workload times LoadScale.
	CountLoad(p *Problem, load int64) int
}

// Share is the workload of one hour, times LoadScale.
func (r *Role) Share() int64 { return r.share }
