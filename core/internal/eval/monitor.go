package eval

import "pstt-script/core/internal/effort"

// A monitor holds a price that no single cell can give: that of a pricer, or of one day or piece of it.
type monitor struct{ pricer, day int32 }

// A pricer has one of week, daily, pieces and point set.
type pricer struct {
	week   *weekTable
	daily  dayCounter
	pieces PiecePoint
	point  Point
	weight Cost
	// owner is the point that daily, pieces or point stands for.
	owner int32
	// parts is as in a point.
	parts int32
}

type dayCounter interface {
	CountDay(w *Workspace, day int) int
}

func (w *Workspace) touch(id int32) {
	if !w.isDirty[id] {
		w.isDirty[id] = true
		w.dirty = append(w.dirty, id)
	}
}

func (w *Workspace) touchAll(ids []int32) {
	for _, id := range ids {
		w.touch(id)
	}
}

func (w *Workspace) priceDirty() {
	for _, id := range w.dirty {
		w.reprice(id)
	}
	w.dirty = w.dirty[:0]
}

func (w *Workspace) reprice(id int32) Cost {
	w.isDirty[id] = false
	var value Cost
	switch m := &w.pricers[w.monitors[id].pricer]; {
	case m.week != nil:
		value = m.week.price(w)
		w.Effort.Add(effort.WeekTable, 1)
	case m.daily != nil:
		value = m.weight.Times(m.daily.CountDay(w, int(w.monitors[id].day)))
		w.Effort.Add(effort.Count, 1)
		w.Effort.Add(effort.CountedPart, int(m.parts))
	case m.pieces != nil:
		value = m.weight.Times(m.pieces.CountPiece(w, int(w.monitors[id].day)))
		w.Effort.Add(effort.Count, 1)
		w.Effort.Add(effort.CountedPart, int(m.parts))
	default:
		value = m.weight.Times(m.point.Count(w))
		w.Effort.Add(effort.Count, 1)
		w.Effort.Add(effort.CountedPart, int(m.parts))
	}
	if old := w.values[id]; value != old {
		w.oldValues = append(w.oldValues, oldValue{id, old})
		w.values[id] = value
		w.pressed += (value.Hard - old.Hard) * int64(w.pressures[id].extra)
		w.cost = w.cost.Plus(value.Minus(old))
	}
	return value
}
