package generate

import (
	"math/bits"

	"pstt-script/core/internal/random"
)

// A meetingRef is a meeting of a curriculum. The zero length stands for an unused hour.
type meetingRef struct{ course, meeting, length int }

// A dayChooser picks one of the open days, given the hours that each day has left.
type dayChooser func(open uint64, left []int) int

func roomiest(open uint64, left []int) int {
	best := bits.TrailingZeros64(open)
	for day := best + 1; day < len(left); day++ {
		if open>>day&1 != 0 && left[day] > left[best] {
			best = day
		}
	}
	return best
}

// assignDays gives each meeting a day with room for it and without another meeting of its course (ES1).
// It returns the meetings of each day, or nil if it comes to a meeting with no such day.
func assignDays(courses []course, room []int, choose dayChooser) [][]meetingRef {
	left := append([]int(nil), room...)
	days := make([][]meetingRef, len(room))
	for c, course := range courses {
		var taken uint64
		for m, length := range course.lengths {
			var open uint64
			for day, hours := range left {
				if hours >= length {
					open |= 1 << day
				}
			}
			open &^= taken
			if open == 0 {
				return nil
			}
			day := choose(open, left)
			taken |= 1 << day
			left[day] -= length
			days[day] = append(days[day], meetingRef{c, m, length})
		}
	}
	return days
}

// fits reports whether place is sure to succeed on days with so many hours.
func fits(courses []course, room []int) bool { return assignDays(courses, room, roomiest) != nil }

// place returns a start for each meeting of each course of one section, within its grade's windows.
//
// Reading: slots are random and gaps are not avoided (9.2.5.3). Days are drawn first and then the
// order within each day, so that single hours never get in the way of a longer meeting. If the
// week is so full that random days keep failing, each meeting takes the day with most room.
func (g *generator) place(courses []course, windows []window) [][]int {
	const attempts = 8
	room := make([]int, len(windows))
	for i, w := range windows {
		room[i] = w.length
	}
	var days [][]meetingRef
	for attempt := 0; attempt < attempts && days == nil; attempt++ {
		days = assignDays(courses, room, func(open uint64, _ []int) int { return g.random.Bit(open) })
	}
	if days == nil {
		days = assignDays(courses, room, roomiest)
	}
	starts := make([][]int, len(courses))
	for c, course := range courses {
		starts[c] = make([]int, len(course.lengths))
	}
	for i, day := range days {
		unused := room[i]
		for _, m := range day {
			unused -= m.length
		}
		day = append(day, make([]meetingRef, unused)...)
		random.Shuffle(g.random, day)
		slot := windows[i].day*g.week.hours + windows[i].begin
		for _, m := range day {
			if m.length > 0 {
				starts[m.course][m.meeting] = slot
			}
			slot += max(m.length, 1)
		}
	}
	return starts
}
