package eval

import "math"

// Pressure is an extra weight on the hard violations of one cell or monitor, which a search raises
// where they persist. It is no part of the cost; only Within and Energy see it.

// Energy is what a search steers by at a mark: the cost, with its parts multiplied by those of
// rates, plus the pressure. Only differences between calls of Press mean anything.
func (w *Workspace) Energy(at Mark, rates Cost) int64 {
	return at.cost.Dot(rates) + at.pressed*w.PressureRate
}

// Within reports whether the energy is now at most a limit. It stops pricing as soon as the answer
// is no, after which the caller must Undo.
func (w *Workspace) Within(rates Cost, limit int64) bool {
	least := w.cost.Dot(rates) + w.pressed*w.PressureRate
	energy := func(id int32, value Cost) int64 {
		return value.Hard*(rates.Hard+int64(w.pressures[id])*w.PressureRate) + value.Soft*rates.Soft
	}
	for _, id := range w.dirty {
		least -= energy(id, w.values[id])
	}
	for _, id := range w.dirty {
		if least > limit {
			return false
		}
		least += energy(id, w.reprice(id))
	}
	w.dirty = w.dirty[:0]
	return least <= limit
}

// Pressure is that on a day of a track.
func (w *Workspace) Pressure(track int32, day int) int64 { return int64(w.cellOf(track, day).pressure) }

// Press raises the pressure by one wherever there is a hard violation. If ease is true, it lowers
// it everywhere else. It ends all marks.
func (w *Workspace) Press(ease bool) {
	w.Keep()
	w.pressed = 0
	days := len(w.Hours)
	for track := range w.Tracks {
		clashesAreHard := w.Tracks[track].ref.clash.hard > 0
		for i := range days {
			c := &w.cells[track*days+i]
			adjust(&c.pressure, c.twice != 0 && clashesAreHard || w.dayTables[c.entry(c.busy)].hard > 0, ease)
		}
	}
	for id, value := range w.values {
		adjust(&w.pressures[id], value.Hard > 0, ease)
	}
}

func adjust(pressure *uint8, violated, ease bool) {
	if violated && *pressure < math.MaxUint8 {
		*pressure++
	} else if !violated && ease {
		*pressure -= uint8((int(*pressure) + 7) / 8)
	}
}

// Relax takes all pressure away. It ends all marks.
func (w *Workspace) Relax() {
	w.Keep()
	w.pressed = 0
	for i := range w.cells {
		w.cells[i].pressure = 0
	}
	clear(w.pressures)
}
