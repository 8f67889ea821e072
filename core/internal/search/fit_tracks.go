package search

import (
	"slices"

	"pstt-script/core/internal/model"
)

// This file has the part of a trial that keeps the rules on days, whose needs fit_days.go works out.

func (d *draft) keepTracks(l *lesson) bool {
	day, span := d.at.Day, d.span(d.meeting, d.time)
	for i, t := range l.tracks {
		d.looks++
		busy := t.busy[day]
		if busy|span == busy {
			continue
		}
		if t.soft != nil {
			d.price += d.priceOf(max(0, t.softRise(day, busy, busy|span)))
		}
		if !d.affordable() || t.lackIf(t.spare, day, busy, busy|span) > 0 && !d.relieve(t) {
			// The track that ends one trial is likely to end the next.
			l.tracks[0], l.tracks[i] = t, l.tracks[0]
			return false
		}
	}
	return true
}

// relieve takes out meetings of a track until it lacks nothing.
func (d *draft) relieve(t *ruledTrack) bool {
	for d.affordable() {
		d.seeTrial(t)
		lack := lackOf(d.spare)
		if lack == 0 {
			return true
		}
		d.sortByWeight(t)
		if !d.evictOne(t, lack) && !d.evictDay(t, lack) {
			return false
		}
	}
	return false
}

// seeTrial sets busy and spare to what the trial would make them on a track.
func (d *draft) seeTrial(t *ruledTrack) {
	d.busy = append(d.busy[:0], t.busy...)
	d.spare = append(d.spare[:0], t.spare...)
	d.looks += 2 + len(d.victims)
	for _, victim := range d.victims {
		if _, inside := slices.BinarySearch(t.meetings, victim); inside {
			l := &d.lessons[victim]
			d.busy[l.day] = d.busyWithout(t, d.busy[l.day], victim)
		}
	}
	d.busy[d.at.Day] |= d.span(d.meeting, d.time)
	for day, busy := range d.busy {
		if busy != t.busy[day] {
			t.change(d.spare, day, t.busy[day], busy)
		}
	}
}

// busyWithout takes a meeting's hours from a day of a track, unless others that stay have them too.
func (d *draft) busyWithout(t *ruledTrack, busy uint64, meeting int32) uint64 {
	l := &d.lessons[meeting]
	busy &^= l.span
	if t.exclusive {
		return busy
	}
	d.looks += len(t.meetings) / 4
	for _, other := range t.meetings {
		if other != meeting && d.lessons[other].day == l.day && d.stays(other) {
			busy |= d.lessons[other].span
		}
	}
	return busy
}

// sortByWeight orders a track's meetings once in a step. Few weights have changed since the last time.
func (d *draft) sortByWeight(t *ruledTrack) {
	if t.sortedAt == d.steps {
		return
	}
	t.sortedAt = d.steps
	d.looks += len(t.byWeight) / 2
	for i, meeting := range t.byWeight {
		weight, to := d.lessons[meeting].weight, i
		for ; to > 0 && d.lessons[t.byWeight[to-1]].weight > weight; to-- {
			t.byWeight[to] = t.byWeight[to-1]
		}
		t.byWeight[to] = meeting
	}
}

// evictOne takes out the meeting that mends most of a lack for its weight, if any mends some.
func (d *draft) evictOne(t *ruledTrack, lack int32) bool {
	best, lowest := none, int64(pinned)
	for _, other := range t.byWeight {
		l := &d.lessons[other]
		if l.weight >= min(lowest, d.limit-d.price) {
			break
		}
		if !d.stays(other) {
			continue
		}
		d.looks++
		busy := d.busy[l.day]
		if left := t.lackIf(d.spare, l.day, busy, busy&^l.span); left < lack {
			// What is left will take more meetings.
			if price := l.weight * int64(1+min(left, 3)); price < lowest {
				best, lowest = other, price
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
	if d.lessons[t.byWeight[0]].weight >= d.limit-d.price {
		return false
	}
	var weights [model.MaxDays]int64
	var kept [model.MaxDays]uint64
	kept[d.at.Day] = d.span(d.meeting, d.time)
	d.looks += 2 + len(t.meetings)/2
	for _, other := range t.meetings {
		switch l := &d.lessons[other]; {
		case !d.stays(other):
		case l.weight < pinned:
			weights[l.day] += l.weight
		default:
			kept[l.day] |= l.span
		}
	}
	best, lowest := model.None, d.limit-d.price
	for day, busy := range d.busy {
		if weights[day] > 0 && weights[day] < lowest && t.lackIf(d.spare, day, busy, kept[day]) < lack {
			best, lowest = day, weights[day]
		}
	}
	if best == model.None {
		return false
	}
	for _, other := range t.meetings {
		if l := &d.lessons[other]; l.day == best && l.weight < pinned && d.stays(other) {
			d.evict(other)
		}
	}
	return true
}
