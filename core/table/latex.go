package table

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	// rowsOnPage leaves room for a caption and notes on a page of the class article.
	rowsOnPage = 32
	// waitingFloats is fewer than any LaTeX can hold back for later pages.
	waitingFloats = 12
)

var notInLabel = regexp.MustCompile(`[^A-Za-z0-9:._/+-]+`)

// latex returns a bare tabular, or a float around it if there is a title or a note to keep with it.
// A long table becomes a float for each page. Unlike a longtable, those can shrink and can stand in two columns.
func (t *Table) latex() string {
	columns := t.columns()
	if len(columns) == 0 {
		return ""
	}
	var out strings.Builder
	out.WriteString("% needs \\usepackage{booktabs,graphicx}\n")
	notes := t.notes(columns, inBold)
	head := tabularHead(columns)
	parts := max(1, (len(t.Rows)+rowsOnPage-1)/rowsOnPage)
	if t.Title == "" && len(notes) == 0 && parts == 1 {
		return out.String() + `\noindent` + head + tabularRows(columns, 0, len(t.Rows))
	}
	for part := range parts {
		if part > 0 && part%waitingFloats == 0 {
			out.WriteString("\\clearpage\n")
		}
		out.WriteString("\\begin{table}[htbp]\n\\centering\n" + t.latexCaption(part))
		out.WriteString(head + tabularRows(columns, part*len(t.Rows)/parts, (part+1)*len(t.Rows)/parts))
		if part == parts-1 {
			for _, note := range notes {
				fmt.Fprintf(&out, "\\par\\smallskip{\\footnotesize %s\\par}\n", escapeLaTeX(note))
			}
		}
		out.WriteString("\\end{table}\n")
	}
	return out.String()
}

func (t *Table) latexCaption(part int) string {
	switch {
	case t.Title == "":
		return ""
	case part > 0:
		return "\\tablename~\\thetable{} (continued)\\par\\smallskip\n"
	}
	caption := `\caption{` + escapeLaTeX(t.Title) + "}"
	if t.Label != "" {
		caption += `\label{` + notInLabel.ReplaceAllString(t.Label, "-") + "}"
	}
	return caption + "\n\\smallskip\n"
}

// tabularHead opens a tabular that shrinks only if it is wider than the line. It reads every cell.
func tabularHead(columns []column) string {
	var out strings.Builder
	texts := make([]string, len(columns))
	out.WriteString(`\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{`)
	out.WriteString(`\setlength{\tabcolsep}{4pt}%` + "\n")
	out.WriteString(`\begin{tabular}{`)
	for i, c := range columns {
		out.WriteString(c.latexSpecifier())
		texts[i] = c.latexHeading()
	}
	fmt.Fprintf(&out, "}\n\\toprule\n%s \\\\\n\\midrule\n", strings.Join(texts, " & "))
	return out.String()
}

// tabularRows sets the rows from first up to end, and closes what tabularHead has opened.
func tabularRows(columns []column, first, end int) string {
	var out strings.Builder
	texts := make([]string, len(columns))
	for row := first; row < end; row++ {
		for i, c := range columns {
			texts[i] = c.latexCell(c.cells[row])
		}
		fmt.Fprintf(&out, "%s \\\\\n", strings.Join(texts, " & "))
	}
	out.WriteString("\\bottomrule\n\\end{tabular}}\n")
	return out.String()
}

// latexHeading breaks a heading at its spaces, where it would make a column of numbers wider.
func (c column) latexHeading() string {
	words := strings.Fields(c.name)
	room := 0
	for _, word := range words {
		room = max(room, utf8.RuneCountInString(word))
	}
	for _, cell := range c.cells {
		room = max(room, utf8.RuneCountInString(cell.show(c.digits)))
	}
	if !c.numeric || len(words) < 2 || utf8.RuneCountInString(c.name) <= room+2 {
		return escapeLaTeX(c.name)
	}
	lines := words[:1:1]
	for _, word := range words[1:] {
		if longer := lines[len(lines)-1] + " " + word; utf8.RuneCountInString(longer) <= room {
			lines[len(lines)-1] = longer
		} else {
			lines = append(lines, word)
		}
	}
	for i, line := range lines {
		lines[i] = escapeLaTeX(line)
	}
	return `\begin{tabular}[b]{@{}r@{}}` + strings.Join(lines, `\\`) + `\end{tabular}`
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
	return fmt.Sprintf(`r@{\hspace{%.1fem}}`, 0.7+0.4*float64(longest))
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
	if bound, ok := strings.CutPrefix(text, "<"); ok {
		return "$<$" + bound
	}
	if text[0] == '-' || text == "Inf" {
		return "$" + strings.Replace(text, "Inf", `\infty`, 1) + "$"
	}
	return text
}

// Warnings says what a format cannot show of the table.
func (t *Table) Warnings(f Format) []string {
	if f != LaTeX {
		return nil
	}
	columns := t.columns()
	texts := append(t.notes(columns, inBold), t.Title)
	for _, c := range columns {
		texts = append(texts, c.name)
		for _, cell := range c.cells {
			texts = append(texts, cell.text+cell.Mark)
		}
	}
	seen := map[rune]bool{}
	var lacking []rune
	for _, text := range texts {
		for _, r := range composed(text) {
			if seen[r] {
				continue
			}
			seen[r] = true
			if _, prints := spellInLaTeX(r); !prints {
				lacking = append(lacking, r)
			}
		}
	}
	if lacking == nil {
		return nil
	}
	return []string{fmt.Sprintf("pdfLaTeX lacks the characters %.20q, and prints codes such as [%U] for them; "+
		"use LuaLaTeX or XeLaTeX with a font that has them", string(lacking), lacking[0])}
}
