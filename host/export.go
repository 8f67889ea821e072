package host

import (
	"context"
	"fmt"

	"pstt-script/core"
	"pstt-script/core/textfile"
)

// ExportOptions say what to export.
type ExportOptions struct {
	// School is a pstt-instance/1 file, or the name of a bundled school.
	School string
	// Timetable is a file, or "" for an archive without a solution.
	Timetable string
	// Output is the file for the archive, or "" to print it.
	Output string
}

// Export writes a school as an XHSTT archive, and warns of each type of rule that it leaves out.
func (h *Host) Export(_ context.Context, o ExportOptions) error {
	h = h.withStreams()
	if err := checkOutput(o.Output, o.School, o.Timetable); err != nil {
		return err
	}
	source := SchoolOptions{School: o.School}
	school, err := h.openSchool(source)
	if err != nil {
		return err
	}
	var solution *core.Solution
	if o.Timetable != "" {
		solution, err = source.solution(school, o.Timetable, "", school.ReadSolutions)
		if err != nil {
			return err
		}
		warn(h.Err, solution.Warnings())
	}
	archive, omitted, err := school.Export(solution)
	if err != nil {
		return fmt.Errorf("%s: %w", o.School, err)
	}
	warn(h.Err, omitted)
	if o.Output != "" {
		return textfile.Write(o.Output, archive)
	}
	_, err = h.Out.Write(archive)
	return err
}
