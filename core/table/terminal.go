package table

import (
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"pstt-script/core/internal/terminal"
)

// bestSign stands in for bold.
const bestSign = "<"

func (t *Table) terminal() (string, error) {
	var out strings.Builder
	if t.Title != "" {
		out.WriteString(terminal.Printable(t.Title) + "\n")
	}
	box := terminal.Box{Rows: make([][]string, len(t.Rows))}
	columns := t.columns()
	for _, c := range columns {
		box.Header = append(box.Header, terminal.Printable(c.name))
		box.Right = append(box.Right, c.numeric)
		for i, text := range c.plainTexts() {
			box.Rows[i] = append(box.Rows[i], text)
		}
	}
	if len(box.Header) > 0 {
		if err := box.Draw(&out); err != nil {
			return "", err
		}
	}
	for _, note := range t.notes(columns, withSign) {
		out.WriteString(terminal.Printable(note) + "\n")
	}
	return out.String(), nil
}

// plainTexts pads the signs after numbers to one width, so that the digits stay in line.
func (c column) plainTexts() []string {
	texts := make([]string, len(c.cells))
	widest := 0
	for i, cell := range c.cells {
		texts[i] = terminal.Printable(cell.Mark)
		if cell.Best {
			texts[i] += " " + bestSign
		}
		widest = max(widest, twwidth.Width(texts[i]))
	}
	for i, cell := range c.cells {
		if c.numeric {
			texts[i] += strings.Repeat(" ", widest-twwidth.Width(texts[i]))
		}
		texts[i] = terminal.Printable(cell.show(c.digits)) + texts[i]
	}
	return texts
}
