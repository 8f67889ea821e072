package chart

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/recorder"

	"pstt-script/testdata/needs"
)

const awkward = `Çağrı αβγ <text a="b"> & $x^2$`

func everyPlot(names []string, values ...float64) *Figure {
	lines := Lines{X: Axis{Label: names[0]}, Y: Axis{Label: names[0], Scale: LogIfWide}}
	areas := Areas{X: lines.X}
	bars := Bars{Axis: lines.X}
	boxes := Boxes{Axis: lines.Y}
	ranks := Ranks{Names: names, Critical: 1.5}
	for i, name := range names {
		series := Series{Name: name, Banded: true, Loose: i%2 == 1}
		area := Series{Name: name + "s", Rest: i == len(names)-1}
		box := Box{Name: name, Low: values[0], Median: values[0], High: values[len(values)-1]}
		for x, v := range values {
			series.Points = append(series.Points, Point{X: float64(x), Y: v, Low: v, High: v})
			area.Points = append(area.Points, Point{X: float64(x), Y: min(math.Abs(v), 100)})
			box.Dots = append(box.Dots, Dot{Value: v})
		}
		lines.Series = append(lines.Series, series)
		areas.Series = append(areas.Series, area)
		boxes.Boxes = append(boxes.Boxes, box)
		bars.Bars = append(bars.Bars, Bar{Name: name, Value: min(values[i%len(values)], math.MaxFloat64)})
		ranks.MeanRanks = append(ranks.MeanRanks, float64(i+1))
	}
	panels := []Panel{{names[0], lines}, {"", bars}, {"", boxes}, {"", ranks}, {"", areas}}
	return &Figure{Title: names[0], Notes: names[:1], Panels: panels}
}

func textsOf(t *testing.T, svg string) (texts []string) {
	t.Helper()
	decoder := xml.NewDecoder(strings.NewReader(svg))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			texts = append(texts, string(text))
		}
	}
}

func TestAFigureAlwaysGivesTheSameBytes(t *testing.T) {
	for path, magic := range map[string]string{"a.svg": "<svg", "a.PDF": "%PDF", "a.png": "\x89PNG"} {
		first, err := everyPlot([]string{awkward, "😀"}, 1, 5).Encode(t.Context(), path)
		second, _ := everyPlot([]string{awkward, "😀"}, 1, 5).Encode(t.Context(), path)
		if err != nil || !bytes.HasPrefix(first.Content, []byte(magic)) || !bytes.Equal(first.Content, second.Content) {
			t.Errorf("%s: got error %v, a wrong start, or two different files", path, err)
		}
	}
}

func TestWhatCannotBeEncodedIsRefused(t *testing.T) {
	tall := &Figure{Notes: slices.Repeat([]string{"note"}, 1000)}
	for path, want := range map[string]string{"a.jpg": "want .svg, .pdf or .png", "a.png": "inches high"} {
		if _, err := tall.Encode(t.Context(), path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
}

func TestNamesStayTextInSVG(t *testing.T) {
	texts := textsOf(t, everyPlot([]string{awkward, "a\x00\xff\nb"}, 1, 5).SVG())
	for _, want := range []string{awkward, "a\ufffd\ufffd b"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no text is %q", want)
		}
	}
}

func TestNamesStayTextInPDF(t *testing.T) {
	pdftotext := needs.Program(t, "pdftotext")
	pdf, _ := everyPlot([]string{awkward, "b"}, 1, 5).Encode(t.Context(), "a.pdf")
	read := exec.Command(pdftotext, "-enc", "UTF-8", "-", "-")
	read.Stdin = bytes.NewReader(pdf.Content)
	if text, err := read.Output(); err != nil || !strings.Contains(string(text), awkward) {
		t.Errorf("got %q and error %v, want %q in it", text, err, awkward)
	}
}

func TestAnyValuesHaveAPlace(t *testing.T) {
	for _, values := range [][]float64{
		{0}, {0, 0}, {7, 7}, {-3, -3}, {0, 1e6}, {1e-320, 2e-320}, {1e-290, 1e300}, {1, 1 + 1e-15}, {1e15, 1e15 + 1e7},
		{-math.MaxFloat64, math.MaxFloat64}, {math.MaxFloat64}, {Infeasible}, {2, Infeasible},
	} {
		svg := everyPlot([]string{"a", "b"}, values...).SVG()
		if strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
			t.Errorf("%v: a coordinate or a label is not a number", values)
		}
		if slices.Contains(textsOf(t, svg), "infeasible") != slices.Contains(values, Infeasible) {
			t.Errorf("%v: the infeasible zone is missing, or is not needed", values)
		}
	}
}

