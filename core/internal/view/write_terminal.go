package view

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"pstt-script/core/internal/terminal"
)

const (
	defaultWidth = 120
	// narrowestText is the least width to which a cell's text is wrapped.
	narrowestText = 10
	// columnFrame is the width of a column's padding and its rule.
	columnFrame = 3
	// hourColumn is the width of the hours with their padding and both rules.
	hourColumn = 2 + columnFrame + 1
	noSuchHour = "////"
	shade      = "░░░░"
)

// WriteTerminal draws each grid with days across and hours, counted from 1, down. To fit width
// columns it wraps cells between words and then goes on in a further box, but it never cuts a name.
// A width that is not positive stands for that of a wide terminal.
func (v *View) WriteTerminal(w io.Writer, width int) error {
	if width <= 0 {
		width = defaultWidth
	}
	separator := ""
	write := func(block string) error {
		_, err := io.WriteString(w, separator+block)
		separator = "\n"
		return err
	}
	for _, family := range v.Families {
		for _, grid := range family.Grids {
			block, err := v.drawGrid(family.Name, grid, width)
			if err != nil {
				return err
			}
			if err := write(block); err != nil {
				return err
			}
		}
	}
	if len(v.Families) == 0 {
		if err := write(nothingToShow + "\n"); err != nil {
			return err
		}
	}
	if len(v.Elsewhere) > 0 {
		return write(otherFaults + "\n" + listFaults(v.Elsewhere))
	}
	return nil
}

func (v *View) drawGrid(family string, grid Grid, width int) (string, error) {
	var out strings.Builder
	out.WriteString(terminal.Printable(family+" "+grid.Heading()) + "\n")
	widestName := 0
	for _, name := range v.HourNames {
		widestName = max(widestName, 1+twwidth.Width(terminal.Printable(name)))
	}
	room := width - hourColumn - widestName
	for columns := v.dayColumns(grid, room); len(columns) > 0; {
		count := daysInNextBox(columns, room)
		if err := v.box(columns[:count]).Draw(&out); err != nil {
			return "", err
		}
		columns = columns[count:]
	}
	for _, lesson := range grid.Untimed {
		out.WriteString(terminal.Printable(lesson.WithoutTime()) + "\n")
	}
	if slices.ContainsFunc(slices.Concat(grid.Cells...), func(c Cell) bool { return c.Unavailable }) {
		out.WriteString(shade + " " + unavailable + "\n")
	}
	out.WriteString(listFaults(grid.Faults))
	return out.String(), nil
}

// WriteFaults lists each fault once, the hard ones first, without the grids.
func (v *View) WriteFaults(w io.Writer) error {
	var faults []Fault
	listed := map[string]bool{}
	for _, family := range v.Families {
		for _, grid := range family.Grids {
			for _, fault := range grid.Faults {
				// A fault of events is in the grids of all their resources.
				if key := fmt.Sprint(fault); !listed[key] {
					faults = append(faults, fault)
					listed[key] = true
				}
			}
		}
	}
	faults = append(faults, v.Elsewhere...)
	slices.SortStableFunc(faults, hardFirst)
	_, err := io.WriteString(w, listFaults(faults))
	return err
}

// listFaults gives each sentence its sign and what that means, so that the grids need no legend.
func listFaults(faults []Fault) string {
	var out strings.Builder
	for _, fault := range faults {
		fmt.Fprintf(&out, "%-2s %s: %s [%s]\n", fault.Mark().Sign(), fault.Mark(),
			terminal.Printable(fault.Sentence), terminal.Printable(fault.Type))
	}
	return out.String()
}

// A dayColumn holds the day's name and then the text of every hour.
type dayColumn []string

func (v *View) dayColumns(grid Grid, room int) []dayColumn {
	columns := make([]dayColumn, len(v.Days))
	for day, name := range v.Days {
		textWidth := max(room/len(v.Days)-columnFrame, narrowestText)
		columns[day] = dayColumn{terminal.Printable(name)}
		for _, cell := range grid.Cells[day] {
			columns[day] = append(columns[day], cell.text(textWidth))
		}
		for len(columns[day]) <= v.Hours {
			columns[day] = append(columns[day], noSuchHour)
		}
	}
	return columns
}

func (c dayColumn) width() int {
	widest := 1
	for _, text := range c {
		for line := range strings.SplitSeq(text, "\n") {
			widest = max(widest, twwidth.Width(line))
		}
	}
	return widest + columnFrame
}

// daysInNextBox shares the days out evenly, so that eight become four and four, not seven and one.
func daysInNextBox(columns []dayColumn, room int) int {
	fitting := 1
	for used := columns[0].width(); fitting < len(columns); fitting++ {
		used += columns[fitting].width()
		if used > room {
			break
		}
	}
	boxes := (len(columns) + fitting - 1) / fitting
	return (len(columns) + boxes - 1) / boxes
}

func (v *View) box(columns []dayColumn) terminal.Box {
	rows := make([][]string, v.Hours+1)
	for i := range rows {
		rows[i] = []string{""}
		if i > 0 {
			rows[i][0] = terminal.Printable(v.hourLabel(i - 1))
		}
		for _, column := range columns {
			rows[i] = append(rows[i], column[i])
		}
	}
	return terminal.Box{Header: rows[0], Rows: rows[1:], Right: []bool{v.HourNames == nil}, Ruled: true}
}

// text starts with the cell's mark. Each lesson of a clash but the first starts with a plus.
func (c Cell) text(width int) string {
	var lines []string
	sign := c.Mark.Sign()
	if c.Break {
		lines = append(lines, strings.TrimSpace(sign+" ~ break ~"))
		sign = ""
	}
	for _, lesson := range c.Lessons {
		title := wrap(lesson.Title, width-len(sign)-min(len(sign), 1))
		title[0] = strings.TrimSpace(sign + " " + title[0])
		lines = append(lines, title...)
		sign = "+"
		if len(lesson.With) > 0 {
			lines = append(lines, wrap(lesson.company(), width)...)
		}
	}
	if c.Unavailable {
		if len(lines) == 0 {
			return strings.TrimSpace(sign + " " + shade)
		}
		lines = append(lines, shade)
	}
	if len(lines) == 0 {
		return sign
	}
	return strings.Join(lines, "\n")
}

// wrap returns at least one printable line. A word that is too long has a line to itself.
func wrap(text string, width int) []string {
	lines := []string{""}
	for word := range strings.FieldsSeq(terminal.Printable(text)) {
		switch last := &lines[len(lines)-1]; {
		case *last == "":
			*last = word
		case twwidth.Width(*last+" "+word) <= width:
			*last += " " + word
		default:
			lines = append(lines, word)
		}
	}
	return lines
}

// WriteText writes what a wide terminal shows, under the school's name and the verdict.
func (v *View) WriteText(w io.Writer) error {
	if _, err := fmt.Fprintf(w, "%s\n%s\n\n", terminal.Printable(v.School), v.Verdict); err != nil {
		return err
	}
	return v.WriteTerminal(w, defaultWidth)
}
