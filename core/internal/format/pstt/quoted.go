package pstt

import (
	"errors"
	"regexp"
)

// ErrQuotedNumber matches the error for a string that looks like a number, where a number belongs.
var ErrQuotedNumber = errors.New("a number is written as a string")

var quotedNumber = regexp.MustCompile(`^"[-\d.,]+"$`)

// A quotedNumberError is ErrQuotedNumber with the message of the error that it holds.
type quotedNumberError struct{ error }

func (quotedNumberError) Is(target error) bool { return target == ErrQuotedNumber }

// notWhole is the error for a value that should be a whole number.
func (s *source) notWhole(at int) error {
	got := s.describe(at)
	err := s.errorAt(at, "got %s, want a whole number", got)
	if quotedNumber.MatchString(got) {
		return quotedNumberError{err}
	}
	return err
}
