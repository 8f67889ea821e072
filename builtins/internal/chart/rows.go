package chart

import (
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// rows lays out a plot that has a named row for each item, with values from left to right. In this
// layout a name of any length stays upright and needs no legend.
type rows struct {
	axis  Axis
	names []string
	// least is the height of a row whose name takes one line.
	least vg.Length
}

func rowsOf[T any](axis Axis, least vg.Length, items []T, nameOf func(T) string) rows {
	r := rows{axis: axis, least: least}
	for _, item := range items {
		r.names = append(r.names, nameOf(item))
	}
	return r
}

func (r rows) labels(width vg.Length) (labels []block, widest, pitch vg.Length) {
	pitch = r.least
	for _, name := range r.names {
		label := wrap(name, smallSize, 0.51*width)
		labels = append(labels, label)
		widest = max(widest, label.width())
		pitch = max(pitch, label.height()+4)
	}
	return labels, widest, pitch
}

func (r rows) narrow(width vg.Length) bool {
	_, widest, _ := r.labels(2 * width)
	return widest <= min(0.5*width, width-90)
}

func (r rows) height(width vg.Length) vg.Length {
	_, widest, pitch := r.labels(width)
	return vg.Length(len(r.names))*pitch + wrap(r.axis.Label, labelSize, width-widest-60).height() + 28
}

// squeeze lets the rows move together until their names touch.
func (r rows) squeeze(width vg.Length) float64 {
	return float64(1 - vg.Length(len(r.names))*4/r.height(width))
}

// drawFrame draws everything but the data, and leaves spare room at the right. It returns functions
// that give the position of a value and the middle of a row.
func (r rows) drawFrame(c draw.Canvas, values []float64, spare vg.Length) (
	x func(value float64) vg.Length, y func(row int) vg.Length,
) {
	labels, widest, _ := r.labels(c.Size().X)
	ruler := r.axis.fit(values)
	area := drawFrame(draw.Crop(c, widest+4, -spare, 0, -smallSize*leading), ruler, nil)
	x = func(v float64) vg.Length { return area.X(min(max(ruler.at(v), 0), 1)) }
	y = func(row int) vg.Length { return area.Y(1 - (float64(row)+0.5)/float64(len(labels))) }
	for i, label := range labels {
		label.drawBeside(c, c.Min.X+widest, y(i), draw.XRight)
	}
	return x, y
}

// drawBand draws a filled box that reaches half above and below the middle of a row.
func drawBand(c draw.Canvas, left, right, middle, half vg.Length) {
	fillBox(c, figureFill, left, middle-half, right, middle+half)
	c.StrokeLines(thinLine, corners(left, middle-half, right, middle+half))
}
