package chart

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
)

// A ruler is an axis that is fitted to its values.
type ruler struct {
	label     string
	low, high float64
	// unit is 0 on a linear ruler. A logarithmic one is linear below it.
	unit float64
	// A whole ruler has whole numbers only, and an empty one has no finite number.
	whole, empty bool
	// hasZone says that the ruler ends in a shaded zone for infeasible values.
	hasZone bool
}

// On a ruler with a zone, the finite values end and the zone begins at these shares of its length.
const finiteEnd, zoneStart = 0.84, 0.88

func (a Axis) fit(values []float64) ruler {
	r := ruler{label: a.Label, low: math.Inf(1), high: math.Inf(-1), whole: true}
	leastPositive := math.Inf(1)
	for _, v := range a.Limits.keep(slices.Concat(values, a.Include)) {
		if v == Infeasible {
			r.hasZone = true
			continue
		}
		r.low = min(r.low, v)
		r.high = max(r.high, v)
		r.whole = r.whole && v == math.Trunc(v)
		if v > 1e-300 {
			leastPositive = min(leastPositive, v)
		}
	}
	size := max(math.Abs(r.low), math.Abs(r.high))
	switch {
	case r.low > r.high:
		r.low = 0
		r.high = 1
		r.empty = true
	case size < 1e-300:
		r.low, r.high = 0, 1
	case r.high-r.low <= size*1e-9:
		r.low = max(r.low-size/2, -math.MaxFloat64)
		r.high = min(r.high+size/2, math.MaxFloat64)
	case r.low >= 0 && (a.Scale == Log || a.Scale == LogIfWide && r.high >= 100*leastPositive):
		r.unit = math.Pow10(int(math.Floor(math.Log10(leastPositive))))
	}
	return r
}

func (r ruler) stretch(v float64) float64 {
	switch {
	case r.unit == 0:
		return v / 2 // The difference of two halves cannot overflow.
	case v < r.unit:
		return (v/r.unit - 1) / 2
	default:
		return math.Log10(v) - math.Log10(r.unit)
	}
}

// at is the place of a value: from 0 to 1, unless it lies beyond the limits.
func (r ruler) at(v float64) float64 {
	const far = 1e6
	if v == Infeasible && r.hasZone {
		return (zoneStart + 1) / 2
	}
	const start = 0.03
	end := 1 - start
	if r.hasZone {
		end = finiteEnd
	}
	share := (r.stretch(v) - r.stretch(r.low)) / (r.stretch(r.high) - r.stretch(r.low))
	return min(max(start+(end-start)*share, -far), far)
}

// ticks labels round values. Their number is at most about the one given.
func (r ruler) ticks(most int) plot.ConstantTicks {
	var values []float64
	if r.unit > 0 {
		values = r.powers(most)
	}
	if len(values) < 2 && !r.empty {
		values = r.multiples(most)
	}
	var ticks plot.ConstantTicks
	for _, v := range values {
		ticks = append(ticks, plot.Tick{Value: r.at(v), Label: number(v, 11, r.high >= 1e4)})
	}
	return ticks
}

func (r ruler) multiples(most int) (values []float64) {
	least := r.high/float64(most) - r.low/float64(most)
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	step := min(10*power, 1e308)
	for _, factor := range []float64{5, 2, 1} {
		if factor*power >= least {
			step = min(step, factor*power)
		}
	}
	if r.whole {
		step = max(step, 1)
	}
	for i := math.Ceil(r.low/step - 1e-9); i <= r.high/step+1e-9; i++ {
		values = append(values, i*step)
	}
	return values
}

func (r ruler) powers(most int) (values []float64) {
	first := int(math.Round(math.Log10(r.unit)))
	last := int(math.Log10(r.high) + 1)
	factors := []float64{1}
	if 3*(r.stretch(r.high)-r.stretch(r.low)) <= float64(most) {
		factors = []float64{1, 2, 5}
	}
	stride := 1 + (last-first-1)/(most+1)
	if r.low == 0 {
		values = append(values, 0)
		if stride > 1 {
			first += stride - 1
		}
	}
	for exponent := first; exponent <= last; exponent += stride {
		for _, factor := range factors {
			if v := factor * math.Pow10(exponent); v >= r.low && v <= r.high {
				values = append(values, v)
			}
		}
	}
	return values
}

// ticksAcross returns as many ticks as can stand side by side in a width.
func (r ruler) ticksAcross(width vg.Length) plot.ConstantTicks {
	for most := 8; ; most-- {
		ticks := r.ticks(most)
		crowded := false
		for i := 1; i < len(ticks); i++ {
			needed := (widthOf(ticks[i-1].Label, smallSize)+widthOf(ticks[i].Label, smallSize))/2 + 6
			crowded = crowded || width*vg.Length(ticks[i].Value-ticks[i-1].Value) < needed
		}
		if !crowded || most == 2 {
			return ticks
		}
	}
}

// number writes v with the given significant digits. If short is set, large numbers end in k, M or G.
func number(v float64, digits int, short bool) string {
	size := math.Abs(v)
	suffix := ""
	switch {
	case size == 0:
		return "0"
	case size < 1e-4 || size >= 1e12:
		return strconv.FormatFloat(v, 'g', digits, 64)
	case short && size >= 1e9:
		v, suffix = v/1e9, "G"
	case short && size >= 1e6:
		v, suffix = v/1e6, "M"
	case short && size >= 1e3:
		v, suffix = v/1e3, "k"
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64) + suffix
}
