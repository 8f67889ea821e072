package chart

import (
	"cmp"
	"math"
	"slices"
)

// Infeasible is a value that lies beyond all others, in a shaded zone at the end of its axis.
var Infeasible = math.Inf(1)

// A Scale is a way to space an axis.
type Scale int

// The scales. A logarithmic axis has room for zero, but is linear if a value is negative.
const (
	Linear Scale = iota
	Log
	// LogIfWide is Log if the positive values span two powers of ten.
	LogIfWide
)

// An Axis declares one direction of a plot.
type Axis struct {
	Label string
	Scale Scale
	// Include holds values that the axis spans besides those of the data.
	Include []float64
	Limits  Limits
}

// Limits are the ends of an axis. One that is nil follows the data.
type Limits struct{ Low, High *float64 }

func (l Limits) hold(v float64) bool {
	return (l.Low == nil || v >= *l.Low) && (l.High == nil || v <= *l.High)
}

// keep returns the limits that are set, and the values between them.
func (l Limits) keep(values []float64) []float64 {
	values = slices.DeleteFunc(values, func(v float64) bool { return !l.hold(v) })
	for _, end := range []*float64{l.Low, l.High} {
		if end != nil {
			values = append(values, *end)
		}
	}
	return values
}

// with returns the axis with the label and the limits that another one has set.
func (a Axis) with(other Axis) Axis {
	a.Label = cmp.Or(other.Label, a.Label)
	a.Limits.Low = cmp.Or(other.Limits.Low, a.Limits.Low)
	a.Limits.High = cmp.Or(other.Limits.High, a.Limits.High)
	if a.Limits.Low != nil && !a.Limits.hold(*a.Limits.Low) {
		a.Limits = other.Limits
	}
	return a
}
