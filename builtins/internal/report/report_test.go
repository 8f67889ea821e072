package report

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core"
	"pstt-script/core/table"
)

// ended makes a run for each pair of a hard and a soft cost. Each starts badly at 10 evaluations,
// reaches its cost at 100 times its number, and ends at 1000.
func ended(algorithm, school string, costs ...int64) (records []core.Record) {
	for pair := range slices.Chunk(costs, 2) {
		run := len(records) + 1
		cost := core.Cost{Hard: pair[0], Soft: pair[1], Penalty: float64(pair[0] + pair[1])}
		found := core.Moment{Evaluations: int64(100 * run), Generation: int64(run), Seconds: 0.1, Cost: cost}
		end := core.Moment{Evaluations: 1000, Generation: 10, Seconds: 1, Cost: cost}
		record := core.Record{Algorithm: algorithm, School: school, Run: run, End: end}
		if cost.Hard == 0 {
			record.Feasible = &found
		}
		record.Details = func() (*core.Details, error) {
			return &core.Details{
				Trace:    []core.Moment{{Evaluations: 10, Cost: core.Cost{Hard: 99, Soft: 1, Penalty: 100}}, found},
				Climbers: []core.ClimberCount{{Name: "gaps", Attempts: 10, Successes: int64(run)}},
				Samples: []core.Sample{
					{Name: "memes/a", Number: float64(run)}, {Name: "memes/b", Number: 4}, {Name: "note", JSON: `"x"`},
					{Name: "memes/b", Evaluations: 500, Generation: 5, Number: 8},
				},
			}, nil
		}
		records = append(records, record)
	}
	return records
}

func resultsOf(groups ...[]core.Record) Results { return Results{Records: slices.Concat(groups...)} }

