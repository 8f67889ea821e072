package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Areas is a plot of series that lie on top of each other, the first at the bottom. All have points at the same
// places, and no negative value.
type Areas Lines

func (p Areas) withAxes(x, y Axis) Plot { return Areas(Lines(p).withAxes(x, y).(Lines)) }

func (p Areas) extent() extent { return Lines(p) }

func (p Areas) draw(c draw.Canvas, l legend) {
	// edges holds the base line, and then the upper edge of each series.
	edges := make([][]Point, len(p.Series)+1)
	xs := []float64{}
	ys := []float64{0}
	for i, s := range p.Series {
		for j, point := range s.Points {
			if i == 0 {
				edges[0] = append(edges[0], Point{X: point.X})
				xs = append(xs, point.X)
			}
			top := edges[i][j].Y + point.Y
			edges[i+1] = append(edges[i+1], Point{X: point.X, Y: top})
			ys = append(ys, top)
		}
	}
	x := p.X.fit(xs)
	y := p.Y.fit(ys)
	area := drawFrame(c, x, &y)
	paths := make([][]vg.Point, len(edges))
	for i, edge := range edges {
		for _, point := range edge {
			paths[i] = append(paths[i], vg.Point{X: area.X(x.at(point.X)), Y: area.Y(y.at(point.Y))})
		}
	}
	for i, s := range p.Series {
		back := slices.Clone(paths[i+1])
		slices.Reverse(back)
		c.FillPolygon(l.fills[s.Name], area.ClipPolygonXY(slices.Concat(paths[i], back)))
	}
	for i := 1; i < len(p.Series); i++ {
		c.StrokeLines(draw.LineStyle{Color: color.White, Width: 0.3}, area.ClipLinesXY(paths[i])...)
	}
	for i, s := range p.Series {
		nameArea(area, s.Name, paths[i], paths[i+1])
	}
}

// nameArea writes a name where its area has the most room for it, if it has enough, so that the plot reads in grey.
func nameArea(area draw.Canvas, name string, lower, upper []vg.Point) {
	const places = 20
	label := oneLine(name)
	half := label.width()/2 + 2
	var best vg.Point
	var most vg.Length
	for place := 1; place < places; place++ {
		middle := area.X(float64(place) / places)
		first := slices.IndexFunc(lower, func(p vg.Point) bool { return p.X > middle-half }) - 1
		last := slices.IndexFunc(lower, func(p vg.Point) bool { return p.X >= middle+half })
		if first < 0 || last < 0 || middle-half < area.Min.X || middle+half > area.Max.X {
			continue
		}
		floor, ceiling := area.Min.Y, area.Max.Y
		for i := first; i <= last; i++ {
			floor = max(floor, lower[i].Y)
			ceiling = min(ceiling, upper[i].Y)
		}
		if ceiling-floor > most {
			most = ceiling - floor
			best = vg.Point{X: middle, Y: (floor + ceiling) / 2}
		}
	}
	if most >= label.height() {
		label.draw(area, best.X, best.Y+label.height()/2, draw.XCenter)
	}
}
