package board

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// Load takes the timetable of a workspace. Only the genes in scope will move. Those of their meetings that
// are the third of a clash, or find no room, lose their time, in the workspace too. It reports false, and
// changes nothing, if three that cannot move clash.
func (b *Board) Load(w *eval.Workspace, inScope []bool, seed uint64) bool {
	b.rng = *random.New(seed)
	b.clear()
	for id := range b.genes {
		b.read(w, int32(id), inScope[id])
	}
	// What cannot move comes first, so that the rest gives way to it.
	for _, pinned := range []bool{true, false} {
		for id := range b.genes {
			if pinned == (!inScope[id] || w.Genes[id].Fixed) && !b.enter(int32(id), pinned) {
				// Pressure may still read the rows.
				b.priceAll()
				return false
			}
		}
	}
	b.priceAll()
	b.listPairs()
	for id := range b.genes {
		if inScope[id] {
			b.show(w, &b.layout, int32(id))
		}
	}
	b.shown.copyFrom(&b.layout)
	b.cost = w.Cost()
	for track := range b.loads {
		l := &b.loads[track]
		l.value = w.Load(b.trackResource[track])
		l.price = b.priceOfLoad(l, l.value)
	}
	return true
}

func (b *Board) clear() {
	clear(b.planes)
	for i := range b.rows {
		b.rows[i].busy = 0
		b.rows[i].twice = 0
	}
	b.movable = b.movable[:0]
	b.waiting = b.waiting[:0]
	b.reseatable = b.reseatable[:0]
	b.castable = b.castable[:0]
	b.clearRooms()
}

// read copies the starts, lengths and choices of a gene, without entering them anywhere.
func (b *Board) read(w *eval.Workspace, id int32, inScope bool) {
	g, own := &w.Genes[id], &b.genes[id]
	i := own.first
	for meeting := g.First; meeting < g.End; meeting++ {
		at := w.Placement(meeting)
		start := int8(w.SlotOf(at.Start))
		if own.row == nobody {
			b.shape(i, start, int8(at.Length), inScope)
			b.readChoices(w, meeting, i)
			i++
			continue
		}
		for range at.Length {
			b.shape(i, start, 1, inScope)
			b.readChoices(w, meeting, i)
			i++
			if start != waits {
				start++
			}
		}
	}
}

func (b *Board) shape(i int32, start, length int8, inScope bool) {
	it := &b.items[i]
	own := &b.genes[it.gene]
	b.start[i] = start
	b.held[i] = !inScope
	it.length = length
	it.hours = eval.Span(0, int(length))
	it.waitPrice = own.waitPrice * price(length)
	switch {
	case length == 0:
		it.starts = starts{}
	case own.row == nobody:
		it.starts = *own.starts[length]
	default:
		it.starts = *own.cuts.hours
	}
	it.allowed = 0
	if inScope && !b.problem.Genes[it.gene].Fixed && len(it.list) > 0 {
		it.allowed = it.set
		b.movable = append(b.movable, i)
	}
}

func (b *Board) readChoices(w *eval.Workspace, meeting, i int32) {
	it := &b.items[i]
	chooses := !b.held[i] && it.length > 0
	for id := it.firstSeat; id < it.endSeat; id++ {
		s := &b.seats[id]
		b.room[id] = nobody
		if s.role == nobody {
			b.room[id] = firstRoom(s.tiers[0].rooms)
		} else if resource := w.Choice(meeting, int(s.role)); resource != model.None {
			b.room[id] = b.roomOf[resource]
		}
		if chooses && len(s.tiers) > 1 && !slices.Contains(b.reseatable[max(0, len(b.reseatable)-1):], i) {
			b.reseatable = append(b.reseatable, i)
		}
	}
	for id := it.firstPost; id < it.endPost; id++ {
		track := int16(nobody)
		if resource := w.Choice(meeting, int(b.posts[id].role)); resource != model.None {
			track = b.trackOf[resource]
		}
		b.cast(id, track)
		if chooses {
			b.castable = append(b.castable, id)
		}
	}
}

// enter puts the items of a gene on the board, as far as they fit.
func (b *Board) enter(id int32, pinned bool) bool {
	own := &b.genes[id]
	for i := own.first; i < own.end; i++ {
		for id := b.items[i].firstPost; id < b.items[i].endPost && pinned && !b.held[i] && !b.hasPlace(i); id++ {
			b.cast(id, nobody)
		}
		if !b.hasPlace(i) {
			if pinned {
				return false
			}
			b.start[i] = waits
		}
		b.enterSeats(i, pinned)
		b.put(i)
	}
	// The hours that are left may be no meetings of the gene.
	for i := own.first; i < own.end && own.row != nobody && !pinned; i++ {
		if r := &b.rows[own.row]; b.priceOfSum(r, b.sumOf(r, r.busy)) >= forbidden {
			b.lift(i)
			b.unseat(i)
			b.start[i] = waits
		}
	}
	for i := own.first; i < own.end; i++ {
		if b.start[i] == waits && b.items[i].allowed != 0 {
			b.waiting = append(b.waiting, i)
		}
	}
	return true
}

