package view

import (
	_ "embed"
	"html/template"
	"io"
	"strings"
	"sync"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string
)

var page = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"style":  func() template.CSS { return template.CSS(pageStyle) },
		"script": func() template.JS { return template.JS(pageScript) },
		"join":   strings.Join,
		"hours":  (*View).hoursOf,
	}).Parse(pageSource))
})

// WriteHTML writes one page that needs no other file. Without scripts it shows every grid.
func (v *View) WriteHTML(w io.Writer) error { return page().Execute(w, v) }

// An hourRow is one line of a grid. It has nil for each day that is too short for the hour.
type hourRow struct {
	Number int
	Name   string
	Cells  []*explainedCell
}

type explainedCell struct {
	Cell
	Why string
}

func (v *View) hoursOf(grid Grid) []hourRow {
	rows := make([]hourRow, v.Hours)
	for hour := range rows {
		rows[hour] = hourRow{hour + 1, v.hourName(hour), make([]*explainedCell, len(grid.Cells))}
		for day, cells := range grid.Cells {
			if hour < len(cells) {
				rows[hour].Cells[day] = &explainedCell{cells[hour], strings.Join(grid.sentences(cells[hour]), "\n")}
			}
		}
	}
	return rows
}
