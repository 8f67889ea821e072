package chart

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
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
	a.Limits = Limits{cmp.Or(other.Limits.Low, a.Limits.Low), cmp.Or(other.Limits.High, a.Limits.High)}
	if a.Limits.Low != nil && !a.Limits.hold(*a.Limits.Low) {
		a.Limits = other.Limits
	}
	return a
}

// A ruler is an axis that is fitted to its values.
type ruler struct {
	label     string
	low, high float64
	// unit is 0 on a linear ruler. A logarithmic one is linear below it.
	unit float64
	// whole rulers have whole numbers only, and empty ones no finite number.
	whole, empty, hasZone bool
}

// The shares of a ruler with a zone at which the finite values end and the zone begins.
const finiteEnd, zoneStart = 0.84, 0.88

func (a Axis) fit(values []float64) ruler {
	r := ruler{label: a.Label, low: math.Inf(1), high: math.Inf(-1), whole: true}
	leastPositive := math.Inf(1)
	for _, v := range a.Limits.keep(slices.Concat(values, a.Include)) {
		if v == Infeasible {
			r.hasZone = true
			continue
		}
		r.low, r.high, r.whole = min(r.low, v), max(r.high, v), r.whole && v == math.Trunc(v)
		if v > 1e-300 {
			leastPositive = min(leastPositive, v)
		}
	}
	switch size := max(math.Abs(r.low), math.Abs(r.high)); {
	case r.low > r.high:
		r.low, r.high, r.empty = 0, 1, true
	case size < 1e-300:
		r.low, r.high = 0, 1
	case r.high-r.low <= size*1e-9:
		r.low, r.high = max(r.low-size/2, -math.MaxFloat64), min(r.high+size/2, math.MaxFloat64)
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
	return min(max(start+(end-start)*((r.stretch(v)-r.stretch(r.low))/(r.stretch(r.high)-r.stretch(r.low))), -far), far)
}

// ticks labels at most about so many round values.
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
	first, last := int(math.Round(math.Log10(r.unit))), int(math.Log10(r.high)+1)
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

// number shows so many significant digits, and thousands and millions as k and M if it is to be short.
func number(v float64, digits int, short bool) string {
	size, suffix := math.Abs(v), ""
	switch {
	case size == 0:
		return "0"
	case size < 1e-4 || size >= 1e12:
		return strconv.FormatFloat(v, 'g', digits, 64)
	case short && size >= 1e6:
		v, suffix = v/1e6, "M"
	case short && size >= 1e3:
		v, suffix = v/1e3, "k"
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64) + suffix
}

// frame draws the axes, the grid and the zone, and returns the area for the data. y may be nil.
func frame(c draw.Canvas, x ruler, y *ruler) draw.Canvas {
	p := plot.New()
	p.BackgroundColor = nil
	for _, a := range []*plot.Axis{&p.X, &p.Y} {
		a.Min, a.Max, a.Padding, a.Tick.Length = 0, 1, 0, 3
		a.Tick.Label.Font = textStyle(smallSize).Font
	}
	caption := wrap(x.label, labelSize, c.Size().X-20)
	c.Min.Y += caption.height() + 2
	xTicks, yTicks := x.ticksAcross(c.Size().X-30), plot.ConstantTicks(nil)
	var side block
	if y != nil {
		side, yTicks = wrap(y.label, labelSize, c.Size().Y-15), y.ticks(min(max(int(c.Size().Y/20), 3), 7))
		c.Min.X += side.height() + 3
	} else {
		p.HideY()
	}
	p.X.Tick.Marker, p.Y.Tick.Marker = xTicks, yTicks
	area := p.DataCanvas(c)

	caption.draw(c, min(area.Center().X, c.Max.X-caption.width()/2), c.Min.Y-2, draw.XCenter)
	c.Push()
	c.Rotate(math.Pi / 2)
	side.draw(c, area.Center().Y, side.height()+3-c.Min.X, draw.XCenter)
	c.Pop()
	for _, tick := range xTicks {
		c.StrokeLine2(gridLine, area.X(tick.Value), area.Min.Y, area.X(tick.Value), area.Max.Y)
	}
	for _, tick := range yTicks {
		c.StrokeLine2(gridLine, area.Min.X, area.Y(tick.Value), area.Max.X, area.Y(tick.Value))
	}
	if x.hasZone {
		fillBox(c, zoneFill, area.X(zoneStart), area.Min.Y, area.Max.X, area.Max.Y)
		oneLine("infeasible").draw(c, area.Max.X, area.Max.Y+smallSize*leading, draw.XRight)
	}
	if y != nil && y.hasZone {
		fillBox(c, zoneFill, area.Min.X, area.Y(zoneStart), area.Max.X, area.Max.Y)
		oneLine("infeasible").draw(c, area.Max.X, area.Max.Y+smallSize*leading, draw.XRight)
	}
	p.Draw(c)
	return area
}

// ticksAcross returns as many ticks as can stand side by side in a width.
func (r ruler) ticksAcross(width vg.Length) plot.ConstantTicks {
	for most := 8; ; most-- {
		ticks, crowded := r.ticks(most), false
		for i := 1; i < len(ticks); i++ {
			needed := (widthOf(ticks[i-1].Label, smallSize)+widthOf(ticks[i].Label, smallSize))/2 + 6
			crowded = crowded || width*vg.Length(ticks[i].Value-ticks[i-1].Value) < needed
		}
		if !crowded || most == 2 {
			return ticks
		}
	}
}