// hasPlace reports whether an item can be put where it starts.
func (b *Board) hasPlace(i int32) bool {
	it := &b.items[i]
	span := it.spanAt(b.start[i])
	if it.row != nobody && b.rows[it.row].busy&span != 0 {
		return false
	}
	for ; span != 0; span &= span - 1 {
		planes := b.nextPlanes[:b.words]
		copy(planes, b.planes[bits.TrailingZeros64(span)*b.words:])
		for _, p := range it.parts {
			if planes[p.word].twice&p.bits != 0 {
				return false
			}
			planes[p.word].add(p.bits)
		}
	}
	return true
}

func (b *Board) priceAll() {
	for i := range b.rows {
		b.reprice(&b.rows[i])
	}
	for i := range b.spreads {
		b.spreads[i].counts = 0
	}
	for i := range b.items {
		for _, m := range b.items[i].spreads {
			s := &b.spreads[m.spread]
			s.counts += uint64(m.times) * s.adds[b.start[i]+1]
		}
	}
	for i := range b.spreads {
		s := &b.spreads[i]
		s.price = s.priceAt(s.counts)
	}
	for i := range b.teams {
		b.teams[i].price = b.priceOfTeam(&b.teams[i])
	}
}

// Show brings the workspace up to date. It must be as the board last left it.
func (b *Board) Show(w *eval.Workspace) { b.showChanges(w, &b.layout) }

// ShowBest is Show for the timetable that set the last record.
func (b *Board) ShowBest(w *eval.Workspace) { b.showChanges(w, &b.best) }

// Cost is that of the board's timetable, by its own reckoning.
func (b *Board) Cost() eval.Cost { return b.cost }

func (b *Board) showChanges(w *eval.Workspace, l *layout) {
	for id := range b.genes {
		own := &b.genes[id]
		first, last := &b.items[own.first], &b.items[own.end-1]
		same := slices.Equal(l.start[own.first:own.end], b.shown.start[own.first:own.end]) &&
			slices.Equal(l.room[first.firstSeat:last.endSeat], b.shown.room[first.firstSeat:last.endSeat]) &&
			slices.Equal(l.track[first.firstPost:last.endPost], b.shown.track[first.firstPost:last.endPost])
		if !same {
			b.show(w, l, int32(id))
		}
	}
	b.shown.copyFrom(l)
}

func (b *Board) show(w *eval.Workspace, l *layout, id int32) {
	g, own := &w.Genes[id], &b.genes[id]
	if own.row != nobody {
		b.showHourly(w, l, id)
		return
	}
	for i := own.first; i < own.end; i++ {
		it := &b.items[i]
		meeting := g.First + i - own.first
		if it.length == 0 {
			continue
		}
		w.Move(meeting, w.TimeOf(int(l.start[i])))
		for seat := it.firstSeat; seat < it.endSeat; seat++ {
			if s := &b.seats[seat]; s.role != nobody {
				w.Choose(meeting, int(s.role), resourceOf(b.roomResource, l.room[seat]))
			}
		}
		for post := it.firstPost; post < it.endPost; post++ {
			w.Choose(meeting, int(b.posts[post].role), resourceOf(b.trackResource, l.track[post]))
		}
	}
}

func resourceOf(resources []int32, index int16) int32 {
	if index == nobody {
		return model.None
	}
	return resources[index]
}

// showHourly joins a gene's hours into meetings. Those that the workspace has already stay as they are.
func (b *Board) showHourly(w *eval.Workspace, l *layout, id int32) {
	g, own := &w.Genes[id], &b.genes[id]
	var slots, begins uint64
	for i := own.first; i < own.end; i++ {
		slots |= b.items[i].spanAt(l.start[i])
	}
	for _, d := range b.days {
		begins |= uint64(own.cuts.begins[d.entry(slots)]) << d.first
	}
	var buffer [16]eval.Placement
	wanted := buffer[:0]
	for start, length := range meetingsOf(slots, begins) {
		wanted = append(wanted, eval.Placement{Start: w.TimeOf(start), Length: int16(length)})
	}
	for _, length := range own.cuts.rest[b.sumOf(&b.rows[own.row], slots)>>priceBits] {
		wanted = append(wanted, eval.Placement{Start: eval.NoTime, Length: length})
	}
	var stale uint64
	for meeting := g.First; meeting < g.End; meeting++ {
		if i := slices.Index(wanted, w.Placement(meeting)); i >= 0 {
			wanted = slices.Delete(wanted, i, i+1)
		} else {
			stale |= 1 << (meeting - g.First)
		}
	}
	for ; stale != 0; stale &= stale - 1 {
		at := eval.Unused
		if len(wanted) > 0 {
			at = wanted[0]
			wanted = wanted[1:]
		}
		w.Place(g.First+int32(bits.TrailingZeros64(stale)), at)
	}
}
