package host

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/term"

	"pstt-script/core"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/script"
)

// ShowOptions say what to show.
type ShowOptions struct {
	SchoolOptions
	// Timetable is a file, or "" for the solutions inside the school's own.
	Timetable string
	// Solution names one of several; by default it is the best.
	Solution string
	// Families and Resources keep the grids of the resources that are in both lists. An empty list keeps all.
	Families, Resources []string
	// Violations lists the explanations in the terminal, without the grids.
	Violations bool
	// Output is a file with one of core.GridExtensions, or "" for the terminal.
	Output string
}

// Show draws the week grids of a timetable.
func (h *Host) Show(_ context.Context, o ShowOptions) error {
	h = h.withStreams()
	extension := strings.ToLower(filepath.Ext(o.Output))
	if known := core.GridExtensions(); o.Output != "" && !slices.Contains(known, extension) {
		return script.Usagef("-o: got %q, want a file that ends in one of %s", o.Output, strings.Join(known, ", "))
	}
	if o.Violations && o.Output != "" {
		return script.Usagef("--violations prints a list, so it cannot be used with -o")
	}
	if err := checkOutput(o.Output, o.School, o.Timetable); err != nil {
		return err
	}
	school, err := h.openSchool(o.SchoolOptions)
	if err != nil {
		return err
	}
	solution, err := o.solution(school, o.Timetable, o.Solution, school.ReadSolutions)
	if err != nil {
		return err
	}
	warn(h.Err, solution.Warnings())
	grids := core.GridOptions{Families: o.Families, Resources: o.Resources, OnlyViolations: o.Violations}
	if o.Output == "" {
		err = h.draw(solution, grids)
	} else {
		var data []byte
		data, err = solution.Grids(extension, grids)
		if err == nil {
			err = textfile.Write(o.Output, data)
		}
	}
	if err != nil {
		return err
	}
	return writeCost(h.Out, solution.Name()+" on "+school.Name(), solution)
}

func (h *Host) draw(solution *core.Solution, o core.GridOptions) error {
	if file, ok := h.Out.(*os.File); ok {
		o.Width, _, _ = term.GetSize(int(file.Fd())) // What is no terminal has no width.
	}
	if err := solution.Show(h.Out, o); err != nil {
		return err
	}
	_, err := fmt.Fprintln(h.Out)
	return err
}
