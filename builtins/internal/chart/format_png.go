package chart

import (
	"bytes"
	"fmt"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

func (f *Figure) png() ([]byte, error) {
	const dotsPerInch, mostInches = 300, 100
	if inches := int(f.Inches()); inches > mostInches {
		return nil, fmt.Errorf("got a figure %d inches high, want at most %d for PNG; "+
			"plot less, or save it as SVG or PDF", inches, mostInches)
	}
	canvas := paint(f, func(width, height vg.Length) *vgimg.Canvas {
		return vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(dotsPerInch))
	})
	var out bytes.Buffer
	_, err := vgimg.PngCanvas{Canvas: canvas}.WriteTo(&out)
	return out.Bytes(), err
}
