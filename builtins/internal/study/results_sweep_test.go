package study

import (
	"fmt"
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"pstt-script/core"
)

// resultsOfASweep has four runs for each size of 1, 10 and 1000 with each of two moves. A greater size has a greater
// cost and a lower last value of "mixing". The last run is infeasible.
func resultsOfASweep() starlark.Value {
	var records []core.Record
	for i := range 24 {
		size := []int{1, 10, 1000}[i/8]
		move := []string{"=a&b", "<c>"}[i/4%2]
		samples := []core.Sample{
			{Name: "mixing", Generation: 1, Number: 100},
			{Name: "memes/x", Generation: 1, Number: 1},
			{Name: "memes/<y>", Generation: 1, Number: 2},
			{Name: "memes/z", Generation: 1, Number: 1},
			{Name: "mixing", Generation: 2, Number: float64(24 - i)},
			{Name: "memes/<y>", Generation: 2, Number: 4},
		}
		records = append(records, core.Record{
			Algorithm: fmt.Sprint("a", i/4), School: "t1", Run: i%4 + 1,
			End:     core.Moment{Generation: 2, Cost: core.Cost{Hard: int64(i / 23), Soft: int64(i), Penalty: float64(i)}},
			Origin:  core.Origin{Parameters: fmt.Sprintf(`{"size":%d,"move":%q,"seed":true}`, size, move)},
			Details: func() (*core.Details, error) { return &core.Details{Samples: samples}, nil },
		})
	}
	return newResults(records, nil, nil)
}

func checkValues(t *testing.T, cases []scriptCase) {
	t.Helper()
	for _, c := range cases {
		if got, _ := evalOnResults(c.expression); got != c.want {
			t.Errorf("%s: got %s, want %s", c.expression, got, c.want)
		}
	}
}

func TestARecordedValueIsAMetric(t *testing.T) {
	const more = `recorded_metric("mixing", higher_is_better = True)`
	checkValues(t, []scriptCase{
		{`swept.where("a0").values("mixing")`, `[24.0, 23.0, 22.0, 21.0]`},
		{
			`[swept.values(recorded_metric("mixing", s))[0] for s in ["first", "mean", "min", "max", "sum"]]`,
			`[100.0, 62.0, 24.0, 100.0, 124.0]`,
		},
		{`swept.values("memes/x")[0], swept.values(recorded_metric("memes/x", "mean"))[0]`, `(0.0, 0.5)`},
		{`swept.summary("mixing")[0]["best"], swept.summary(` + more + `)[0]["best"]`, `(21.0, 24.0)`},
		{`swept.matrix("mixing").column("t1")`, `[22.5, 18.5, 14.5, 10.5, 6.5, 2.5]`},
		{`"**2.5" in swept.matrix("mixing").text("markdown")`, `True`},
		{`"**22.5" in swept.matrix(` + more + `).text("markdown")`, `True`},
		{`swept.where(size = 1).compare("a0", "mixing").column("verdict")`, `["better"]`},
		{`swept.where(size = 1).compare("a0", ` + more + `).column("verdict")`, `["worse"]`},
		{`[swept.ranking(metric = m)[0]["algorithm"] for m in ["soft", "mixing", ` + more + `]]`, `["a0", "a5", "a0"]`},
	})
}

func TestParametersAreColumnsAndChooseRuns(t *testing.T) {
	checkValues(t, []scriptCase{
		{`swept[-1].parameters, results[0].parameters`, `({"size": 1000, "move": "<c>", "seed": True}, {})`},
		{`[swept.table()[8][c] for c in ["size", "move", "seed", "parameter_seed"]]`, `[10, "=a&b", 0, "True"]`},
		{`(results + swept).table()[0]["size"]`, `None`},
		{`swept.where(size = [1, 1e3], move = "<c>").algorithms`, `["a1", "a5"]`},
		{`"parameter_seed" in swept.table().text("markdown"), "size" in swept.table().text("markdown")`, `(False, True)`},
		{`",'=a&b," in swept.table().text("csv")`, `True`},
	})
}

func TestHardAndSoftShareACell(t *testing.T) {
	checkValues(t, []scriptCase{
		{`[swept.summary("hard/soft")[-1][c] for c in ["best", "mean", "median"]]`, `["0/20", "0.2/21.5", "0/21.5"]`},
		{`results.matrix("hard/soft", "best")[0]`, `{"algorithm": "ga", "t1": "0/26", "t4": "1/0"}`},
		{
			`[f for f in ["table", "markdown", "latex", "csv", "json"]` +
				` if "0/26" not in results.matrix("hard/soft", "best").text(f)]`,
			`[]`,
		},
	})
}

func TestPlotsOfRecordedValuesAndParametersSayWhatTheyShow(t *testing.T) {
	for _, c := range []scriptCase{
		{`swept.plot("parameter", x = "size")`, ">move=&lt;c&gt;<"},
		{`swept.plot("parameter", x = "size")`, ">penalty<"},
		{`swept.plot("parameter", x = "size")`, ">100<"},
		{`swept.where(move = "=a&b").plot("parameter")`, ">soft cost<"},
		{`swept.plot("parameter", "mixing", x = "move")`, ">move==a&amp;b, size=10<"},
		{`swept.where(["a0", "a3"]).plot("parameter", x = "size")`, "Each marker is an algorithm"},
		{`(swept + results).plot("parameter", x = "size")`, "have no size: ga, ma."},
		{`swept.plot("recorded", "mixing", statistic = "median")`, "in a band between the quartiles"},
		{`swept.plot("box", recorded_metric("mixing", "max"))`, ">max mixing<"},
		{`swept.plot("critical-difference", "mixing")`, "Mean ranks by last mixing"},
		{`swept.plot("shares", "memes")`, ">&lt;y&gt;<"},
		{`swept.plot("shares", "memes", top = 1)`, "The 2 smallest keys"},
	} {
		if got, files := evalOnResults(c.expression + `.save("a.svg")`); !strings.Contains(files["a.svg"], c.want) {
			t.Errorf("%s: got %s, want a file with %s", c.expression, got, c.want)
		}
	}
}

func TestMistakesWithRecordedValuesAndParametersAreExplained(t *testing.T) {
	for _, c := range []scriptCase{
		{`swept.summary("mixng")`, `did you mean "mixing"`},
		{`swept.summary("diversity")`, `observe = True`},
		{`swept.plot("recorded", "acceptance")`, `observe = True`},
		{`swept.summary("memes")`, `as in "memes/x"`},
		{`swept.summary("memes/w")`, `no run recorded the key "w"`},
		{`results.summary("note")`, `want a number`},
		{`(swept + results).matrix("mixing")`, `recorded no "mixing"`},
		{`recorded_metric("mixing", "men")`, `did you mean "mean"`},
		{`swept.plot("recorded", recorded_metric("mixing"))`, `give the name "mixing"`},
		{`swept.plot("shares", "mixing")`, `shares need a dict`},
		{`swept.values("hard/soft")`, `is for tables`},
		{`swept.plot("parameter")`, `differ in size, move; choose one with x`},
		{`swept.where("a0").plot("parameter")`, `differ in no parameter`},
		{`swept.plot("parameter", x = "sise")`, `did you mean "size"`},
		{`swept.where(algoritm = "a0")`, `did you mean "algorithm"`},
		{`swept.where(size = [1, 7777777])`, `unknown size "7777777"`},
	} {
		if got, _ := evalOnResults(c.expression); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.expression, got, c.want)
		}
	}
}
