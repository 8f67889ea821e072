package study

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
	Params: `kind = "convergence", metric = None, x = None, title = "", by = None, statistic = None, band = None, ` +
		`log_x = None, log_y = None, x_label = None, y_label = None, x_limits = None, y_limits = None, ` +
		`target = None, top = None, blocks = None, alpha = None`,
	Doc: "Draws the runs, in a panel for each school. Each kind takes `title` and its own arguments:\n\n" +
		"- `convergence`: the best so far. `metric` is `penalty` (the default), `soft`, `hard` or `fitness`; `statistic` " +
		"is `median` (the default) or `mean`; `band` shows the quartiles, by default around a median.\n" +
		"- `box`: how the runs ended. `metric` is any metric, `soft` by default.\n" +
		"- `time-to-target`: the share of runs that are feasible with a soft cost of at most `target`, which is a number, " +
		"a dict by school, or None for any cost.\n" +
		"- `critical-difference`: mean ranks with Nemenyi's test. `metric`, `blocks` and `alpha` are " +
		"as in `ranking`.\n" +
		"- `recorded`: what the runs recorded under the name `metric`. `statistic` and `band` are as above, but the " +
		"default is the mean. A dict gives a panel for each algorithm " +
		"and school, with a line for each key or for the `top` ones within `x_limits`. " +
		"What was recorded once gives bars.\n" +
		"- `shares`: the keys of a dict that was recorded under the name `metric`, as stacked shares of their sum. The " +
		"`top` ones, by default 10, have areas of their own.\n" +
		"- `parameter`: how the runs ended, in any `metric`, against the parameter `x` of their algorithms, by default " +
		"the only one that varies. Numbers give lines, with `statistic` and `band`, and other values give boxes. " +
		"The default metric is `soft` if all runs are feasible, and otherwise `penalty`.\n" +
		"- `climbers`: each climber's success rate over all schools, in a panel for each algorithm.\n\n" +
		"Lines over time are drawn against the clock `x`. The default is the usual clock, but what was recorded is drawn " +
		"against generations in place of evaluations. " +
		"`by = \"school\"` draws a line for each school, in a panel for each algorithm. " +
		"`log_x` and `log_y` are True, False, or None for the kind's default. `x_label` and `y_label` name the axes. " +
		"`x_limits` and `y_limits` are pairs such as `(0, 50)`, in which None follows the data. The values of boxes and " +
		"bars are `y`, though they run across.",
	Example: `results.plot("convergence").save("convergence.svg")
results.plot("convergence", metric = "fitness", x = "generations", statistic = "mean", ` +
		`by = "school").save("fitness.pdf")
results.plot("box", y_label = "violations", y_limits = (0, None)).save("box.pdf", width = 3.3, caption = False)
results.plot("recorded", "memes", top = 5).save("memes.svg")`,
	Do: (*resultSet).plot,
}

// A plotKind is one way to draw results, with the optional parameters that it reads.
type plotKind struct {
	options []string
	draw    func(*resultSet, bind.Call) (*chart.Figure, error)
}

var (
	xOptions = []string{"x_label", "x_limits"}
	yOptions = []string{"y_label", "y_limits"}
)

// plotKinds has an entry for each kind that results.plot draws. The Doc of resultsPlot describes them.
var plotKinds = map[string]plotKind{
	"convergence": {
		options: slices.Concat([]string{"metric", "x", "by", "statistic", "band", "log_x", "log_y"}, xOptions, yOptions),
		draw:    (*resultSet).plotConvergence,
	},
	"box": {
		options: slices.Concat([]string{"metric", "log_y"}, yOptions),
		draw:    (*resultSet).plotBoxes,
	},
	"time-to-target": {
		options: slices.Concat([]string{"x", "by", "target", "log_x"}, xOptions, yOptions),
		draw:    (*resultSet).plotTimeToTarget,
	},
	"critical-difference": {
		options: []string{"metric", "blocks", "alpha"},
		draw:    (*resultSet).plotCriticalDifference,
	},
	"recorded": {
		options: slices.Concat(
			[]string{"metric", "x", "by", "statistic", "band", "top", "log_x", "log_y"}, xOptions, yOptions),
		draw: (*resultSet).plotRecorded,
	},
	"shares": {
		options: slices.Concat([]string{"metric", "x", "top", "log_x"}, xOptions, yOptions),
		draw:    (*resultSet).plotShares,
	},
	"parameter": {
		options: slices.Concat([]string{"metric", "x", "statistic", "band", "log_x", "log_y"}, xOptions, yOptions),
		draw:    (*resultSet).plotParameter,
	},
	"climbers": {
		options: yOptions,
		draw:    (*resultSet).plotClimbers,
	},
}

func (r *resultSet) plot(c bind.Call) (starlark.Value, error) {
	name := c.String("kind")
	names := slices.Sorted(maps.Keys(plotKinds))
	bind.Must(report.CheckName("kind of plot", name, names...))
	taken := slices.Concat(plotKinds[name].options, []string{"title"})
	for _, other := range names {
		for _, option := range plotKinds[other].options {
			if c.Has(option) && !slices.Contains(taken, option) {
				bind.Fail("a %s plot has no %s; it takes %s", name, option, strings.Join(taken, ", "))
			}
		}
	}
	figure := bind.Checked(plotKinds[name].draw(r, c))
	figure.Title = c.String("title")
	figure.SetAxes(axisArg(c, "x"), axisArg(c, "y"))
	return figureClass.New(figure), nil
}

