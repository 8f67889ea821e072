package eval

import (
	"math"

	"pstt-script/core/internal/effort"
)

// Pressure changes how much the hard violations of one cell or monitor weigh with a search. It is
// no part of the cost; only Energy and Within see it.

// A violation under no pressure has fullWeight, and each step of pressure adds PressureStep.
const (
	fullWeight   = 1 << 16
	PressureStep = fullWeight / 10
)

// Energy is how much the changes since a mark have raised what a search steers by: the cost under
// pressure, with its parts multiplied by those of rates.
func (w *Workspace) Energy(since Mark, rates Cost) int64 {
	change := w.Cost().Minus(since.cost)
	return Weigh(change.Hard, w.pressed-since.pressed, rates) + change.Soft*rates.Soft
}

// Weigh is the energy of a change of hard cost, with the sum of its parts each times its pressure.
func Weigh(hard, pressed int64, rates Cost) int64 {
	const coarser = 8 // bits that are dropped first, to keep the product in range
	return hard*rates.Hard + pressed>>coarser*rates.Hard/(fullWeight>>coarser)
}

// Within reports whether Energy is at most a limit. It stops pricing as soon as the answer is no,
// after which the caller must Undo.
func (w *Workspace) Within(since Mark, rates Cost, limit int64) bool {
	least := w.cost.Minus(since.cost)
	pressed := w.pressed - since.pressed
	for _, id := range w.dirty {
		least = least.Minus(w.values[id])
		pressed -= w.values[id].Hard * int64(w.pressures[id].extra)
	}
	hard := Weigh(least.Hard, pressed, rates)
	for _, id := range w.dirty {
		if hard+least.Soft*rates.Soft > limit {
			return false
		}
		value := w.reprice(id)
		least = least.Plus(value)
		if value.Hard != 0 {
			pressed += value.Hard * int64(w.pressures[id].extra)
			hard = Weigh(least.Hard, pressed, rates)
		}
	}
	w.dirty = w.dirty[:0]
	return hard+least.Soft*rates.Soft <= limit
}

// A pressure is that of a monitor: its steps, and what they and its discount add to fullWeight.
type pressure struct {
	steps uint8
	extra int32
}

// Pressure is the steps on a day of a track.
func (w *Workspace) Pressure(track int32, day int) int64 { return int64(w.cellOf(track, day).pressure) }

// Press adds a step of pressure wherever there is a hard violation and, if ease is true, takes
// some away everywhere else. A monitor of a rule that weighs more than heaviest starts out as if
// it weighed only that, so that it is a slope and not a wall. Press ends all marks.
func (w *Workspace) Press(ease bool, heaviest int64) {
	w.Keep()
	w.Effort.Add(effort.Cell, len(w.cells)+len(w.values))
	days := len(w.Hours)
	for track := range w.Tracks {
		clashesAreHard := w.Tracks[track].ref.clash.hard > 0
		for i := range days {
			c := &w.cells[track*days+i]
			violated := c.twice != 0 && clashesAreHard || w.dayTables[c.entry(c.busy)].hard > 0
			adjust(&c.pressure, violated, ease)
		}
	}
	for id, value := range w.values {
		p := &w.pressures[id]
		if p.steps == 0 && value.Hard == 0 && w.pressing {
			continue
		}
		adjust(&p.steps, value.Hard > 0, ease)
		weight := fullWeight + int64(p.steps)*PressureStep
		if pricer := &w.pricers[w.monitors[id].pricer]; pricer.week == nil {
			own := pricer.weight.Hard * int64(w.School.Rules[w.points[pricer.owner].rule].Weight)
			if own > heaviest {
				weight = max(1, weight*heaviest/own)
			}
		}
		p.extra = int32(weight - fullWeight)
	}
	w.pressing = true
}

func adjust(steps *uint8, violated, ease bool) {
	if violated && *steps < math.MaxUint8 {
		*steps++
	} else if !violated && ease {
		*steps -= uint8((int(*steps) + 7) / 8)
	}
}

// Relax takes all pressure away. It ends all marks.
func (w *Workspace) Relax() {
	w.Keep()
	if !w.pressing {
		return
	}
	for i := range w.cells {
		w.cells[i].pressure = 0
	}
	clear(w.pressures)
	w.pressing = false
}
