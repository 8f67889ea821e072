package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A legend lists the names of a figure's series, in order of first appearance.
type legend struct {
	names  []string
	styles map[string]style
	// fills has the colour of each name that stands for an area.
	fills map[string]color.Color
}

func legendOf(panels []Panel) legend {
	l := legend{styles: map[string]style{}, fills: map[string]color.Color{}}
	for _, p := range panels {
		lines, _ := p.Plot.(Lines)
		for _, s := range lines.Series {
			if _, known := l.styles[s.Name]; !known {
				l.styles[s.Name] = style(len(l.names))
				l.names = append(l.names, s.Name)
			}
		}
	}
	l.addAreas(panels)
	return l
}

// addAreas lists the names of areas, with that of the rest last.
func (l *legend) addAreas(panels []Panel) {
	var rest []string
	for _, p := range panels {
		areas, _ := p.Plot.(Areas)
		for _, s := range areas.Series {
			switch {
			case l.fills[s.Name] != nil:
			case s.Rest:
				l.fills[s.Name] = restFill
				rest = append(rest, s.Name)
			default:
				l.fills[s.Name] = style(len(l.names)).fill()
				l.names = append(l.names, s.Name)
			}
		}
	}
	l.names = append(l.names, rest...)
}

func (l legend) style(name string) style { return l.styles[name] }

// strips sets the entries in as many columns as the widest name allows.
func (l legend) strips(width vg.Length) []strip {
	const sample, indent = 30, 35
	label := func(name string) block { return wrap(name, labelSize, min(width, 219)-indent-1) }
	var widest vg.Length
	for _, name := range l.names {
		widest = max(widest, label(name).width())
	}
	if widest == 0 {
		return nil
	}
	pitch := indent + widest + gap
	columns := min(len(l.names), max(1, int((width+gap)/pitch)))
	var strips []strip
	for row := range slices.Chunk(l.names, columns) {
		height := labelSize * leading
		for _, name := range row {
			height = max(height, label(name).height())
		}
		strips = append(strips, strip{height + 2, func(c draw.Canvas) {
			x := c.Center().X - (vg.Length(columns)*pitch-gap)/2
			y := c.Max.Y - labelSize*leading/2
			for _, name := range row {
				if fill := l.fills[name]; fill != nil {
					fillBox(c, fill, x+sample/2, y-labelSize/2, x+sample, y+labelSize/2)
				} else {
					c.StrokeLine2(l.style(name).line(), x, y, x+sample, y)
					l.style(name).mark(c, vg.Point{X: x + sample/2, Y: y}, false)
				}
				label(name).draw(c, x+indent, c.Max.Y, draw.XLeft)
				x += pitch
			}
		}})
	}
	return append(strips, strip{5, func(draw.Canvas) {}})
}
