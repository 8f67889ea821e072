package search

import (
	"math"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A trial works out what it would take to give a meeting a start.
type trial struct {
	meeting int32
	at      model.Place
	time    eval.Time
	// victims are the meetings to take out, and chosen has a resource for each open role.
	victims, chosen []int32
	// price adds up the victims' weights and the soft cost. The trial is given up once it reaches limit.
	price, limit int64
	stamp        uint64

	busy   []uint64
	spare  []int32
	inside []int32
	// broken lists the places, among the meeting's other rules, of those that count anything.
	broken []int
}

// try reports whether a waiting meeting can have a start for less than a limit, beginning at some price.
// It leaves the rules of no known form to keepOthers. If it fails, price is at most what the start would cost.
func (d *draft) try(meeting int32, start eval.Time, price, limit int64) bool {
	l := &d.lessons[meeting]
	d.tried++
	d.stamp++
	d.victims = d.victims[:0]
	d.price = price
	d.limit = limit
	slot := d.slot(start)
	for i, row := range l.rows {
		if !d.clear(d.holder[row+slot:][:l.length]) {
			d.looks += i / 2
			return false
		}
	}
	d.looks += len(l.rows) / 2
	d.meeting = meeting
	d.time = start
	d.at = model.Place{Day: start.Day(), Hour: start.Hour(), Length: l.length, Room: model.None}
	return d.keepPairs(l) && d.keepCrowds(l) && d.keepOwn(l) && d.keepTracks(l)
}

func (d *draft) affordable() bool { return d.price < d.limit }

// stays reports whether a meeting has a start, and the trial leaves it there.
func (d *draft) stays(meeting int32) bool {
	return d.start(meeting) != eval.NoTime && d.lessons[meeting].stamp != d.stamp
}

func (d *draft) evict(meeting int32) {
	if l := &d.lessons[meeting]; l.stamp != d.stamp {
		l.stamp = d.stamp
		d.price += l.weight
		d.victims = append(d.victims, meeting)
	}
}

func (d *draft) clear(holders []int32) bool {
	for _, other := range holders {
		if other != none {
			d.evict(other)
		}
	}
	return d.affordable()
}

func (d *draft) priceOf(soft int64) int64 { return int64(float64(soft) * d.lessons[d.meeting].care) }

func (d *draft) placeOf(meeting int32) model.Place {
	at := d.alleles.Placements[meeting]
	return model.Place{Day: at.Start.Day(), Hour: at.Start.Hour(), Length: int(at.Length), Room: model.None}
}

func (p *partner) count(own, other model.Place) int {
	if p.isFirst {
		return p.measure.Pair(other, own)
	}
	return p.measure.Pair(own, other)
}

func (d *draft) keepPairs(l *lesson) bool {
	d.looks += len(l.pairs)
	for i := range l.pairs {
		p := &l.pairs[i]
		if !d.stays(p.meeting) {
			continue
		}
		n := p.count(d.at, d.placeOf(p.meeting))
		if n == 0 {
			continue
		}
		if price := d.priceOf(p.soft * int64(n)); p.soft > 0 && price <= d.lessons[p.meeting].weight {
			d.price += price
		} else {
			d.evict(p.meeting)
		}
		if !d.affordable() {
			return false
		}
	}
	return true
}

func (d *draft) keepCrowds(l *lesson) bool {
	span := d.span(d.meeting, d.time)
	for _, crowd := range l.crowds {
		for _, part := range crowd.OnDay[d.at.Day] {
			if part.Hours&span != 0 && !d.thin(crowd.Meetings, part.Hours, crowd.Groups[part.Group].Limits.Max) {
				return false
			}
		}
	}
	return true
}

// thin takes out the lightest of some meetings, until at most so many lie in some hours of the trial's day.
func (d *draft) thin(meetings []int32, hours uint64, most int) bool {
	for d.affordable() {
		d.looks += 1 + len(meetings)/4
		lightest, inside := none, 0
		for _, other := range meetings {
			if other == d.meeting {
				inside++
			} else if start := d.start(other); start.Day() == d.at.Day && d.stays(other) && d.span(other, start)&hours != 0 {
				inside++
				lightest = d.lighter(lightest, other)
			}
		}
		if inside <= most || lightest == none {
			return inside <= most
		}
		d.evict(lightest)
	}
	return false
}

// lighter returns the lighter of two meetings, of which the first may be none.
func (d *draft) lighter(a, b int32) int32 {
	if a == none || d.lessons[b].weight < d.lessons[a].weight {
		return b
	}
	return a
}

// ownPrice is that of the rules on the meeting alone that see a role, if that has a resource.
func (d *draft) ownPrice(l *lesson, role, resource int32) (price int64) {
	for i := range l.own {
		own := &l.own[i]
		if own.Role != role {
			continue
		}
		d.looks++
		at := d.at
		at.Room = int(resource)
		if role == none {
			at.Room = int(own.Room)
		}
		n := int64(own.Measure.Meeting(at))
		if n > 0 && own.Weight.Hard > 0 {
			return pinned
		}
		price += d.priceOf(n * own.Weight.Soft)
	}
	return price
}

// keepOwn prices the rules on the meeting alone, and gives each role its cheapest resource.
func (d *draft) keepOwn(l *lesson) bool {
	d.price += d.ownPrice(l, none, none)
	d.chosen = d.chosen[:0]
	for role := 0; role < len(l.roles) && d.affordable(); role++ {
		candidates := l.roles[role].Candidates
		best, lowest := none, int64(pinned)
		if !l.roles[role].Required || candidates[len(candidates)-1] == none {
			lowest = d.ownPrice(l, int32(role), none)
		}
		// The resource that the workspace has comes first, so that a timetable that fits is kept.
		first, found := slices.BinarySearch(candidates, d.s.Choice(d.meeting, role))
		if !found || d.steps > 0 {
			first = d.s.rng.Below(len(candidates))
		}
		for i := 0; i < len(candidates) && lowest > 0; i++ {
			resource := candidates[(first+i)%len(candidates)]
			if price := d.resourcePrice(l, role, resource); price < lowest {
				best, lowest = resource, price
			}
		}
		if lowest >= pinned {
			return false
		}
		d.chosen = append(d.chosen, best)
		d.price += d.ownPrice(l, int32(role), best)
		if best != none {
			d.clear(d.holder[d.row(best)+d.slot(d.time):][:l.length])
		}
	}
	return d.affordable()
}

// resourcePrice is what giving a role a resource would add to the trial.
func (d *draft) resourcePrice(l *lesson, role int, resource int32) int64 {
	d.looks++
	if resource == none || d.isClosed(resource, d.time, l.length) {
		return pinned
	}
	ownAlready := slices.Contains(d.chosen, resource) || slices.Contains(l.rows, d.row(resource))
	if ownAlready && d.s.ClashCost(resource).Hard > 0 {
		return pinned
	}
	price, last := d.ownPrice(l, int32(role), resource), none
	for _, other := range d.holder[d.row(resource)+d.slot(d.time):][:l.length] {
		if other != none && other != last && d.stays(other) {
			price += d.lessons[other].weight
		}
		last = other
	}
	return price
}

func (d *draft) keepTracks(l *lesson) bool {
	day, span := d.at.Day, d.span(d.meeting, d.time)
	for _, t := range l.tracks {
		d.looks++
		busy := t.busy[day]
		if busy|span == busy {
			continue
		}
		if t.soft != nil {
			d.price += d.priceOf(max(0, t.softRise(day, busy, busy|span)))
		}
		if !d.affordable() || t.lackIf(t.spare, day, busy, busy|span) > 0 && !d.relieve(t) {
			return false
		}
	}
	return true
}

// relieve takes out meetings of a track until it lacks nothing.
func (d *draft) relieve(t *ruledTrack) bool {
	for d.affordable() {
		d.looks += len(t.meetings)
		d.busy = append(d.busy[:0], make([]uint64, len(t.busy))...)
		d.inside = d.inside[:0]
		for _, other := range t.meetings {
			if d.stays(other) {
				d.inside = append(d.inside, other)
				d.busy[d.start(other).Day()] |= d.span(other, d.start(other))
			}
		}
		d.busy[d.at.Day] |= d.span(d.meeting, d.time)
		d.spare = append(d.spare[:0], t.spare...)
		for day, busy := range d.busy {
			if busy != t.busy[day] {
				t.change(d.spare, day, t.busy[day], busy)
			}
		}
		lack := lackOf(d.spare)
		if lack == 0 {
			return true
		}
		if !d.evictOne(t, lack) && !d.evictDay(t, lack) {
			return false
		}
	}
	return false
}

// evictOne takes out the meeting that mends most of a lack for its weight, if any mends some.
func (d *draft) evictOne(t *ruledTrack, lack int32) bool {
	best, lowest := none, int64(math.MaxInt64)
	first := d.s.rng.Below(max(1, len(d.inside)))
	for _, part := range [2][]int32{d.inside[first:], d.inside[:first]} {
		for _, other := range part {
			weight := d.lessons[other].weight
			if weight >= d.limit-d.price || weight >= lowest {
				continue
			}
			d.looks++
			start := d.start(other)
			busy := d.busy[start.Day()]
			if left := t.lackIf(d.spare, start.Day(), busy, busy&^d.span(other, start)); left < lack {
				// What is left will take more meetings.
				if price := weight * int64(1+min(left, 3)); price < lowest {
					best, lowest = other, price
				}
			}
		}
	}
	if best != none {
		d.evict(best)
	}
	return best != none
}

// evictDay takes out the lightest day's meetings whose absence mends some of a lack.
func (d *draft) evictDay(t *ruledTrack, lack int32) bool {
	var weights [model.MaxDays]int64
	var kept [model.MaxDays]uint64
	kept[d.at.Day] = d.span(d.meeting, d.time)
	for _, other := range d.inside {
		if start := d.start(other); d.lessons[other].weight < pinned {
			weights[start.Day()] += d.lessons[other].weight
		} else {
			kept[start.Day()] |= d.span(other, start)
		}
	}
	best, lowest := model.None, d.limit-d.price
	for day, busy := range d.busy {
		if weights[day] > 0 && weights[day] < lowest && t.lackIf(d.spare, day, busy, kept[day]) < lack {
			best, lowest = day, weights[day]
		}
	}
	for _, other := range d.inside {
		if d.start(other).Day() == best && d.lessons[other].weight < pinned {
			d.evict(other)
		}
	}
	return best != model.None
}
