package chart

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

// Encode returns the content of a file in the format of the path's extension.
func (f *Figure) Encode(path string) ([]byte, error) {
	switch extension := filepath.Ext(path); strings.ToLower(extension) {
	case ".svg":
		return []byte(f.SVG()), nil
	case ".pdf":
		return paint(f, newPDF).bytes()
	case ".png":
		return f.png()
	default:
		return nil, fmt.Errorf("%s: got extension %q, want .svg, .pdf or .png", path, extension)
	}
}

func (f *Figure) png() ([]byte, error) {
	const dotsPerInch, mostInches = 300, 100
	if inches := int(f.Inches()); inches > mostInches {
		return nil, fmt.Errorf("got a figure %d inches high, want at most %d for PNG; plot less, or save it as SVG or PDF", inches, mostInches)
	}
	canvas := paint(f, func(width, height vg.Length) *vgimg.Canvas {
		return vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(dotsPerInch))
	})
	var out bytes.Buffer
	_, err := vgimg.PngCanvas{Canvas: canvas}.WriteTo(&out)
	return out.Bytes(), err
}
