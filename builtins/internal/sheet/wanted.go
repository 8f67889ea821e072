package sheet

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"pstt-script/core/suggest"
)

// Wanted names the columns that a script uses. The zero value takes all columns as they are headed.
type Wanted struct{ Required, Optional []string }

func (w Wanted) all() []string { return slices.Concat(w.Required, w.Optional) }

// indexOf finds the name that a heading stands for, whatever its case and spaces, or returns -1.
func indexOf(names []string, heading string) int {
	if exact := slices.Index(names, heading); exact >= 0 {
		return exact
	}
	plain := func(text string) string { return strings.ToLower(strings.ReplaceAll(tidy(text), " ", "")) }
	heading = plain(heading)
	return slices.IndexFunc(names, func(name string) bool { return plain(name) == heading })
}

// linesAboveHeader counts the lines before the first that has all the required columns. It returns 0
// if none of the first few has.
func (w Wanted) linesAboveHeader(text string, separator rune) int {
	const mostAbove = 20
	separators := usualSeparators
	if separator != 0 {
		separators = string(separator)
	}
	for above := range mostAbove + 1 {
		line, rest, _ := strings.Cut(text, "\n")
		for _, separator := range separators {
			rows, _ := split(line, separator, 1) // A line that cannot be read is no header.
			if len(rows) == 1 && w.firstMissing(rows[0].cells) == "" {
				return above
			}
		}
		text = rest
	}
	return 0
}

// firstMissing returns a required column that the headings lack, or "".
func (w Wanted) firstMissing(headings []string) string {
	for _, name := range w.Required {
		if indexOf(headings, name) < 0 {
			return name
		}
	}
	return ""
}

// respell gives the headings of the wanted columns the script's spelling.
func (w Wanted) respell(header row) error {
	if name := w.firstMissing(header.cells); name != "" {
		return fmt.Errorf("line %d: there is no column %q%s", header.line, name, suggest.Hint(name, header.cells))
	}
	names := w.all()
	for i, heading := range header.cells {
		if meant := indexOf(names, heading); meant >= 0 {
			header.cells[i] = names[meant]
		}
	}
	return nil
}

// dropUnused clears the names of the other columns, and warns of each.
func (w Wanted) dropUnused(header []string, warn func(string)) {
	names := w.all()
	if names == nil {
		return
	}
	for i, heading := range header {
		if heading != "" && !slices.Contains(names, heading) {
			warn(fmt.Sprintf("the column %q is not used%s", heading, suggest.Hint(heading, names)))
			header[i] = ""
		}
	}
}

// invisible drops the marks that come along with pasted text. The joiners stay, since Persian and
// Indic names are spelt with them.
var invisible = strings.NewReplacer("\u00ad", "", "\u200b", "", "\u200e", "", "\u200f", "", "\u2060", "", "\ufeff", "")

// tidy makes texts that look the same equal: it composes accents, and leaves one plain space between words.
func tidy(text string) string {
	return strings.Join(strings.Fields(norm.NFC.String(invisible.Replace(text))), " ")
}

// tidyRows tidies every cell, and drops the rows that this leaves empty.
func tidyRows(rows []row) []row {
	for _, r := range rows {
		for i, cell := range r.cells {
			r.cells[i] = tidy(cell)
		}
	}
	return slices.DeleteFunc(rows, func(r row) bool { return filled(r.cells) == 0 })
}
