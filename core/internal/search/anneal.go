package search

import (
	"cmp"
	"math"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// steps are the sizes by which a school's costs change: the weights of its rules.
type steps struct {
	// mostSoft is 0 in a school without soft rules.
	leastHard, leastSoft, mostSoft float64
}

func stepsOf(p *eval.Problem) steps {
	var s steps
	lower := func(least *float64, step int64) { *least = min(cmp.Or(*least, float64(step)), float64(step)) }
	for i := range p.School.Rules {
		rule := &p.School.Rules[i]
		if step := p.Weight(rule.Type).Times(rule.Weight); step.Hard > 0 {
			lower(&s.leastHard, step.Hard)
		} else if step.Soft > 0 {
			lower(&s.leastSoft, step.Soft)
			s.mostSoft = max(s.mostSoft, float64(step.Soft))
		}
	}
	s.leastHard, s.leastSoft = cmp.Or(s.leastHard, 1), cmp.Or(s.leastSoft, 1)
	return s
}

// scale is the energy of one unit of soft cost, which is fine enough for integers to do.
func (s steps) scale() float64 { return 1024 * math.Ceil(s.leastHard/s.leastSoft) }

// Anneal is simulated annealing. The temperature falls geometrically over the budget from hot to
// cold, which are in units of the penalty, or 0 to take them from the school's weights. A budget
// that is long for the school is shared by up to so many replicas, which cool together.
func (w *Walk) Anneal(hot, cold float64, mostReplicas int) {
	// Temperatures and weight are in units of soft cost; weight is that of the least hard violation.
	unit, steps := float64(w.SoftUnit)/eval.WeightScale, w.steps
	weight := steps.leastHard * float64(w.HardUnit) / float64(w.SoftUnit)
	ownHot, ownCold := max(hotOfMost*steps.mostSoft, hotOfLeast*steps.leastSoft), coldOfLeast*steps.leastSoft
	adapting := w.AdaptWeights && steps.mostSoft > 0
	if steps.mostSoft == 0 {
		// With nothing to trade against, heat alone does better than pressure.
		ownHot, ownCold, w.pressing = onlyHardHot*weight, onlyHardCold*weight, false
	} else if !adapting {
		ownHot = max(ownHot, hardHot*weight)
	}
	hot, cold = cmp.Or(hot/unit, ownHot), cmp.Or(cold/unit, ownCold)
	var temperature float64
	if adapting {
		weight = hot / hardHot
	}
	population := replicas{most: mostReplicas}
	w.run(func(progress, elapsed float64) {
		population.takeTurns(w, progress)
		temperature = hot * random.Pow(cold/hot, progress)
		if adapting {
			weight = w.adaptedWeight(weight, hot, temperature, progress, elapsed)
		}
		w.steer(weight / steps.leastHard)
		temperature *= steps.scale()
	}, func() {
		w.try(int64(min(temperature*w.rng.Exponential(), anySlack)))
	})
}

// adaptedWeight keeps the search on the edge of feasibility, where it can cross from one feasible
// timetable to another: the weight of hard violations grows while there are any, and else shrinks.
func (w *Walk) adaptedWeight(weight, hot, temperature, progress, elapsed float64) float64 {
	rate := hardGrowth
	if w.Cost().Hard == 0 {
		rate = -hardDecay
	}
	ceiling := max(temperature/hardCold, heaviestHard*w.steps.mostSoft)
	if first := hot / hardHot; w.bestCost.Hard > 0 {
		// Hard violations are annealed out too, not quenched.
		ceiling = min(ceiling, first*random.Pow(rampTop*w.steps.mostSoft/first, progress/rampShare))
	}
	return max(temperature/hardHot, min(weight*random.Exp(rate*elapsed), ceiling))
}
