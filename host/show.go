package host

import (
	"fmt"
	"os"

	"golang.org/x/term"

	"pstt-script/core"
)

// ShowOptions say what to show.
type ShowOptions struct {
	SchoolOptions
	// Timetable is a file, or "" for the solutions inside the school's own.
	Timetable string
	// Solution names one of several; by default it is the best.
	Solution string
	core.GridFilter
}

// Show draws the week grids of a timetable.
func (h *Host) Show(o ShowOptions) error {
	school, err := o.open()
	if err != nil {
		return err
	}
	solution, err := o.solution(school, o.Timetable, o.Solution)
	if err != nil {
		return err
	}
	width := 0
	if file, ok := h.Out.(*os.File); ok {
		width, _, _ = term.GetSize(int(file.Fd())) // what is no terminal has no width
	}
	if err := solution.Show(h.Out, o.GridFilter, width); err != nil {
		return err
	}
	fmt.Fprintln(h.Out)
	return writeCost(h.Out, solution.Name()+" on "+school.Name(), solution)
}
