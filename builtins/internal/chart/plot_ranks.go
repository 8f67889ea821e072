package chart

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Ranks is Demšar's critical difference diagram, of at least two names.
type Ranks struct {
	Names     []string
	MeanRanks []float64
	Critical  float64
}

const (
	rankHeadHeight vg.Length = 40
	cliquePitch    vg.Length = 5
)

// order lists the indices of the names from the best to the worst.
func (p Ranks) order() []int {
	order := make([]int, len(p.Names))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(p.MeanRanks[i], p.MeanRanks[j]) })
	return order
}

// cliques returns the ends of each longest stretch of ranks that lie within the critical difference.
func (p Ranks) cliques() (cliques [][2]float64) {
	ranks := slices.Sorted(slices.Values(p.MeanRanks))
	reached := 0
	for first := range ranks {
		last := first
		for last+1 < len(ranks) && ranks[last+1]-ranks[first] < p.Critical {
			last++
		}
		if last > max(first, reached) {
			cliques = append(cliques, [2]float64{ranks[first], ranks[last]})
			reached = last
		}
	}
	return cliques
}

func rankLabelWidth(width vg.Length) vg.Length { return 0.266 * width }

func (p Ranks) label(i int, width vg.Length) block {
	return wrap(fmt.Sprintf("%s (%.2f)", p.Names[i], p.MeanRanks[i]), labelSize, rankLabelWidth(width))
}

// edges returns how far below the axis each row of names starts, and where the last ends. A row has
// one of the better half at the left, and one of the worse at the right.
func (p Ranks) edges(width vg.Length) []vg.Length {
	order := p.order()
	edges := []vg.Length{vg.Length(len(p.cliques())+1) * cliquePitch}
	for row := range (len(order) + 1) / 2 {
		better := p.label(order[row], width)
		worse := p.label(order[len(order)-1-row], width)
		edges = append(edges, edges[row]+max(better.height(), worse.height())+4)
	}
	return edges
}

func (p Ranks) withAxes(_, _ Axis) Plot { return p }

func (p Ranks) extent() extent { return p }

func (Ranks) narrow(vg.Length) bool { return false }

func (Ranks) squeeze(vg.Length) float64 { return 1 }

func (p Ranks) height(width vg.Length) vg.Length {
	return rankHeadHeight + slices.Max(p.edges(width))
}

func (p Ranks) draw(c draw.Canvas, _ legend) {
	count := len(p.Names)
	axis := c.Max.Y - rankHeadHeight
	width := c.Size().X
	left := c.Min.X + rankLabelWidth(width) + 12
	right := c.Max.X - rankLabelWidth(width) - 12
	x := func(rank float64) vg.Length { return left + (right-left)*vg.Length((rank-1)/float64(count-1)) }

	end := min(x(1+p.Critical), c.Max.X)
	y := c.Max.Y - 15
	oneLine(fmt.Sprintf("critical difference %.2f", p.Critical)).draw(c, left, c.Max.Y, draw.XLeft)
	c.StrokeLine2(thinLine, left, y, end, y)
	c.StrokeLine2(thinLine, left, y-2, left, y+2)
	if end < c.Max.X {
		c.StrokeLine2(thinLine, end, y-2, end, y+2)
	}

	c.StrokeLine2(thinLine, left, axis, right, axis)
	for rank := 1; rank <= count; rank += 1 + (count-1)/max(1, int((right-left)/11.5)) {
		at := x(float64(rank))
		c.StrokeLine2(thinLine, at, axis, at, axis+3)
		oneLine(strconv.Itoa(rank)).draw(c, at, axis+14, draw.XCenter)
	}

	edges := p.edges(width)
	for place, i := range p.order() {
		row := place
		edge := left - 8
		offset := vg.Length(-3)
		align := draw.XRight
		if place >= (count+1)/2 {
			row = count - 1 - place
			edge = right + 8
			offset = 3
			align = draw.XLeft
		}
		at := x(p.MeanRanks[i])
		y := axis - (edges[row]+edges[row+1])/2
		c.StrokeLines(thinLine, []vg.Point{{X: at, Y: axis}, {X: at, Y: y}, {X: edge, Y: y}})
		p.label(i, width).drawBeside(c, edge+offset, y, align)
	}
	for i, clique := range p.cliques() {
		y := axis - vg.Length(i+1)*cliquePitch
		c.StrokeLine2(thickLine, x(clique[0])-2, y, x(clique[1])+2, y)
	}
}
