package view

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"pstt-script/core/internal/terminal"
)

const (
	faultSheet = "violations"
	// Widths are in characters.
	hourWidth, namedHourWidth, dayWidth = 5, 16, 24
	// maxPageBreaks is just under the number that Excel allows on a sheet.
	maxPageBreaks = 1023
)

// WriteWorkbook writes an .xlsx file with a sheet for each family, on which each grid has a page,
// and a sheet that lists the violations. No cell is a formula.
func (v *View) WriteWorkbook(w io.Writer) (err error) {
	b := &workbook{File: excelize.NewFile(), View: v}
	defer func() { err = errors.Join(err, b.Close()) }()
	b.addStyles()
	for i, name := range sheetNames(v.Families) {
		b.addFamily(name, v.Families[i])
	}
	b.addFaults()
	if b.err != nil {
		return fmt.Errorf("making the workbook: %w", b.err)
	}
	return b.Write(w)
}

// A workbook is written sheet by sheet and row by row. It keeps its first error.
type workbook struct {
	*excelize.File
	*View
	err    error
	styles struct {
		heading, header, pause, absent, unavailable int
		// cell is indexed by Mark.
		cell [3]int
	}
	sheet *excelize.StreamWriter
	row   int
}

func (b *workbook) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *workbook) addStyles() {
	const textFormat = 49 // A name stays text even when its cell is edited.
	add := func(style excelize.Style) int {
		style.NumFmt = textFormat
		id, err := b.NewStyle(&style)
		b.check(err)
		return id
	}
	boxed := func(colour string, bold bool) int {
		style := excelize.Style{
			Font:      &excelize.Font{Bold: bold},
			Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}},
			Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"},
		}
		for _, side := range []string{"left", "right", "top", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: "AAB1B9", Style: 1})
		}
		return add(style)
	}
	s := &b.styles
	s.heading = add(excelize.Style{Font: &excelize.Font{Bold: true, Size: 14}})
	s.header = boxed("EEF1F4", true)
	s.pause = boxed("F5F6F8", false)
	s.absent = boxed("D9DDE2", false)
	s.unavailable = boxed("E3E6EA", false)
	s.cell = [...]int{Unmarked: boxed("FFFFFF", false), Soft: boxed("FDEEB3", false), Hard: boxed("F9C6C6", false)}
}

// sheetNames keeps to Excel's rules: at most 31 UTF-16 units, none of a few signs, not "History",
// and no two alike but for case.
func sheetNames(families []Family) []string {
	const longest = 25 // This leaves room for a number.
	reserved := []string{faultSheet, "History"}
	names := slices.Clone(reserved)
	for _, family := range families {
		base, units := "", 0
		for _, r := range terminal.Printable(family.Name) {
			units++
			if r > 0xFFFF {
				units++
			}
			if strings.ContainsRune(`:\/?*[]'`, r) {
				r = '_'
			}
			if units <= longest {
				base += string(r)
			}
		}
		name := base
		sameName := func(taken string) bool { return strings.EqualFold(taken, name) }
		for n := 2; slices.ContainsFunc(names, sameName); n++ {
			name = fmt.Sprintf("%s (%d)", base, n)
		}
		names = append(names, name)
	}
	return names[len(reserved):]
}

// addSheet lets fill write a sheet that prints one page wide.
func (b *workbook) addSheet(name string, widths []float64, fill func()) {
	if b.sheet == nil {
		b.check(b.SetSheetName(b.GetSheetName(0), name))
	} else {
		_, err := b.NewSheet(name)
		b.check(err)
	}
	b.check(b.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.SetPageLayout(name, &excelize.PageLayoutOptions{
		Orientation: new("landscape"),
		FitToWidth:  new(1),
		FitToHeight: new(0),
	}))
	sheet, err := b.NewStreamWriter(name)
	b.check(err)
	if b.err != nil {
		return
	}
	b.sheet = sheet
	b.row = 0
	for i, width := range widths {
		b.check(sheet.SetColWidth(i+1, i+1, width))
	}
	fill()
	b.check(sheet.Flush())
}

func (b *workbook) cellName(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column, row)
	b.check(err)
	return name
}

