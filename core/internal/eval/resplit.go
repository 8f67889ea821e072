package eval

import (
	"iter"
	"slices"
)

// Domains yields each length that a gene's meetings may have, with its starts.
func (g *Gene) Domains() iter.Seq2[int, *Starts] {
	return func(yield func(int, *Starts) bool) {
		for length, starts := range g.byLength {
			if starts != nil && !yield(length, starts) {
				return
			}
		}
	}
}

// Allows reports whether the lengths, which it sorts, are one of the gene's splits.
func (g *Gene) Allows(split []int16) bool {
	LongestFirst(split)
	return hasSplit(g.Splits, split)
}

// Split appends the lengths of a gene's used meetings.
func (w *Workspace) Split(lengths []int16, g *Gene) []int16 {
	for _, at := range w.alleles.Placements[g.First:g.End] {
		if at.Length > 0 {
			lengths = append(lengths, at.Length)
		}
	}
	return lengths
}

// Resplit cuts a gene into one of its splits. Meetings of a length that both splits have stay
// where they are, and the new ones are left without a time.
func (w *Workspace) Resplit(g *Gene, split []int16) {
	var buffer [16]int16
	missing := append(buffer[:0], split...)
	for meeting := g.First; meeting < g.End; meeting++ {
		if i := slices.Index(missing, w.Placement(meeting).Length); i >= 0 {
			missing = slices.Delete(missing, i, i+1)
		} else {
			w.Place(meeting, Unused)
		}
	}
	for meeting := g.First; len(missing) > 0; meeting++ {
		if w.Placement(meeting).Length == 0 {
			w.Place(meeting, Placement{NoTime, missing[0]})
			missing = missing[1:]
		}
	}
}
