package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// This file prices the meeting shape and the pair shape from a Grid. Their Count still calls the measure,
// so an audit compares the two.

// fitsGrid reports whether a linear rule has a grid with all the places in the domains of its events.
func fitsGrid(b *eval.Binder, rule *model.Rule) bool {
	grid := rule.Shape.Grid
	if grid == nil || rule.Curve != model.Linear {
		return false
	}
	for _, event := range rule.Events {
		for length, starts := range b.Gene(event).Domains() {
			if length >= len(grid.Offsets) || grid.Offsets[length] < 0 {
				return false
			}
			for day, hours := range starts.Days {
				if hours&^eval.Fitting(eval.Span(0, b.Hours[day]), length) != 0 {
					return false
				}
			}
		}
	}
	return true
}

// A gridReader has all that pricing reads, side by side for the cache's sake.
type gridReader struct {
	grid *model.Grid
	// first and end bound the meetings of a rule that has one event, and are equal otherwise.
	first, end int32
	weight     int
}

func newGridReader(b *eval.Binder, rule *model.Rule) gridReader {
	r := gridReader{grid: rule.Shape.Grid, weight: rule.Weight}
	if len(rule.Events) == 1 {
		r.first = b.Gene(rule.Events[0]).First
		r.end = b.Gene(rule.Events[0]).End
	}
	return r
}

func (r *gridReader) number(w *eval.Workspace, at eval.Placement) int {
	return r.grid.Offsets[at.Length] + w.School.Days[at.Start.Day()].First + at.Start.Hour()
}

type meetingGridPoint struct {
	gridReader
	*meetingPoint
}

func (p *meetingGridPoint) CountPiece(w *eval.Workspace, _ int) int {
	sum := 0
	for _, at := range w.Alleles().Placements[p.first:p.end] {
		if at.Start != eval.NoTime {
			sum += int(p.grid.Values[p.number(w, at)])
		}
	}
	return p.weight * sum
}

type pairGridPoint struct {
	gridReader
	*pairPoint
}

func (p *pairGridPoint) CountPiece(w *eval.Workspace, piece int) int {
	placements := w.Alleles().Placements
	if p.first < p.end {
		return p.among(w, placements[p.first:p.end])
	}
	c := &p.couples[piece]
	if c.alone() {
		return p.among(w, placements[c.first.first:c.first.end])
	}
	sum := 0
	for _, a := range placements[c.first.first:c.first.end] {
		for _, b := range placements[c.second.first:c.second.end] {
			if a.Start != eval.NoTime && b.Start != eval.NoTime {
				sum += int(p.grid.Values[p.number(w, a)*p.grid.Places+p.number(w, b)])
			}
		}
	}
	return p.gridReader.weight * sum
}

// among counts the pairs of the meetings of one event.
func (p *pairGridPoint) among(w *eval.Workspace, placements []eval.Placement) int {
	// A meeting without a time has the last bit, and so goes the long way too.
	var days uint64
	for _, at := range placements {
		days |= 1 << (at.Start.Day() & 63)
	}
	if byDays := p.grid.ByDays; days < uint64(len(byDays)) && bits.OnesCount64(days) == len(placements) {
		return p.gridReader.weight * int(byDays[days])
	}
	return p.amongPlaces(w, placements)
}

func (p *pairGridPoint) amongPlaces(w *eval.Workspace, placements []eval.Placement) int {
	// A key holds a meeting's number, and above it its start, so that the lesser of two keys is the first.
	const numberBits = 32
	var buffer [8]int64
	keys := buffer[:0]
	values, places := p.grid.Values, p.grid.Places
	sum := 0
	for _, at := range placements {
		if at.Start == eval.NoTime {
			continue
		}
		key := int64(at.Start)<<numberBits | int64(p.number(w, at))
		for _, other := range keys {
			sum += int(values[int(int32(min(key, other)))*places+int(int32(max(key, other)))])
		}
		keys = append(keys, key)
	}
	return p.gridReader.weight * sum
}
