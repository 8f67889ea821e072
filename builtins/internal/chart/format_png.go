package chart

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

const dotsPerInch = 300

func (f *Figure) png(d *drawing) ([]byte, error) {
	const mostInches = 100
	if inches := int(f.Inches()); inches > mostInches {
		return nil, fmt.Errorf("got a figure %d inches high, want at most %d for PNG; "+
			"plot less, or save it as SVG or PDF", inches, mostInches)
	}
	canvas := paint(f, d, func(width, height vg.Length) *pngCanvas {
		return &pngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(dotsPerInch)), ctx: d.ctx}
	})
	out := &stoppableBuffer{ctx: d.ctx}
	_, err := vgimg.PngCanvas{Canvas: canvas.Canvas}.WriteTo(out)
	return out.written.Bytes(), err
}

// A stoppableBuffer fails once its context has ended, which stops the compression of a large image.
type stoppableBuffer struct {
	ctx     context.Context
	written bytes.Buffer
}

func (b *stoppableBuffer) Write(data []byte) (int, error) {
	if err := b.ctx.Err(); err != nil {
		return 0, err
	}
	return b.written.Write(data)
}

// A pngCanvas strokes a long line in short pieces. The rasteriser searches a list of all the crossings
// of a row of pixels for each new one, so a whole noisy line would take quadratic time.
type pngCanvas struct {
	*vgimg.Canvas
	ctx    context.Context
	dashes []vg.Length
}

func (c *pngCanvas) SetLineDash(dashes []vg.Length, offset vg.Length) {
	c.dashes = dashes
	c.Canvas.SetLineDash(dashes, offset)
}

func (c *pngCanvas) Stroke(path vg.Path) {
	const pieceSegments = 8
	isNoLine := func(part vg.PathComp) bool { return part.Type != vg.LineComp }
	if len(path) <= pieceSegments || slices.ContainsFunc(path[1:], isNoLine) {
		c.Canvas.Stroke(path)
		return
	}
	path = thinned(path)
	var travelled vg.Length
	for start := 0; start < len(path)-1 && c.ctx.Err() == nil; start += pieceSegments {
		// A piece takes in the first segment of the next, so that the corner between them is drawn.
		piece := slices.Clone(path[start:min(start+pieceSegments+2, len(path))])
		piece[0].Type = vg.MoveComp
		c.Canvas.SetLineDash(c.dashes, travelled)
		c.Canvas.Stroke(piece)
		travelled += lengthOf(piece[:min(pieceSegments+1, len(piece))])
	}
	c.Canvas.SetLineDash(c.dashes, 0)
}

func lengthOf(path vg.Path) (length vg.Length) {
	for i := 1; i < len(path); i++ {
		step := path[i].Pos.Sub(path[i-1].Pos)
		length += vg.Length(math.Hypot(step.X.Points(), step.Y.Points()))
	}
	return length
}

// thinned keeps, of the corners that follow each other in one column of pixels, the first, the lowest,
// the highest and the last. The line through those covers the same pixels.
func thinned(path vg.Path) (kept vg.Path) {
	column := func(i int) float64 { return math.Floor(path[i].Pos.X.Dots(dotsPerInch)) }
	for first := 0; first < len(path); {
		last := first
		lowest := first
		highest := first
		for last+1 < len(path) && column(last+1) == column(first) {
			last++
			if path[last].Pos.Y < path[lowest].Pos.Y {
				lowest = last
			}
			if path[last].Pos.Y > path[highest].Pos.Y {
				highest = last
			}
		}
		for _, i := range slices.Compact([]int{first, min(lowest, highest), max(lowest, highest), last}) {
			kept = append(kept, path[i])
		}
		first = last + 1
	}
	return kept
}
