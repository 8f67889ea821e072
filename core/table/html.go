package table

import (
	"fmt"
	"html"
	"strings"

	"pstt-script/core/internal/terminal"
)

// HTML returns the table as a <table> element with all its text escaped.
// The cells of numeric columns have the class "number", for a style sheet to align.
func (t *Table) HTML() string {
	var out strings.Builder
	columns := t.columns()
	out.WriteString("<table>\n")
	if t.Title != "" {
		fmt.Fprintf(&out, "<caption>%s</caption>\n", escapeHTML(t.Title))
	}
	out.WriteString("<thead>\n<tr>")
	for _, c := range columns {
		fmt.Fprintf(&out, `<th scope="col"%s>%s</th>`, c.htmlClass(), escapeHTML(c.name))
	}
	out.WriteString("</tr>\n</thead>\n<tbody>\n")
	for row := range t.Rows {
		out.WriteString("<tr>")
		for _, c := range columns {
			fmt.Fprintf(&out, "<td%s>%s</td>", c.htmlClass(), c.cells[row].html(c.digits))
		}
		out.WriteString("</tr>\n")
	}
	out.WriteString("</tbody>\n")
	if notes := t.notes(columns, inBold); len(notes) > 0 {
		out.WriteString("<tfoot>\n")
		for _, note := range notes {
			fmt.Fprintf(&out, "<tr><td colspan=\"%d\">%s</td></tr>\n", max(len(columns), 1), escapeHTML(note))
		}
		out.WriteString("</tfoot>\n")
	}
	out.WriteString("</table>\n")
	return out.String()
}

func (c column) htmlClass() string {
	if c.numeric {
		return ` class="number"`
	}
	return ""
}

func (c Cell) html(columnDigits int) string {
	text := escapeHTML(c.show(columnDigits))
	if c.Best {
		text = "<strong>" + text + "</strong>"
	}
	if c.Mark != "" {
		text += "<sup>" + escapeHTML(c.Mark) + "</sup>"
	}
	return text
}

func escapeHTML(text string) string { return html.EscapeString(terminal.Printable(text)) }
