package study

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/builtins/internal/report"
)

var reportFunc = &bind.Func{
	Name:   "report",
	Params: `path, items, title = "Report"`,
	Doc: "Writes strings, tables and plots as one HTML file that needs no other. A string is plain text, " +
		"but its first line is a heading if it starts with `# `, or a smaller one with `## `.",
	Example: `report("report.html", ["# Costs", "Five runs each.", results.matrix(), results.plot("box")], ` +
		`title = "GA and MA")`,
	Do: writeReport,
}

var resultsReport = bind.Method[*resultSet]{
	Name:    "report",
	Params:  `path, title = "Experiment"`,
	Doc:     "Writes the summary, the comparisons and the plots as one HTML file that needs no other.",
	Example: `results.report("experiment.html", title = "GA and MA")`,
	Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
		host := env.Outside(c)
		path := pagePathArg(c)
		noted := r.Results
		noted.Notes = slices.Concat(r.Notes, originNotes(c, r.Records))
		return starlark.None, host.WriteFile(path, bind.Checked(noted.Overview(c.String("title"))).HTML())
	},
}

func pagePathArg(c bind.Call) string {
	path := c.String("path")
	if extension := filepath.Ext(path); !strings.EqualFold(extension, ".html") && !strings.EqualFold(extension, ".htm") {
		bind.Fail("%s: got extension %q, want .html", path, extension)
	}
	return path
}

func addProse(page *report.Page, text string) {
	for i, sign := range []string{"# ", "## "} {
		if rest, ok := strings.CutPrefix(text, sign); ok {
			var heading string
			heading, text, _ = strings.Cut(rest, "\n")
			page.Heading(i+1, heading)
			break
		}
	}
	page.Text(text)
}

func writeReport(c bind.Call) (starlark.Value, error) {
	host := env.Outside(c)
	path := pagePathArg(c)
	page := &report.Page{Title: c.String("title")}
	for i, item := range c.List("items") {
		if t, ok := lang.TableClass.Is(item); ok {
			page.Table(t)
		} else if figure, ok := figureClass.Is(item); ok {
			page.Figure(figure)
		} else if text, ok := item.(starlark.String); ok {
			addProse(page, string(text))
		} else {
			bind.Mismatch(fmt.Sprintf("item %d", i+1), item, "a string, a table or a plot")
		}
	}
	return starlark.None, host.WriteFile(path, page.HTML())
}
