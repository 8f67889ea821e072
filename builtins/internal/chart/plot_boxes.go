package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Boxes is a box plot.
type Boxes struct {
	Axis  Axis
	Boxes []Box
}

// A Box is the quartiles of a sample, with a dot for each value and whiskers to the extremes.
type Box struct {
	Name              string
	Low, Median, High float64
	Dots              []Dot
}

// A Dot is one value. It is hollow for an infeasible timetable.
type Dot struct {
	Value  float64
	Hollow bool
}

func (p Boxes) rows() rows { return rowsOf(p.Axis, 20, p.Boxes, func(b Box) string { return b.Name }) }

func (p Boxes) withAxes(_, y Axis) Plot {
	p.Axis = p.Axis.with(y)
	return p
}

func (p Boxes) extent() extent { return p.rows() }

func (p Boxes) draw(c draw.Canvas, _ legend) {
	var values []float64
	for _, box := range p.Boxes {
		for _, dot := range box.Dots {
			values = append(values, dot.Value)
		}
	}
	x, middle := p.rows().drawFrame(c, values, 0)
	for row, box := range p.Boxes {
		const half = 6.5
		y := middle(row)
		least := box.Low
		most := box.High
		for _, dot := range box.Dots {
			least = min(least, dot.Value)
			most = max(most, dot.Value)
		}
		c.StrokeLine2(thinLine, x(least), y, x(most), y)
		drawBand(c, x(box.Low), x(box.High), y, half)
		if p.Axis.Limits.hold(box.Median) {
			c.StrokeLine2(thickLine, x(box.Median), y-half, x(box.Median), y+half)
		}
		for i, dot := range box.Dots {
			if !p.Axis.Limits.hold(dot.Value) {
				continue
			}
			// Steps of the golden ratio spread equal values evenly, with no random numbers.
			_, scatter := math.Modf(0.5 + float64(i)*math.Phi)
			drawDot(c, vg.Point{X: x(dot.Value), Y: y + vg.Length(scatter-0.5)*1.5*half}, dot.Hollow)
		}
	}
}

func drawDot(c draw.Canvas, at vg.Point, hollow bool) {
	radius := vg.Length(0.9)
	if hollow {
		radius = 1.5
	}
	var outline vg.Path
	outline.Move(at.Add(vg.Point{X: radius}))
	outline.Arc(at, radius, 0, 2*math.Pi)
	outline.Close()
	fillAndStroke(c, outline, color.Gray{Y: 50}, hollow)
}
