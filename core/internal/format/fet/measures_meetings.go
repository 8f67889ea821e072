package fet

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/model"
)

// This file has the counting functions of one meeting, of two, and of those in a slot.

func hoursOf(at model.Place) uint64 { return span(at.Hour, at.Length) }

func endOf(at model.Place) int { return at.Hour + at.Length }

// between is the number of hours between two meetings of one day, which is negative if they overlap.
func between(a, b model.Place) int { return max(b.Hour-endOf(a), a.Hour-endOf(b)) }

// startsOutside is 1 for a meeting that starts outside a week's hours.
type startsOutside struct{ week []uint64 }

func (m startsOutside) Meeting(at model.Place) int { return one(m.week[at.Day]>>at.Hour&1 == 0) }

// hoursOutside counts a meeting's hours outside a week's.
type hoursOutside struct{ week []uint64 }

func (m hoursOutside) Meeting(at model.Place) int {
	return bits.OnesCount64(hoursOf(at) &^ m.week[at.Day])
}

// roomOutside is 1 for a meeting that has no room from a set.
type roomOutside struct{ rooms []int }

func (m roomOutside) Meeting(at model.Place) int { return one(!has(m.rooms, at.Room)) }

// hoursInRoom counts the hours of a week that a meeting spends in a room.
type hoursInRoom struct {
	room int
	week []uint64
}

func (m hoursInRoom) Meeting(at model.Place) int {
	return one(at.Room == m.room) * bits.OnesCount64(hoursOf(at)&m.week[at.Day])
}

// buildingOf gives the number of a meeting's building, or 0.
type buildingOf struct {
	firstRoom int
	buildings []int
}

func (m buildingOf) Meeting(at model.Place) int {
	if at.Room == model.None {
		return 0
	}
	return m.buildings[at.Room-m.firstRoom]
}

// daysApart counts the days by which the distance of two meetings is out of its limits.
type daysApart struct{ limits model.Range }

func (m daysApart) Pair(a, b model.Place) int { return m.limits.Outside(max(a.Day-b.Day, b.Day-a.Day)) }

// apartOnOneDay is 1 for meetings of one day that do not touch. Even a break between them is too much.
type apartOnOneDay struct{}

func (apartOnOneDay) Pair(a, b model.Place) int { return one(a.Day == b.Day && between(a, b) != 0) }

// gapShort counts the hours that two meetings of one day lack between the earlier one's end and the other's start.
type gapShort struct{ least int }

func (m gapShort) Pair(a, b model.Place) int {
	if a.Day != b.Day {
		return 0
	}
	if b.Hour < a.Hour {
		return max(0, endOf(b)+m.least-a.Hour)
	}
	return max(0, endOf(a)+m.least-b.Hour)
}

// followsTooSoon counts the hours that the second meeting lacks after the first, if it follows that.
type followsTooSoon struct{ least int }

func (m followsTooSoon) Pair(a, b model.Place) int {
	if a.Day != b.Day || b.Hour < endOf(a) {
		return 0
	}
	return max(0, endOf(a)+m.least-b.Hour)
}

// otherStart is 1 for meetings that differ in the day, or in the hour, or in either.
type otherStart struct{ day, hour bool }

func (m otherStart) Pair(a, b model.Place) int {
	return one(m.day && a.Day != b.Day || m.hour && a.Hour != b.Hour)
}

// overlap counts the hours that two meetings share.
type overlap struct{}

func (overlap) Pair(a, b model.Place) int {
	return one(a.Day == b.Day) * bits.OnesCount64(hoursOf(a)&hoursOf(b))
}

// outOfOrder is 1 unless the first meeting ends before the second starts.
type outOfOrder struct{ sameDayOnly bool }

func (m outOfOrder) Pair(a, b model.Place) int {
	if a.Day == b.Day {
		return one(endOf(a) > b.Hour)
	}
	return one(a.Day > b.Day && !m.sameDayOnly)
}

// notConsecutive is 1 unless the second meeting follows the first with only breaks between.
type notConsecutive struct {
	breaks      []uint64
	eitherOrder bool
}

func (m notConsecutive) Pair(a, b model.Place) int {
	return one(!m.follows(a, b) && (!m.eitherOrder || !m.follows(b, a)))
}

func (m notConsecutive) follows(a, b model.Place) bool {
	return a.Day == b.Day && b.Hour >= endOf(a) && span(endOf(a), b.Hour-endOf(a))&^m.breaks[a.Day] == 0
}

// outdone is 1 if the second meeting is later on the first one's day, or else if it is before it.
type outdone struct{ before bool }

func (m outdone) Pair(a, b model.Place) int {
	if m.before {
		return one(a.Day == b.Day && b.Hour < a.Hour)
	}
	return one(a.Day == b.Day && endOf(b) > endOf(a))
}

// roomChange is 1 for meetings that touch and are in two rooms.
type roomChange struct{}

func (roomChange) Pair(a, b model.Place) int {
	inTwoRooms := a.Room != b.Room && a.Room != model.None && b.Room != model.None
	return one(inTwoRooms && a.Day == b.Day && between(a, b) == 0)
}

// wrongRealRoom is 1 unless a real room is from the set that goes with the activity's room. A room that
// is not among the virtual ones goes with none.
type wrongRealRoom struct {
	virtual []int
	sets    [][]int
}

func (m wrongRealRoom) Pair(room, realRoom model.Place) int {
	if i, found := slices.BinarySearch(m.virtual, room.Room); found {
		return one(!has(m.sets[i], realRoom.Room))
	}
	return one(realRoom.Room != model.None)
}

// someButFew counts the meetings that a slot must gain or, if that is less, lose.
type someButFew struct{ least int }

func (m someButFew) Slots(meetings int) int { return min(meetings, max(0, m.least-meetings)) }
