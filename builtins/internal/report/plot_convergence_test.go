package report

import (
	"testing"

	"pstt-script/core"
)

func TestTheBestFitnessSoFarNeverFalls(t *testing.T) {
	at := func(evaluations, hard, soft int64) core.Moment {
		cost := core.Cost{Hard: hard, Soft: soft, Penalty: float64(hard) + float64(soft)/100}
		return core.Moment{Evaluations: evaluations, Cost: cost}
	}
	// The first run gives 300 gaps for its last hard violation, and so overtakes the others.
	traces := [][]core.Moment{
		{at(1, 2, 0), at(50, 0, 300), at(100, 0, 300)},
		{at(1, 1, 10), at(100, 1, 10)},
		{at(1, 1, 400), at(70, 0, 450), at(100, 0, 450)},
	}
	var r Results
	for i, trace := range traces {
		r.Records = append(r.Records, core.Record{
			Algorithm: "a", School: "s", Run: i + 1, End: trace[len(trace)-1],
			Details: func() (*core.Details, error) { return &core.Details{Trace: trace}, nil },
		})
	}
	for _, statistic := range []string{"mean", "median"} {
		points := seriesOf(must(r.Convergence(Curves{X: evaluations}, fitness, Average{Statistic: statistic})))[0].Points
		for i := 1; i < len(points); i++ {
			if points[i].Y < points[i-1].Y {
				t.Errorf("the %s falls from %v to %v", statistic, points[i-1], points[i])
			}
		}
		if last := points[len(points)-1]; last.Hollow != (statistic == "mean") {
			t.Errorf("the %s ends in %+v, though two of three runs are feasible", statistic, last)
		}
	}
}
