package report

import (
	"math"
	"slices"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
)

// A Criterion is what a test orders runs by.
type Criterion struct {
	// Of gives a run's standing. The lower standing is the better.
	Of func(*core.Record) stats.Cost
	// Subject names the criterion in a title, and note explains it under a table if that is needed.
	Subject, note string
}

// ByCost is the usual criterion.
var ByCost = Criterion{Of: standingOf, Subject: "hard cost, then soft"}

// toFeasible follows the name of a clock to mean what was spent until the hard cost was zero.
const toFeasible = "_to_feasible"

// Criterion returns that of a metric or of a time to feasibility.
func (r Results) Criterion(name string) (Criterion, error) {
	waits := each(clocks, func(clock Metric) string { return clock.Name + toFeasible })
	if i := slices.Index(waits, name); i >= 0 {
		return Criterion{
			Of:      clocks[i].wait,
			Subject: clocks[i].label + " to feasible",
			note:    "Sooner is better, and runs that never were feasible rank last.",
		}, r.CheckKnown(clocks[i])
	}
	m, err := r.metric(name, waits)
	if err != nil {
		return Criterion{}, err
	}
	return m.Criterion(), nil
}

// Criterion orders runs by the metric, or first by their hard cost if the metric is a cost.
func (m Metric) Criterion() Criterion {
	switch {
	case m.is(soft):
		return ByCost
	case m.hidesHard():
		// Fitness falls as the penalty rises, so the penalty orders both.
		return Criterion{
			Of:      func(r *core.Record) standing { return standing{Hard: hard.Of(r.End), Soft: wholePenalty(r.End)} },
			Subject: "hard cost, then " + m.label,
		}
	case m.higherIsBetter:
		return Criterion{
			Of:      func(r *core.Record) standing { return standing{Soft: -m.OfRun(r)} },
			Subject: m.label + ", of which more is better",
		}
	default:
		return Criterion{
			Of:      func(r *core.Record) standing { return standing{Soft: m.OfRun(r)} },
			Subject: m.label + ", of which less is better",
		}
	}
}

// meanOf is the mean standing of some runs.
func (c Criterion) meanOf(rs runs) standing {
	standings := each(rs, c.Of)
	return standing{
		Hard: stats.Mean(each(standings, func(s standing) float64 { return s.Hard })),
		Soft: stats.Mean(each(standings, func(s standing) float64 { return s.Soft })),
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

func standingOf(r *core.Record) standing { return standing{Hard: hard.Of(r.End), Soft: soft.Of(r.End)} }
