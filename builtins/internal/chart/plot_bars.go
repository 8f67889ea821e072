package chart

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Bars is a bar chart. Its axis includes zero.
type Bars struct {
	Axis Axis
	Bars []Bar
}

// A Bar is a value, which is also written beside it.
type Bar struct {
	Name  string
	Value float64
	// Missing says that there is no value, which is not the same as 0. The row then holds only a dash.
	Missing bool
}

// ShareScale gives the bar charts among the panels one range, so that their bars can be compared.
func ShareScale(panels []Panel) {
	var low, high float64
	for _, p := range panels {
		bars, _ := p.Plot.(Bars)
		for _, bar := range bars.Bars {
			low = min(low, bar.Value)
			high = max(high, bar.Value)
		}
	}
	for i, p := range panels {
		if bars, ok := p.Plot.(Bars); ok {
			bars.Axis.Include = []float64{low, high}
			panels[i].Plot = bars
		}
	}
}

func (p Bars) rows() rows { return rowsOf(p.Axis, 14, p.Bars, func(b Bar) string { return b.Name }) }

func (p Bars) withAxes(_, y Axis) Plot {
	p.Axis = p.Axis.with(y)
	return p
}

func (p Bars) extent() extent { return p.rows() }

func (p Bars) draw(c draw.Canvas, _ legend) {
	values := []float64{0}
	spare := vg.Length(28)
	for _, bar := range p.Bars {
		values = append(values, bar.Value)
		spare = max(spare, bar.label().width())
	}
	x, middle := p.rows().drawFrame(c, values, spare)
	for row, bar := range p.Bars {
		const half = 4.5
		y := middle(row)
		if !bar.Missing {
			drawBand(c, x(0), x(bar.Value), y, half)
		}
		bar.label().drawBeside(c, x(max(0, bar.Value))+3, y, draw.XLeft)
	}
}

func (b Bar) label() block {
	if b.Missing {
		return oneLine("–")
	}
	if size := math.Abs(b.Value); size >= 100 && size < 1e9 {
		return oneLine(number(math.Round(b.Value), 10, false))
	}
	return oneLine(number(b.Value, 3, false))
}
