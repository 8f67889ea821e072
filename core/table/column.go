package table

import (
	"maps"
	"slices"
	"strings"
)

// A column is what the formats for people need to know before they write its first cell.
type column struct {
	name  string
	cells []Cell
	// digits serves the floats that have none of their own.
	digits int
	// A numeric column holds at least one number, and is aligned to the right.
	numeric bool
}

// columns returns the columns that people see, with nameless ones for the cells of overlong rows.
func (t *Table) columns() []column {
	count := len(t.Columns)
	for _, row := range t.Rows {
		count = max(count, len(row))
	}
	columns := make([]column, count)
	for i, name := range t.Columns {
		columns[i].name = name
	}
	for i := range columns {
		c := &columns[i]
		var choice precision
		for _, row := range t.Rows {
			cell := cellAt(row, i)
			choice.include(cell)
			c.cells = append(c.cells, cell)
			c.numeric = c.numeric || cell.isNumber() || cell.numerals
		}
		c.digits = choice.digits()
	}
	var shown []column
	for _, c := range columns {
		if heading, ok := t.Headings[c.name]; ok {
			c.name = heading
			if heading == "" {
				continue
			}
		}
		shown = append(shown, c)
	}
	return shown
}

// An emphasis is the way in which a format sets a best cell off.
type emphasis struct {
	name string
	// obvious says that a reader needs no note to understand it.
	obvious bool
}

var (
	inBold   = emphasis{name: "Bold", obvious: true}
	withSign = emphasis{name: bestSign}
)

// notes explains the signs that occur in the columns, and goes on with the table's own notes.
func (t *Table) notes(columns []column, best emphasis) (notes []string) {
	occurs := func(test func(Cell) bool) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return slices.ContainsFunc(c.cells, test) })
	}
	if occurs(func(c Cell) bool { return c.Best }) {
		if t.BestNote != "" {
			notes = append(notes, best.name+" marks "+t.BestNote+".")
		} else if !best.obvious {
			notes = append(notes, best.name+" marks the best.")
		}
	}
	for _, mark := range slices.Sorted(maps.Keys(t.MarkNotes)) {
		if occurs(func(c Cell) bool { return strings.Contains(c.Mark, mark) }) {
			notes = append(notes, mark+" "+t.MarkNotes[mark]+".")
		}
	}
	return append(notes, t.Notes...)
}
