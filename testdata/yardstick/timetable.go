package main

import "math/bits"

// A time is one byte: the day in the upper four bits, and the hour in the lower four. Indices are
// masked, as in time&127, so that the compiler leaves out its checks of their bounds.
const (
	maxDays  = 8
	maxHours = 10
)

// hardWeight is the cost of a hard violation. A soft one costs 1.
const hardWeight = 100

type meeting struct {
	gene, length int32
	// These index resources. The division is -1 if the section does not limit its hours.
	section, instructor, division, location int32
	// The times at which the meeting may start are both listed and marked.
	starts []uint8
	allows [128]bool
}

// A resource is a section, an instructor, a section's hours with one division, or a location,
// which is an instructor's hours at one branch.
type resource struct {
	// lessons counts the lessons at each time, and busy has a bit for each busy hour of each day.
	lessons  [128]uint8
	busy     [maxDays]uint16
	dayCosts *dayTable
}

// A dayTable gives the cost of a day's workload and gaps, by the bits of its busy hours.
type dayTable [1 << maxHours]int32

// The school and its one timetable.
var (
	meetings  []meeting
	resources []resource
	// genes lists the meetings of each course section.
	genes [][]int32
	// meetingsOf lists the meetings of each section and instructor, by resource.
	meetingsOf [][]int32
	// locationsOf lists the locations of each instructor who has several, by resource.
	locationsOf [][]int32
	// startOf is each meeting's time.
	startOf []uint8
	// usedDays has, for each gene, a bit for each day on which it meets.
	usedDays []uint8
)

var dayTables = map[[3]int]*dayTable{}

// tableFor returns the table for some limits on daily hours, if any, and a cost for each gap.
func tableFor(hours *limits, gapCost int) *dayTable {
	least, most := 0, maxHours
	if hours != nil {
		least = hours.Min
		if hours.Max != nil {
			most = *hours.Max
		}
	}
	key := [3]int{least, most, gapCost}
	if dayTables[key] == nil {
		table := new(dayTable)
		for busy := uint(1); busy < uint(len(table)); busy++ {
			n := bits.OnesCount(busy)
			gaps := bits.Len(busy) - bits.TrailingZeros(busy) - n
			table[busy] = int32(hardWeight*(max(0, n-most)+max(0, least-n)) + gapCost*gaps)
		}
		dayTables[key] = table
	}
	return dayTables[key]
}

// add books some hours, and returns the change in cost.
func (r *resource) add(start uint8, length, clashCost int32) int32 {
	old := r.busy[start>>4&7]
	for time := start; time < start+uint8(length); time++ {
		r.lessons[time&127]++
	}
	span := uint16(1<<length-1) << (start & 15)
	r.busy[start>>4&7] = old | span
	return r.dayCosts[(old|span)&1023] - r.dayCosts[old&1023] + clashCost*int32(bits.OnesCount16(old&span))
}

// remove undoes add, and returns the change in cost.
func (r *resource) remove(start uint8, length, clashCost int32) (change int32) {
	old := r.busy[start>>4&7]
	now := old
	for time := start; time < start+uint8(length); time++ {
		r.lessons[time&127]--
		if r.lessons[time&127] == 0 {
			now &^= 1 << (time & 15)
		} else {
			change -= clashCost
		}
	}
	r.busy[start>>4&7] = now
	return change + r.dayCosts[now&1023] - r.dayCosts[old&1023]
}

// travelCost is the cost of I_TRAVEL and I_MAXLOC on one day of an instructor.
func travelCost(locations []int32, day uint8) int32 {
	var once, twice uint16
	for _, r := range locations {
		busy := resources[r].busy[day&7]
		twice |= once & busy
		once |= busy
	}
	branches, rushed := 0, 0
	for _, r := range locations {
		if busy := resources[r].busy[day&7]; busy != 0 {
			branches++
			rushed += bits.OnesCount16(busy & ((once&^busy | twice) << 1))
		}
	}
	return int32(hardWeight * (rushed + max(0, branches-2)))
}

// place puts a meeting into the timetable, and returns the change in cost.
func place(i int32, start uint8) int32 {
	m := &meetings[i]
	startOf[i] = start
	usedDays[m.gene] |= 1 << (start >> 4)
	change := resources[m.section].add(start, m.length, hardWeight)
	change += resources[m.instructor].add(start, m.length, hardWeight)
	if m.division >= 0 {
		change += resources[m.division].add(start, m.length, 0)
	}
	if locations := locationsOf[m.instructor]; locations != nil {
		change -= travelCost(locations, start>>4)
		resources[m.location].add(start, m.length, 0)
		change += travelCost(locations, start>>4)
	}
	return change
}

// lift takes a meeting out of the timetable, and returns the change in cost.
func lift(i int32) int32 {
	m, start := &meetings[i], startOf[i]
	usedDays[m.gene] &^= 1 << (start >> 4)
	change := resources[m.section].remove(start, m.length, hardWeight)
	change += resources[m.instructor].remove(start, m.length, hardWeight)
	if m.division >= 0 {
		change += resources[m.division].remove(start, m.length, 0)
	}
	if locations := locationsOf[m.instructor]; locations != nil {
		change -= travelCost(locations, start>>4)
		resources[m.location].remove(start, m.length, 0)
		change += travelCost(locations, start>>4)
	}
	return change
}

// isDayFree reports whether no placed meeting of a meeting's gene is on the day of a time.
func isDayFree(i int32, time uint8) bool { return usedDays[meetings[i].gene]>>(time>>4)&1 == 0 }
