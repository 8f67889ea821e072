package search

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// This file keeps the limits on changes of building. Taking a meeting out never adds a change, so they
// can be read off a partial timetable.

// A traveller is a resource with such limits.
type traveller struct {
	row                int32
	daily, weekly, gap int
	// buildings has, for each slot, that of the meeting which holds the resource, or 0.
	buildings []int32
}

// A trip takes a traveller to the room of a meeting.
type trip struct {
	*traveller
	eval.MeetingDemand
}

// A stay is a stretch of a day, from one slot to before another, that a traveller spends in one building.
type stay struct {
	building, from, to int32
	weight             int64
}

// addTravels merges the rules of each resource, which are all about the same meetings.
func (d *draft) addTravels(travels []eval.TravelDemand) {
	travellers := map[int32]*traveller{}
	for _, travel := range travels {
		t := travellers[travel.Resource]
		if t == nil {
			t = &traveller{row: d.row(travel.Resource), daily: model.Unlimited, weekly: model.Unlimited}
			t.buildings = make([]int32, d.s.slots)
			travellers[travel.Resource] = t
			for _, visit := range travel.Visits {
				l := &d.lessons[visit.Meeting]
				l.trips = append(l.trips, trip{t, visit})
			}
		}
		t.daily = min(t.daily, travel.Daily)
		t.weekly = min(t.weekly, travel.Weekly)
		t.gap = max(t.gap, travel.Gap)
	}
}

// building is where a trip goes, given the resource in its role if it has one.
func (t *trip) building(resource int32) int32 {
	if t.Role == none {
		resource = t.Room
	}
	return int32(t.Measure.Meeting(model.Place{Room: int(resource)}))
}

// noteTrips writes down the buildings of a meeting that has a start.
func (d *draft) noteTrips(meeting int32) {
	l, slot := &d.lessons[meeting], d.slot(d.start(meeting))
	for i := range l.trips {
		t, resource := &l.trips[i], none
		if t.Role != none {
			resource = d.choices(meeting)[t.Role]
		}
		building := t.building(resource)
		for hour := range int32(l.length) {
			t.buildings[slot+hour] = building
		}
	}
}

// keepTrips takes out the meetings that are in the way of the trips to a role's resource, or to the fixed rooms.
func (d *draft) keepTrips(l *lesson, role, resource int32) {
	for i := range l.trips {
		t := &l.trips[i]
		if t.Role != role {
			continue
		}
		building := t.building(resource)
		for mended := building == 0; !mended && d.affordable(); {
			mended = !d.shortenWay(t.traveller, building)
		}
	}
}

// tripPrice is what keepTrips would add to the trial. It is asked of many rooms, which have few buildings.
func (d *draft) tripPrice(l *lesson, role, resource int32) int64 {
	first := slices.IndexFunc(l.trips, func(t trip) bool { return t.Role == role })
	if first < 0 {
		return 0
	}
	building := l.trips[first].building(resource)
	for _, known := range d.tripPrices {
		if known.building == building {
			return known.weight
		}
	}
	price, victims := d.price, len(d.victims)
	d.keepTrips(l, role, resource)
	rise := d.price - price
	for _, victim := range d.victims[victims:] {
		d.lessons[victim].stamp = 0
	}
	d.price = price
	d.victims = d.victims[:victims]
	d.tripPrices = append(d.tripPrices, stay{building: building, weight: rise})
	return rise
}

// staysOn lists a traveller's stays on a day, with the trial's meeting in a building if that is its day.
func (d *draft) staysOn(t *traveller, day int, building int32) []stay {
	stays, own := d.stops[:0], d.slot(d.time)
	first, last := int32(d.s.firstSlot[day]), none
	d.looks += 2 + d.s.Hours[day]/3
	for slot := first; slot < first+int32(d.s.Hours[day]); slot++ {
		meeting, there, weight := d.holder[t.row+slot], t.buildings[slot], int64(0)
		switch {
		case slot >= own && slot < own+int32(d.at.Length):
			meeting, there, weight = d.meeting, building, pinned
		case meeting == none || there == 0 || !d.stays(meeting):
			continue
		case meeting != last:
			weight = d.lessons[meeting].weight
		}
		last = meeting
		if len(stays) == 0 || stays[len(stays)-1].building != there {
			stays = append(stays, stay{building: there, from: slot})
		}
		latest := &stays[len(stays)-1]
		latest.to = slot + 1
		latest.weight = min(pinned, latest.weight+weight)
	}
	d.stops = stays
	return stays
}

// shortenWay takes out some meetings if the trial breaks a limit of a traveller, and reports whether it does.
func (d *draft) shortenWay(t *traveller, building int32) (broken bool) {
	stays := d.staysOn(t, d.at.Day, building)
	if len(stays) == 1 {
		return false
	}
	own := d.slot(d.time)
	for i := 1; i < len(stays); i++ {
		before, after := stays[i-1], stays[i]
		if int(after.from-before.to) >= t.gap {
			continue
		}
		if after.from == own {
			d.evict(d.holder[t.row+before.to-1])
			return true
		}
		if before.to == own+int32(d.at.Length) {
			d.evict(d.holder[t.row+after.from])
			return true
		}
	}
	changes := len(stays) - 1
	lightest := lightestStay(stay{weight: pinned}, stays)
	if changes <= t.daily {
		for day := 0; day < len(d.s.Hours) && t.weekly < model.Unlimited; day++ {
			if day != d.at.Day {
				stays = d.staysOn(t, day, 0)
				changes += max(0, len(stays)-1)
				lightest = lightestStay(lightest, stays)
			}
		}
		if changes <= t.weekly {
			return false
		}
	}
	if lightest.weight == pinned {
		d.price += pinned
	}
	for slot := lightest.from; slot < lightest.to; slot++ {
		if meeting := d.holder[t.row+slot]; meeting != none && t.buildings[slot] != 0 {
			d.evict(meeting)
		}
	}
	return true
}

// lightestStay returns the lightest of one stay and those of a day, if that has a change.
func lightestStay(lightest stay, stays []stay) stay {
	for _, s := range stays {
		if len(stays) > 1 && s.weight < lightest.weight {
			lightest = s
		}
	}
	return lightest
}
