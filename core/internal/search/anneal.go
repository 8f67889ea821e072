package search

import (
	"cmp"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Anneal is simulated annealing. The temperature falls geometrically over the budget from hot to
// cold, which are in units of the penalty, or 0 to take them from the school's weights. A budget
// that is long for the school is shared by up to so many replicas, which cool together.
func (m *Method) Anneal(hot, cold float64, mostReplicas int) {
	// Temperatures and weight are in units of soft cost; weight is that of the least hard violation.
	unit := float64(m.SoftUnit) / eval.WeightScale
	scale := m.Scale
	weight := scale.LeastHard * float64(m.HardUnit) / float64(m.SoftUnit)
	ownHot := max(hotOfMost*scale.MostSoft, hotOfLeast*scale.LeastSoft)
	ownCold := coldOfLeast * scale.LeastSoft
	adapting := m.AdaptWeights && scale.MostSoft > 0
	if scale.MostSoft == 0 {
		// With nothing to trade against, heat alone does better than pressure.
		ownHot = onlyHardHot * weight
		ownCold = onlyHardCold * weight
		m.pressing = false
	} else if !adapting {
		ownHot = max(ownHot, hardHot*weight)
	}
	hot = cmp.Or(hot/unit, ownHot)
	cold = cmp.Or(cold/unit, ownCold)
	if adapting {
		weight = hot / hardHot
	}
	population := replicas{most: mostReplicas}
	m.run(func(progress, elapsed float64) Acceptance {
		population.takeTurns(m, progress)
		temperature := hot * random.Pow(cold/hot, progress)
		if adapting {
			weight = m.adaptedWeight(weight, hot, temperature, progress, elapsed)
		}
		m.steer(weight / scale.LeastHard)
		return Temperature(temperature * m.softRate())
	})
}

// adaptedWeight keeps the search on the edge of feasibility, where it can cross from one feasible
// timetable to another: the weight of hard violations grows while there are any, and else shrinks.
func (m *Method) adaptedWeight(weight, hot, temperature, progress, elapsed float64) float64 {
	rate := hardGrowth
	if m.Cost().Hard == 0 {
		rate = -hardDecay
	}
	ceiling := max(temperature/hardCold, heaviestHard*m.Scale.MostSoft)
	if first := hot / hardHot; m.bestCost.Hard > 0 {
		// Hard violations are annealed out too, not quenched.
		ceiling = min(ceiling, first*random.Pow(rampTop*m.Scale.MostSoft/first, progress/rampShare))
	}
	return max(temperature/hardHot, min(weight*random.Exp(rate*elapsed), ceiling))
}
