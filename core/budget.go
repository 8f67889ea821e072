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
	// Seconds is a limit on the time by the clock.
	Seconds float64
}

// Check returns an error unless the budget has a limit, and none that is negative.
func (b Budget) Check() error {
	if b.Generations < 0 || b.Evaluations < 0 || !(b.Seconds >= 0) || math.IsInf(b.Seconds, 0) {
		return errors.New("the limits of a budget must be positive and finite")
	}
	if b == (Budget{}) {
		return errors.New("a budget needs generations, evaluations or seconds")
	}
	return nil
}

// String lists the limits, as in "200 generations or 10 seconds".
func (b Budget) String() string {
	var limits []string
	add := func(limit float64, unit string) {
		if limit != 1 {
			unit += "s"
		}
		if limit > 0 {
			limits = append(limits, strconv.FormatFloat(limit, 'f', -1, 64)+" "+unit)
		}
	}
	add(float64(b.Generations), "generation")
	add(float64(b.Evaluations), "evaluation")
	add(b.Seconds, "second")
	return strings.Join(limits, " or ")
}

// Duration is the limit in seconds, or zero.
func (b Budget) Duration() time.Duration {
	const century = 100 * 365 * 24 * 3600
	return time.Duration(min(b.Seconds, century) * float64(time.Second))
}
