package eval

import (
	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// A Tilt makes some types weigh more or less with a search than they do in the cost. The tables
// that price a move merge all types, so a tilt counts its own types again, point by point.
type Tilt struct {
	w *Workspace
	// types are those whose factor is not 1, and extra is indexed by type and holds the factor less 1.
	types  []int
	extra  []float64
	points staleSet
}

// NewTilt takes a factor for each type. It returns nil if all are 1.
func (w *Workspace) NewTilt(factors []float64) *Tilt {
	t := &Tilt{w: w, extra: make([]float64, len(factors))}
	for typ, factor := range factors {
		if factor != 1 {
			t.types = append(t.types, typ)
			t.extra[typ] = factor - 1
		}
	}
	if t.types == nil {
		return nil
	}
	t.points.has = make([]bool, len(w.points))
	return t
}

// Energy is what the tilt adds to the energy of the timetable as it stands.
func (t *Tilt) Energy(rates Cost) float64 {
	t.w.refresh()
	total := 0.0
	for _, typ := range t.types {
		total += t.energyOf(typ, t.w.ledger.rows[typ], rates)
	}
	return total
}

// Peek is Energy for a timetable that will probably be undone. It leaves the ledger as it is, and so
// counts only the points of its own types.
func (t *Tilt) Peek(rates Cost) float64 {
	w := t.w
	l := &w.ledger
	if len(l.staleGenes.list)+len(l.stalePoints.list) > 0 {
		return t.Energy(rates)
	}
	total := 0.0
	for _, typ := range t.types {
		count := l.rows[typ]
		for _, id := range t.touched(typ) {
			count += w.countPoint(&w.points[id]) - l.counts[id]
		}
		total += t.energyOf(typ, count, rates)
	}
	return total
}

// touched lists the points of a type that the changes which the ledger has not seen may affect.
func (t *Tilt) touched(typ int) []int32 {
	w := t.w
	var buffer [8]int32
	unseen := w.changes[w.ledger.seen:]
	w.Effort.Add(effort.Gene, len(unseen))
	for _, change := range unseen {
		t.points.addAll(w.pointsOf(w.GeneAt(change.Meeting), typ, buffer[:0]))
		if change.Role == model.None || change.Resource == model.None {
			continue
		}
		for _, id := range w.Tracks[change.Resource].points {
			if int(w.points[id].typ) == typ {
				t.points.add(id)
			}
		}
	}
	return t.points.drain()
}

func (t *Tilt) energyOf(typ, count int, rates Cost) float64 {
	// The conversion keeps a CPU from fusing this product with the caller's sum.
	return float64(t.extra[typ] * t.w.weights[typ].Times(count).Weighed(rates))
}
