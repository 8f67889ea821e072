package table

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// latex returns a bare tabular, or a float around it if there is a title or a note to keep with it.
func (t *Table) latex() string {
	if t.Title == "" && len(t.Notes) == 0 {
		return t.tabular()
	}
	var out strings.Builder
	out.WriteString("\\begin{table}[htbp]\n\\centering\n")
	if t.Title != "" {
		fmt.Fprintf(&out, "\\caption{%s}\n\\smallskip\n", escapeLaTeX(t.Title))
	}
	out.WriteString(t.tabular())
	for _, note := range t.Notes {
		fmt.Fprintf(&out, "\\par\\smallskip{\\footnotesize %s\\par}\n", escapeLaTeX(note))
	}
	out.WriteString("\\end{table}\n")
	return out.String()
}

func (t *Table) tabular() string {
	columns := t.columns()
	if len(columns) == 0 {
		return ""
	}
	var out strings.Builder
	texts := make([]string, len(columns))
	out.WriteString(`\begin{tabular}{`)
	for i, c := range columns {
		out.WriteString(c.latexSpecifier())
		texts[i] = escapeLaTeX(c.name)
	}
	fmt.Fprintf(&out, "}\n\\toprule\n%s \\\\\n\\midrule\n", strings.Join(texts, " & "))
	for row := range t.Rows {
		for i, c := range columns {
			texts[i] = c.latexCell(c.cells[row])
		}
		fmt.Fprintf(&out, "%s \\\\\n", strings.Join(texts, " & "))
	}
	out.WriteString("\\bottomrule\n\\end{tabular}\n")
	return out.String()
}

// latexSpecifier leaves room after a numeric column for its marks, which hang outside it
// so that the digits stay in line.
func (c column) latexSpecifier() string {
	if !c.numeric {
		return "l"
	}
	longest := 0
	for _, cell := range c.cells {
		longest = max(longest, utf8.RuneCountInString(cell.Mark))
	}
	if longest == 0 {
		return "r"
	}
	return fmt.Sprintf(`r@{\hspace{%.1fem}}`, 1.2+0.4*float64(longest))
}

func (c column) latexCell(cell Cell) string {
	text := cell.show(c.digits)
	if cell.isNumber() {
		text = latexNumber(text)
	} else {
		text = escapeLaTeX(text)
	}
	if cell.Best && strings.Contains(text, "$") {
		text = `\boldmath{}` + text
	}
	if cell.Best {
		text = `\textbf{` + text + "}"
	}
	if cell.Mark == "" {
		return text
	}
	mark := `\textsuperscript{` + escapeLaTeX(cell.Mark) + "}"
	if c.numeric {
		mark = `\rlap{` + mark + "}"
	}
	return text + mark
}

func latexNumber(text string) string {
	if mantissa, exponent, ok := strings.Cut(text, "e"); ok {
		power, _ := strconv.Atoi(exponent)
		return fmt.Sprintf(`$%s\times10^{%d}$`, mantissa, power)
	}
	if text[0] == '-' || text == "Inf" {
		return "$" + strings.Replace(text, "Inf", `\infty`, 1) + "$"
	}
	return text
}
