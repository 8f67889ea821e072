package table

// A column is what the formats for people need to know before they write its first cell.
type column struct {
	name  string
	cells []Cell
	// digits serves the floats that have none of their own.
	digits int
	// numeric columns have a number, and are aligned to the right.
	numeric bool
}

// columns returns the table by columns, with nameless ones for the cells of overlong rows.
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
			c.numeric = c.numeric || cell.isNumber()
		}
		c.digits = choice.digits()
	}
	return columns
}
