// Package table writes tables of results for terminals, papers, web pages and other programs.
//
// Each format has a file under its name, and Table.Write chooses among them.
package table

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/suggest"
)

// A Table is a grid of typed cells. A row with fewer cells than there are columns ends in empty ones.
type Table struct {
	// Title is printed above the rows, if it is set.
	Title string
	// Columns holds their names.
	Columns []string
	// Rows have a cell for each column, in order.
	Rows [][]Cell
	// Notes are printed below the rows.
	Notes []string
	// BestNote says what a best cell is, as in "the lowest cost". It is printed only if there is one.
	BestNote string
	// MarkNotes says what each mark means, as in "is significant". Only those that occur are printed.
	MarkNotes map[string]string
	// Headings gives some columns another name in the formats for people. An empty one leaves the column out of them.
	Headings map[string]string
	// Label is the key that LaTeX refers to a table with a title by. Signs that a key cannot hold become hyphens.
	Label string
}

// A Format is a way to write a table.
type Format string

// The formats. CSV and JSON hold unrounded values and nothing else: no title, notes, bold or marks.
const (
	Terminal Format = "table"
	Markdown Format = "markdown"
	CSV      Format = "csv"
	LaTeX    Format = "latex" // a fragment that needs the packages booktabs and graphicx
	JSON     Format = "json"  // an object a line, one for each row
)

var formatNames = []string{string(Terminal), string(Markdown), string(CSV), string(LaTeX), string(JSON)}

var formatsByExtension = map[string]Format{
	".txt": Terminal, ".md": Markdown, ".markdown": Markdown, ".csv": CSV, ".tex": LaTeX,
	".json": JSON, ".jsonl": JSON,
}

// ParseFormat returns the format of that name.
func ParseFormat(name string) (Format, error) {
	if !slices.Contains(formatNames, name) {
		return "", unknownFormat(name)
	}
	return Format(name), nil
}

func unknownFormat(name string) error {
	return fmt.Errorf("unknown table format %q%s", name, suggest.Hint(name, formatNames))
}

// FormatOf returns the format that a file's extension stands for.
func FormatOf(path string) (Format, error) {
	extension := filepath.Ext(path)
	format, ok := formatsByExtension[strings.ToLower(extension)]
	if !ok {
		return "", fmt.Errorf("%s: got extension %q, want .txt, .md, .csv, .tex or .json", path, extension)
	}
	return format, nil
}

// Write writes the table in a format. It writes nothing if a row is longer than the columns,
// or if columns that are to be keys of JSON share a name.
func (t *Table) Write(w io.Writer, f Format) error {
	for i, row := range t.Rows {
		if len(row) > len(t.Columns) {
			return fmt.Errorf("row %d: got %d cells, want at most %d", i+1, len(row), len(t.Columns))
		}
	}
	var text string
	var err error
	switch f {
	case CSV:
		return t.writeCSV(w)
	case JSON:
		return t.writeJSON(w)
	case Terminal:
		text, err = t.terminal()
	case Markdown:
		text = t.markdown()
	case LaTeX:
		text = t.latex()
	default:
		err = unknownFormat(string(f))
	}
	if err == nil {
		_, err = io.WriteString(w, text)
	}
	return err
}

func cellAt(row []Cell, i int) Cell {
	if i < len(row) {
		return row[i]
	}
	return Cell{}
}
