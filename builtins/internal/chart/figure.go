// Package chart draws figures for papers. It knows numbers and names, and nothing of runs but that
// a value may be infeasible. The same figure always gives the same bytes.
package chart

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Sizes are in points. Unless it is told otherwise, a figure is as wide as the text of a page, and
// as high as its content needs.
const (
	pageWidth vg.Length = 468
	margin    vg.Length = 8
	gap       vg.Length = 14
)

// A Figure is a grid of panels with one legend. Series of one name look alike in all its panels.
type Figure struct {
	Title  string
	Panels []Panel
	// Notes are printed at the bottom.
	Notes []string

	// width and height are 0 unless Sized has set them.
	width, height vg.Length
}

// Sized returns the figure in a size in inches. A height of 0 follows the content. Text keeps its size.
func (f *Figure) Sized(width, height float64) (*Figure, error) {
	sized := *f
	sized.width, sized.height = vg.Length(width)*vg.Inch, vg.Length(height)*vg.Inch
	if least := sized.leastHeight(); height > 0 && sized.height < least {
		return nil, fmt.Errorf("got a height of %v inches, want at least %.1f for these panels at this width", height, math.Ceil(float64(10*least/vg.Inch))/10)
	}
	return &sized, nil
}

// Inches returns the figure's height.
func (f *Figure) Inches() float64 { return float64(heightOf(f.strips()) / vg.Inch) }

// SetAxes gives all panels the labels and limits that x and y have set. The values of boxes and bars are y.
func (f *Figure) SetAxes(x, y Axis) {
	for i, panel := range f.Panels {
		switch p := panel.Plot.(type) {
		case Lines:
			p.X, p.Y = p.X.with(x), p.Y.with(y)
			f.Panels[i].Plot = p
		case Boxes:
			p.Axis = p.Axis.with(y)
			f.Panels[i].Plot = p
		case Bars:
			p.Axis = p.Axis.with(y)
			f.Panels[i].Plot = p
		}
	}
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
	// narrow reports whether the plot reads well in a width that is half of the figure's.
	narrow(width vg.Length) bool
	height(width vg.Length) vg.Length
	// squeeze is the least share of that height in which the plot can be read.
	squeeze(width vg.Length) float64
}

// A strip is a part of a figure that takes its whole width.
type strip struct {
	height vg.Length
	draw   func(draw.Canvas)
}

func (f *Figure) outerWidth() vg.Length { return cmp.Or(f.width, pageWidth) }

// columns returns how many panels stand side by side, and how wide each is.
func (f *Figure) columns() (count int, width vg.Length) {
	whole := f.outerWidth() - 2*margin
	half := (whole - gap) / 2
	if len(f.Panels) > 1 && !slices.ContainsFunc(f.Panels, func(p Panel) bool { return !p.Plot.extent().narrow(half) }) {
		return 2, half
	}
	return 1, whole
}

func (f *Figure) leastHeight() vg.Length {
	_, width := f.columns()
	least := 0.0
	for _, p := range f.Panels {
		least = max(least, p.Plot.extent().squeeze(width))
	}
	return heightOf(f.stretched(vg.Length(least)))
}

// strips gives the plots what the text leaves of the figure's height.
func (f *Figure) strips() []strip {
	natural := f.stretched(1)
	if f.height == 0 {
		return natural
	}
	text := heightOf(f.stretched(0))
	return f.stretched((f.height - text) / (heightOf(natural) - text))
}

// stretched lays the figure out with plots that have a multiple of the height that they ask for.
func (f *Figure) stretched(stretch vg.Length) []strip {
	var strips []strip
	whole := f.outerWidth() - 2*margin
	if f.Title != "" {
		strips = append(strips, paragraph(wrap(f.Title, titleSize, whole), draw.XCenter, 8))
	}
	l := legendOf(f.Panels)
	columns, width := f.columns()
	for row := range slices.Chunk(f.Panels, columns) {
		strips = append(strips, panelRow(row, width, stretch, l))
	}
	strips = append(strips, l.strips(whole)...)
	for _, note := range f.Notes {
		strips = append(strips, paragraph(wrap(note, smallSize, whole), draw.XLeft, 1))
	}
	return strips
}

func paragraph(b block, align draw.XAlignment, below vg.Length) strip {
	return strip{b.height() + below, func(c draw.Canvas) { b.draw(c, c.X(-float64(align)), c.Max.Y, align) }}
}

func panelRow(panels []Panel, width, stretch vg.Length, l legend) strip {
	var titleHeight, plotHeight vg.Length
	for _, p := range panels {
		titleHeight = max(titleHeight, wrap(p.Title, headingSize, width).height()+3)
		plotHeight = max(plotHeight, stretch*p.Plot.extent().height(width))
	}
	return strip{titleHeight + plotHeight + 10, func(c draw.Canvas) {
		for i, p := range panels {
			left, top := c.Min.X+vg.Length(i)*(width+gap), c.Max.Y-titleHeight
			wrap(p.Title, headingSize, width).draw(c, left+width/2, c.Max.Y, draw.XCenter)
			p.Plot.draw(within(c, left, top-stretch*p.Plot.extent().height(width), left+width, top), l)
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
	width, height := f.outerWidth(), cmp.Or(f.height, heightOf(strips))
	canvas := open(width, height)
	c := draw.NewCanvas(canvas, width, height)
	fillBox(c, color.White, 0, 0, width, height)
	top := height - margin
	for _, s := range strips {
		s.draw(within(c, margin, top-s.height, width-margin, top))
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