func (b *workbook) addRow(cells []any, options ...excelize.RowOpts) {
	b.row++
	b.check(b.sheet.SetRow(b.cellName(1, b.row), cells, options...))
}

func textCell(style int, lines ...string) excelize.Cell {
	for i, line := range lines {
		lines[i] = terminal.Printable(line)
	}
	return excelize.Cell{StyleID: style, Value: strings.Join(lines, "\n")}
}

func (b *workbook) addFamily(name string, family Family) {
	widths := append([]float64{hourWidth}, slices.Repeat([]float64{dayWidth}, len(b.Days))...)
	if b.HourNames != nil {
		widths[0] = namedHourWidth
	}
	b.addSheet(name, widths, func() {
		for i, grid := range family.Grids {
			if i > 0 && i <= maxPageBreaks {
				b.check(b.sheet.InsertPageBreak(b.cellName(1, b.row+1)))
			}
			b.addGrid(family.Name, grid)
		}
	})
}

func (b *workbook) addGrid(family string, grid Grid) {
	b.addRow([]any{textCell(b.styles.heading, family+" "+grid.Heading())})
	header := []any{textCell(b.styles.header)}
	for _, day := range b.Days {
		header = append(header, textCell(b.styles.header, day))
	}
	b.addRow(header)
	for _, hour := range b.hoursOf(grid) {
		cells := []any{excelize.Cell{StyleID: b.styles.header, Value: hour.Number}}
		if hour.Name != "" {
			cells[0] = textCell(b.styles.header, b.hourLabel(hour.Number-1))
		}
		for _, cell := range hour.Cells {
			cells = append(cells, b.slot(cell))
		}
		b.addRow(cells)
	}
	for _, lesson := range grid.Untimed {
		b.addNote(Unmarked, lesson.WithoutTime())
	}
	for _, fault := range grid.Faults {
		b.addNote(fault.Mark(), fmt.Sprintf("%s: %s [%s]", fault.Mark(), fault.Sentence, fault.Type))
	}
	b.row++
}

func (b *workbook) slot(cell *explainedCell) excelize.Cell {
	if cell == nil {
		return textCell(b.styles.absent)
	}
	var lines []string
	style := b.styles.cell[cell.Mark]
	if cell.Mark != Unmarked {
		lines = append(lines, cell.Mark.Sign())
	} else if cell.Break {
		style = b.styles.pause
		lines = append(lines, "break")
	} else if cell.Unavailable {
		style = b.styles.unavailable
		lines = append(lines, unavailable)
	}
	for _, lesson := range cell.Lessons {
		lines = append(lines, lesson.Title)
		if len(lesson.With) > 0 {
			lines = append(lines, lesson.company())
		}
	}
	return textCell(style, lines...)
}

// addNote writes a line across the days. Spreadsheets do not fit a row to merged cells, so its
// height is estimated.
func (b *workbook) addNote(mark Mark, text string) {
	const lineHeight = 15
	lines := len(wrap(text, dayWidth*len(b.Days)))
	b.addRow([]any{textCell(b.styles.cell[mark], mark.Sign()), textCell(b.styles.cell[mark], text)},
		excelize.RowOpts{Height: float64(min(lines*lineHeight, excelize.MaxRowHeight))})
	if len(b.Days) > 1 {
		b.check(b.sheet.MergeCell(b.cellName(2, b.row), b.cellName(1+len(b.Days), b.row)))
	}
}

func (b *workbook) addFaults() {
	add := func(style int, texts ...string) {
		var cells []any
		for _, text := range texts {
			cells = append(cells, textCell(style, text))
		}
		b.addRow(cells)
	}
	addAll := func(family, resource string, faults []Fault) {
		for _, fault := range faults {
			add(b.styles.cell[fault.Mark()], family, resource, fault.Mark().String(), fault.Type, fault.Sentence)
		}
	}
	b.addSheet(faultSheet, []float64{14, 24, 7, 28, 90}, func() {
		add(b.styles.heading, b.School)
		add(0, b.Verdict)
		b.row++
		add(b.styles.header, "family", "resource", "kind", "type", "violation")
		for _, family := range b.Families {
			for _, grid := range family.Grids {
				addAll(family.Name, grid.Name, grid.Faults)
			}
		}
		addAll("", "", b.Elsewhere)
	})
}
