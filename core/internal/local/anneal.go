package local

import (
	"math"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// A Meter is the budget of a search, and hears of what it finds.
type Meter interface {
	// Next returns how many moves to try now, which is 0 at the end, and the share of the budget spent.
	Next() (moves int, progress float64)
	// Spend counts moves that were tried.
	Spend(moves int)
	// Offer shows a timetable that is the best of the search so far.
	Offer(w *eval.Workspace)
}

// Anneal is simulated annealing on moves that are drawn with equal chances. It leaves the best
// timetable that it saw in the workspace.
func (s *State) Anneal(moves []Move, meter Meter) {
	rates := eval.Cost{Hard: s.HardUnit, Soft: s.SoftUnit}
	hot, cold := s.temperatures(rates)
	best, bestCost := s.Alleles().Clone(), s.Cost()
	for n, progress := meter.Next(); n > 0; n, progress = meter.Next() {
		temperature := hot * random.Pow(cold/hot, progress)
		for range n {
			meeting, mark := s.pick(), s.Mark()
			limit := int64(temperature*s.rng.Exponential())
			if s.Placement(meeting).Length == 0 || !random.Pick(s.rng, moves)(s, meeting) || !s.Within(mark, rates, limit) {
				s.Undo(mark)
				continue
			}
			s.Commit(mark)
			if s.Cost().Less(bestCost) {
				best.CopyFrom(s.Alleles())
				bestCost = s.Cost()
				meter.Offer(s.Workspace)
			}
		}
		meter.Spend(n)
	}
	s.Restore(best)
}

// temperatures run from where the cheapest hard violation is often accepted to where the cheapest
// violation of all hardly ever is.
func (s *State) temperatures(rates eval.Cost) (hot, cold float64) {
	hot, cold = math.Inf(1), math.Inf(1)
	for i := range s.School.Rules {
		rule := &s.School.Rules[i]
		step := float64(s.Weight(rule.Type).Times(rule.Weight).Dot(rates))
		if step > 0 {
			if cold = min(cold, step); s.School.Types[rule.Type].Hard {
				hot = min(hot, step)
			}
		}
	}
	if math.IsInf(hot, 1) {
		cold = min(cold, float64(rates.Hard))
		hot = 10 * cold
	}
	return 0.3 * hot, 0.12 * cold
}
