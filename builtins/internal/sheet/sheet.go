// Package sheet reads CSV files as spreadsheets save them.
package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/core/suggest"
)

// Options say what is known of a file. An option that is left at zero is worked out from the file.
type Options struct {
	Separator rune
	Decimal   string
	// Skip is the number of lines above the header.
	Skip int
	// Numbers names the columns that must hold numbers, and FindNumbers converts any that do.
	Numbers     []string
	FindNumbers bool
	// Columns limits what is read, and Warn is told what that leaves out.
	Columns Wanted
	Warn    func(message string)
	// Tidy makes cells that look the same equal.
	Tidy bool
}

type row struct {
	line  int
	cells []string
}

// Read returns a dict for each row under the header. Errors begin with the path.
func Read(path, text string, o Options) ([]starlark.Value, error) {
	warn := o.Warn
	o.Warn = func(message string) { warn(path + ": " + message) }
	dicts, err := read(text, o)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return dicts, nil
}

// separatorLine is how Excel is told the separator.
var separatorLine = regexp.MustCompile(`^"?sep=(.)"?\n`)

func read(text string, o Options) ([]starlark.Value, error) {
	if declared := separatorLine.FindStringSubmatch(text); declared != nil && o.Separator == 0 {
		o.Separator = []rune(declared[1])[0]
		o.Skip = max(1, o.Skip)
	}
	text = blankLines(text, o.Skip)
	if len(o.Columns.Required) > 0 {
		above := o.Columns.linesAboveHeader(text, o.Separator)
		rest := blankLines(text, above)
		if skipped := strings.TrimSuffix(text, rest[above:]); strings.Trim(skipped, usualSeparators+" \n") != "" {
			o.Warn(fmt.Sprintf("the header is on line %d, and what stands above it is not used", above+1))
		}
		text = rest
	}
	if o.Separator == 0 {
		o.Separator = separatorOf(text)
	}
	rows, err := split(text, o.Separator, -1)
	if err != nil {
		return nil, err
	}
	if o.Tidy {
		rows = tidyRows(rows)
	}
	if len(rows) == 0 {
		return nil, errors.New("the file is empty, want a header that names the columns")
	}
	if err := o.Columns.respell(rows[0]); err != nil {
		return nil, err
	}
	header, err := headerOf(rows)
	if err != nil {
		return nil, err
	}
	o.Columns.dropUnused(header, o.Warn)
	for _, name := range o.Numbers {
		if !slices.Contains(header, name) {
			return nil, fmt.Errorf("there is no column %q%s", name, suggest.Hint(name, header))
		}
	}
	return toDicts(header, rows[1:], o)
}

// blankLines empties the first lines of a text. They stay as lines, so that line numbers stay true.
func blankLines(text string, count int) string {
	blanked := 0
	for ; blanked < count && text != ""; blanked++ {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.Repeat("\n", blanked) + text
}

const usualSeparators = "\t;,|"

// separatorOf returns the separator that cuts the header into the most cells. It prefers one that
// gives each of the first rows the same number.
func separatorOf(text string) rune {
	const sampled = 5
	best, most := ',', 0
	for _, separator := range usualSeparators {
		rows, _ := split(text, separator, sampled) // The rows before a fault still count.
		if len(rows) == 0 || len(rows[0].cells) < 2 {
			continue
		}
		score := len(rows[0].cells)
		ragged := slices.ContainsFunc(rows, func(r row) bool { return len(r.cells) != len(rows[0].cells) })
		if !ragged && len(rows) > 1 {
			score += len(text)
		}
		if score > most {
			best, most = separator, score
		}
	}
	return best
}

// split returns up to limit rows that are not empty, or all if it is negative.
func split(text string, separator rune, limit int) ([]row, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = separator
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = separator != '\t' && separator != ' '
	var rows []row
	for len(rows) != limit {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if fault, ok := errors.AsType[*csv.ParseError](err); ok {
			return rows, fmt.Errorf("line %d: %w; a cell with a quote is written in quotes, with that quote doubled",
				fault.StartLine, fault.Err)
		} else if err != nil {
			return rows, err
		}
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		if filled(cells) > 0 {
			line, _ := reader.FieldPos(0)
			rows = append(rows, row{line, cells})
		}
	}
	return rows, nil
}

// filled is the number of cells without the empty ones at the end.
func filled(cells []string) int {
	n := len(cells)
	for n > 0 && cells[n-1] == "" {
		n--
	}
	return n
}

// headerOf returns the names of the columns. Only an empty column may go without one.
func headerOf(rows []row) ([]string, error) {
	header := rows[0].cells[:filled(rows[0].cells)]
	seen := map[string]bool{}
	for _, name := range header {
		if seen[name] && name != "" {
			return nil, fmt.Errorf("line %d: two columns are called %q", rows[0].line, name)
		}
		seen[name] = true
	}
	for _, r := range rows[1:] {
		if len(r.cells) < len(header) {
			return nil, fmt.Errorf("line %d: got %d cells, want %d as in the header", r.line, len(r.cells), len(header))
		}
		for i, cell := range r.cells {
			if cell != "" && (i >= len(header) || header[i] == "") {
				return nil, fmt.Errorf("line %d: %.40q is in column %d, which has no name in the header on line %d; "+
					"if that line is a title, pass over it with skip",
					r.line, cell, i+1, rows[0].line)
			}
		}
	}
	return header, nil
}

func toDicts(header []string, rows []row, o Options) ([]starlark.Value, error) {
	dicts := make([]starlark.Value, len(rows))
	for i := range dicts {
		dicts[i] = starlark.NewDict(len(header))
	}
	for index, name := range header {
		if name == "" {
			continue
		}
		values, err := column{name, index, rows}.values(o)
		if err != nil {
			return nil, err
		}
		for i, v := range values {
			if err := dicts[i].(*starlark.Dict).SetKey(starlark.String(name), v); err != nil {
				return nil, err
			}
		}
	}
	return dicts, nil
}
