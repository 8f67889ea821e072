package generate

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/random"
)

// constrain adds constraints that the planted timetable satisfies (9.2.5). Each sort has a stream
// of its own, so that changing one probability leaves the other constraints as they were.
func (g *generator) constrain(in *pstt.Instance, seed uint64) {
	stream := func(label string) *random.Stream { return random.New(random.Derive(seed, label)) }
	g.addPresets(in, stream("presets"))
	g.addSectionExclusions(in, stream("section exclusions"))
	g.addSectionWorkloads(in, stream("section workloads"))
	g.addInstructorExclusions(in, stream("instructor exclusions"))
	g.addInstructorWorkloads(in, stream("instructor workloads"))
}

func (g *generator) addPresets(in *pstt.Instance, r *random.Stream) {
	for i, cs := range g.courseSections {
		if r.Chance(g.CourseSectionPreset) {
			for _, start := range cs.starts {
				in.CourseSections[i].Preset = append(in.CourseSections[i].Preset, &start)
			}
		}
	}
}

func (g *generator) addSectionExclusions(in *pstt.Instance, r *random.Stream) {
	for i, s := range g.sections {
		if !r.Chance(g.SectionExclusion) {
			continue
		}
		excluded := make([]uint64, g.week.days)
		for day, busy := range g.busy(s.courseSections) {
			if r.Chance(g.SectionDailyExclusion) {
				excluded[day] = thin(r, s.grade.open[day]&^busy, g.SectionHourlyExclusion)
			}
		}
		in.Sections[i].Excluded = g.slots(excluded)
	}
}

// share chooses each of n things with probability p, and p×n of them give or take one.
//
// Reading: Table 10.1 gives the shares of workload limits, which separate draws would often miss by
// far in a school of five sections.
func share(r *random.Stream, n int, p float64) []bool {
	chosen := make([]bool, n)
	for i := range min(n, int(float64(p*float64(n))+r.Float())) {
		chosen[i] = true
	}
	random.Shuffle(r, chosen)
	return chosen
}

// addSectionWorkloads gives the chosen sections the extremes of their planted days as limits.
//
// Reading: the same sections limit their hours in all and by division, as Table A.12's equal
// percentages suggest.
func (g *generator) addSectionWorkloads(in *pstt.Instance, r *random.Stream) {
	limitsHours := share(r, len(g.sections), g.SectionWorkload)
	for i, s := range g.sections {
		limitsDivisions := r.Chance(g.SectionDivisionLimit)
		if !limitsHours[i] {
			continue
		}
		out := &in.Sections[i]
		out.DailyHours = extremes(g.busy(s.courseSections))
		out.DivisionHours = map[string]pstt.Limits{}
		divisions := make([]int, g.week.days)
		for _, part := range s.byDivision() {
			busy := g.busy(part)
			out.DivisionHours[divisionName(part[0].offeredBy)] = extremes(busy)
			for day, hours := range busy {
				if hours != 0 {
					divisions[day]++
				}
			}
		}
		if limitsDivisions {
			out.MaxDivisionsPerDay = new(slices.Max(divisions))
		}
	}
}

func (g *generator) addInstructorExclusions(in *pstt.Instance, r *random.Stream) {
	for i, instructor := range g.instructors {
		if !r.Chance(g.InstructorExclusion) {
			continue
		}
		excluded := make([]uint64, g.week.days)
		for day, busy := range instructor.busy() {
			excluded[day] = thin(r, hourMask(0, g.week.hours)&^busy, g.InstructorSlotExclusion)
		}
		in.Instructors[i].Excluded = g.slots(excluded)
	}
}

func (g *generator) addInstructorWorkloads(in *pstt.Instance, r *random.Stream) {
	limitsHours := share(r, len(g.instructors), g.InstructorWorkload)
	for i, instructor := range g.instructors {
		if limitsHours[i] {
			in.Instructors[i].DailyHours = extremes(instructor.busy())
		}
	}
}

// byDivision groups the course sections, of which those of one offering division are adjacent.
func (s *section) byDivision() (parts [][]*courseSection) {
	for i, cs := range s.courseSections {
		if i == 0 || cs.offeredBy != s.courseSections[i-1].offeredBy {
			parts = append(parts, nil)
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], cs)
	}
	return parts
}

// busy has, for each day, a bit for each hour in which one of the course sections meets.
func (p *plan) busy(courseSections []*courseSection) []uint64 {
	days := make([]uint64, p.week.days)
	for _, cs := range courseSections {
		for m, start := range cs.starts {
			days[start/p.week.hours] |= hourMask(start%p.week.hours, cs.lengths[m])
		}
	}
	return days
}

func (in *instructor) busy() []uint64 {
	days := make([]uint64, len(in.days))
	for i, day := range in.days {
		days[i] = day.earlier | day.latest
	}
	return days
}

// extremes returns the fewest and the most busy hours of a day.
//
// Reading: free days do not count, as a minimum does not apply to them.
func extremes(days []uint64) pstt.Limits {
	var hours []int
	for _, busy := range days {
		if busy != 0 {
			hours = append(hours, bits.OnesCount64(busy))
		}
	}
	return pstt.Limits{Min: slices.Min(hours), Max: new(slices.Max(hours))}
}

// thin keeps each of the hours with a probability.
func thin(r *random.Stream, hours uint64, probability float64) (kept uint64) {
	for ; hours != 0; hours &= hours - 1 {
		if r.Chance(probability) {
			kept |= hours & -hours
		}
	}
	return kept
}
