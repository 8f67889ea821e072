package view

import (
	"io"
	"strings"

	"pstt-script/core/table"
)

// WriteCSV writes a row for each lesson in each cell, and one for a marked or unavailable cell that has none.
// Untimed lessons and faults that mark no cell have rows without a day and an hour.
func (v *View) WriteCSV(w io.Writer) error {
	t := &table.Table{Columns: []string{"family", "resource", "day", "hour", "lesson", "with", "mark", "violations"}}
	if v.HourNames != nil {
		t.Columns = append(t.Columns, "hour_name")
	}
	for _, family := range v.Families {
		for _, grid := range family.Grids {
			t.Rows = append(t.Rows, v.records(family.Name, grid)...)
		}
	}
	for _, fault := range v.Elsewhere {
		t.Rows = append(t.Rows, v.row(record{mark: fault.Mark().String(), violations: fault.Sentence}))
	}
	return t.Write(w, table.CSV)
}

type record struct {
	family, resource, day string
	// hour counts from 1, and is 0 if there is none.
	hour       int
	lesson     Lesson
	mark       string
	violations string
}

func (v *View) row(r record) []table.Cell {
	hour, name := table.Text(""), ""
	if r.hour > 0 {
		hour, name = table.Int(int64(r.hour)), v.hourName(r.hour-1)
	}
	cells := []table.Cell{
		table.Text(r.family), table.Text(r.resource), table.Text(r.day), hour, table.Text(r.lesson.Title),
		table.Text(strings.Join(r.lesson.With, "; ")), table.Text(r.mark), table.Text(r.violations),
	}
	if v.HourNames != nil {
		cells = append(cells, table.Text(name))
	}
	return cells
}

func (v *View) records(family string, grid Grid) (rows [][]table.Cell) {
	told := make([]bool, len(grid.Faults))
	for day, cells := range grid.Cells {
		for hour, cell := range cells {
			lessons, mark := cell.Lessons, cell.Mark.String()
			if mark == "" && cell.Unavailable {
				mark = unavailable
			}
			if len(lessons) == 0 && mark != "" {
				lessons = []Lesson{{}}
			}
			violations := strings.Join(grid.sentences(cell), "; ")
			for _, lesson := range lessons {
				rows = append(rows, v.row(record{family, grid.Name, v.Days[day], hour + 1, lesson, mark, violations}))
			}
			for _, fault := range cell.Faults {
				told[fault] = true
			}
		}
	}
	for _, lesson := range grid.Untimed {
		rows = append(rows, v.row(record{family: family, resource: grid.Name, lesson: lesson}))
	}
	for i, fault := range grid.Faults {
		if !told[i] {
			rows = append(rows, v.row(record{
				family:     family,
				resource:   grid.Name,
				mark:       fault.Mark().String(),
				violations: fault.Sentence,
			}))
		}
	}
	return rows
}
