package chart

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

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
	needsMore := func(p Panel) bool { return !p.Plot.extent().narrow(half) }
	if len(f.Panels) > 1 && !slices.ContainsFunc(f.Panels, needsMore) {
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
	return strip{b.height() + below, func(c draw.Canvas) {
		b.draw(c, c.X(-float64(align)), c.Max.Y, align)
	}}
}

func panelRow(panels []Panel, width, stretch vg.Length, l legend) strip {
	var titleHeight, plotHeight vg.Length
	for _, p := range panels {
		titleHeight = max(titleHeight, wrap(p.Title, headingSize, width).height()+3)
		plotHeight = max(plotHeight, stretch*p.Plot.extent().height(width))
	}
	return strip{titleHeight + plotHeight + 10, func(c draw.Canvas) {
		for i, p := range panels {
			left := c.Min.X + vg.Length(i)*(width+gap)
			top := c.Max.Y - titleHeight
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
func paint[C vg.Canvas](f *Figure, d *drawing, open func(width, height vg.Length) C) C {
	strips := f.strips()
	width := f.outerWidth()
	height := cmp.Or(f.height, heightOf(strips))
	canvas := open(width, height)
	d.Canvas = canvas
	c := draw.NewCanvas(d, width, height)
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
