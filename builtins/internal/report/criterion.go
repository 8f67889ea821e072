package report

import (
	"slices"

	"pstt-script/core"
)

// A criterion gives the standing that a test orders runs by. The lower is the better.
type criterion func(*core.Record) standing

// toFeasible follows the name of an effort to mean what was spent until the hard cost was zero.
const toFeasible = "_to_feasible"

// parseCriterion returns the criterion of a metric or of a time to feasibility, and its words for a title.
func parseCriterion(name string) (by criterion, subject string, err error) {
	var names []string
	for _, m := range slices.Concat(costs, efforts) {
		names = append(names, m.Name)
		if m.Name == name {
			by, subject = m.criterion()
			return by, subject, nil
		}
	}
	for _, clock := range efforts {
		names = append(names, clock.Name+toFeasible)
		if clock.Name+toFeasible == name {
			return clock.wait, clock.label + " to feasible", nil
		}
	}
	return nil, "", CheckName("metric", name, names...)
}

func (m Metric) criterion() (by criterion, subject string) {
	switch {
	case m.Name == soft.Name:
		return standingOf, "hard cost, then soft"
	case m.hidesHard():
		// Fitness falls as the penalty rises, so the penalty orders both.
		return func(r *core.Record) standing { return standing{hard.Of(r.End), r.End.Penalty} }, "hard cost, then " + m.label
	default:
		return func(r *core.Record) standing { return standing{0, m.Of(r.End)} }, m.label + ", of which less is better"
	}
}

// wait puts a run that never was feasible behind all that were.
func (m Metric) wait(r *core.Record) standing {
	if r.Feasible == nil {
		return standing{1, 0}
	}
	return standing{0, m.Of(*r.Feasible)}
}
