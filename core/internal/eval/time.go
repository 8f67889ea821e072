package eval

import (
	"math/bits"

	"pstt-script/core/internal/model"
)

// A Time is a slot written as day×64 + hour, so that both parts cost a shift.
type Time int16

// NoTime is the start of a meeting that has none.
const NoTime Time = model.None

// At returns the time of an hour of a day.
func At(day, hour int) Time { return Time(day<<6 | hour) }

// Day is the day of the time.
func (t Time) Day() int { return int(t >> 6) }

// Hour is the hour within that day.
func (t Time) Hour() int { return int(t & 63) }

// TimeOf converts one of the school's slots, or model.None.
func (p *Problem) TimeOf(slot int) Time {
	if slot == model.None {
		return NoTime
	}
	return At(p.School.Locate(slot))
}

// SlotOf is the inverse of TimeOf.
func (p *Problem) SlotOf(t Time) int {
	if t == NoTime {
		return model.None
	}
	return p.School.Days[t.Day()].First + t.Hour()
}

// Masks returns a set of slots as a bit mask for each day.
func (p *Problem) Masks(slots []int) []uint64 {
	masks := make([]uint64, len(p.Hours))
	for _, slot := range slots {
		day, hour := p.School.Locate(slot)
		masks[day] |= 1 << hour
	}
	return masks
}

// Span has a bit for each of length hours from hour on.
func Span(hour, length int) uint64 { return (1<<uint(length) - 1) << (hour & 63) }

// Fitting has a bit for each hour at which length hours in a row are among the free ones.
func Fitting(free uint64, length int) uint64 {
	for ; length > 1 && free != 0; length-- {
		free &= free >> 1
	}
	return free
}

// A Placement is when a meeting is. An unused meeting has no length.
type Placement struct {
	Start  Time
	Length int16
}

// Unused is the placement of a meeting that its gene's split does not need.
var Unused = Placement{Start: NoTime}

// lacksTime is 1 for a used meeting without a time, and else 0.
func (at Placement) lacksTime() int {
	if at.Start == NoTime && at.Length > 0 {
		return 1
	}
	return 0
}

// Span has a bit for each hour that a placement with a time covers, counted from its day's start.
func (at Placement) Span() uint64 { return (2<<((min(at.Length, 64)-1)&63) - 1) << (at.Start & 63) }

// Starts is a set of times, as a list to draw from and as a mask for each day to test.
type Starts struct {
	List []Time
	Days []uint64
}

func newStarts(days []uint64) *Starts {
	s := &Starts{Days: days}
	for day, mask := range days {
		for ; mask != 0; mask &= mask - 1 {
			s.List = append(s.List, At(day, bits.TrailingZeros64(mask)))
		}
	}
	return s
}

// Has reports whether t is in the set.
func (s *Starts) Has(t Time) bool {
	return uint(t.Day()) < uint(len(s.Days)) && s.Days[t.Day()]>>t.Hour()&1 == 1
}
