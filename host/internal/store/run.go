package store

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"

	"pstt-script/core"
)

// A Setup is all that decides a run but its seed.
type Setup struct {
	// Fingerprint is the Hash of the rest.
	Fingerprint, Version string
	CoreDigest           string
	CodeDigest, Code     string
	School, SchoolDigest string
	Budget               core.Budget
	// Inputs is a digest of what else a run can read of schools and solutions. It is the same in every build, and
	// is stored only as a part of hashes. The first release had none.
	Inputs string
}

// Hash covers all but Version and Code, which are for people. The school's name counts, because
// an algorithm can read it.
func (s *Setup) Hash() string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%s %s %q %s %s %s",
		s.CoreDigest, s.CodeDigest, s.School, s.SchoolDigest, s.Budget, s.Inputs))
	return hex.EncodeToString(sum[:])
}

// A Label is what an experiment calls a run.
type Label struct {
	Algorithm  string
	Run        int
	MasterSeed int64
}

// An Outcome is the small part of a finished run.
type Outcome struct {
	Seed     int64
	End      core.Moment
	Feasible *core.Moment
	// Finished is a time in RFC 3339.
	Finished string
	Labels   []Label

	id int64
}

// A Run is all that is stored of one.
type Run struct {
	Setup *Setup
	Outcome
	// Details is nil to add labels to a run that is stored already.
	Details *core.Details
}
