package chart

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// A File is a figure in one of the formats.
type File struct {
	Content []byte
	// Missing lists, in order, the characters that show as empty boxes because the font lacks them.
	Missing []rune
}

// Encode draws the figure in the format of the path's extension. It stops soon after the context ends.
func (f *Figure) Encode(ctx context.Context, path string) (File, error) {
	d := newDrawing(ctx)
	var file File
	var err error
	extension := filepath.Ext(path)
	switch strings.ToLower(extension) {
	case ".svg":
		file.Content = []byte(f.svg(d))
		clear(d.missing) // The reader's own fonts draw the text.
	case ".pdf":
		file.Content, err = paint(f, d, newPDF).bytes()
	case ".png":
		file.Content, err = f.png(d)
	default:
		err = fmt.Errorf("%s: got extension %q, want .svg, .pdf or .png", path, extension)
	}
	if ctx.Err() != nil {
		return File{}, context.Cause(ctx)
	}
	file.Missing = slices.Sorted(maps.Keys(d.missing))
	return file, err
}

// A drawing stands between a figure and the canvas of a format. It notes the characters that the font
// lacks, and draws nothing more once its context has ended.
type drawing struct {
	vg.Canvas
	ctx     context.Context
	missing map[rune]bool
}

func newDrawing(ctx context.Context) *drawing { return &drawing{ctx: ctx, missing: map[rune]bool{}} }

func (d *drawing) Stroke(path vg.Path) {
	if d.ctx.Err() == nil {
		d.Canvas.Stroke(path)
	}
}

func (d *drawing) Fill(path vg.Path) {
	if d.ctx.Err() == nil {
		d.Canvas.Fill(path)
	}
}

func (d *drawing) FillString(face font.Face, at vg.Point, text string) {
	if d.ctx.Err() != nil {
		return
	}
	for _, r := range text {
		glyph, err := face.Face.GlyphIndex(nil, r)
		if err != nil || glyph == 0 {
			d.missing[r] = true
		}
	}
	d.Canvas.FillString(face, at, text)
}
