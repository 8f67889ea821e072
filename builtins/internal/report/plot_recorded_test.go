package report

import (
	"math"
	"slices"
	"testing"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
)

// recordedBy has a run for each list of samples.
func recordedBy(samples ...[]core.Sample) (r Results) {
	for i, own := range samples {
		r.Records = append(r.Records, core.Record{
			Algorithm: "a", School: "t1", Run: i + 1, End: core.Moment{Effort: 20},
			Details: func() (*core.Details, error) { return &core.Details{Samples: own}, nil },
		})
	}
	return r
}

func TestARecordedLineLiesInTheBandOfItsRuns(t *testing.T) {
	samples := each([]float64{100, 1, 4, 2, 3}, func(n float64) []core.Sample {
		return []core.Sample{{Name: "n", Effort: 10}, {Name: "n", Effort: 20, Number: n}}
	})
	for statistic, y := range map[string]float64{"median": 3, "mean": 22} {
		f, err := recordedBy(samples...).Recorded(Curves{X: effort}, "n", Average{statistic, true}, 0)
		if err != nil {
			t.Fatal(err)
		}
		points := f.Panels[0].Plot.(chart.Lines).Series[0].Points
		if got, want := points[len(points)-1], (chart.Point{X: 20, Y: y, Low: 2, High: 4}); got != want {
			t.Errorf("%s: got %v, want %v", statistic, got, want)
		}
	}
}

func TestEachRunWeighsTheSameInShares(t *testing.T) {
	dicts := func(a, b, c float64) (samples []core.Sample) {
		for _, at := range []int64{10, 20} {
			samples = append(samples,
				core.Sample{Name: "m/a", Evaluations: at, Effort: at, Number: a},
				core.Sample{Name: "m/b", Evaluations: at, Effort: at, Number: b},
				core.Sample{Name: "m/c", Evaluations: at, Effort: at, Number: c})
		}
		return samples
	}
	r := recordedBy(dicts(1, 2, 1), dicts(0, 900, 100))
	for top, want := range map[int][]float64{3: {70, 17.5, 12.5}, 1: {70, 30}} {
		f, err := r.Shares(Curves{X: effort}, "m", top)
		if err != nil {
			t.Fatal(err)
		}
		got := each(f.Panels[0].Plot.(chart.Areas).Series, func(s chart.Series) float64 { return s.Points[0].Y })
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }) {
			t.Errorf("top %d: got %v, want %v", top, got, want)
		}
	}
	if _, err := recordedBy(dicts(1, -1, 0)).Shares(Curves{X: effort}, "m", 3); err == nil {
		t.Error("got a plot of a negative share, want an error")
	}
}

func TestOneInfeasibleRunAmongManyShowsInAPair(t *testing.T) {
	s := make(sample, 250)
	s[249].Hard = 1
	if got := s.pairCell(mean, false).String(); got != "0.004/0.0" {
		t.Errorf("got %s, want 0.004/0.0", got)
	}
}
