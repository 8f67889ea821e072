package host

import (
	"pstt-script/core"
	"pstt-script/host/internal/script"
)

// openWithStart returns the school, which starts its runs from the timetable that the options name, if any.
func (h *Host) openWithStart(o SolveOptions) (*core.School, error) {
	if o.Start == "" && o.Solution != "" {
		return nil, script.Usagef("--solution chooses among the timetables of --start FILE, which is missing")
	}
	school, err := h.openSchool(o.SchoolOptions)
	if err != nil || o.Start == "" {
		return school, err
	}
	start, err := o.solution(school, o.Start, o.Solution)
	if err != nil {
		return nil, err
	}
	return school.WithStart(start)
}
