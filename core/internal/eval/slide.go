package eval

import (
	"math/bits"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// Slide is Move to another hour of the same day, for a meeting that lies within that day before and after.
// It prices each track once where Move does so twice, and counts the same effort.
func (w *Workspace) Slide(meeting int32, hour int) {
	at := &w.alleles.Placements[meeting]
	from, day := *at, at.Start.Day()
	f := &w.footprints[w.Meetings[meeting].Gene]
	if f.hasRoles || f.firstWatch != f.endWatch || w.audited {
		w.Move(meeting, At(day, hour))
		return
	}
	if hour == from.Start.Hour() {
		return
	}
	w.changes = append(w.changes, Change{Meeting: meeting, Role: model.None, Was: from})
	w.versions++
	w.version = w.versions
	at.Start = At(day, hour)
	w.Effort.Add(effort.Change, 1)
	own := Span(0, int(from.Length&63))
	out, in := own<<from.Start.Hour(), own<<(hour&63)
	w.shiftWithinDay(w.refs[f.firstRef:f.endRef], day, out, in)
}

func (w *Workspace) shiftWithinDay(refs []trackRef, day int, out, in uint64) {
	w.Effort.Add(effort.Track, len(refs))
	for i := range refs {
		index := int(refs[i].cell) + day
		c := &w.cells[index]
		before := c.busy
		if c.twice&out|before&^out&in == 0 {
			c.busy = before&^out | in
		} else {
			w.shiftAmongClashes(index, refs[i].clash, out, in)
		}
		was, is := &w.dayTables[c.entry(before)], &w.dayTables[c.entry(c.busy)]
		w.cost.Soft += int64(is.soft - was.soft)
		if is.hard != was.hard {
			w.addHard(c, int64(is.hard-was.hard))
		}
	}
}

// shiftAmongClashes moves hours within a cell, and prices the clashes that this ends and begins.
func (w *Workspace) shiftAmongClashes(index int, clash smallCost, out, in uint64) {
	c := &w.cells[index]
	parted := bits.OnesCount64(c.twice & out)
	if c.deep == 0 {
		c.remove(out)
	} else {
		w.removeDeep(index, out)
	}
	more := int64(bits.OnesCount64(c.busy&in) - parted)
	if c.twice&in != 0 {
		w.addDeep(index, in)
	}
	c.add(in)
	w.cost.Soft += more * int64(clash.soft)
	w.addHard(c, more*int64(clash.hard))
}

func (w *Workspace) addHard(c *cell, change int64) {
	w.cost.Hard += change
	w.pressed += change * int64(c.pressure) * PressureStep
}