func TestTicksAreRoundAndInRange(t *testing.T) {
	for _, c := range []struct {
		scale  Scale
		values []float64
		want   string
	}{
		{Linear, []float64{0, 0.7}, "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7"},
		{Linear, []float64{0, 2}, "0 1 2"},
		{LogIfWide, []float64{10, 55}, "10 20 30 40 50"},
		{LogIfWide, []float64{0, 3, 2e4}, "0 1 10 100 1k 10k"},
		{Log, []float64{2, 60}, "2 5 10 20 50"},
		{LogIfWide, []float64{-1000, 1, 1000}, "-1000 -500 0 500 1000"},
	} {
		var labels []string
		for _, tick := range (Axis{Scale: c.scale}).fit(c.values).ticks(7) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%v: got %s, want %s", c.values, got, c.want)
		}
	}
}

// A textCanvas notes where upright text lands.
type textCanvas struct {
	recorder.Canvas
	turned bool
	boxes  map[vg.Rectangle]string
}

func (c *textCanvas) Rotate(float64) { c.turned = true }
func (c *textCanvas) Pop()           { c.turned = false }

func (c *textCanvas) FillString(face font.Face, at vg.Point, text string) {
	if !c.turned {
		c.boxes[vg.Rectangle{Min: at, Max: at.Add(vg.Point{X: face.Width(text), Y: 0.75 * face.Font.Size})}] = text
	}
}

func TestLongNamesNeitherCollideNorLeaveTheFigure(t *testing.T) {
	var names []string
	for i := range 16 {
		names = append(names, fmt.Sprint(strings.Repeat("W", 70-4*i), strings.Repeat(" a long name", i%5), i))
	}
	f := everyPlot(names, 1, 123456, Infeasible)
	boxes := map[vg.Rectangle]string{}
	paint(f, newDrawing(t.Context()), func(_, _ vg.Length) *textCanvas { return &textCanvas{boxes: boxes} })
	height := heightOf(f.strips())
	for a, text := range boxes {
		if a.Min.X < 0 || a.Min.Y < 0 || a.Max.X > pageWidth || a.Max.Y > height {
			t.Errorf("%q leaves the figure", text)
		}
		for b, other := range boxes {
			if a != b && a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y {
				t.Errorf("%q collides with %q", text, other)
			}
		}
	}
	if got := strings.Join(wrap(names[0], labelSize, 50).lines, ""); got != names[0] {
		t.Errorf("got %q after wrapping, want %q", got, names[0])
	}
}

func TestFortySeriesDifferInGrey(t *testing.T) {
	seen := map[string]bool{}
	for s := range style(40) {
		seen[fmt.Sprint(s.line().Dashes, s.shape())] = true
	}
	if len(seen) != 40 {
		t.Errorf("got %d looks, want 40", len(seen))
	}
}

func TestABarJoinsEachLongestRunOfCloseRanks(t *testing.T) {
	got := Ranks{MeanRanks: []float64{2.5, 1, 5, 1.5, 1.8}, Critical: 1.2}.cliques()
	if want := [][2]float64{{1, 1.8}, {1.5, 2.5}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
