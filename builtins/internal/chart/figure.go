package chart

import (
	"fmt"
	"math"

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
	sized.width = vg.Length(width) * vg.Inch
	sized.height = vg.Length(height) * vg.Inch
	if least := sized.leastHeight(); height > 0 && sized.height < least {
		inches := math.Ceil(float64(10*least/vg.Inch)) / 10
		return nil, fmt.Errorf("got a height of %v inches, want at least %.1f for these panels at this width",
			height, inches)
	}
	return &sized, nil
}

// Inches returns the figure's height.
func (f *Figure) Inches() float64 { return float64(heightOf(f.strips()) / vg.Inch) }

// SetAxes gives all panels the labels and limits that x and y have set. The values of boxes and bars are y.
func (f *Figure) SetAxes(x, y Axis) {
	for i, panel := range f.Panels {
		f.Panels[i].Plot = panel.Plot.withAxes(x, y)
	}
}

// A Panel is a plot under a title.
type Panel struct {
	Title string
	Plot  Plot
}

// A Plot is one of Lines, Areas, Boxes, Bars and Ranks.
type Plot interface {
	// withAxes returns the plot with the labels and limits that x and y have set.
	withAxes(x, y Axis) Plot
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
