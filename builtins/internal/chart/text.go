package chart

import (
	"image/color"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	titleSize   vg.Length = 12
	headingSize vg.Length = 10
	labelSize   vg.Length = 9
	smallSize   vg.Length = 8
	leading               = 1.2
)

// typeface has Latin, Greek and Cyrillic letters, and the widths of Arial and Helvetica.
var typeface = font.Font{Typeface: "Liberation", Variant: "Sans"}

func textStyle(size vg.Length) text.Style {
	return text.Style{Color: color.Black, Font: font.From(typeface, size), Handler: plot.DefaultTextHandler}
}

func widthOf(line string, size vg.Length) vg.Length {
	face := font.DefaultCache.Lookup(typeface, size)
	return face.Width(line)
}

// printable replaces what XML cannot hold, and what would break a line. It joins each letter with its
// accents, which the font would otherwise set beside it.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r) || r == 0xfffe || r == 0xffff:
			return unicode.ReplacementChar
		default:
			return r
		}
	}, norm.NFC.String(text))
}

// A block is text broken into lines.
type block struct {
	lines []string
	size  vg.Length
}

// wrap breaks text after spaces and separators, or anywhere in a word that is wider than a line.
func wrap(text string, size, width vg.Length) block {
	b := block{size: size}
	for rest := []rune(strings.TrimSpace(printable(text))); len(rest) > 0; {
		end, pause := 1, 0
		for used := widthOf(string(rest[0]), size); end < len(rest); end++ {
			if rest[end] == ' ' || strings.ContainsRune("_/", rest[end-1]) {
				pause = end
			}
			used += widthOf(string(rest[end]), size)
			if used > width {
				break
			}
		}
		if end < len(rest) && pause > 0 {
			end = pause
		}
		if line := strings.TrimSpace(string(rest[:end])); line != "" {
			b.lines = append(b.lines, line)
		}
		rest = rest[end:]
	}
	return b
}

func (b block) height() vg.Length { return vg.Length(len(b.lines)) * b.size * leading }

func (b block) width() (widest vg.Length) {
	for _, line := range b.lines {
		widest = max(widest, widthOf(line, b.size))
	}
	return widest
}

func (b block) draw(c draw.Canvas, x, top vg.Length, align draw.XAlignment) {
	c.SetColor(color.Black)
	face := font.DefaultCache.Lookup(typeface, b.size)
	for i, line := range b.lines {
		baseline := top - b.size*(0.93+leading*vg.Length(i))
		c.FillString(face, vg.Point{X: x + vg.Length(align)*face.Width(line), Y: baseline}, line)
	}
}

// drawBeside centres the block on a height.
func (b block) drawBeside(c draw.Canvas, x, y vg.Length, align draw.XAlignment) {
	b.draw(c, x, y+b.height()/2, align)
}

func oneLine(text string) block { return block{[]string{text}, smallSize} }
