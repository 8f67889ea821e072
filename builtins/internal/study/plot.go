package study

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/chart"
	"pstt-script/builtins/internal/env"
)

var figureClass bind.Class[*chart.Figure]

// PlotModule declares the section "Plots" of the reference.
var PlotModule = &bind.Module{
	Name:  "plot",
	Title: "Plots",
	Doc:   "Plots of a script's own numbers. `results.plot` draws those of an experiment.",
	Funcs: []*bind.Func{
		{
			Name:   "lines",
			Params: `series, x = None, title = "", x_label = "", y_label = "", log_x = False, log_y = False`,
			Doc: "Draws a line for each item of a dict from names to lists. A list holds `(x, y)` pairs, or numbers that go " +
				"with the list `x`, or with 1, 2, 3 and so on.",
			Example: `plot.lines({"ga": [90, 70, 64], "ma": [40, 12, 9]}, x = [25, 50, 100], ` +
				`x_label = "population").save("sizes.svg")`,
			Do: drawLines,
		},
		{
			Name:   "bars",
			Params: `values, title = "", y_label = ""`,
			Doc: "Draws a bar for each item of a dict from names to numbers. A dict of such dicts gives a panel for each, " +
				"all to one scale. `y_label` names the axis of the values, which runs across. " +
				"A value of None is drawn as a dash.",
			Example: `plot.bars({"t1": {"ga": 64, "ma": 9}, "t4": {"ga": 31, "ma": 2}}, ` +
				`y_label = "soft cost").save("costs.svg")`,
			Do: drawBars,
		},
	},
	Classes: []bind.Documented{&figureClass},
}

func init() {
	figureClass.Define(bind.Spec[*chart.Figure]{
		Name: "plot",
		Doc:  "A figure, to save or to put in a report.",
		Methods: []bind.Method[*chart.Figure]{{
			Name:   "save",
			Params: "path, width = 6.5, height = None, caption = True",
			Doc: "Writes the plot in the format of the extension: `.svg`, `.pdf` or `.png`. Sizes are in inches, and text " +
				"keeps its size; the height suits the content unless it is given. `caption = False` leaves out the sentences " +
				"under the plot.",
			Example: `plot.bars({"ga": 64, "ma": 9}).save("costs.pdf", width = 3.3)`,
			Do:      savePlot,
		}},
	})
}

func savePlot(f *chart.Figure, c bind.Call) (starlark.Value, error) {
	const pageInches = 11
	host := env.Outside(c)
	path := c.String("path")
	figure := *f
	height := 0.0
	if !c.Bool("caption") {
		figure.Notes = nil
	}
	if c.Has("height") {
		height = c.Float("height", 0.5, 50)
	}
	sized := bind.Checked(figure.Sized(c.Float("width", 2, 20), height))
	if height == 0 && strings.EqualFold(filepath.Ext(path), ".pdf") && sized.Inches() > pageInches {
		host.Warn(fmt.Sprintf("%s is %.1f inches high, which is more than a page; "+
			"give save a height, or plot fewer runs with results.where", path, sized.Inches()))
	}
	file := bind.Checked(sized.Encode(env.Context(c), path))
	if len(file.Missing) > 0 {
		host.Warn(fmt.Sprintf("%s: the font lacks the characters %.20q, which show as empty boxes; "+
			"save the plot as SVG, or use other names", path, string(file.Missing)))
	}
	return starlark.None, host.WriteFile(path, file.Content)
}

func scaleArg(c bind.Call, name string, usual chart.Scale) chart.Scale {
	switch {
	case !c.Has(name):
		return usual
	case c.Bool(name):
		return chart.Log
	default:
		return chart.Linear
	}
}

func drawLines(c bind.Call) (starlark.Value, error) {
	lines := chart.Lines{
		X: chart.Axis{Label: c.String("x_label"), Scale: scaleArg(c, "log_x", chart.LogIfWide)},
		Y: chart.Axis{Label: c.String("y_label"), Scale: scaleArg(c, "log_y", chart.LogIfWide)},
	}
	var xs []float64
	if c.Has("x") {
		xs = c.Floats("x")
	}
	for _, entry := range drawnEntries("series", c.Value("series")) {
		items := bind.ToList(entry.Key, entry.Value)
		if xs != nil && len(items) != len(xs) {
			bind.Fail("%s: got %d values, want one for each of the %d in x", entry.Key, len(items), len(xs))
		}
		line := chart.Series{Name: entry.Key, Measured: true}
		for i, item := range items {
			point := chart.Point{X: float64(i + 1)}
			if xs != nil {
				point.X = xs[i]
			} else if pair, ok := asPair(item); ok {
				point.X = bind.ToFinite(entry.Key, pair.Index(0))
				item = pair.Index(1)
			}
			point.Y = bind.ToFinite(entry.Key, item)
			if point.X < 0 && lines.X.Scale == chart.Log || point.Y < 0 && lines.Y.Scale == chart.Log {
				bind.Fail("%s: got the point (%v, %v), want no negative number on a logarithmic axis", entry.Key, point.X, point.Y)
			}
			line.Points = append(line.Points, point)
		}
		lines.Series = append(lines.Series, line)
	}
	return figureClass.New(&chart.Figure{Title: c.String("title"), Panels: []chart.Panel{{Plot: lines}}}), nil
}

// asPair takes any sequence of two items but a string.
func asPair(v starlark.Value) (starlark.Indexable, bool) {
	pair, isSequence := v.(starlark.Indexable)
	_, isText := v.(starlark.String)
	return pair, isSequence && !isText && pair.Len() == 2
}

func drawBars(c bind.Call) (starlark.Value, error) {
	groups := drawnEntries("values", c.Value("values"))
	if _, nested := groups[0].Value.(*starlark.Dict); !nested {
		groups = []bind.Entry{{Value: c.Value("values")}}
	}
	panels := bind.Map(groups, func(group bind.Entry) chart.Panel {
		bars := bind.Map(drawnEntries(cmp.Or(group.Key, "values"), group.Value), func(entry bind.Entry) chart.Bar {
			if entry.Value == starlark.None {
				return chart.Bar{Name: entry.Key, Missing: true}
			}
			return chart.Bar{Name: entry.Key, Value: bind.ToFinite(entry.Key, entry.Value)}
		})
		return chart.Panel{Title: group.Key, Plot: chart.Bars{Axis: chart.Axis{Label: c.String("y_label")}, Bars: bars}}
	})
	chart.ShareScale(panels)
	return figureClass.New(&chart.Figure{Title: c.String("title"), Panels: panels}), nil
}

func drawnEntries(name string, v starlark.Value) []bind.Entry {
	const most = 1000
	entries := bind.ToEntries(name, v)
	if len(entries) == 0 || len(entries) > most {
		bind.Fail("%s: got %d items, want from 1 to %d", name, len(entries), most)
	}
	return entries
}