func axisArg(c bind.Call, direction string) chart.Axis {
	axis := chart.Axis{Label: c.StringOr(direction+"_label", "")}
	name := direction + "_limits"
	if !c.Has(name) {
		return axis
	}
	ends := bind.Map(c.List(name), func(v starlark.Value) *float64 {
		if v == starlark.None {
			return nil
		}
		return new(bind.ToFinite(name, v))
	})
	if len(ends) != 2 || ends[0] != nil && ends[1] != nil && *ends[0] >= *ends[1] {
		bind.Fail("%s: got %s, want a low and a high end, such as (0, 50) or (0, None)", name, bind.Brief(c.Value(name)))
	}
	axis.Limits = chart.Limits{Low: ends[0], High: ends[1]}
	return axis
}

func (r *resultSet) plotConvergence(c bind.Call) (*chart.Figure, error) {
	y := bind.Checked(report.ParseCost(c.StringOr("metric", "penalty")))
	return r.Convergence(r.curvesArg(c, r.UsualClock(), y.UsualScale()), y, averageArg(c, "median"))
}

func averageArg(c bind.Call, usual string) report.Average {
	average := report.Average{Statistic: c.StringOr("statistic", usual)}
	average.Band = average.Statistic == "median"
	if c.Has("band") {
		average.Band = c.Bool("band")
	}
	return average
}

func (r *resultSet) plotBoxes(c bind.Call) (*chart.Figure, error) {
	return r.Boxes(metricArg(r.Results, c), scaleArg(c, "log_y", chart.LogIfWide))
}

func (r *resultSet) plotTimeToTarget(c bind.Call) (*chart.Figure, error) {
	return r.TimeToTarget(r.curvesArg(c, r.UsualClock(), chart.Linear), r.targetsArg(c))
}

func (r *resultSet) plotCriticalDifference(c bind.Call) (*chart.Figure, error) {
	alpha := 0.05
	if c.Has("alpha") {
		alpha = c.Probability("alpha")
	}
	return r.CriticalDifference(criterionArg(r.Results, c), c.StringOr("blocks", "runs"), alpha)
}

func (r *resultSet) plotClimbers(bind.Call) (*chart.Figure, error) { return r.SuccessRates() }

func (r *resultSet) plotRecorded(c bind.Call) (*chart.Figure, error) {
	return r.Recorded(r.recordedCurvesArg(c), recordedNameArg(c), averageArg(c, "mean"), topArg(c, 0))
}

func (r *resultSet) plotShares(c bind.Call) (*chart.Figure, error) {
	const usualTop = 10
	return r.Shares(r.recordedCurvesArg(c), recordedNameArg(c), topArg(c, usualTop))
}

func (r *resultSet) plotParameter(c bind.Call) (*chart.Figure, error) {
	sweep := report.Sweep{
		Parameter: c.StringOr("x", ""),
		XScale:    scaleArg(c, "log_x", chart.LogIfWide),
		YScale:    scaleArg(c, "log_y", chart.LogIfWide),
		Average:   averageArg(c, "median"),
	}
	metric := r.UsualSweepMetric()
	if c.Has("metric") {
		metric = metricArg(r.Results, c)
	}
	return r.AgainstParameter(sweep, metric)
}

func recordedNameArg(c bind.Call) string {
	if !c.Has("metric") {
		bind.Fail(`the name of what was recorded is missing, as in plot(%q, "memes")`, c.String("kind"))
	}
	if m, ok := recordedMetricClass.Is(c.Value("metric")); ok {
		bind.Fail(`metric: a recorded_metric is one number for each run; give the name %q, or draw a "box" plot`, m.Name)
	}
	return c.String("metric")
}

func topArg(c bind.Call, usual int) int {
	if !c.Has("top") {
		return usual
	}
	return c.Int("top", 1, math.MaxInt)
}

func (r *resultSet) recordedCurvesArg(c bind.Call) report.Curves {
	x := r.UsualClock()
	if r.HasGenerations() && !r.LimitedByEffort() {
		x = bind.Checked(report.ParseClock("generations"))
	}
	layout := r.curvesArg(c, x, chart.Linear)
	layout.XScale = scaleArg(c, "log_x", chart.Linear)
	layout.XLimits = axisArg(c, "x").Limits
	return layout
}

func (r *resultSet) curvesArg(c bind.Call, usualX report.Metric, usualYScale chart.Scale) report.Curves {
	x := r.clockArg(c, "x", usualX)
	by := c.StringOr("by", "algorithm")
	bind.Must(report.CheckName("grouping", by, "algorithm", "school"))
	return report.Curves{
		X:        x,
		XScale:   scaleArg(c, "log_x", x.UsualScale()),
		YScale:   scaleArg(c, "log_y", usualYScale),
		BySchool: by == "school",
	}
}

func (r *resultSet) targetsArg(c bind.Call) map[string]int64 {
	targets := map[string]int64{}
	schools := r.Schools()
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
