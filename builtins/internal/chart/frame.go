package chart

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"
)

// drawFrame draws the axes, the grid and the zone, and returns the area for the data. y may be nil.
func drawFrame(c draw.Canvas, x ruler, y *ruler) draw.Canvas {
	p := plot.New()
	p.BackgroundColor = nil
	for _, a := range []*plot.Axis{&p.X, &p.Y} {
		a.Min = 0
		a.Max = 1
		a.Padding = 0
		a.Tick.Length = 3
		a.Tick.Label.Font = textStyle(smallSize).Font
	}
	caption := wrap(x.label, labelSize, c.Size().X-20)
	c.Min.Y += caption.height() + 2
	xTicks := x.ticksAcross(c.Size().X - 30)
	var yTicks plot.ConstantTicks
	var side block
	if y != nil {
		side = wrap(y.label, labelSize, c.Size().Y-15)
		yTicks = y.ticks(min(max(int(c.Size().Y/20), 3), 7))
		c.Min.X += side.height() + 3
	} else {
		p.HideY()
	}
	p.X.Tick.Marker = xTicks
	p.Y.Tick.Marker = yTicks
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
