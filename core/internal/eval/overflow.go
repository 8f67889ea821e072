package eval

import (
	"fmt"
	"math"

	"pstt-script/core/internal/model"
)

// checkPenaltyRange refuses weights under which a penalty could overflow and make a bad timetable
// look good. It supposes every rule to be off by its minima and a whole week at the same time.
func checkPenaltyRange(school *model.School) error {
	total := 0.0
	byType := make([]float64, len(school.Types))
	heaviest := 0
	for i := range school.Rules {
		rule := &school.Rules[i]
		deviation := float64(school.Slots() + rule.Limits.Min*max(1, len(rule.Groups)))
		for _, group := range rule.Groups {
			deviation += float64(group.Limits.Min)
		}
		if rule.Curve == model.Quadratic || rule.Curve == model.SumSquares {
			deviation *= deviation
		}
		penalty := deviation * float64(rule.Weight) * school.Types[rule.Type].Weight * WeightScale
		total += penalty
		byType[rule.Type] += penalty
		if byType[rule.Type] > byType[heaviest] {
			heaviest = rule.Type
		}
	}
	if total > math.MaxInt64 {
		return fmt.Errorf("the weights are too large, most of all those of %s: "+
			"got penalties of up to %.2g, want at most %.2g",
			school.Types[heaviest].Name, total/WeightScale, float64(math.MaxInt64)/WeightScale)
	}
	return nil
}
