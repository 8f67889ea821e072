package core

import (
	"fmt"
	"time"

	"pstt-script/core/internal/format/xhstt"
)

// Export returns a school of the format "pstt" as an XHSTT archive, with a solution unless that is
// nil. omitted has a sentence for each type of rule that XHSTT cannot count; so have the archive's remarks.
func (s *School) Export(solution *Solution) (archive []byte, omitted []string, err error) {
	if s.Format() == "fet" {
		return nil, nil, fmt.Errorf("school %s is from a FET file, want a pstt-instance/1 school", s.name)
	}
	if s.document.Instance() == nil {
		return nil, nil, fmt.Errorf("school %s is in XHSTT already, want a pstt-instance/1 school", s.name)
	}
	if solution != nil && solution.school.fileDigest != s.fileDigest {
		return nil, nil, errOtherSchool("solution", solution.school, s)
	}
	export := xhstt.NewExport(s.model, time.Now().Format(time.DateOnly))
	// Reading it back prices the solution, and refuses an archive that is past our own limits.
	exported, err := ReadSchool("the export of "+s.name, export.Archive)
	if err != nil {
		return nil, nil, err
	}
	if solution == nil {
		return export.Archive, export.Omitted, nil
	}
	converted, err := exported.solutionOf(export.Timetable(solution.timetable(), exported.model))
	if err != nil {
		return nil, nil, err
	}
	archive, err = converted.Encode("Exported from pstt-timetable/1.")
	return archive, export.Omitted, err
}
