package fingerprint

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
)

// Inputs returns a digest of all that a run of the code can read of its school, and of the schools and solutions
// that the code refers to, beyond what Digest and the school's own digest cover. It depends on the content of
// the user's files and not on the build, so it belongs to the job.
func (c Code) Inputs(job *builtins.Job) (string, error) {
	captured, err := c.captured()
	if err != nil {
		return "", err
	}
	school := job.SchoolValue()
	own, err := builtins.Details(school)
	if err != nil {
		return "", err
	}
	// A gene or a level equals only those of the very same school, so a run can tell whether it captured its own.
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %q %d", own, captured.digest, captured.numbers[school]))
	return hex.EncodeToString(sum[:]), nil
}

// captured holds the details of the values that some code refers to.
type captured struct {
	digest string
	// numbers counts the values that have details from 1.
	numbers map[starlark.Value]int
}

// detailsOf puts off the work until it is needed, and does it once for all schools.
func detailsOf(values []starlark.Value) func() (captured, error) {
	return sync.OnceValues(func() (captured, error) {
		hash := sha256.New()
		numbers := map[starlark.Value]int{}
		for _, v := range values {
			details, err := builtins.Details(v)
			if err != nil {
				return captured{}, err
			}
			if details != "" {
				fmt.Fprintf(hash, "%q", details)
				numbers[v] = len(numbers) + 1
			}
		}
		return captured{hex.EncodeToString(hash.Sum(nil)), numbers}, nil
	})
}
