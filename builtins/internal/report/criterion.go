package report

import (
	"cmp"
	"slices"

	"pstt-script/core"
)

// A criterion is what a test orders runs by.
type criterion struct {
	// of gives a run's standing. The lower standing is the better.
	of func(*core.Record) standing
	// subject names the criterion in a title, and note explains it under a table if that is needed.
	subject, note string
}

var byCost = criterion{of: standingOf, subject: "hard cost, then soft"}

// toFeasible follows the name of an effort to mean what was spent until the hard cost was zero.
const toFeasible = "_to_feasible"

// parseCriterion returns the criterion of a metric or of a time to feasibility.
func parseCriterion(name string) (criterion, error) {
	var names []string
	for _, m := range slices.Concat(costs, efforts) {
		if m.Name == name {
			return m.criterion(), nil
		}
		names = append(names, m.Name)
	}
	for _, clock := range efforts {
		if clock.Name+toFeasible == name {
			return criterion{
				of:      clock.wait,
				subject: clock.label + " to feasible",
				note:    "Sooner is better, and runs that never were feasible rank last.",
			}, nil
		}
		names = append(names, clock.Name+toFeasible)
	}
	return criterion{}, CheckName("metric", name, names...)
}

func (m Metric) criterion() criterion {
	switch {
	case m.is(soft):
		return byCost
	case m.hidesHard():
		// Fitness falls as the penalty rises, so the penalty orders both.
		return criterion{
			of:      func(r *core.Record) standing { return standing{hard.Of(r.End), r.End.Penalty} },
			subject: "hard cost, then " + m.label,
		}
	default:
		return criterion{
			of:      func(r *core.Record) standing { return standing{0, m.Of(r.End)} },
			subject: m.label + ", of which less is better",
		}
	}
}

// wait puts a run that never was feasible behind all that were.
func (m Metric) wait(r *core.Record) standing {
	if r.Feasible == nil {
		return standing{1, 0}
	}
	return standing{0, m.Of(*r.Feasible)}
}

// A standing is a hard and a soft cost that need not be whole.
type standing struct{ hard, soft float64 }

func (s sample) standing(of statistic) standing { return standing{of(s, hard), of(s, soft)} }

func standingOf(r *core.Record) standing { return standing{float64(r.End.Hard), float64(r.End.Soft)} }

func (a standing) compare(b standing) int {
	return cmp.Or(cmp.Compare(a.hard, b.hard), cmp.Compare(a.soft, b.soft))
}

// places turns standings into numbers of the same order, which is all that a rank test reads.
func places(standings []standing) []float64 {
	order := slices.SortedFunc(slices.Values(standings), standing.compare)
	return each(standings, func(s standing) float64 {
		place, _ := slices.BinarySearchFunc(order, s, standing.compare)
		return float64(place)
	})
}
