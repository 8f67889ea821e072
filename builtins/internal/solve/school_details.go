package solve

import (
	"fmt"

	"go.starlark.net/starlark"
)

// This file says what a run can read of a school or a solution beyond the label of its recipe. Stores keep hashes
// of these texts for good, so what is added must leave them as they are for a value that does not have it.

// details covers the school's file, from which the rest is computed, and what came from elsewhere: the name of the
// whole level, which may be that of the file, and the generator's solution.
func (s *School) details() string {
	details := fmt.Sprintf("school %s %q", s.ContentDigest(), s.Whole().Name())
	if s.planted != nil {
		planted := solution{Solution: s.planted}
		details += fmt.Sprintf(" planted %s %s %s", s.planted.School().Digest(), planted.Compact(), planted.details())
	}
	return details
}

// details has the violations because a school's digest does not cover a rule over long days.
func (s solution) details() string {
	return fmt.Sprintf("solution %q %s", s.Name(), violationsByType(s.Violations()))
}

// SchoolValue returns the school as the run sees it.
func (j Job) SchoolValue() starlark.Value {
	if j.wrapped == nil {
		return newSchool(j.School).value
	}
	return j.wrapped.value
}
