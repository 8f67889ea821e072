package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pstt-script/core/table"
)

// spaced returns the headings that people see for columns in snake case.
func spaced(columns []string) map[string]string {
	headings := map[string]string{}
	for _, name := range columns {
		headings[name] = strings.ReplaceAll(name, "_", " ")
	}
	return headings
}

// hideIfConstant leaves a column out of the formats for people if all rows have one value in it.
// It returns that value, for a note to give.
func hideIfConstant(t *table.Table, name string) (value string, hidden bool) {
	i := slices.Index(t.Columns, name)
	if len(t.Rows) == 0 || slices.ContainsFunc(t.Rows, func(row []table.Cell) bool { return row[i] != t.Rows[0][i] }) {
		return "", false
	}
	t.Headings[name] = ""
	return t.Rows[0][i].String(), true
}

// optional is an empty cell for a figure that does not exist.
func optional(x float64, digits int) table.Cell {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return table.Cell{}
	}
	return table.Float(x, digits)
}

func count(n int) table.Cell { return table.Int(int64(n)) }

func capitalised(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