// sound is always feasible and dear, and cheat is never feasible and cheap.
func soundAndCheat() Results {
	return resultsOf(
		ended("cheat", "s", 1, 0, 1, 1, 1, 2, 2, 0, 2, 1, 3, 0),
		ended("sound", "s", 0, 50, 0, 60, 0, 70, 0, 80, 0, 90, 0, 100),
	)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantColumns(t *testing.T, got *table.Table, want map[string]string) {
	t.Helper()
	for name, text := range want {
		column := slices.Index(got.Columns, name)
		cells := each(got.Rows, func(row []table.Cell) string {
			if column >= len(row) {
				return ""
			}
			return row[column].String() + row[column].Mark + map[bool]string{true: "<"}[row[column].Best]
		})
		if shown := strings.Join(cells, "|"); shown != text {
			t.Errorf("%s, column %s: got %s, want %s", got.Title, name, shown, text)
		}
	}
}

func seriesOf(f *chart.Figure) []chart.Series { return f.Panels[0].Plot.(chart.Lines).Series }

func TestInfeasibleRunsLoseInEveryTable(t *testing.T) {
	r := soundAndCheat()
	wantColumns(t, r.Summary(soft, evaluations), map[string]string{
		"feasible": "0.00|1.00", "best": "0†|50", "mean": "0.67†|75.00<", "evaluations_to_feasible": "|350",
	})
	for _, m := range costs {
		matrix := must(r.Matrix(m, "median", 0.05))
		if !matrix.Rows[1][1].Best || !strings.HasSuffix(matrix.Rows[0][1].Mark, worseMark) {
			t.Errorf("%s: the feasible algorithm does not win the matrix", m.Name)
		}
	}
	wantColumns(t, must(r.Matrix(soft, "best", 0.05)), map[string]string{"s": "0†*|50<", "s_hard": "1|0"})
	wantColumns(t, must(r.Compare(new("sound"), ByCost, "mann-whitney", 0.05)), map[string]string{
		"algorithm": "cheat", "verdict": "worse", "a12": "0.00", "p": "0.0022",
	})
	wantColumns(t, must(r.Compare(nil, ByCost, "wilcoxon", 0.05)), map[string]string{
		"algorithm": "sound", "verdict": "better", "magnitude": "large", "p": "0.0312",
	})
	wantColumns(t, must(r.Ranking(ByCost, "runs", 0.05)), map[string]string{
		"algorithm": "sound|cheat", "rank": "1.00<|2.00", "verdict": "best rank|worse",
	})
	wantColumns(t, must(r.Ranking(ByCost, "schools", 0.05)), map[string]string{
		"rank": "1.00<|2.00", "verdict": "best rank|too few schools",
	})
	if got := must(r.Best()); got.Algorithm != "sound" || got.Run != 1 {
		t.Errorf("got run %d of %s as the best, want run 1 of sound", got.Run, got.Algorithm)
	}
}

func TestInfeasibleRunsShowAsSuchInFigures(t *testing.T) {
	r := soundAndCheat()
	for y, want := range map[string]float64{"soft": chart.Infeasible, "penalty": 2.5} {
		series := seriesOf(must(r.Convergence(Curves{X: evaluations}, must(ParseCost(y)), Average{"median", true})))
		cheat := series[0].Points
		sound := series[1].Points
		if end := cheat[len(cheat)-1]; end.Y != want || !end.Hollow {
			t.Errorf("%s: got the end %v, want a hollow one at %v", y, end, want)
		}
		end := sound[len(sound)-1]
		want := chart.Point{X: 1000, Y: 75, Low: 62.5, High: 87.5}
		if end != want || sound[0].X != 10 || !sound[0].Hollow {
			t.Errorf("%s: got a line from %v to %v, want a hollow start at 10 and the end %v", y, sound[0], end, want)
		}
	}
	box := must(r.Boxes(soft, chart.Linear)).Panels[0].Plot.(chart.Boxes).Boxes[0]
	if box.Name != "cheat (6/6 infeasible)" || box.Low != chart.Infeasible {
		t.Errorf("got the box %v, want it infeasible", box)
	}
	points := seriesOf(must(r.TimeToTarget(Curves{X: evaluations}, map[string]int64{"s": 70})))
	cheat, sound := points[0].Points, points[1].Points
	if cheat[len(cheat)-1].Y != 0 || sound[len(sound)-2] != (chart.Point{X: 300, Y: 50}) {
		t.Errorf("got %v and %v, want no run and half of them at the target", cheat, sound)
	}
}

func TestTheMedianIsThatOfTheMiddleRun(t *testing.T) {
	r := resultsOf(ended("a", "s", 0, 30, 2, 1, 0, 10), ended("a", "t", 0, 30, 2, 1, 1, 5), ended("a", "u", 1, 2))
	r.BestKnown = func(school string) (core.Cost, bool) { return core.Cost{Soft: 4}, school != "t" }
	wantColumns(t, r.Summary(soft, generations), map[string]string{
		"median": "30.00|5.00†|2.00†", "best": "10|30|2†", "sd": "14.84|15.72|", "ci95": "36.87|39.04|",
		"generations_to_feasible": "3||", "known": "4||4", "gap": "6||",
	})
}

func TestWilcoxonPairsByNumberAndWeighsHardAboveSoft(t *testing.T) {
	a := ended("a", "s", 1, 0, 0, 0, 0, 0, 0, 0)
	b := ended("b", "s", 0, 5, 0, 900, 0, 800)
	slices.Reverse(b)
	// The one loss in hard cost takes the highest rank, and so balances both wins.
	wantColumns(t, must(resultsOf(a, b).Compare(new("b"), ByCost, "wilcoxon", 0.05)), map[string]string{
		"runs": "3", "p": "1.0000", "verdict": "too few runs",
	})
	wantColumns(t, must(resultsOf(a, b).Compare(new("b"), ByCost, "mann-whitney", 0.05)), map[string]string{
		"runs": "4", "baseline_runs": "3", "a12": "0.75",
	})
}

func TestHolmCorrectsWithinEachSchool(t *testing.T) {
	low := slices.Repeat([]int64{0, 1}, 3)
	high := slices.Repeat([]int64{0, 2}, 3)
	r := resultsOf(
		ended("z", "t", low...), ended("b", "t", high...), ended("a", "t", high...),
		ended("a", "s", high...), ended("z", "s", low...),
	)
	wantColumns(t, must(r.Compare(new("z"), ByCost, "mann-whitney", 0.05)), map[string]string{
		"school": "t|t|s", "algorithm": "b|a|a", "raw_p": "0.1000|0.1000|0.1000", "p": "0.2000|0.2000|0.1000",
	})
	wantColumns(t, must(r.Matrix(soft, "mean", 0.15)), map[string]string{"t": "1.00<|2.00|2.00", "s": "1.00<||2.00*"})
	if notes := must(r.Ranking(ByCost, "runs", 0.05)).Notes; !strings.Contains(notes[1], "6 runs") {
		t.Errorf("got the notes %q, want the runs that were left out", notes)
	}
}

func TestRecordedDictsGiveALineForEachKey(t *testing.T) {
	r := resultsOf(ended("a", "s", 0, 1, 0, 1, 0, 1))
	series := seriesOf(must(r.Recorded(Curves{X: generations}, "memes", Average{Statistic: "mean"}, 0)))
	got := each(series, func(s chart.Series) string { return fmt.Sprint(s.Name, " ", s.Points[0].Y, s.Points[1].Y) })
	if want := []string{"a 2 0", "b 4 8"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	got = nil
	figure := must(soundAndCheat().Recorded(Curves{X: generations}, "memes", Average{Statistic: "mean"}, 1))
	for _, panel := range figure.Panels {
		for _, s := range panel.Plot.(chart.Lines).Series {
			got = append(got, panel.Title+": "+s.Name)
		}
	}
	if !slices.Equal(got, []string{"cheat on s: b", "sound on s: b"}) {
		t.Errorf("got the top lines %q, want b of each algorithm", got)
	}
}

func TestClimbersAddUpOverRuns(t *testing.T) {
	r := soundAndCheat()
	wantColumns(t, must(r.Climbers()), map[string]string{
		"attempts": "60|60", "successes": "21|21", "rate": "0.3500|0.3500",
	})
	panel := must(r.SuccessRates()).Panels[1]
	bars := panel.Plot.(chart.Bars).Bars
	if panel.Title != "sound" || len(bars) != 1 || math.Abs(bars[0].Value-35) > 1e-9 {
		t.Errorf("got %v, want one bar of 35%%", panel)
	}
}

// products makes each table and figure, and draws the figures.
func products(r Results) map[string]func() error {
	drawn := func(f *chart.Figure, err error) error {
		if err == nil && strings.Contains(f.SVG(), "NaN") {
			return errors.New("NaN")
		}
		return err
	}
	made := func(_ *table.Table, err error) error { return err }
	o := Curves{X: evaluations, XScale: chart.Log, YScale: chart.Log}
	return map[string]func() error{
		"summary":    func() error { return made(r.Summary(soft, seconds), nil) },
		"matrix":     func() error { return made(r.Matrix(soft, "mean", 0.05)) },
		"compare":    func() error { return made(r.Compare(nil, ByCost, "wilcoxon", 0.05)) },
		"ranking":    func() error { return made(r.Ranking(ByCost, "runs", 0.05)) },
		"difference": func() error { return drawn(r.CriticalDifference(ByCost, "schools", 0.05)) },
		"box":        func() error { return drawn(r.Boxes(soft, chart.Log)) },
		"convergence": func() error {
			return drawn(r.Convergence(Curves{X: seconds, XScale: chart.Log, BySchool: true}, soft, Average{"mean", true}))
		},
		"target":   func() error { return drawn(r.TimeToTarget(o, map[string]int64{"s": 100})) },
		"recorded": func() error { return drawn(r.Recorded(o, "memes", Average{Statistic: "mean"}, 1)) },
		"climbers": func() error { return drawn(r.SuccessRates()) },
	}
}

func TestOddResultsWorkOrSayWhyNot(t *testing.T) {
	none := errNoRuns.Error()
	alone := `got only the algorithm "a", want at least two`
	apart := "the algorithms have no %s in common to be ranked on"
	for name, c := range map[string]struct {
		Results
		want map[string]string
	}{
		"empty": {Results{}, map[string]string{
			"compare": none, "ranking": none, "difference": none, "box": none, "convergence": none,
			"target": none, "recorded": none, "climbers": errNoClimbers.Error(),
		}},
		"one run": {resultsOf(ended("a", "s", 0, 3)), map[string]string{
			"compare": alone, "ranking": alone, "difference": alone,
		}},
		"zeros":   {resultsOf(ended("a", "s", 0, 0, 0, 0), ended("b", "s", 0, 0, 0, 0)), map[string]string{}},
		"unequal": {resultsOf(ended("a", "s", 0, 1, 1, 2, 0, 3), ended("b", "s", 2, 0)), map[string]string{}},
		"apart": {resultsOf(ended("a", "s", 0, 1), ended("b", "t", 0, 1)), map[string]string{
			"compare":    "no school has runs of two algorithms to compare",
			"ranking":    fmt.Sprintf(apart, "runs"),
			"difference": fmt.Sprintf(apart, "schools"),
		}},
	} {
		got := map[string]string{}
		for product, produce := range products(c.Results) {
			if err := produce(); err != nil {
				got[product] = err.Error()
			}
		}
		if _, err := c.Overview(name); err != nil || !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got the errors %q and %v, want %q", name, got, err, c.want)
		}
	}
}

func TestDetailsAreReadAtMostOnceAndTheirErrorsNameTheRun(t *testing.T) {
	for name := range products(Results{}) {
		r := soundAndCheat()
		reads := map[int]int{}
		for i, record := range r.Records {
			r.Records[i].Details = func() (*core.Details, error) {
				reads[i]++
				return record.Details()
			}
		}
		_ = products(r)[name]()
		needed := slices.Contains([]string{"convergence", "target", "recorded", "climbers"}, name)
		if needed != (len(reads) > 0) || needed && slices.Max(slices.Collect(maps.Values(reads))) > 1 {
			t.Errorf("%s: got the reads %v", name, reads)
		}
		r.Records[7].Details = func() (*core.Details, error) { return nil, errors.New("gone") }
		if err := products(r)[name](); needed && fmt.Sprint(err) != `run 2 of "sound" on s: gone` {
			t.Errorf("%s: got %v, want the run that could not be read", name, err)
		}
	}
}

func TestAPageKeepsNamesAsTextAndNeedsNoOtherFile(t *testing.T) {
	const name = `<script src="x">%s&`
	r := resultsOf(ended(name, name, 0, 1), ended("b", name, 1, 1))
	r.Notes = []string{name}
	page := string(must(r.Overview(name)).HTML())
	for _, unwanted := range []string{"<script", `src="`, "href=", "url(", "%!", "<?xml"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page holds %s", unwanted)
		}
	}
	if !strings.Contains(page, "<h1>&lt;script src=&#34;x&#34;&gt;%s&amp;</h1>") || strings.Count(page, "<svg") != 6 {
		t.Errorf("got %d figures or a wrong title, want 6 and the name", strings.Count(page, "<svg"))
	}
}

// BenchmarkSummary times 10,000 runs, beside a plain sort of them by cost.
func BenchmarkSummary(b *testing.B) {
	var r Results
	for group := range 100 {
		var costs []int64
		for run := range int64(100) {
			costs = append(costs, run%7/6, run*37%101)
		}
		r.Records = append(r.Records, ended(fmt.Sprint("a", group%10), fmt.Sprint("s", group/10), costs...)...)
	}
	b.Run("summary", func(b *testing.B) {
		for b.Loop() {
			r.Summary(soft, evaluations)
		}
	})
	b.Run("sort", func(b *testing.B) {
		for b.Loop() {
			slices.SortFunc(slices.Clone(r.Records), func(x, y core.Record) int {
				return compareCosts(x.End.Cost, y.End.Cost)
			})
		}
	})
}
