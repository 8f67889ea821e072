package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

var (
	thinLine   = draw.LineStyle{Color: color.Black, Width: 0.6}
	thickLine  = draw.LineStyle{Color: color.Black, Width: 2}
	gridLine   = draw.LineStyle{Color: color.Gray{Y: 228}, Width: 0.4}
	zoneFill   = color.Gray{Y: 236}
	restFill   = color.Gray{Y: 215}
	figureFill = color.NRGBA{R: 166, G: 200, B: 226, A: 255}
)

// The colours follow Okabe and Ito's for colour-blind readers, without those that fade in grey.
var colours = []color.NRGBA{
	{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 140, 100, 255}, {0, 0, 0, 255},
	{190, 95, 150, 255}, {200, 140, 0, 255}, {110, 60, 170, 255},
}

// The fills of areas are light enough for black names, and neighbours differ in lightness as well as in hue.
var fills = []color.NRGBA{
	{95, 160, 215, 255}, {250, 205, 130, 255}, {70, 175, 140, 255}, {240, 190, 215, 255},
	{230, 125, 70, 255}, {185, 225, 245, 255}, {165, 130, 205, 255}, {240, 235, 130, 255},
	{170, 150, 115, 255}, {185, 230, 180, 255}, {220, 115, 150, 255}, {205, 200, 240, 255},
}

var dashes = [][]vg.Length{nil, {5, 2}, {1.2, 1.6}, {6, 1.6, 1.2, 1.6}, {2.8, 2.8}}

// A shape is a polygon whose corners alternate between two distances from its centre.
type shape struct {
	corners            int
	turn, outer, inner float64
}

var shapes = []shape{
	{16, 0, 2.4, 2.4}, {4, 45, 3, 3}, {3, 90, 3.4, 3.4}, {4, 0, 3.1, 3.1},
	{3, 270, 3.4, 3.4}, {10, 90, 3.8, 1.7}, {3, 0, 3.4, 3.4}, {8, 45, 3.9, 1.4},
}

// A style is the look of a series, by its place in the legend. The counts of colours, dashes and
// shapes share no factor, so that 40 series differ in grey.
type style int

func (s style) colour() color.NRGBA { return colours[int(s)%len(colours)] }

func (s style) fill() color.NRGBA { return fills[int(s)%len(fills)] }

func (s style) shape() shape { return shapes[int(s)%len(shapes)] }

func (s style) line() draw.LineStyle {
	return draw.LineStyle{Color: s.colour(), Width: 1.1, Dashes: dashes[int(s)%len(dashes)]}
}

func (s style) mark(c draw.Canvas, at vg.Point, hollow bool) {
	shape := s.shape()
	var outline vg.Path
	for i := range shape.corners {
		sin, cos := math.Sincos(shape.turn*math.Pi/180 + 2*math.Pi*float64(i)/float64(shape.corners))
		radius := [2]float64{shape.outer, shape.inner}[i%2]
		corner := at.Add(vg.Point{X: vg.Length(radius * cos), Y: vg.Length(radius * sin)})
		if i == 0 {
			outline.Move(corner)
		} else {
			outline.Line(corner)
		}
	}
	outline.Close()
	fillAndStroke(c, outline, s.colour(), hollow)
}

func fillAndStroke(c draw.Canvas, outline vg.Path, ink color.Color, hollow bool) {
	c.SetColor(ink)
	if hollow {
		c.SetColor(color.White)
	}
	c.Fill(outline)
	c.SetLineStyle(draw.LineStyle{Color: ink, Width: 0.6})
	c.Stroke(outline)
}

func corners(left, bottom, right, top vg.Length) []vg.Point {
	return []vg.Point{
		{X: left, Y: bottom}, {X: right, Y: bottom}, {X: right, Y: top}, {X: left, Y: top}, {X: left, Y: bottom},
	}
}

func fillBox(c draw.Canvas, fill color.Color, left, bottom, right, top vg.Length) {
	c.FillPolygon(fill, corners(left, bottom, right, top))
}
