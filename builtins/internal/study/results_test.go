package study

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/core"
)

// madeUpResults has five runs of ga and ma on t1 and t4. ma is better, and ga is infeasible on t4.
func madeUpResults() starlark.Value {
	var records []core.Record
	for i := range 20 {
		r := core.Record{
			Algorithm: []string{"ga", "ma"}[i/10],
			School:    []string{"t1", "t4"}[i/5%2],
			Run:       i%5 + 1,
			Seed:      int64(i % 10),
		}
		r.End = core.Moment{
			Evaluations: 900,
			Generation:  9,
			Seconds:     0.5,
			Cost:        core.Cost{Soft: int64(30 - i), Penalty: float64(30 - i)},
		}
		if i/5 == 1 {
			r.End.Hard, r.End.Soft = 1, 0
		} else {
			r.Feasible = &core.Moment{Evaluations: 40, Generation: 1, Seconds: 0.25}
		}
		r.Details = func() (*core.Details, error) {
			return &core.Details{
				Violations: []core.Violation{{Constraint: "gaps", Count: r.End.Soft}},
				Trace:      []core.Moment{r.End},
				Climbers:   []core.ClimberCount{{Name: "gaps", Attempts: 8, Successes: 2}},
				Samples: []core.Sample{
					{Name: "best", Number: 3},
					{Name: "memes/a", Number: 1},
					{Name: "memes/b"},
					{Name: "best", Generation: 2, Number: 2},
					{Name: "note", JSON: `[1,"x"]`},
				},
			}, nil
		}
		records = append(records, r)
	}
	return newResults(records, nil, []string{"Seed 1."})
}

func evalOnResults(expression string) (string, map[string]string) {
	files := map[string]string{}
	thread := &starlark.Thread{}
	globals := starlark.StringDict{}
	for _, module := range []*bind.Module{ResultsModule, PlotModule, lang.StatsModule} {
		module.Install(globals)
	}
	host := &env.Host{
		WriteFile: func(path string, data []byte) error {
			files[path] = string(data)
			return nil
		},
	}
	env.Attach(thread, func() *env.Host { return host })
	globals["results"] = madeUpResults()
	globals["counted"] = resultsOfEffort()
	globals["swept"] = resultsOfASweep()
	value, err := starlark.EvalOptions(&syntax.FileOptions{}, thread, "test.star", expression, globals)
	if err != nil {
		return "error: " + err.Error(), files
	}
	return value.String(), files
}

// A scriptCase is an expression with the text that it should give.
type scriptCase struct{ expression, want string }

func TestResultsAnswerScripts(t *testing.T) {
	for _, c := range []scriptCase{
		{`results`, `<results: 20 runs of [ga, ma] on [t1, t4]>`},
		{`results.best`, `<record: run 5 of ma on t4, hard 0, soft 11>`},
		{`results.best == results[-1] and results.best != results[0]`, `True`},
		{`(results.where("ma") + results.where("ga")).algorithms`, `["ma", "ga"]`},
		{`results.renamed({"ga": "ma", "ma": "ga"}).algorithms`, `["ma", "ga"]`},
		{`results.renamed(schools = {"t1": "small"}).where(school = "small").schools`, `["small"]`},
		{`results.where("ga", "t1").values()`, `[30, 29, 28, 27, 26]`},
		{`len(results.where([]).summary())`, `0`},
		{`results.summary(time = "seconds").column("seconds_to_feasible")`, `[0.25, 0.25, None, 0.25]`},
		{`results.compare("ga", "evaluations").column("verdict")`, `["no difference shown", "no difference shown"]`},
		{`results.compare("ga", "evaluations_to_feasible").column("verdict")`, `["no difference shown", "better"]`},
		{
			`[(row["key"], row["value"]) for row in results.where("ma", "t1").recorded("memes") if row["run"] == 2]`,
			`[("a", 1.0), ("b", 0.0)]`,
		},
		{
			`results.where("ma").summary().select({"best": "Best", "school": "School"})[1]`,
			`{"Best": 11, "School": "t4"}`,
		},
		{`"†" in results.matrix().select(["t4"]).text("markdown")`, `True`},
		{`"Seed" in results.matrix().with_notes(["Mine."]).text("markdown")`, `False`},
		{`results.compare("ga").column("verdict")`, `["better", "better"]`},
		{
			`[(r.feasible, r.evaluations_to_feasible) for r in (results[0], results[5])]`,
			`[(True, 40), (False, None)]`,
		},
		{
			`results[0].violations, results[0].climbers, results[0].trace[0]["soft"]`,
			`({"gaps": 30}, {"gaps": {"attempts": 8, "successes": 2}}, 30)`,
		},
		{
			`[[e["value"] for e in results[0].recorded(name)] for name in ["best", "memes", "note"]]`,
			`[[3.0, 2.0], [{"a": 1.0, "b": 0.0}], [[1, "x"]]]`,
		},
		{`stats.wilcoxon([0, 0], [0, 0])`, `{"statistic": 0.0, "p": 1.0, "exact": True, "direction": 0}`},
		{
			`stats.friedman([[1, 2, 3], [1, 3, 2]])["conover"][1][2], stats.survivors([[2, 1]] * 6, 0.05)`,
			`(1.0, [1])`,
		},
	} {
		expression, want := c.expression, c.want
		if got, _ := evalOnResults(expression); got != want {
			t.Errorf("%s: got %s, want %s", expression, got, want)
		}
	}
}

