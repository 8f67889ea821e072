package eval

import (
	"math/bits"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// A cell is one day of one track. Two masks count lessons up to two without a branch, and
// Workspace.extra counts the rare rest.
type cell struct {
	busy, twice uint64
	// The cell's price is dayTables[table + busy&mask].
	table uint32
	mask  uint16
	// deep is the number of hours with extra lessons.
	deep     uint8
	pressure uint8
}

// place changes a placement. Undo passes live as false, since it restores all prices itself.
func (w *Workspace) place(meeting int32, from, to Placement, live bool) {
	m := &w.Meetings[meeting]
	w.alleles.Placements[meeting] = to
	w.Effort.Add(effort.Change, 1)
	if from.Length != to.Length || !w.withinDay(from) || !w.withinDay(to) {
		w.reshape(m, from, to, live)
		return
	}
	f := &w.footprints[m.Gene]
	fromDay, toDay := from.Start.Day(), to.Start.Day()
	w.days[m.Gene] ^= 1<<(fromDay&63) ^ 1<<(toDay&63)
	w.shiftGene(f, fromDay, from.Span(), toDay, to.Span(), live)
	if !f.hasRoles {
		return
	}
	for _, resource := range w.alleles.Choices[m.Choice:][:len(w.Genes[m.Gene].Roles)] {
		if resource != model.None {
			w.shiftTrack(resource, fromDay, from.Span(), toDay, to.Span(), live)
		}
	}
}

// shiftGene is shift for the fixed tracks of a gene.
func (w *Workspace) shiftGene(f *footprint, fromDay int, out uint64, toDay int, in uint64, live bool) {
	if !live {
		w.shiftUnpriced(w.refs[f.firstRef:f.endRef], fromDay, out, toDay, in)
		return
	}
	w.Effort.Add(effort.Touch, int(f.endWatch-f.firstWatch))
	w.shift(w.refs[f.firstRef:f.endRef], fromDay, out, toDay, in)
	w.touchAll(w.watches[f.firstWatch:f.firstDaily])
	for _, first := range w.watches[f.firstDaily:f.endWatch] {
		w.touch(first + int32(fromDay))
		w.touch(first + int32(toDay))
	}
}

func (w *Workspace) withinDay(at Placement) bool {
	return at.Start >= 0 && at.Start.Hour()+int(at.Length) <= w.Hours[at.Start.Day()]
}

// shift takes the hours out from one day of some tracks and puts the hours in on another.
func (w *Workspace) shift(refs []trackRef, fromDay int, out uint64, toDay int, in uint64) {
	cells, tables := w.cells, w.dayTables
	var hard, soft, pressed int64
	w.Effort.Add(effort.Track, len(refs))
	for _, ref := range refs {
		c := &cells[int(ref.cell)+fromDay]
		before := c.busy
		parted := int64(bits.OnesCount64(c.twice & out))
		if c.deep == 0 {
			c.remove(out)
		} else {
			w.removeDeep(int(ref.cell)+fromDay, out)
		}
		was, is := tables[c.entry(before)], tables[c.entry(c.busy)]
		change := int64(is.hard-was.hard) - parted*int64(ref.clash.hard)
		hard += change
		soft += int64(is.soft - was.soft)
		pressed += change * int64(c.pressure)

		c = &cells[int(ref.cell)+toDay]
		before = c.busy
		met := int64(bits.OnesCount64(before & in))
		if c.twice&in != 0 {
			w.addDeep(int(ref.cell)+toDay, in)
		}
		c.add(in)
		was, is = tables[c.entry(before)], tables[c.entry(before|in)]
		change = int64(is.hard-was.hard) + met*int64(ref.clash.hard)
		hard += change
		soft += int64(is.soft-was.soft) + (met-parted)*int64(ref.clash.soft)
		pressed += change * int64(c.pressure)
	}
	w.cost.Hard += hard
	w.cost.Soft += soft
	w.pressed += pressed * PressureStep
}

func (w *Workspace) shiftUnpriced(refs []trackRef, fromDay int, out uint64, toDay int, in uint64) {
	cells := w.cells
	w.Effort.Add(effort.TrackBack, len(refs))
	for _, ref := range refs {
		if c := &cells[int(ref.cell)+fromDay]; c.deep == 0 {
			c.remove(out)
		} else {
			w.removeDeep(int(ref.cell)+fromDay, out)
		}
		c := &cells[int(ref.cell)+toDay]
		if c.twice&in != 0 {
			w.addDeep(int(ref.cell)+toDay, in)
		}
		c.add(in)
	}
}

func (c *cell) entry(busy uint64) uint32 { return c.table + uint32(uint16(busy)&c.mask) }

func (c *cell) add(hours uint64) {
	c.twice |= c.busy & hours
	c.busy |= hours
}

func (c *cell) remove(hours uint64) {
	c.busy &^= hours &^ c.twice
	c.twice &^= hours
}

func (w *Workspace) addDeep(index int, hours uint64) {
	c := &w.cells[index]
	for hours &= c.twice; hours != 0; hours &= hours - 1 {
		extra := &w.extra[index*w.longestDay+bits.TrailingZeros64(hours)]
		*extra++
		if *extra == 1 {
			c.deep++
		}
	}
}

func (w *Workspace) removeDeep(index int, hours uint64) {
	c := &w.cells[index]
	for rest := hours & c.twice; rest != 0; rest &= rest - 1 {
		hour := bits.TrailingZeros64(rest)
		if extra := &w.extra[index*w.longestDay+hour]; *extra > 0 {
			hours &^= 1 << hour
			*extra--
			if *extra == 0 {
				c.deep--
			}
		}
	}
	c.remove(hours)
}

// shiftTrack is shift for a chosen resource, whose monitors its gene does not list.
func (w *Workspace) shiftTrack(track int32, fromDay int, out uint64, toDay int, in uint64, live bool) {
	t := &w.Tracks[track]
	refs := [1]trackRef{t.ref}
	if !live {
		w.shiftUnpriced(refs[:], fromDay, out, toDay, in)
		return
	}
	w.shift(refs[:], fromDay, out, toDay, in)
	w.touchAll(t.watch)
	for _, first := range t.dayWatch {
		w.touch(first + int32(fromDay))
		w.touch(first + int32(toDay))
	}
}

// nextPart cuts the hours on its first day off a placement that has a time.
func (p *Problem) nextPart(at Placement) (day int, hours uint64, rest Placement) {
	day = at.Start.Day()
	length := min(int(at.Length), p.Hours[day]-at.Start.Hour())
	rest = Unused
	if length < int(at.Length) {
		rest = Placement{At(day+1, 0), at.Length - int16(length)}
	}
	return day, Span(at.Start.Hour(), length), rest
}

// reshape is the general form of place: the length may change, and either placement may be
// without a time or run across the end of a day.
func (w *Workspace) reshape(m *Meeting, from, to Placement, live bool) {
	g := &w.Genes[m.Gene]
	if g.DistinctDays {
		w.missing += to.lacksTime() - from.lacksTime()
	}
	w.Effort.Add(effort.Reshape, 1)
	w.occupy(m.Gene, from, false, live)
	w.occupy(m.Gene, to, true, live)
	for i := range g.Roles {
		resource := w.alleles.Choices[int(m.Choice)+i]
		w.hold(resource, &g.Roles[i], from, false, live)
		w.hold(resource, &g.Roles[i], to, true, live)
	}
	if live {
		w.touchAll(g.watch)
		w.touchAll(g.shapeWatch)
	}
}

// occupy adds a placement to the fixed tracks of a gene, or removes it.
func (w *Workspace) occupy(gene int32, at Placement, add, live bool) {
	if at.Start != NoTime {
		w.days[gene] ^= 1 << at.Start.Day()
	}
	for at.Start != NoTime {
		day, hours, rest := w.nextPart(at)
		out, in := outOrIn(hours, add)
		w.shiftGene(&w.footprints[gene], day, out, day, in, live)
		at = rest
	}
}

// hold adds a placement to a chosen resource, or removes it.
func (w *Workspace) hold(resource int32, role *Role, at Placement, add, live bool) {
	if resource == model.None {
		return
	}
	if add {
		w.loads[resource] += role.share * int64(at.Length)
	} else {
		w.loads[resource] -= role.share * int64(at.Length)
	}
	if live {
		w.touchAll(w.Tracks[resource].holdWatch)
	}
	for at.Start != NoTime {
		day, hours, rest := w.nextPart(at)
		out, in := outOrIn(hours, add)
		w.shiftTrack(resource, day, out, day, in, live)
		at = rest
	}
}

func outOrIn(hours uint64, add bool) (out, in uint64) {
	if add {
		return 0, hours
	}
	return hours, 0
}

func (w *Workspace) choose(meeting int32, index int, resource int32, live bool) {
	m := &w.Meetings[meeting]
	at := w.alleles.Placements[meeting]
	role := &w.Genes[m.Gene].Roles[index]
	choice := &w.alleles.Choices[int(m.Choice)+index]
	w.hold(*choice, role, at, false, live)
	w.hold(resource, role, at, true, live)
	*choice = resource
	w.Effort.Add(effort.Change, 1)
	w.Effort.Add(effort.Reshape, 1)
	if live {
		w.touchAll(role.watch)
	}
}
