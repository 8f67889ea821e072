package search

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// immovable is the size of a meeting that may not be made to wait.
const immovable = 1 << 20

// A partial is a timetable without clashes in which some meetings wait for a start. It stands apart
// from the workspace, so that a step prices nothing.
type partial struct {
	rng *random.Stream
	// items and slot are indexed by meeting. A meeting without a start has the slot none.
	items []item
	slot  []int32
	// timeOf names each slot.
	timeOf []eval.Time
	// A resource has a row of whole words in busy, with a bit a slot. At the number of each bit,
	// holder has the meeting there, or none.
	busy   []uint64
	holder []int32
	words  int32

	// hours is the total size of the waiting meetings.
	waiting []int32
	hours   int
	steps   int64
	inWay   []int32
	// looks counts the starts that were looked at.
	looks int
}

// An item is what a step needs to know of a meeting.
type item struct {
	// rows has the first bit of each resource that must not clash.
	rows   []int32
	domain *eval.Starts
	// apart is its gene, if that has several meetings which must keep to distinct days.
	apart *eval.Gene
	// size is what its waiting counts: its length, or 0 if it is optional.
	length, size int32
	// It lost the slot left in the step leftAt, and last looked for a gap after the step lookedAt.
	left             int32
	leftAt, lookedAt int64
}

// newPartial takes over the timetable of a state, but for the meetings that clash.
func newPartial(s *State) *partial {
	p := &partial{rng: s.rng, slot: slices.Repeat([]int32{none}, len(s.Meetings)), words: int32(s.slots+63) / 64}
	p.busy = make([]uint64, len(s.School.Resources)*int(p.words))
	p.holder = slices.Repeat([]int32{none}, 64*len(p.busy))
	p.inWay = make([]int32, 0, 16)
	for day, hours := range s.Hours {
		for hour := range hours {
			p.timeOf = append(p.timeOf, eval.At(day, hour))
		}
	}
	var free []int32
	for meeting := range int32(len(s.Meetings)) {
		p.items = append(p.items, p.itemOf(s, meeting))
		at := s.Placement(meeting)
		if at.Length > 0 && s.movesFreely(meeting) {
			free = append(free, meeting)
			continue
		}
		p.items[meeting].size = immovable
		if at.Start != eval.NoTime {
			p.put(meeting, int32(s.SlotOf(at.Start)))
		}
	}
	random.Shuffle(s.rng, free)
	for _, meeting := range free {
		it := &p.items[meeting]
		slot := int32(s.SlotOf(s.Placement(meeting).Start))
		if slot != none && p.hoursInWay(it, slot, 0) == 0 && len(p.inWay) == 0 {
			p.put(meeting, slot)
		} else {
			p.wait(meeting)
		}
	}
	return p
}

func (p *partial) itemOf(s *State, meeting int32) item {
	g, length := s.GeneAt(meeting), s.Placement(meeting).Length
	it := item{domain: s.Domain(meeting, length), left: none, lookedAt: -1}
	it.length = int32(length)
	if !g.GivesWay {
		it.size = int32(length)
	}
	for _, resource := range g.Resources {
		if s.ClashCost(resource).Hard > 0 {
			it.rows = append(it.rows, resource*p.words*64)
		}
	}
	if g.DistinctDays && g.End-g.First > 1 {
		it.apart = g
	}
	return it
}

func (p *partial) put(meeting, slot int32) {
	it := &p.items[meeting]
	for _, row := range it.rows {
		for bit := row + slot; bit < row+slot+it.length; bit++ {
			p.busy[bit>>6] |= 1 << (bit & 63)
			p.holder[bit] = meeting
		}
	}
	p.slot[meeting] = slot
}

func (p *partial) evict(meeting int32) {
	it, slot := &p.items[meeting], p.slot[meeting]
	for _, row := range it.rows {
		for bit := row + slot; bit < row+slot+it.length; bit++ {
			p.busy[bit>>6] &^= 1 << (bit & 63)
			p.holder[bit] = none
		}
	}
	p.slot[meeting] = none
	it.left = slot
	it.leftAt = p.steps
	p.wait(meeting)
}

// wait lists a meeting as one that needs a start, unless it is optional.
func (p *partial) wait(meeting int32) {
	if size := p.items[meeting].size; size > 0 {
		p.waiting = append(p.waiting, meeting)
		p.hours += int(size)
	}
}

// hoursInWay lists in inWay the meetings that would have to wait if one took a slot, and returns
// their size. It stops once that is above most.
func (p *partial) hoursInWay(it *item, slot, most int32) int32 {
	p.looks++
	inWay, hours := p.inWay[:0], int32(0)
	for _, row := range it.rows {
		for _, other := range p.holder[row+slot : row+slot+it.length] {
			if other == none || slices.Contains(inWay, other) {
				continue
			}
			inWay = append(inWay, other)
			hours += p.items[other].size
			if hours > most {
				return hours
			}
		}
	}
	if it.apart != nil {
		for other := it.apart.First; other < it.apart.End; other++ {
			sameDay := p.slot[other] != none && p.timeOf[p.slot[other]].Day() == p.timeOf[slot].Day()
			if sameDay && !slices.Contains(inWay, other) {
				inWay = append(inWay, other)
				hours += p.items[other].size
			}
		}
	}
	p.inWay = inWay
	return hours
}

// try looks for a start for a random waiting meeting. As a rule it takes one that leaves no more
// hours waiting, but if rise is above 0 it takes a random one that leaves at most so many more.
func (p *partial) try(rise int32) {
	index := p.rng.Below(len(p.waiting))
	meeting := p.waiting[index]
	it, slot := &p.items[meeting], none
	if rise > 0 {
		slot = int32(p.rng.Below(len(p.timeOf)))
	} else if it.lookedAt != p.steps {
		slot = p.bestGap(it)
		it.lookedAt = p.steps
	}
	if slot == none || !it.domain.Has(p.timeOf[slot]) || p.hoursInWay(it, slot, it.size+rise) > it.size+rise {
		return
	}
	p.steps++
	p.waiting[index] = p.waiting[len(p.waiting)-1]
	p.waiting = p.waiting[:len(p.waiting)-1]
	p.hours -= int(it.size)
	for _, other := range p.inWay {
		p.evict(other)
	}
	p.put(meeting, slot)
}

// bestGap returns a random one of the best starts at which a resource of a meeting is free, or none
// if they all leave more hours waiting. A meeting does not take back at once the slot that it lost.
func (p *partial) bestGap(it *item) int32 {
	best, least, ties := none, it.size, 0
	for word := range p.words {
		full := ^uint64(0)
		for _, row := range it.rows {
			full &= p.busy[row>>6+word]
		}
		gaps := ^full
		if len(it.rows) == 0 {
			gaps = full
		}
		for gaps &= eval.Span(0, min(64, len(p.timeOf)-64*int(word))); gaps != 0; gaps &= gaps - 1 {
			slot := 64*word + int32(bits.TrailingZeros64(gaps))
			if slot == it.left && it.leftAt == p.steps || !it.domain.Has(p.timeOf[slot]) {
				continue
			}
			hours := p.hoursInWay(it, slot, least)
			if hours < least {
				least, ties = hours, 0
			}
			if hours == least {
				ties++
				if ties == 1 || p.rng.Below(ties) == 0 {
					best = slot
				}
			}
		}
	}
	return best
}