func TestMistakesInReportingAreExplained(t *testing.T) {
	for _, c := range []scriptCase{
		{`results + results`, `got run 1 of "ga" on t1 twice`},
		{`results.renamed({"ma": "ga"})`, `twice`},
		{`results.renamed(schools = {"t1": "t4"})`, `two schools would be named t4`},
		{`results.where(school = "t5")`, `unknown school "t5" (did you mean`},
		{`results.where([]).best`, `the results hold no runs`},
		{`results.summary("sotf")`, `did you mean "soft"`},
		{`results.summary(time = "soft")`, `known: evaluations, generations, seconds`},
		{`results.matrix(statistic = "meen")`, `did you mean "mean"`},
		{`results.compare("gaa")`, `did you mean "ga"`},
		{`results.compare(test = "wilcox")`, `did you mean "wilcoxon"`},
		{`results.compare(alpha = 5)`, `alpha: got 5, want a number above 0 and below 1`},
		{`results.where("ga").ranking()`, `want at least two`},
		{`results.plot("boxes")`, `did you mean "box"`},
		{`results.plot("box", top = 3)`, `a box plot has no top; it takes metric, log_y, y_label, y_limits, title`},
		{`results.plot("recorded")`, `the name of what was recorded is missing`},
		{
			`results.plot("recorded", "meme")`,
			`nothing was recorded as "meme"; what was recorded is "best", "memes", "note"`,
		},
		{`results.plot("recorded", "note")`, `want finite numbers to plot`},
		{`results.plot("time-to-target", target = "x")`, `target: got "x"`},
		{`results.plot().save("a.gif")`, `want .svg, .pdf or .png`},
		{`results[0].recorded("bset")`, `nothing was recorded as "bset"`},
		{`results[0].solution`, `the school t1 is not loaded`},
		{`results.report("a.pdf")`, `want .html`},
		{`report("a.html", ["text", results])`, `item 2: got results, want a string, a table or a plot`},
		{`plot.lines({})`, `series: got 0 items`},
		{`plot.lines({"a": [1]}, x = [1, 2])`, `a: got 1 values, want one for each of the 2 in x`},
		{`plot.lines({"a": [-1]}, log_y = True)`, `no negative number`},
		{`plot.bars({"a": float("nan")})`, `a: got nan, want a number`},
		{`stats.mean([])`, `want at least 1`},
		{`stats.median_interval([1, 2, 3])`, `want more for a confidence of 0.95`},
		{`stats.wilcoxon([1], [1, 2])`, `got 1 and 2 values`},
		{`stats.friedman([[1, 2], [1]])`, `block 2: got 1 costs, want 2`},
	} {
		expression, want := c.expression, c.want
		got, files := evalOnResults(expression)
		if !strings.HasPrefix(got, "error: ") || !strings.Contains(got, want) || len(files) > 0 {
			t.Errorf("%s: got %s and %d files, want an error with %s", expression, got, len(files), want)
		}
	}
}

func TestEachPlotShowsWhatItWasAskedFor(t *testing.T) {
	for _, c := range []scriptCase{
		{`results.plot(title = "A & B")`, "A &amp; B"},
		{`results.plot(metric = "fitness", x = "generation", statistic = "mean")`, "Mean over the runs"},
		{`results.plot("box")`, "5/5 infeasible"},
		{`results.plot("time-to-target", target = {"t1": 20}, by = "school")`, "at most 20 on t1"},
		{`results.plot("critical-difference", alpha = 0.1)`, "ma (1.00)"},
		{`results.plot("recorded", "memes", top = 1)`, "ga on t1"},
		{`results.plot("box", y_label = "gaps", y_limits = (0, 500))`, ">500<"},
		{`results.plot("climbers")`, ">25<"},
		{`plot.lines({"pairs": [(1, 2), [3, 4]], "none": []}, x_label = "sizes")`, ">sizes<"},
		{`plot.bars({"t1": {"ga": -1234.5}, "t4": {"ga": 0.125}})`, ">-1235<"},
		{`plot.bars({"tried": 0, "untried": None})`, ">–<"},
	} {
		expression, want := c.expression, c.want
		if got, files := evalOnResults(expression + `.save("a.svg")`); !strings.Contains(files["a.svg"], want) {
			t.Errorf("%s: got %s, want a file with %s", expression, got, want)
		}
	}
}

func TestAPlotIsSavedInTheSizeAskedForAndWithoutItsCaption(t *testing.T) {
	_, files := evalOnResults(`[results.plot().save("a.svg"), ` +
		`results.plot().save("b.svg", width = 3, height = 4, caption = False)]`)
	const caption, size = "Median over the runs", `width="216pt" height="288pt"`
	plain, sized := files["a.svg"], files["b.svg"]
	if !strings.Contains(plain, caption) || strings.Contains(sized, caption) || !strings.Contains(sized, size) {
		t.Errorf("got %.300s", files["b.svg"])
	}
}

func TestAReportHoldsItsItemsInOrder(t *testing.T) {
	got, files := evalOnResults(`report("a.html", ["# A <b>\nOne.\n\nTwo.", "## B", ` +
		`results.matrix(), results.plot("box")], "T")`)
	rest := files["a.html"]
	for _, want := range []string{
		"<h1>T</h1>",
		"<h2>A &lt;b&gt;</h2>",
		"<p>One.</p>",
		"<p>Two.</p>",
		"<h3>B</h3>",
		"<table>",
		"Seed 1.",
		"<svg",
	} {
		var found bool
		_, rest, found = strings.Cut(rest, want)
		if !found {
			t.Fatalf("got %s, and a page without %s in its place", got, want)
		}
	}
}
