// Package chart draws figures for papers. It knows numbers and names, and nothing of runs but that
// a value may be infeasible. The same figure always gives the same bytes.
package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Sizes are in points. A figure is as wide as the text of a page, and as high as its content needs.
const (
	figureWidth vg.Length = 468
	margin      vg.Length = 8
	gap         vg.Length = 14
	innerWidth            = figureWidth - 2*margin
	halfWidth             = (innerWidth - gap) / 2
)

// A Figure is a grid of panels with one legend. Series of one name look alike in all its panels.
type Figure struct {
	Title  string
	Panels []Panel
	// Notes are printed at the bottom.
	Notes []string
}

// A Panel is a plot under a title.
type Panel struct {
	Title string
	Plot  Plot
}

// A Plot is one of Lines, Boxes, Bars and Ranks.
type Plot interface {
	extent() extent
	draw(c draw.Canvas, l legend)
}

// An extent is the room that a plot needs.
type extent interface {
	// narrow reports whether the plot reads well in half of a figure's width.
	narrow() bool
	height(width vg.Length) vg.Length
}

// A strip is a part of a figure that takes its whole width.
type strip struct {
	height vg.Length
	draw   func(draw.Canvas)
}

func (f *Figure) strips() []strip {
	var strips []strip
	if f.Title != "" {
		strips = append(strips, paragraph(f.Title, titleSize, draw.XCenter, 8))
	}
	l, columns, width := legendOf(f.Panels), 1, innerWidth
	if len(f.Panels) > 1 && !slices.ContainsFunc(f.Panels, func(p Panel) bool { return !p.Plot.extent().narrow() }) {
		columns, width = 2, halfWidth
	}
	for row := range slices.Chunk(f.Panels, columns) {
		strips = append(strips, panelRow(row, width, l))
	}
	strips = append(strips, l.strips()...)
	for _, note := range f.Notes {
		strips = append(strips, paragraph(note, smallSize, draw.XLeft, 1))
	}
	return strips
}

func paragraph(text string, size vg.Length, align draw.XAlignment, below vg.Length) strip {
	b := wrap(text, size, innerWidth)
	return strip{b.height() + below, func(c draw.Canvas) { b.draw(c, c.X(-float64(align)), c.Max.Y, align) }}
}

func panelRow(panels []Panel, width vg.Length, l legend) strip {
	var titleHeight, plotHeight vg.Length
	for _, p := range panels {
		titleHeight = max(titleHeight, wrap(p.Title, headingSize, width).height()+3)
		plotHeight = max(plotHeight, p.Plot.extent().height(width))
	}
	return strip{titleHeight + plotHeight + 10, func(c draw.Canvas) {
		for i, p := range panels {
			left, top := c.Min.X+vg.Length(i)*(width+gap), c.Max.Y-titleHeight
			wrap(p.Title, headingSize, width).draw(c, left+width/2, c.Max.Y, draw.XCenter)
			p.Plot.draw(within(c, left, top-p.Plot.extent().height(width), left+width, top), l)
		}
	}}
}

func heightOf(strips []strip) vg.Length {
	height := 2 * margin
	for _, s := range strips {
		height += s.height
	}
	return height
}

// paint draws the figure on a canvas that open makes in the size that the figure needs.
func paint[C vg.Canvas](f *Figure, open func(width, height vg.Length) C) C {
	strips := f.strips()
	height := heightOf(strips)
	canvas := open(figureWidth, height)
	c := draw.NewCanvas(canvas, figureWidth, height)
	fillBox(c, color.White, 0, 0, figureWidth, height)
	top := height - margin
	for _, s := range strips {
		s.draw(within(c, margin, top-s.height, figureWidth-margin, top))
		top -= s.height
	}
	return canvas
}

func within(c draw.Canvas, left, bottom, right, top vg.Length) draw.Canvas {
	c.Rectangle = vg.Rectangle{Min: vg.Point{X: left, Y: bottom}, Max: vg.Point{X: right, Y: top}}
	return c
}

func corners(left, bottom, right, top vg.Length) []vg.Point {
	return []vg.Point{{X: left, Y: bottom}, {X: right, Y: bottom}, {X: right, Y: top}, {X: left, Y: top}, {X: left, Y: bottom}}
}

func fillBox(c draw.Canvas, fill color.Color, left, bottom, right, top vg.Length) {
	c.FillPolygon(fill, corners(left, bottom, right, top))
}
