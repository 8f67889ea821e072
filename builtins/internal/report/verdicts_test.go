package report

import (
	"slices"
	"strings"
	"testing"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
	"pstt-script/core/table"
	"pstt-script/testdata/simulate"
)

const level = 0.05

// A judge returns the names of the algorithms that one kind of verdict calls worse than another.
type judge func(Results) []string

func column(t *table.Table, name string) []string {
	i := slices.Index(t.Columns, name)
	return each(t.Rows, func(row []table.Cell) string { return row[i].String() + row[i].Mark })
}

func byCompare(test string, baseline *string) judge {
	return func(r Results) (beaten []string) {
		t := must(r.Compare(baseline, ByCost, test, level))
		algorithms := column(t, "algorithm")
		baselines := column(t, "baseline")
		for i, judged := range column(t, "verdict") {
			switch verdict(judged) {
			case worse:
				beaten = append(beaten, algorithms[i])
			case better:
				beaten = append(beaten, baselines[i])
			}
		}
		return beaten
	}
}

func byMatrix(r Results) (beaten []string) {
	t := must(r.Matrix(soft, "mean", level))
	for i, text := range column(t, simulate.School) {
		if strings.HasSuffix(text, worseMark) {
			beaten = append(beaten, column(t, "algorithm")[i])
		}
	}
	return beaten
}

func byRanking(r Results) (beaten []string) {
	t := must(r.Ranking(ByCost, "runs", level))
	for i, judged := range column(t, "verdict") {
		if verdict(judged) == worse {
			beaten = append(beaten, column(t, "algorithm")[i])
		}
	}
	return beaten
}

func byCriticalDifference(r Results) (beaten []string) {
	ranks := must(r.CriticalDifference(ByCost, "runs", level)).Panels[0].Plot.(chart.Ranks)
	for i, rank := range ranks.MeanRanks {
		if rank-slices.Min(ranks.MeanRanks) >= ranks.Critical {
			beaten = append(beaten, ranks.Names[i])
		}
	}
	return beaten
}

func TestVerdictsKeepTheirLevelAndFindRealDifferences(t *testing.T) {
	for name, c := range map[string]struct {
		judge
		trials int
	}{
		"compare with a baseline": {byCompare("mann-whitney", new(simulate.Name(0))), 60},
		"compare all pairs":       {byCompare("wilcoxon", nil), 60},
		"matrix":                  {byMatrix, 120},
		"ranking":                 {byRanking, 120},
		"critical difference":     {byCriticalDifference, 60},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			beaten := func(records []core.Record) []string { return c.judge(Results{Records: records}) }
			simulate.CheckLevel(t, level, c.trials, beaten)
			simulate.CheckPower(t, beaten)
		})
	}
}

func TestAPenaltyIsTestedAsTheSoftCostThatItWeighs(t *testing.T) {
	for _, base := range []int64{0, 7000, 1e12} {
		var r Results
		for algorithm, costs := range [][]int64{{31, 28, 35, 40, 27, 33, 29, 36}, {30, 29, 33, 38, 24, 32, 26, 33}} {
			for run, cost := range costs {
				end := core.Moment{Cost: core.Cost{Soft: base + cost, Penalty: float64(base+cost) / 100}}
				r.Records = append(r.Records, core.Record{Algorithm: simulate.Name(algorithm), Run: run, End: end})
			}
		}
		// The differences are 1, 1, 2, 2, 3, 3, 3 and −1, and 8 of the 256 ways to sign them are as one-sided.
		for _, metric := range []string{"soft", "penalty", "fitness"} {
			wantColumns(t, must(r.Compare(nil, must(r.Criterion(metric)), "wilcoxon", level)), map[string]string{"p": "0.0312"})
		}
	}
}

func TestRunsThatStartLateOrEndEarlyMakeNoTrend(t *testing.T) {
	for _, name := range []string{"level", "level/key"} {
		var r Results
		for run := range int64(5) {
			details := &core.Details{}
			for generation := 10 * run; generation < 15+100*run; generation++ {
				recorded := core.Sample{Name: name, Generation: generation, Number: float64(run)}
				details.Samples = append(details.Samples, recorded)
			}
			r.Records = append(r.Records, core.Record{
				Run:     int(run),
				End:     core.Moment{Generation: 15 + 100*run},
				Details: func() (*core.Details, error) { return details, nil },
			})
		}
		points := seriesOf(must(r.Recorded(Curves{X: generations}, "level", Average{Statistic: "mean"}, 0)))[0].Points
		flat := !slices.ContainsFunc(points, func(p chart.Point) bool { return p.Y != 2 })
		if !flat || points[0].X != 40 || points[len(points)-1].X != 414 {
			t.Errorf("%s: got %v, want 2 from generation 40 to 414", name, points)
		}
	}
}
