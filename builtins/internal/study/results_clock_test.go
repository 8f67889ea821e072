package study

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"pstt-script/core"
)

// resultsOfEffort has two runs of an algorithm under a budget of effort.
func resultsOfEffort() starlark.Value {
	var records []core.Record
	for run := 1; run <= 2; run++ {
		feasible := core.Moment{Evaluations: 10, Effort: int64(100 * run), Cost: core.Cost{Soft: 9, Penalty: 9}}
		end := core.Moment{Evaluations: 50, Generation: 3, Effort: 5000, Cost: core.Cost{Soft: 4, Penalty: 4}}
		samples := []core.Sample{
			{Name: "level", Evaluations: 10, Effort: 700, Seconds: 0.25, Number: 1},
			{Name: "level", Evaluations: 20, Effort: 900, Seconds: 0.5, Number: 2},
		}
		records = append(records, core.Record{
			Algorithm: "sa", School: "t1", Run: run, End: end, Feasible: &feasible,
			Origin: core.Origin{Budget: core.Budget{Effort: 5000}},
			Details: func() (*core.Details, error) {
				return &core.Details{Trace: []core.Moment{feasible}, Samples: samples}, nil
			},
		})
	}
	return newResults(records, nil, nil)
}

func TestEffortIsTheUsualClockUnderABudgetOfEffort(t *testing.T) {
	for _, c := range []scriptCase{
		{`counted.summary().column("effort_to_feasible")`, `[150.0]`},
		{`counted.values("effort"), counted.table().column("effort_to_feasible")`, `([5000, 5000], [100, 200])`},
		{`counted[1].effort, counted[1].effort_to_feasible, counted[1].trace[0]["effort"]`, `(5000, 200, 200)`},
		{`[(e["effort"], e["seconds"]) for e in counted[0].recorded("level", clocks = True)]`, `[(700, 0.25), (900, 0.5)]`},
		{`counted.recorded("level").column("effort")`, `[700, 900, 700, 900]`},
	} {
		if got, _ := evalOnResults(c.expression); got != c.want {
			t.Errorf("%s: got %s, want %s", c.expression, got, c.want)
		}
	}
	for _, c := range []scriptCase{
		{`counted.plot()`, ">effort<"},
		{`counted.plot("time-to-target")`, ">effort<"},
		{`counted.plot("recorded", "level")`, ">effort<"},
		{`counted.plot("recorded", "level", x = "seconds")`, ">seconds<"},
		{`(counted + results).plot()`, ">evaluations<"},
	} {
		if got, files := evalOnResults(c.expression + `.save("a.svg")`); !strings.Contains(files["a.svg"], c.want) {
			t.Errorf("%s: got %s, want a file with %s", c.expression, got, c.want)
		}
	}
}

func TestRunsOfTheFirstReleaseHaveNoEffort(t *testing.T) {
	const absent = `results[0].effort, results[0].effort_to_feasible, results[0].trace[0]["effort"], ` +
		`results[0].recorded("best", True)[0]["seconds"], results.table()[0]["effort"]`
	if got, _ := evalOnResults(absent); got != `(None, None, None, None, None)` {
		t.Errorf("got %s, want None for each", got)
	}
	for _, expression := range []string{
		`results.values("effort")`, `results.summary(time = "effort")`, `results.matrix("effort")`,
		`results.compare(metric = "effort")`, `results.compare(metric = "effort_to_feasible")`,
		`results.plot(x = "effort")`, `results.plot("box", "effort")`,
		`(counted + results).plot("recorded", "best", x = "seconds")`,
	} {
		const want = `run 1 of "ga" on t1 was stored by the first release`
		if got, _ := evalOnResults(expression); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", expression, got, want)
		}
	}
}
