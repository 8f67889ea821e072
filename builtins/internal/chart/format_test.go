package chart

import (
	"context"
	"errors"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

func TestLettersThatTheFontLacksAreListed(t *testing.T) {
	for path, want := range map[string]string{"a.png": "学校😀", "a.pdf": "学校😀", "a.svg": ""} {
		file, err := everyPlot([]string{"Wąs Nguye\u0302\u0303n Школа Αθηνών 校", "😀学学"}, 1, 5).Encode(t.Context(), path)
		if err != nil || string(file.Missing) != want {
			t.Errorf("%s: got %q and error %v, want %q", path, string(file.Missing), err, want)
		}
	}
}

func noisyLines(points int) *Figure {
	random := rand.New(rand.NewPCG(1, 2))
	lines := Lines{Series: []Series{{Name: "solid"}, {Name: "dashed"}}}
	for s := range lines.Series {
		for x := range points {
			lines.Series[s].Points = append(lines.Series[s].Points, Point{X: float64(x), Y: random.NormFloat64()})
		}
	}
	return &Figure{Panels: []Panel{{Plot: lines}}}
}

func TestACancelledFigureGivesNoFile(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, path := range []string{"a.png", "a.pdf", "a.svg"} {
		file, err := noisyLines(1000).Encode(ctx, path)
		if !errors.Is(err, context.Canceled) || file.Content != nil {
			t.Errorf("%s: got %d bytes and error %v, want it cancelled", path, len(file.Content), err)
		}
	}
}

func TestALineInPiecesLooksLikeTheWholeLine(t *testing.T) {
	var wave, spike vg.Path
	wave.Move(vg.Point{Y: 36})
	for x := 1.0; x < 72; x++ {
		wave.Line(vg.Point{X: vg.Length(x), Y: vg.Length(36 + 20*math.Sin(x/5))})
	}
	spike.Move(vg.Point{Y: 10})
	for i := 1; i < 3000; i++ {
		spike.Line(vg.Point{X: vg.Length(i) / 40, Y: 10})
	}
	spike[1234].Pos.Y = 60
	for name, c := range map[string]struct {
		path   vg.Path
		dashes []vg.Length
	}{"dashed wave": {wave, []vg.Length{5, 2}}, "spike": {spike, nil}} {
		whole := vgimg.NewWith(vgimg.UseWH(72, 72), vgimg.UseDPI(dotsPerInch))
		pieces := &pngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(72, 72), vgimg.UseDPI(dotsPerInch)), ctx: t.Context()}
		for _, canvas := range []vg.Canvas{whole, pieces} {
			canvas.SetLineWidth(1.1)
			canvas.SetLineDash(c.dashes, 0)
			canvas.Stroke(c.path)
		}
		got := pieces.Image().(*image.RGBA).Pix
		inked, different := 0, 0
		for i, want := range whole.Image().(*image.RGBA).Pix {
			if want < 128 {
				inked++
			}
			if max(want, got[i])-min(want, got[i]) > 128 {
				different++
			}
		}
		if inked == 0 || different > inked/20 {
			t.Errorf("%s: got %d different values, want few of the %d inked", name, different, inked)
		}
	}
}

// BenchmarkNoisyLines draws ten times the points beside a baseline, in each format.
func BenchmarkNoisyLines(b *testing.B) {
	for _, path := range []string{"a.png", "a.pdf", "a.svg"} {
		for _, points := range []int{1000, 10_000} {
			f := noisyLines(points)
			b.Run(fmt.Sprint(path, "/", points), func(b *testing.B) {
				for b.Loop() {
					if _, err := f.Encode(b.Context(), path); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
