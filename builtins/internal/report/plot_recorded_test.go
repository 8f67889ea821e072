package report

import (
	"fmt"
	"math"
	"slices"
	"strings"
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

func TestThePanelsOfARecordedDictShareTheirScaleOnEachSchool(t *testing.T) {
	costs := make([]int64, 2*39) // The key "a" is the run's number, so its mean is 20.
	r := resultsOf(ended("few", "s", 0, 0), ended("many", "s", costs...), ended("few", "other", 0, 0))
	f := must(r.Recorded(Curves{X: evaluations}, "memes", Average{Statistic: "mean"}, 0))
	got := fmt.Sprint(each(f.Panels, func(p chart.Panel) []float64 { return p.Plot.(chart.Lines).Y.Include }))
	if !strings.HasSuffix(got, " 20] []]") || strings.Count(got, " 20]") != 2 {
		t.Errorf("got the ranges %s, want two up to 20 and one that is free", got)
	}
}

func TestTheTopKeysAreThoseOfThePartThatIsShown(t *testing.T) {
	r := recordedBy([]core.Sample{
		{Name: "memes/early", Number: 2}, {Name: "memes/late", Number: 1},
		{Name: "memes/early", Evaluations: 200}, {Name: "memes/late", Evaluations: 200, Number: 9},
	})
	for want, limits := range map[string]chart.Limits{"late": {}, "early": {High: new(150.0)}} {
		f := must(r.Recorded(Curves{X: evaluations, XLimits: limits}, "memes", Average{Statistic: "mean"}, 1))
		if got := seriesOf(f)[0].Name; got != want {
			t.Errorf("got the key %q, want %q", got, want)
		}
	}
}
