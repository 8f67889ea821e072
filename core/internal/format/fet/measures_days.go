package fet

import (
	"math/bits"

	"pstt-script/core/internal/model"
)

// This file has the counting functions of days and weeks. A soft rule must count what FET counts. A hard
// one need only be 0 at the same times, so it counts how far off it is, which shows a search the way.

func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// extent has a bit for each hour from the first busy one to the last.
func extent(busy uint64) uint64 {
	if busy == 0 {
		return 0
	}
	first := bits.TrailingZeros64(busy)
	return span(first, bits.Len64(busy)-first)
}

// anyLesson is 1 for a day with a lesson in some hours.
type anyLesson struct{ within uint64 }

func (m anyLesson) Measure(busy uint64, _ int) int { return one(busy&m.within != 0) }

// gaps counts the free open hours between lessons, beyond those that are allowed.
type gaps struct {
	closed  uint64
	allowed int
}

func (m gaps) Measure(busy uint64, _ int) int {
	return max(0, bits.OnesCount64(extent(busy)&^busy&^m.closed)-m.allowed)
}

// hoursLate counts the open hours before the first lesson, beyond those that are allowed.
type hoursLate struct {
	closed  uint64
	allowed int
}

func (m hoursLate) Measure(busy uint64, _ int) int {
	if busy == 0 {
		return 0
	}
	return max(0, bits.OnesCount64(span(0, bits.TrailingZeros64(busy))&^m.closed)-m.allowed)
}

// beginsLate is 1 for a day whose first lesson is after its first open hour.
type beginsLate struct{ closed uint64 }

func (m beginsLate) Measure(busy uint64, hours int) int {
	return min(1, hoursLate{closed: m.closed}.Measure(busy, hours))
}

// hoursShort counts the hours that a day must gain or, if it may be empty and that is less, lose.
type hoursShort struct {
	least      int
	mayBeEmpty bool
}

func (m hoursShort) Measure(busy uint64, _ int) int {
	n := bits.OnesCount64(busy)
	short := max(0, m.least-n)
	if m.mayBeEmpty {
		return min(short, n)
	}
	return short
}

// hoursOver counts the lessons within some hours beyond a maximum, or just the day.
type hoursOver struct {
	within uint64
	most   int
	once   bool
}

func (m hoursOver) Measure(busy uint64, _ int) int {
	over := max(0, bits.OnesCount64(busy&m.within)-m.most)
	if m.once {
		return min(over, 1)
	}
	return over
}

// longRuns counts the hours by which runs of lessons are too long, or just those runs.
type longRuns struct {
	most int
	once bool
}

func (m longRuns) Measure(busy uint64, _ int) int {
	// What remains is the hours that have at least most lessons right before them.
	for n := 0; n < m.most && busy != 0; n++ {
		busy &= busy << 1
	}
	if m.once {
		busy &^= busy << 1
	}
	return bits.OnesCount64(busy)
}

// spanOver counts the hours from the first lesson to the last, beyond a maximum.
type spanOver struct{ most int }

func (m spanOver) Measure(busy uint64, _ int) int {
	return max(0, bits.OnesCount64(extent(busy))-m.most)
}

// notOneBlock is 1 for a day that has some of a group's hours, unless it has all with only breaks between.
type notOneBlock struct {
	breaks uint64
	hours  int
}

func (m notOneBlock) Measure(busy uint64, _ int) int {
	return one(busy != 0 && (bits.OnesCount64(busy) != m.hours || extent(busy)&^busy&^m.breaks != 0))
}

// freeEnds packs the numbers of free hours at the start and at the end of a day, for restShort.
type freeEnds struct{}

const endShift = 8

func (freeEnds) Measure(busy uint64, hours int) int {
	return min(bits.TrailingZeros64(busy), hours) | (hours-bits.Len64(busy))<<endShift
}

// restShort counts the hours that the nights lack. If it is circular, the first day follows the last.
type restShort struct {
	days, least int
	circular    bool
}

func (m restShort) Week(days [model.MaxDays]int32) int {
	short := 0
	for day := range m.days - one(!m.circular) {
		evening := days[day] >> endShift
		morning := days[(day+1)%m.days] & (1<<endShift - 1)
		short += max(0, m.least-int(evening+morning))
	}
	return short
}
