package report

import (
	"math"
	"slices"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
)

// A criterion is what a test orders runs by.
type criterion struct {
	// of gives a run's standing. The lower standing is the better.
	of func(*core.Record) standing
	// subject names the criterion in a title, and note explains it under a table if that is needed.
	subject, note string
	// metric is what it reads of a run.
	metric Metric
}

var byCost = criterion{of: standingOf, subject: "hard cost, then soft"}

// toFeasible follows the name of a clock to mean what was spent until the hard cost was zero.
const toFeasible = "_to_feasible"

// parseCriterion returns the criterion of a metric or of a time to feasibility.
func parseCriterion(name string) (criterion, error) {
	var names []string
	for _, m := range slices.Concat(costs, clocks) {
		if m.Name == name {
			return m.criterion(), nil
		}
		names = append(names, m.Name)
	}
	for _, clock := range clocks {
		if clock.Name+toFeasible == name {
			return criterion{
				of:      clock.wait,
				subject: clock.label + " to feasible",
				metric:  clock,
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
			of:      func(r *core.Record) standing { return standing{Hard: hard.Of(r.End), Soft: wholePenalty(r.End)} },
			subject: "hard cost, then " + m.label,
		}
	default:
		return criterion{
			of:      func(r *core.Record) standing { return standing{Soft: m.Of(r.End)} },
			subject: m.label + ", of which less is better",
			metric:  m,
		}
	}
}

// wait puts a run that never was feasible behind all that were.
func (m Metric) wait(r *core.Record) standing {
	if r.Feasible == nil {
		return standing{Hard: 1}
	}
	return standing{Soft: m.Of(*r.Feasible)}
}

// wholePenalty undoes the rounding of a penalty, which the core counts in ten-thousandths.
func wholePenalty(m core.Moment) float64 { return math.Round(m.Penalty * 10_000) }

// A standing is a hard and a soft cost that need not be whole.
type standing = stats.Cost

func (s sample) standing(of statistic) standing {
	return standing{Hard: of(s, hard), Soft: of(s, soft)}
}

func standingOf(r *core.Record) standing { return standing{Hard: hard.Of(r.End), Soft: soft.Of(r.End)} }
