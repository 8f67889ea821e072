package eval

// A monitor prices something that no single cell can. One of week, daily and point is set.
type monitor struct {
	week   *weekTable
	daily  dayCounter
	day    int
	point  Point
	weight Cost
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
		w.isDirty[id] = false
		var value Cost
		switch m := &w.monitors[id]; {
		case m.week != nil:
			value = m.week.price(w)
		case m.daily != nil:
			value = m.weight.Times(m.daily.CountDay(w, m.day))
		default:
			value = m.weight.Times(m.point.Count(w))
		}
		if old := w.values[id]; value != old {
			w.oldValues = append(w.oldValues, oldValue{id, old})
			w.values[id] = value
			w.cost = w.cost.Plus(value.Minus(old))
		}
	}
	w.dirty = w.dirty[:0]
}
