package chart

import (
	"context"
	"fmt"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// An svgCanvas notes the width of each text that it draws.
type svgCanvas struct {
	*vgsvg.Canvas
	widths []vg.Length
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, text string) {
	c.widths = append(c.widths, face.Width(text))
	c.Canvas.FillString(face, at, text)
}

// SVG returns an <svg> element, which is a file by itself and may also stand in a web page. Each
// text is held to its width, so that it fits in whichever font the reader has.
func (f *Figure) SVG() string { return f.svg(newDrawing(context.Background())) }

func (f *Figure) svg(d *drawing) string {
	canvas := paint(f, d, func(width, height vg.Length) *svgCanvas {
		return &svgCanvas{Canvas: vgsvg.New(width, height)}
	})
	var plain, out strings.Builder
	_, _ = canvas.WriteTo(&plain) // Writing to a Builder cannot fail.

	// No name can match these patterns, since brackets and quotes in text are escaped.
	const family = `style="font-family:Liberation Sans`
	svg := plain.String()
	svg = strings.ReplaceAll(svg[strings.Index(svg, "<svg"):], family, family+",Arial,Helvetica,sans-serif")
	for i, part := range strings.Split(svg, "<text ") {
		if i > 0 {
			fmt.Fprintf(&out, `<text textLength="%.2f" lengthAdjust="spacingAndGlyphs" `, canvas.widths[i-1].Points())
		}
		out.WriteString(part)
	}
	return out.String()
}
