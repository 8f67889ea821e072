package core

import "pstt-script/core/internal/format/pstt"

// ErrQuotedNumber matches, by errors.Is, the error of ReadSchool for a string such as "4" where a number belongs.
var ErrQuotedNumber error = pstt.ErrQuotedNumber
