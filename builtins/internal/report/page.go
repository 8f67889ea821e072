package report

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"strings"

	"pstt-script/builtins/internal/chart"
	"pstt-script/core/table"
)

//go:embed page.css
var styleSheet string

// A Page is a web page that needs no other file and no script. All text that it is given stays text.
type Page struct {
	Title string
	body  strings.Builder
}

// Heading starts a section at a depth from 1.
func (p *Page) Heading(depth int, text string) {
	fmt.Fprintf(&p.body, "<h%d>%s</h%[1]d>\n", depth+1, escaped(text))
}

// Text adds a paragraph for each stretch between empty lines.
func (p *Page) Text(text string) {
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		if strings.TrimSpace(paragraph) != "" {
			fmt.Fprintf(&p.body, "<p>%s</p>\n", escaped(paragraph))
		}
	}
}

// Table adds a table.
func (p *Page) Table(t *table.Table) {
	fmt.Fprintf(&p.body, "<div class=\"table\">\n%s</div>\n", t.HTML())
}

// Figure adds a figure.
func (p *Page) Figure(f *chart.Figure) {
	label := cmp.Or(f.Title, strings.Join(f.Notes, " "), "plot")
	fmt.Fprintf(&p.body, "<figure aria-label=\"%s\">\n%s</figure>\n", escaped(label), f.SVG())
}

// HTML returns the whole file.
func (p *Page) HTML() []byte {
	return fmt.Appendf(nil, `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>
%s</style>
</head>
<body>
<h1>%[1]s</h1>
%[3]s</body>
</html>
`, escaped(p.Title), styleSheet, p.body.String())
}

func escaped(text string) string { return html.EscapeString(strings.ToValidUTF8(text, "\ufffd")) }
