package pstt

import (
	"fmt"
	"math/bits"
	"slices"

	"pstt-script/core/internal/model"
)

// ReadStart is ReadTimetable for a school that may have changed since. It drops the course sections
// that are gone, and places anew those that are new or no longer fit, with a warning for each.
// It refuses a timetable that has no course section of the school.
func (f *File) ReadStart(name string, data []byte) (model.Solution, error) {
	s, file, err := f.openTimetable(name, data)
	if err != nil {
		return model.Solution{}, err
	}
	if !slices.ContainsFunc(f.School.Events, func(e model.Event) bool { return file.Starts[e.Name] != nil }) {
		return model.Solution{}, s.errorIn(path{"starts"},
			"got no course section of school %q, want a timetable of it to start from", f.School.Name)
	}
	solution, misfits := f.solution(s, file), f.misfits(file.Starts)
	if misfits == nil {
		return solution, nil
	}
	solution.Former = make(model.Timetable, len(solution.Timetable))
	for event, meetings := range solution.Timetable {
		solution.Former[event] = slices.DeleteFunc(slices.Clone(meetings), func(m model.Meeting) bool {
			return f.Instance.whyNoSlot(m.Start) != ""
		})
	}
	var unplaced []int
	for _, m := range misfits {
		change := "is placed anew: " + m.cause
		if m.event == model.None {
			change = "is dropped: the school does not have it"
		} else {
			unplaced = append(unplaced, m.event)
			if m.cause == "" {
				change += "the timetable does not have it"
			}
		}
		solution.Warnings = append(solution.Warnings, fmt.Sprintf("%s: course section %q %s", name, m.name, change))
	}
	p := placer{f.School, solution.Timetable, map[resourceDay]uint64{}}
	for event := range solution.Timetable {
		if _, found := slices.BinarySearch(unplaced, event); !found {
			p.occupy(event)
		}
	}
	for _, event := range unplaced {
		p.place(event)
		p.occupy(event)
	}
	return solution, nil
}

// A placer mends a timetable one event at a time. Clashes that it cannot avoid are left to the search.
type placer struct {
	school    *model.School
	timetable model.Timetable
	// busy holds the hours of each resource and day.
	busy map[resourceDay]uint64
}

type resourceDay struct{ resource, day int }

func hoursOf(hour, length int) uint64 { return ^uint64(0) >> (64 - length) << hour }

func (p placer) occupy(event int) {
	for _, m := range p.timetable[event] {
		day, hour := p.school.Locate(m.Start)
		for _, resource := range m.Resources {
			p.busy[resourceDay{resource, day}] |= hoursOf(hour, m.Length)
		}
	}
}

// place leaves the meetings of an event where they are if it can, and gives each of the others the
// start with the fewest clashes.
func (p placer) place(event int) {
	pattern, meetings := p.school.Events[event].Pattern, p.timetable[event]
	starts, days := make([][]uint64, len(meetings)), make([]uint64, len(meetings))
	for m := range meetings {
		starts[m] = pattern.Starts(p.school, m)
		for day, hours := range starts[m] {
			days[m] |= min(hours, 1) << day
		}
	}
	// mayTake reports whether a meeting can have a day and still leave one for each of the others.
	mayTake := func(m, day int) bool {
		tried := slices.Clone(days)
		tried[m] &= 1 << day
		return model.HaveOwnDays(tried)
	}
	var homeless []int
	for m, meeting := range meetings {
		day, hour := p.school.Locate(meeting.Start)
		if hour >= 0 && starts[m][day]>>hour&1 == 1 && mayTake(m, day) {
			days[m] = 1 << day
		} else {
			homeless = append(homeless, m)
		}
	}
	for _, m := range homeless {
		fewest, chosen := model.Unlimited, 0
		for day, hours := range starts[m] {
			if hours == 0 || !mayTake(m, day) {
				continue
			}
			for ; hours != 0; hours &= hours - 1 {
				hour := bits.TrailingZeros64(hours)
				if n := p.clashes(meetings[m], day, hour); n < fewest {
					fewest, chosen, meetings[m].Start = n, day, p.school.Days[day].First+hour
				}
			}
		}
		days[m] = 1 << chosen
	}
}

func (p placer) clashes(m model.Meeting, day, hour int) (n int) {
	for _, resource := range m.Resources {
		n += bits.OnesCount64(p.busy[resourceDay{resource, day}] & hoursOf(hour, m.Length))
	}
	return n
}
