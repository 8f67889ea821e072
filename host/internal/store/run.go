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
	Fingerprint string
	// Job is the part of the fingerprint that is the same in every build, from JobHash. The first release stored none.
	Job string
	// Version and CoreDigest are those of the build.
	Version, CoreDigest  string
	CodeDigest, Code     string
	School, SchoolDigest string
	Budget               core.Budget
	// Inputs is a digest of what else a run can read of schools and solutions. It is the same in every build, and
	// is stored only as a part of hashes. The first release had none.
	Inputs string
	// Parameters are those of the algorithm, as a JSON object.
	Parameters string
	// Observed runs go as others do, but record more.
	Observed bool
}

// Hash covers all that can change a result. Version, Code and Parameters are for people.
func (s *Setup) Hash() string { return s.hashWith(s.CoreDigest + " " + s.CodeDigest) }

// JobHash is Hash without the build. It takes a digest of the code that leaves out the bundled library.
func (s *Setup) JobHash(code string) string { return s.hashWith(code) }

// hashWith counts the school's name, because an algorithm can read it.
func (s *Setup) hashWith(code string) string {
	if s.Observed {
		code += " observed"
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%s %q %s %s %s", code, s.School, s.SchoolDigest, s.Budget, s.Inputs))
	return hex.EncodeToString(sum[:])
}

// Build names the program that stored the setup, for people.
func (s *Setup) Build() string { return fmt.Sprintf("%s with the core %.8s", s.Version, s.CoreDigest) }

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
	// CPUSeconds is the run's own processor time, Threads is how many it was allowed, and Processor is the kind that
	// it ran on. Each is the zero value if it is not known.
	CPUSeconds float64
	Threads    int
	Processor  string

	// An outcome that was read knows its file, and its row there.
	from *file
	id   int64
}

// A Run is all that is stored of one.
type Run struct {
	Setup *Setup
	Outcome
	// Details is nil to add labels to an outcome that was read from the store.
	Details *core.Details
}

// Origin says how an outcome of the setup was made. The caller knows whether that was by another build.
func (s *Setup) Origin(o *Outcome, masterSeed int64, otherBuild bool) core.Origin {
	return core.Origin{
		MasterSeed:   masterSeed,
		Budget:       s.Budget,
		Parameters:   s.Parameters,
		Observed:     s.Observed,
		SchoolDigest: s.SchoolDigest,
		Build:        s.Build(),
		OtherBuild:   otherBuild,
		CPUSeconds:   o.CPUSeconds,
		Processor:    o.Processor,
	}
}
