package core

import (
	"path/filepath"
	"strings"
	"time"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/format"
	"pstt-script/core/internal/model"
)

// Encode returns the timetable as a file in its school's format. An XHSTT archive carries the description.
func (s *Solution) Encode(description string) ([]byte, error) {
	report := format.Report{Description: description, Date: time.Now().Format(time.DateOnly)}
	for _, v := range s.workspace().ViolatedRules() {
		// The file knows nothing of rules that were added to the school.
		if v.Rule >= len(s.school.document.School.Rules) {
			continue
		}
		report.Violations = append(report.Violations, v.Violation)
		if s.school.model.Types[s.school.model.Rules[v.Rule].Type].Hard {
			report.Hard += int64(v.Count)
		} else {
			report.Soft += int64(v.Count)
		}
	}
	return s.school.document.Write(s.timetable(), report)
}

// EncodeFor returns what belongs in a file: Grids if its path has one of GridExtensions, or else Encode.
func (s *Solution) EncodeFor(path, description string) ([]byte, error) {
	if extension := strings.ToLower(filepath.Ext(path)); gridWriters[extension] != nil {
		return s.Grids(extension, GridOptions{})
	}
	return s.Encode(description)
}

// ReadSolutions reads the timetables in a file of the school's format. If some are invalid, it
// returns the valid ones with the error.
func (s *School) ReadSolutions(path string, data []byte) ([]*Solution, error) {
	return s.solutionsOf(s.document.ReadSolutions(path, data))
}

// BestKnown is the lowest cost of the valid solutions inside the school's own file, if there are any.
func (s *School) BestKnown() (Cost, bool) { return s.bestKnown() }

func (s *School) findBestKnown() (best Cost, found bool) {
	solutions, _ := s.OwnSolutions()
	for _, solution := range solutions {
		if !found || solution.Cost().Less(best) {
			best = solution.Cost()
			found = true
		}
	}
	return best, found
}

// OwnSolutions is ReadSolutions for those inside the school's own file.
func (s *School) OwnSolutions() ([]*Solution, error) { return s.solutionsOf(s.document.Stored()) }

func (s *School) solutionsOf(read []format.Solution, invalid error) ([]*Solution, error) {
	var solutions []*Solution
	for _, stored := range read {
		solution, err := s.solutionOf(stored.Timetable)
		if err != nil {
			return nil, err
		}
		solution.stored = &stored
		solutions = append(solutions, solution)
	}
	return solutions, invalid
}

// solutionOf prices any valid timetable, by compiling the school with domains that hold it.
func (s *School) solutionOf(timetable model.Timetable) (*Solution, error) {
	wide := *s
	if err := wide.compile(eval.Options{Include: timetable, NoTables: true}); err != nil {
		return nil, err
	}
	solution := &Solution{school: &wide, alleles: *wide.problem.Included, stored: &model.Solution{Timetable: timetable}}
	solution.price = priceOf(solution.workspace())
	return solution, nil
}
