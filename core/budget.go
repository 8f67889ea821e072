package core

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"
)

// A Budget ends a run when the first of its limits is reached. A limit of zero is none.
type Budget struct {
	// Generations and Evaluations are limits that give the same result on every machine.
	Generations, Evaluations int64
	// Effort is a limit on the work that is done, weighted so that it tracks CPU time: a unit is about a
	// nanosecond. It also gives the same result on every machine.
	Effort int64
	// Seconds is a limit on the time by the clock.
	Seconds float64
}

// Check returns an error unless the budget has a limit, and none that is negative.
func (b Budget) Check() error {
	if b.Generations < 0 || b.Evaluations < 0 || b.Effort < 0 || !(b.Seconds >= 0) || math.IsInf(b.Seconds, 0) {
		return errors.New("the limits of a budget must be positive and finite")
	}
	if b == (Budget{}) {
		return errors.New("a budget needs generations, evaluations, effort or seconds")
	}
	return nil
}

// String lists the limits, as in "200 generations or 10 seconds".
func (b Budget) String() string {
	var limits []string
	add := func(limit float64, one, several string) {
		if limit == 1 {
			limits = append(limits, "1 "+one)
		} else if limit > 0 {
			limits = append(limits, strconv.FormatFloat(limit, 'f', -1, 64)+" "+several)
		}
	}
	add(float64(b.Generations), "generation", "generations")
	add(float64(b.Evaluations), "evaluation", "evaluations")
	add(float64(b.Effort), "unit of effort", "units of effort")
	add(b.Seconds, "second", "seconds")
	return strings.Join(limits, " or ")
}

// onlySeconds reports whether the budget has no limit that can be repeated.
func (b Budget) onlySeconds() bool { return b.Generations == 0 && b.Evaluations == 0 && b.Effort == 0 }

// Duration is the limit in seconds, or zero.
func (b Budget) Duration() time.Duration {
	const century = 100 * 365 * 24 * 3600
	return time.Duration(min(b.Seconds, century) * float64(time.Second))
}
