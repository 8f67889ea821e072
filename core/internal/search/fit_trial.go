package search

import (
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

	busy  []uint64
	spare []int32
	stops []stay
	// tripPrices has the price of each building that a role has been tried in.
	tripPrices []stay
	// broken lists the places, among the meeting's other rules, of those that count anything.
	broken []int
}

// try reports whether a waiting meeting can have a start for less than a limit, beginning at some price.
// It leaves the rules of no known form to keepOthers.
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
			d.looks += i / 4
			return false
		}
	}
	d.looks += len(l.rows) / 4
	d.meeting = meeting
	d.time = start
	d.at = model.Place{Day: start.Day(), Hour: start.Hour(), Length: l.length, Room: model.None}
	return d.keepPairs(l) && d.keepCrowds(l) && d.keepOwn(l) && d.keepTracks(l)
}

func (d *draft) affordable() bool { return d.price < d.limit }

// stays reports whether a meeting has a start, and the trial leaves it there.
func (d *draft) stays(meeting int32) bool {
	l := &d.lessons[meeting]
	return l.span != 0 && l.stamp != d.stamp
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
	for i := range l.pairs {
		d.looks += i % 2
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
			} else if l := &d.lessons[other]; l.day == d.at.Day && l.span&hours != 0 && d.stays(other) {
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
	d.keepTrips(l, none, none)
	d.chosen = d.chosen[:0]
	for role := 0; role < len(l.roles) && d.affordable(); role++ {
		candidates := l.roles[role].Candidates
		d.tripPrices = d.tripPrices[:0]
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
			price := d.resourcePrice(l, role, resource)
			if price < lowest {
				price += d.tripPrice(l, int32(role), resource)
			}
			if price < lowest {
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
			d.keepTrips(l, int32(role), best)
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
