package builtins

import (
	"maps"
	"math"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/report"
)

var resultsPlot = bind.Method[*resultSet]{
	Name: "plot",
	Params: `kind = "convergence", y = None, x = None, title = "", by = None, statistic = None, band = None, ` +
		`log_x = None, log_y = None, target = None, top = None, blocks = None, alpha = None`,
	Doc: "Draws the runs, in a panel for each school. Each kind takes `title` and its own arguments:\n\n" +
		"- `convergence`: the best so far. `y` is `penalty` (the default), `soft`, `hard` or `fitness`; `statistic` is `median` (the default) or `mean`; " +
		"`band` shows the quartiles, by default around a median.\n" +
		"- `box`: how the runs ended. `y` is any metric, `soft` by default.\n" +
		"- `time-to-target`: the share of runs that are feasible with a soft cost of at most `target`, which is a number, a dict by school, or None for any cost.\n" +
		"- `critical-difference`: mean ranks with Nemenyi's test. `blocks` and `alpha` are as in `ranking`.\n" +
		"- `recorded`: the mean of what the runs recorded under the name `y`. A dict gives a line for each key, or for the `top` ones.\n" +
		"- `climbers`: each climber's success rate.\n\n" +
		"Lines are drawn against `x`: `evaluations`, `generations` or `seconds`. The default is evaluations, but generations for what was recorded. " +
		"`by = \"school\"` draws a line for each school, in a panel for each algorithm. `log_x` and `log_y` are True, False, or None to suit the values.",
	Example: `results.plot("convergence").save("convergence.svg")
results.plot("convergence", y = "fitness", x = "generations", statistic = "mean", by = "school").save("fitness.pdf")
results.plot("recorded", "memes", top = 5).save("memes.svg")`,
	Do: (*resultSet).plot,
}

// A plotKind is one way to draw results, with the optional parameters that it reads.
type plotKind struct {
	options string
	draw    func(*resultSet, bind.Call) (*chart.Figure, error)
}

var plotKinds = map[string]plotKind{
	"convergence": {"y x by statistic band log_x log_y", (*resultSet).plotConvergence},
	"box": {"y log_y", func(r *resultSet, c bind.Call) (*chart.Figure, error) {
		return r.Boxes(bind.Checked(report.ParseMetric(stringArgOr(c, "y", "soft"))), scaleArg(c, "log_y", chart.LogIfWide))
	}},
	"time-to-target": {"x by target log_x", func(r *resultSet, c bind.Call) (*chart.Figure, error) {
		return r.TimeToTarget(curvesArg(c, "evaluations", chart.Linear), r.targetsArg(c))
	}},
	"critical-difference": {"blocks alpha", func(r *resultSet, c bind.Call) (*chart.Figure, error) {
		alpha := 0.05
		if c.Has("alpha") {
			alpha = probabilityArg(c, "alpha")
		}
		return r.CriticalDifference(stringArgOr(c, "blocks", "runs"), alpha)
	}},
	"recorded": {"y x by top log_x log_y", (*resultSet).plotRecorded},
	"climbers": {"", func(r *resultSet, _ bind.Call) (*chart.Figure, error) { return r.SuccessRates() }},
}

func (r *resultSet) plot(c bind.Call) (starlark.Value, error) {
	name, names := c.String("kind"), slices.Sorted(maps.Keys(plotKinds))
	bind.Must(report.CheckName("kind of plot", name, names...))
	taken := append(strings.Fields(plotKinds[name].options), "title")
	for _, other := range names {
		for option := range strings.FieldsSeq(plotKinds[other].options) {
			if c.Has(option) && !slices.Contains(taken, option) {
				bind.Fail("a %s plot has no %s; it takes %s", name, option, strings.Join(taken, ", "))
			}
		}
	}
	figure := bind.Checked(plotKinds[name].draw(r, c))
	figure.Title = c.String("title")
	return figureClass.New(figure), nil
}

func (r *resultSet) plotConvergence(c bind.Call) (*chart.Figure, error) {
	y, statistic := bind.Checked(report.ParseCost(stringArgOr(c, "y", "penalty"))), stringArgOr(c, "statistic", "median")
	band, scale := statistic == "median", chart.LogIfWide
	if c.Has("band") {
		band = c.Bool("band")
	}
	if y.Name == "fitness" {
		scale = chart.Linear
	}
	return r.Convergence(curvesArg(c, "evaluations", scale), y, statistic, band)
}

func (r *resultSet) plotRecorded(c bind.Call) (*chart.Figure, error) {
	if !c.Has("y") {
		bind.Fail(`the name of what was recorded is missing, as in plot("recorded", "diversity")`)
	}
	x, top := "evaluations", 0
	if r.HasGenerations() {
		x = "generations"
	}
	if c.Has("top") {
		top = c.Int("top", 1, math.MaxInt)
	}
	return r.Recorded(curvesArg(c, x, chart.Linear), c.String("y"), top)
}

func curvesArg(c bind.Call, usualX string, usualYScale chart.Scale) report.Curves {
	x, by := bind.Checked(report.ParseEffort(stringArgOr(c, "x", usualX))), stringArgOr(c, "by", "algorithm")
	bind.Must(report.CheckName("grouping", by, "algorithm", "school"))
	usualXScale := chart.LogIfWide
	if x.Name == "generations" {
		usualXScale = chart.Linear
	}
	return report.Curves{X: x, XScale: scaleArg(c, "log_x", usualXScale), YScale: scaleArg(c, "log_y", usualYScale), BySchool: by == "school"}
}

func (r *resultSet) targetsArg(c bind.Call) map[string]int64 {
	targets, schools := map[string]int64{}, r.Schools()
	if _, isDict := c.Value("target").(*starlark.Dict); !isDict && c.Has("target") {
		for _, school := range schools {
			targets[school] = int64(c.Int("target", 0, math.MaxInt))
		}
		return targets
	}
	for _, entry := range c.Dict("target") {
		bind.Must(report.CheckName("school", entry.Key, schools...))
		targets[entry.Key] = int64(bind.ToInt("the target of "+entry.Key, entry.Value, 0, math.MaxInt))
	}
	return targets
}

func stringArgOr(c bind.Call, name, usual string) string {
	if !c.Has(name) {
		return usual
	}
	return c.String(name)
}
