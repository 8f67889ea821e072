package eval

import "pstt-script/core/internal/model"

// A PiecePoint is a point whose count is a sum over pieces, each of which reads only a few events.
type PiecePoint interface {
	Point
	// CountPiece is a piece's share of the count.
	CountPiece(w *Workspace, piece int) int
}

// A Reading is what a piece reads of one event: its meetings' placements, and perhaps an open role.
type Reading struct {
	Event int
	// Role indexes the Roles of the event's gene, or is model.None.
	Role int
}

// WatchPieces declares a point of which only the pieces whose events changed are counted again.
func (b *Binder) WatchPieces(pt PiecePoint, pieces [][]Reading) {
	var events []int
	listed := map[int32]bool{}
	parts := int32(0)
	for _, piece := range pieces {
		for _, reading := range piece {
			parts += b.Gene(reading.Event).End - b.Gene(reading.Event).First
			if gene := b.GeneOf[reading.Event]; !listed[gene] {
				listed[gene] = true
				events = append(events, reading.Event)
			}
		}
	}
	id := b.declare(pt, nil, events)
	b.points[id].parts = parts
	b.pricers = append(b.pricers, pricer{
		pieces: pt, weight: b.weightOf(id), owner: id, parts: parts / int32(max(1, len(pieces))),
	})
	for i, piece := range pieces {
		m := int32(len(b.monitors))
		b.monitors = append(b.monitors, monitor{int32(len(b.pricers) - 1), int32(i)})
		for _, reading := range piece {
			g := b.Gene(reading.Event)
			g.watch = appendOnce(g.watch, m)
			if reading.Role != model.None {
				g.Roles[reading.Role].watch = appendOnce(g.Roles[reading.Role].watch, m)
			}
		}
	}
}
