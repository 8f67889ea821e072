package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Lines is a plot of series against one pair of axes.
type Lines struct {
	X, Y   Axis
	Series []Series
}

// A Series is a line, which may lie in a band.
type Series struct {
	Name   string
	Points []Point
	Banded bool
	// Measured says that markers belong on the points, and not anywhere along the line.
	Measured bool
	// Loose points have no line between them, and each has its band as a bar.
	Loose bool
	// Rest marks the one of Areas that stands for all that have no name of their own.
	Rest bool
}

// Within returns the part of the series between some limits of x, or the whole if no point is there.
func (s Series) Within(x Limits) Series {
	points := slices.DeleteFunc(slices.Clone(s.Points), func(p Point) bool { return !x.hold(p.X) })
	if len(points) > 0 {
		s.Points = points
	}
	return s
}

// A Point is a corner of a line.
type Point struct {
	X, Y float64
	// Low and High bound the band.
	Low, High float64
	// Hollow markers stand for infeasible timetables.
	Hollow bool
}

// ShareY gives the plots of lines among the panels one vertical range, so that their lines can be compared.
func ShareY(panels []Panel) {
	var ys []float64
	for _, p := range panels {
		if lines, ok := p.Plot.(Lines); ok {
			_, own := lines.values()
			ys = append(ys, own...)
		}
	}
	if len(panels) < 2 || len(ys) == 0 {
		return
	}
	for i, p := range panels {
		if lines, ok := p.Plot.(Lines); ok {
			lines.Y.Include = []float64{slices.Min(ys), slices.Max(ys)}
			panels[i].Plot = lines
		}
	}
}

func (p Lines) withAxes(x, y Axis) Plot {
	p.X = p.X.with(x)
	p.Y = p.Y.with(y)
	return p
}

func (p Lines) extent() extent { return p }

func (Lines) narrow(width vg.Length) bool { return width >= 100 }

func (Lines) height(width vg.Length) vg.Length { return 80 + 0.38*min(width, 452) }

func (p Lines) squeeze(width vg.Length) float64 { return float64(70 / p.height(width)) }

// values returns what the axes have to span.
func (p Lines) values() (xs, ys []float64) {
	for _, s := range p.Series {
		for _, point := range s.Points {
			if !p.X.Limits.hold(point.X) {
				continue
			}
			xs = append(xs, point.X)
			ys = append(ys, point.Y)
			if s.Banded {
				ys = append(ys, point.Low, point.High)
			}
		}
	}
	return xs, ys
}

func (p Lines) draw(c draw.Canvas, l legend) {
	xs, ys := p.values()
	x := p.X.fit(xs)
	y := p.Y.fit(ys)
	if y.hasZone {
		c.Max.Y -= smallSize * leading
	}
	area := drawFrame(c, x, &y)
	place := func(u, v float64) vg.Point { return vg.Point{X: area.X(x.at(u)), Y: area.Y(y.at(v))} }

	paths := make([][]vg.Point, len(p.Series))
	for i, s := range p.Series {
		var lows, highs []vg.Point
		for _, point := range s.Points {
			paths[i] = append(paths[i], place(point.X, point.Y))
			if s.Banded {
				lows = append(lows, place(point.X, point.Low))
				highs = append(highs, place(point.X, point.High))
			}
		}
		if s.Loose {
			for j := range lows {
				bar := draw.LineStyle{Color: l.style(s.Name).colour(), Width: 0.6}
				c.StrokeLines(bar, area.ClipLinesXY([]vg.Point{lows[j], highs[j]})...)
			}
			continue
		}
		tint := l.style(s.Name).colour()
		tint.A = uint8(max(14, 48-4*len(p.Series)))
		slices.Reverse(highs)
		c.FillPolygon(tint, area.ClipPolygonXY(slices.Concat(lows, highs)))
	}
	for i, s := range p.Series {
		if !s.Loose {
			c.StrokeLines(l.style(s.Name).line(), area.ClipLinesXY(paths[i])...)
		}
	}
	for i, s := range p.Series {
		s.drawMarkers(area, l.style(s.Name), paths[i], (vg.Length(i)+0.5)/vg.Length(len(p.Series)))
	}
}

// drawMarkers marks the end of a line, and a few places along it. The phase, from 0 to 1, shifts
// those, so that lines that coincide can all be seen.
func (s Series) drawMarkers(area draw.Canvas, look style, path []vg.Point, phase vg.Length) {
	const fewPoints = 20
	pitch := max(area.Size().X/5, 55)
	next := area.Min.X + phase*pitch
	mark := func(at vg.Point, hollow bool) {
		if area.Contains(at) {
			look.mark(area, at, hollow)
		}
	}
	for i, at := range path {
		if s.Loose || s.Measured && len(path) <= fewPoints || i == len(path)-1 {
			mark(at, s.Points[i].Hollow)
			continue
		}
		if next < at.X {
			next += pitch * vg.Length(math.Ceil(float64((at.X-next)/pitch)))
		}
		for to := path[i+1]; next < min(to.X, area.Max.X); next += pitch {
			between := at.Add(to.Sub(at).Scale((next - at.X) / (to.X - at.X)))
			mark(between, s.Points[i].Hollow)
		}
	}
}
