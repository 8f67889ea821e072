package table

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"
)

func (t *Table) writeCSV(w io.Writer) error {
	if len(t.Columns) == 0 {
		return nil
	}
	out := csv.NewWriter(w)
	record := make([]string, len(t.Columns))
	writeRecord := func() error {
		if len(record) > 1 || record[0] != "" {
			return out.Write(record)
		}
		// Readers skip the blank line that encoding/csv writes for a lone empty field.
		out.Flush()
		_, err := io.WriteString(w, "\"\"\n")
		return err
	}
	for i, name := range t.Columns {
		record[i] = defuse(name)
	}
	if err := writeRecord(); err != nil {
		return err
	}
	for _, row := range t.Rows {
		for i := range record {
			if cell := cellAt(row, i); cell.kind == KindText {
				record[i] = defuse(cell.text)
			} else {
				record[i] = cell.exact()
			}
		}
		if err := writeRecord(); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// defuse puts an apostrophe before text that a spreadsheet would take for a formula.
func defuse(text string) string {
	start := strings.TrimLeftFunc(text, unicode.IsSpace)
	if start != "" && strings.IndexByte("=+-@", start[0]) >= 0 {
		return "'" + text
	}
	return text
}
