package generate

import (
	"slices"

	"pstt-script/core/internal/random"
)

// A week is the school's temporal structure.
//
// Reading: days and hours are drawn together, among the pairs whose product lies between
// min_slot_no and max_slot_no.
type week struct {
	days, hours int
	// gradeDays and gradeHours are the parameters, cut down to this week.
	gradeDays, gradeHours Span
}

func (p *Parameters) newWeek(days, hours int) week {
	return week{days, hours, p.GradeDays.atMost(days), p.GradeHours.atMost(hours - p.BeginHour.Min)}
}

// mostCourses is how many of the lightest courses fit in the most time that a grade can have.
func (p *Parameters) mostCourses(w week) int {
	return w.gradeDays.Max * (w.gradeHours.Max / p.MeetingLength.Min) / p.Meetings.Min
}

// A window is the run of hours that is open to a grade on one day.
type window struct{ day, begin, length int }

// hourMask has a bit for each of length hours from begin.
func hourMask(begin, length int) uint64 { return ^uint64(0) >> (64 - length) << begin }

// drawWindows draws the slots of a grade in a branch, in the order in which divisions fit them.
//
// Reading: a grade has one run of hours on each of its days, as in Table A.8. The thesis does not
// say what happens if the curriculum needs more. The grade then gets an hour more a day, and a day
// more, until it fits. That ends within the maxima, because the curriculum was made to fit them.
func (g *generator) drawWindows(divisions []*division) []window {
	w := g.week
	lengths := make([]int, w.gradeDays.draw(g.random))
	for i := range lengths {
		lengths[i] = w.gradeHours.draw(g.random)
	}
	for slices.ContainsFunc(divisions, func(d *division) bool { return !fits(d.courses, lengths) }) {
		for i := range lengths {
			lengths[i] = min(lengths[i]+1, w.gradeHours.Max)
		}
		if len(lengths) < w.gradeDays.Max {
			lengths = append(lengths, w.gradeHours.draw(g.random))
		}
	}
	days := sample(g.random, w.days, len(lengths))
	random.Shuffle(g.random, days)
	windows := make([]window, len(lengths))
	for i, length := range lengths {
		windows[i] = window{days[i], g.BeginHour.atMost(w.hours - length).draw(g.random), length}
	}
	return windows
}

// sample returns k different numbers below n, in increasing order.
func sample(r *random.Stream, n, k int) []int {
	chosen := make([]int, 0, k)
	for i := 0; len(chosen) < k; i++ {
		if r.Below(n-i) < k-len(chosen) {
			chosen = append(chosen, i)
		}
	}
	return chosen
}
